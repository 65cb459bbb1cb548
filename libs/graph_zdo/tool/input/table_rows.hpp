// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef GRAPH_ZDO_TOOL_INPUT_TABLE_ROWS_HPP
#define GRAPH_ZDO_TOOL_INPUT_TABLE_ROWS_HPP

// The rows of a table that hold data. A name may start as a comment does, so a
// comment that fits the columns counts once that name is seen elsewhere.

#include "name_table.hpp"
#include "table_layout.hpp"

#include <map>

namespace graph_zdo::tool
{

class table_rows
{
public:
    table_rows(const table_layout& layout, line_source& lines,
        arc_collector& arcs, const name_table& names)
        : m_layout(layout), m_lines(lines), m_arcs(arcs), m_names(names)
    {
    }

    // Null at the end. The row lasts until the next call.
    const row* next();

private:
    void split(std::string_view line);
    void require_width();
    bool fits(std::string_view line);
    bool is_data(std::string_view comment);
    const row* next_held();
    void note_skipped();

    const table_layout& m_layout;
    line_source& m_lines;
    arc_collector& m_arcs;
    const name_table& m_names;
    row m_fields;
    std::string m_joined;
    bool m_has_noted_width = false;
    // Comments that fit, with their line numbers, by their first fields.
    std::multimap<std::string, std::pair<std::size_t, std::string>> m_held;
    std::uintmax_t m_held_bytes = 0;
    // The names among those that have been seen since.
    std::optional<std::vector<std::string>> m_released;
    std::optional<std::pair<std::size_t, std::string>> m_first_skipped;
};

} // namespace graph_zdo::tool

#endif
