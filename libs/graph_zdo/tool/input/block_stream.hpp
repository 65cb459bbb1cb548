// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef GRAPH_ZDO_TOOL_INPUT_BLOCK_STREAM_HPP
#define GRAPH_ZDO_TOOL_INPUT_BLOCK_STREAM_HPP

// Input as a chain of stages, each of which can be looked into before it is
// read.

#include <functional>
#include <streambuf>
#include <string>
#include <string_view>

namespace graph_zdo::tool
{

class block_stream : public std::streambuf
{
public:
    // Appends some more, or returns false at the end.
    using producer = std::function<bool(std::string&)>;

    explicit block_stream(producer produce) : m_produce(std::move(produce)) { }

    // All that is at hand: at least `size` bytes, unless the input is shorter.
    std::string_view peek(std::size_t size)
    {
        m_block.erase(0, static_cast<std::size_t>(gptr() - eback()));
        while (m_block.size() < size && m_has_more)
            m_has_more = m_produce(m_block);
        setg(m_block.data(), m_block.data(), m_block.data() + m_block.size());
        return m_block;
    }

    // Requires bytes that peek() has shown.
    void skip(std::size_t count) { setg(eback(), gptr() + count, egptr()); }

private:
    int_type underflow() override
    {
        return peek(1).empty() ? traits_type::eof()
                               : traits_type::to_int_type(m_block[0]);
    }

    producer m_produce;
    std::string m_block;
    bool m_has_more = true;
};

// Appends a block, or returns false at the end.
inline bool append_block(std::streambuf& source, std::string& text)
{
    constexpr std::streamsize block = 1 << 16;
    const std::size_t start = text.size();
    text.resize(start + block);
    text.resize(
        start + static_cast<std::size_t>(source.sgetn(&text[start], block)));
    return text.size() != start;
}

// Both tell from the first bytes whether there is anything to do.
block_stream::producer unpacked(block_stream& bytes);
block_stream::producer decoded_to_utf8(block_stream& bytes);

} // namespace graph_zdo::tool

#endif
