// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

// gzip, xz, bzip2 and zstd.

#include "block_stream.hpp"
#include "text.hpp"

#include <boost/iostreams/filter/bzip2.hpp>
#include <boost/iostreams/filter/gzip.hpp>
#include <boost/iostreams/filter/lzma.hpp>
#include <boost/iostreams/filter/zstd.hpp>
#include <boost/iostreams/filtering_streambuf.hpp>

#include <memory>

namespace graph_zdo::tool
{

namespace
{

namespace io = boost::iostreams;
using namespace std::string_view_literals;

// Boost's zstd filter takes a file that is cut off for a whole one. So one more
// frame is fed to it, which unpacks to a mark only if the last one has ended.
constexpr auto marking_frame = "\x28\xB5\x2F\xFD\x20\x08\x43\0\0\xFF"sv;
constexpr auto end_mark = "\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF"sv;

// Real graphs shrink by well under a hundred times.
constexpr std::uintmax_t most_growth = 250;
constexpr std::uintmax_t free_bytes = 32 << 20;

class unpacker
{
public:
    template <class Filter>
    unpacker(block_stream& bytes, const char* kind, Filter filter)
        : m_kind(kind), m_is_marked(m_kind == "zstd"),
          m_packed(
              [this, &bytes](std::string& text) { return feed(bytes, text); })
    {
        m_chain.push(filter);
        m_chain.push(static_cast<std::streambuf&>(m_packed));
    }

    bool produce(std::string& text)
    {
        const std::size_t before = m_held.size();
        bool has_more = false;
        try
        {
            has_more = append_block(m_chain, m_held);
        }
        catch (const std::ios_base::failure&)
        {
            refuse_damage();
        }
        m_unpacked_size += m_held.size() - before;
        if (m_unpacked_size > free_bytes + most_growth * m_packed_size)
            throw bad_input("the " + m_kind
                + " data unpacks to over 250 times its size; if you trust it, "
                  "unpack it first");
        if (!has_more && m_is_marked && m_held != end_mark)
            refuse_damage();
        const std::size_t ready = m_held.size()
            - std::min(m_held.size(), m_is_marked ? end_mark.size() : 0);
        text.append(m_held, 0, ready);
        m_held.erase(0, ready);
        return has_more;
    }

private:
    bool feed(block_stream& bytes, std::string& text)
    {
        const std::size_t before = text.size();
        const bool has_more = append_block(bytes, text);
        m_packed_size += text.size() - before;
        if (!has_more && m_is_marked)
            text += marking_frame;
        return has_more;
    }

    [[noreturn]] void refuse_damage() const
    {
        throw bad_input("the " + m_kind
            + " data is damaged or cut off; fetch the file again");
    }

    std::string m_kind;
    bool m_is_marked;
    block_stream m_packed;
    io::filtering_istreambuf m_chain;
    std::string m_held;
    std::uintmax_t m_packed_size = 0;
    std::uintmax_t m_unpacked_size = 0;
};

} // namespace

block_stream::producer unpacked(block_stream& bytes)
{
    const std::string_view start = bytes.peek(10);
    const auto has = [&](std::string_view mark, std::size_t at = 0)
    { return start.size() >= at && start.substr(at, mark.size()) == mark; };
    const auto through = [&](const char* kind, auto filter)
    {
        return [stage = std::make_shared<unpacker>(bytes, kind, filter)](
                   std::string& text) { return stage->produce(text); };
    };
    if (has("\x1F\x8B"))
        return through("gzip", io::gzip_decompressor());
    if (has("\xFD"
            "7zXZ"))
        return through("xz", io::lzma_decompressor());
    if (has("BZh") && (has("1AY&SY", 4) || has("\x17rE8P", 4)))
        return through("bzip2", io::bzip2_decompressor());
    if (has("\x28\xB5\x2F\xFD"))
        return through("zstd", io::zstd_decompressor());
    return [&bytes](std::string& text) { return append_block(bytes, text); };
}

} // namespace graph_zdo::tool
