// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

// UTF-16 and UTF-32 become UTF-8, and a byte-order mark goes.

#include "block_stream.hpp"
#include "library_internals.hpp"
#include "text.hpp"

#include <utility>

namespace graph_zdo::tool
{

namespace
{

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
