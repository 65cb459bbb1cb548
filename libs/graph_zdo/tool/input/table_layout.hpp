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
        // Unset if one number stands alone.
        std::optional<std::uint64_t> arcs;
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

    // The title of an unused column that may set rows of one pair apart.
    std::string occasion;

    // For a matrix.
    std::vector<std::string> column_names;
    bool has_row_names = false;

    // What was guessed, and how to overrule it.
    std::vector<std::string> notes;
};

// Refuses, through `lines`, a reading that would be implausible.
table_layout find_layout(
    const first_lines& first, const read_options& options, line_source& lines);

using columns = std::vector<std::size_t>;

struct sample_row
{
    // Without the empty ones at the end.
    std::vector<std::string> fields;
    std::size_t width = 0;
    std::string text;
    // A quoted field may run over several.
    std::size_t line = 0;
    std::size_t last_line = 0;

    std::string_view operator[](std::size_t i) const
    {
        return i < fields.size() ? std::string_view(fields[i]) : "";
    }
    columns filled() const;
    bool has_number() const;
    // As the header of a table that has none.
    sample_row without_text() const;
};

struct table_sample
{
    // There is at least one, and each has a field that is filled.
    std::vector<sample_row> rows;
    bool is_whole = false;
    // What may be their header: the last comment before them as it stands, and
    // all of those without their marks, the last first.
    sample_row comment;
    std::vector<sample_row> comments;

    std::vector<sample_row> rows_after(std::size_t line) const;
};

// Sets the separator, and what the lines before the rows declare.
table_sample sample_table(const first_lines& first, const read_options& options,
    line_source& lines, table_layout& layout);

// Each of these fills in the layout and returns true, if the table is of its
// kind or the options say so.
bool find_matrix(const table_sample& sample, const read_options& options,
    line_source& lines, table_layout& layout);
bool find_quotes(const table_sample& sample, const read_options& options,
    line_source& lines, table_layout& layout);

void find_edge_columns(const table_sample& sample, const read_options& options,
    line_source& lines, table_layout& layout);

// Whether the rows start with a column that the header leaves out. Refuses if
// they do not decide.
bool has_nameless_first_column(const sample_row& header,
    const std::vector<sample_row>& rows, const read_options& options,
    char separator, line_source& lines);

} // namespace graph_zdo::tool

#endif
