// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef GRAPH_ZDO_TOOL_INPUT_TABLE_SAMPLE_HPP
#define GRAPH_ZDO_TOOL_INPUT_TABLE_SAMPLE_HPP

// The first rows of a table, split at the separator that suits them, and the
// parts of the layout step that read them.

#include "table_layout.hpp"

namespace graph_zdo::tool
{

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
    // The last comment before them, which may be their header: as it stands,
    // and without its mark.
    sample_row comment;
    sample_row unmarked_comment;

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
