// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#include "text.hpp"

#include "block_stream.hpp"
#include "library_internals.hpp"

#include <algorithm>
#include <array>
#include <boost/locale/utf.hpp>
#include <cstdio>
#include <iterator>
#include <utility>

namespace graph_zdo::tool
{

namespace
{

using utf8 = boost::locale::utf::utf_traits<char>;

bool is_character(boost::locale::utf::code_point c)
{
    return c != boost::locale::utf::illegal
        && c != boost::locale::utf::incomplete;
}

// The others move the cursor, or reorder the line round them.
bool is_harmless(char32_t c)
{
    return c >= 0x20 && (c < 0x7F || c > 0x9F) && (c < 0x2028 || c > 0x202E)
        && (c < 0x2066 || c > 0x2069);
}

// From UTF-16 or UTF-32.
struct wide_decoder
{
    block_stream& bytes;
    std::size_t unit_size;
    bool is_big_endian;
    char32_t high_half = 0;

    bool operator()(std::string& text)
    {
        constexpr char32_t unknown = 0xFFFD;
        std::string block;
        const bool has_more = append_block(bytes, block);
        for (std::size_t at = 0; at + unit_size <= block.size();
             at += unit_size)
        {
            char32_t unit = 0;
            for (std::size_t i = 0; i < unit_size; ++i)
                unit = unit << 8
                    | static_cast<unsigned char>(
                        block[at + (is_big_endian ? i : unit_size - 1 - i)]);
            const char32_t before
                = std::exchange(high_half, unit >> 10 == 0x36 ? unit : 0);
            if (before != 0 && unit >> 10 == 0x37)
                unit = 0x10000 + (before % 0x400 << 10) + unit % 0x400;
            else if (before != 0)
                append_utf8(text, unknown);
            if (high_half == 0)
                append_utf8(text,
                    unit > 0x10FFFF || unit >> 10 == 0x37 ? unknown : unit);
        }
        if (block.size() % unit_size != 0 || (!has_more && high_half != 0))
            append_utf8(text, unknown);
        return has_more;
    }
};

} // namespace

void append_utf8(std::string& text, char32_t character)
{
    utf8::encode(character, std::back_inserter(text));
}

std::string as_utf8(std::string_view text)
{
    bool is_valid = true;
    for (auto at = text.begin(); is_valid && at != text.end();)
        is_valid = is_character(utf8::decode(at, text.end()));
    if (is_valid)
        return std::string(text);

    // Where Windows-1252 differs from the first 256 code points.
    constexpr std::u16string_view from_0x80
        = u"\u20AC\x81\u201A\u0192\u201E\u2026\u2020\u2021\u02C6\u2030\u0160"
          u"\u2039\u0152\x8D\u017D\x8F"
          u"\x90\u2018\u2019\u201C\u201D\u2022\u2013\u2014\u02DC\u2122\u0161"
          u"\u203A\u0153\x9D\u017E\u0178";
    std::string converted;
    for (const char c : text)
    {
        const auto byte = static_cast<unsigned char>(c);
        append_utf8(converted, byte / 32 == 4 ? from_0x80[byte % 32U] : byte);
    }
    return converted;
}

std::string printable(std::string_view text)
{
    std::string shown;
    for (auto at = text.begin(); at != text.end();)
    {
        auto next = at;
        const auto c = utf8::decode(next, text.end());
        if (is_character(c) && is_harmless(c))
            shown.append(at, next);
        else
        {
            std::array<char, 12> escape{};
            if (is_character(c) && c >= 0x80)
                std::snprintf(escape.data(), escape.size(), "\\u%04x", c);
            else
            {
                std::snprintf(escape.data(), escape.size(), "\\x%02x",
                    static_cast<unsigned char>(*at));
                next = at + 1;
            }
            shown += escape.data();
        }
        at = next;
    }
    return shown;
}

std::string in_quotes(std::string_view text)
{
    constexpr std::size_t longest = 60;
    return '"' + printable(text.substr(0, longest))
        + (text.size() > longest ? "...\"" : "\"");
}

std::string_view trimmed(std::string_view text, std::string_view blanks)
{
    text.remove_prefix(std::min(text.find_first_not_of(blanks), text.size()));
    return text.substr(0, text.find_last_not_of(blanks) + 1);
}

std::string lower_case(std::string_view text)
{
    std::string lower(text);
    for (char& c : lower)
        if (c >= 'A' && c <= 'Z')
            c = static_cast<char>(c - 'A' + 'a');
    return lower;
}

std::string bare_letters(std::string_view text)
{
    // What each letter from U+00C0 on is without its accent, if it has one.
    constexpr std::string_view from_0xc0
        = "aaaaaa ceeeeiiii nooooo  uuuuy  aaaaaa ceeeeiiii"
          " nooooo  uuuuy yaaaaaaccccccccdd  eeeeeeeeeegggg"
          "gggghh  iiiiiiiii   jjkk llllll    nnnnnn   oooo"
          "oo  rrrrrrsssssssstttt  uuuuuuuuuuuuwwyyyzzzzzz ";
    std::string bare;
    for (auto at = text.begin(); at != text.end();)
    {
        auto c = utf8::decode(at, text.end());
        if (c >= 0xFF01 && c <= 0xFF5E)
            c -= 0xFF01 - '!';
        else if (c >= 0xC0 && c < 0x180 && from_0xc0[c - 0xC0] != ' ')
            c = static_cast<unsigned char>(from_0xc0[c - 0xC0]);
        const bool is_blank = c == ' ' || c == '\t' || c == 0xA0 || c == 0x3000
            || (c >= 0x2000 && c <= 0x200F) || c == 0xFEFF;
        const bool is_accent = c >= 0x300 && c < 0x370;
        if (is_character(c) && !is_blank && !is_accent)
            append_utf8(bare, c);
    }
    return lower_case(bare);
}

block_stream::producer decoded_to_utf8(block_stream& bytes)
{
    const auto found = encoding_of(bytes.peek(4));
    for (std::size_t i = 0; i < found.mark_size; ++i)
        bytes.sbumpc();
    if (found.unit_size > 1)
        return wide_decoder{bytes, found.unit_size, found.is_big_endian};
    return [&bytes](std::string& text) { return append_block(bytes, text); };
}

} // namespace graph_zdo::tool
