// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_LABEL_CORRECTING_DETAIL_TEXT_ENCODING_HPP
#define BOOST_GRAPH_LABEL_CORRECTING_DETAIL_TEXT_ENCODING_HPP

// Tells UTF-8, UTF-16 and UTF-32 apart.

#include <cstddef>
#include <string_view>

namespace boost::label_correcting::detail
{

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

} // namespace boost::label_correcting::detail

#endif
