// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_LABEL_CORRECTING_DETAIL_LINE_READER_HPP
#define BOOST_GRAPH_LABEL_CORRECTING_DETAIL_LINE_READER_HPP

// Splits a stream into lines, whatever its line ends and Unicode encoding.
// Characters outside ASCII matter only in comments, so they are not decoded.

#include <algorithm>
#include <cstddef>
#include <streambuf>
#include <string>
#include <string_view>

namespace boost::label_correcting::detail
{

// Tells UTF-8, UTF-16 and UTF-32 apart.
struct text_encoding
{
    // Both in bytes.
    std::size_t mark_size;
    std::size_t unit_size;
    bool is_big_endian;
};

// By the byte-order mark, or else by the zeros in the first two characters.
inline text_encoding encoding_of(std::string_view start)
{
    using namespace std::string_view_literals;
    const auto has = [&](std::string_view mark)
    { return start.substr(0, mark.size()) == mark; };
    const auto looks_wide = [&](std::size_t low)
    {
        return start.size() >= 4 && start[low] != 0 && start[1 - low] == 0
            && start[low + 2] != 0 && start[3 - low] == 0;
    };
    if (has("\xFF\xFE\0\0"sv) || has("\0\0\xFE\xFF"sv))
        return {4, 4, start[0] == 0};
    if (has("\xFF\xFE") || has("\xFE\xFF"))
        return {2, 2, start[0] == '\xFE'};
    if (looks_wide(0) || looks_wide(1))
        return {0, 2, start[0] == 0};
    return {has("\xEF\xBB\xBF") ? 3U : 0U, 1, false};
}

class line_reader
{
public:
    // Bounds the memory that an endless line can take.
    static constexpr std::size_t longest_line = std::size_t(1) << 24;

    explicit line_reader(std::streambuf& source) : m_source(source) { }

    // The number of the line last given, from 1.
    std::size_t line_number() const { return m_line_number; }

    // False at the end. A line is cut soon after longest_line characters.
    bool next(std::string_view& line)
    {
        std::size_t length = 0;
        do
        {
            const char* const begin = m_text.data() + m_at;
            const char* const end = m_text.data() + m_text.size();
            const char* stop = begin + length;
            while (stop != end && *stop != '\n' && *stop != '\r')
                ++stop;
            length = static_cast<std::size_t>(stop - begin);
            // A carriage return at the very end may yet get its line feed.
            if (end - stop > 1)
                break;
        } while (length <= longest_line && refill());

        if (m_at == m_text.size())
            return false;
        const std::string_view rest = std::string_view(m_text).substr(m_at);
        line = rest.substr(0, length);
        const std::size_t ending = rest.substr(length, 2) == "\r\n" ? 2 : 1;
        m_at += (std::min)(length + ending, rest.size());
        ++m_line_number;
        return true;
    }

private:
    static constexpr std::size_t block_size = std::size_t(1) << 16;

    bool refill()
    {
        m_text.erase(0, m_at);
        m_at = 0;
        const std::size_t start = m_text.size();
        m_text.resize(start + block_size);
        const auto count = static_cast<std::size_t>(
            m_source.sgetn(&m_text[start], block_size));
        m_text.resize(start + count);
        if (m_unit_size == 0)
            detect_encoding();
        if (m_unit_size > 1)
            narrow_from(start);
        return count != 0;
    }

    void detect_encoding()
    {
        const text_encoding found = encoding_of(m_text);
        m_text.erase(0, found.mark_size);
        m_unit_size = found.unit_size;
        m_low_byte = found.is_big_endian ? found.unit_size - 1 : 0;
    }

    // A unit that is cut short or outside ASCII becomes a question mark.
    void narrow_from(std::size_t start)
    {
        std::size_t to = start;
        for (std::size_t at = start; at < m_text.size(); at += m_unit_size)
        {
            bool is_narrow = at + m_unit_size <= m_text.size();
            for (std::size_t i = 0; is_narrow && i < m_unit_size; ++i)
                is_narrow = i == m_low_byte || m_text[at + i] == 0;
            m_text[to++] = is_narrow ? m_text[at + m_low_byte] : '?';
        }
        m_text.resize(to);
    }

    std::streambuf& m_source;
    std::string m_text;
    std::size_t m_at = 0;
    std::size_t m_line_number = 0;
    std::size_t m_unit_size = 0;
    std::size_t m_low_byte = 0;
};

} // namespace boost::label_correcting::detail

#endif
