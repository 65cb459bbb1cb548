// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef GRAPH_ZDO_TOOL_INPUT_TABLE_LAYOUT_HPP
#define GRAPH_ZDO_TOOL_INPUT_TABLE_LAYOUT_HPP

// How a table is laid out, as its first lines show. This is the one step that
// decides; the readers only follow it.

#include "formats.hpp"

#include <set>

namespace graph_zdo::tool
{

enum class table_kind
{
    edges,
    // Each row names a pair of currencies, and gives their rate both ways.
    quotes,
    matrix
};

struct table_layout
{
    struct counts
    {
        std::uint64_t vertices;
        std::uint64_t arcs;
        std::size_t line;
    };

    table_kind kind = table_kind::edges;
    char separator = ' ';
    // Zero if the numbers must tell.
    char decimal_mark = 0;
    // The lines up to this one hold no arcs.
    std::size_t last_skipped = 0;
    std::optional<counts> promised;
    bool has_header = false;
    // The fields in the header, or else in the first row: up to the last that
    // is filled, and in all.
    std::size_t filled_width = 0;
    std::size_t width = 0;
    // The most fields in the rows that the layout has accounted for.
    std::size_t sampled_width = 0;
    // Those seen in the first rows that start as comments do.
    std::set<std::string, std::less<>> marked_names;

    // For edges and quotes. A pair in one field is both source and target.
    std::size_t source = 0;
    std::size_t target = 0;
    std::size_t weight = 0;
    std::size_t ask = 0;
    std::optional<std::size_t> transit;
    // Gephi's, which says "Undirected".
    std::optional<std::size_t> direction;
    bool is_undirected = false;
    // Sources and targets are then different vertices, whatever their names.
    bool is_bipartite = false;
    // Whether nothing shows that the first row is an arc.
    bool doubts_first_row = false;

    // For a matrix.
    std::vector<std::string> column_names;
    bool has_row_names = false;

    // What was guessed, and how to overrule it.
    std::vector<std::string> notes;
};

// Refuses, through `lines`, a reading that would be implausible.
table_layout find_layout(
    const first_lines& first, const read_options& options, line_source& lines);

} // namespace graph_zdo::tool

#endif
