// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef GRAPH_ZDO_TOOL_INPUT_EDGE_LAYOUT_HPP
#define GRAPH_ZDO_TOOL_INPUT_EDGE_LAYOUT_HPP

// How an edge list is laid out, as its first lines show.

#include "formats.hpp"

namespace graph_zdo::tool
{

struct edge_layout
{
    struct counts
    {
        std::uint64_t vertices;
        std::uint64_t arcs;
        std::size_t line;
    };

    char separator = ' ';
    // The lines up to this one hold no arcs.
    std::size_t last_skipped = 0;
    std::optional<counts> promised;
    bool has_header = false;
    // The fields in the header, or else in the first row.
    std::size_t width = 0;
    std::size_t source = 0;
    std::size_t target = 0;
    std::size_t weight = 0;
    std::optional<std::size_t> transit;
};

// Refuses, through `lines`, whatever it would have to guess.
edge_layout find_layout(const std::vector<std::string_view>& sample,
    const read_options& options, line_source& lines);

} // namespace graph_zdo::tool

#endif
