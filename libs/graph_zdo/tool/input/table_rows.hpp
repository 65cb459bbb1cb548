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

// Whether the whole part is in groups of three digits, split by that mark.
bool is_grouped(std::string_view number, char mark);

// Turns the ways that people write numbers into ASCII. Where a mark might be a
// decimal one or might group thousands, it refuses unless something tells.
// One for each column, or for all cells of a matrix.
class number_speller
{
public:
    number_speller(const table_layout& layout, line_source& lines);

    // The result lasts until the next call.
    typed_number read(std::string_view field)
    {
        bool has_point = false;
        for (const char c : field)
            if (c == '.')
                has_point = true;
            else if (c == ',' || (c & 0x80) != 0)
                return respell(field);
        if (has_point && (m_has_comma || m_may_points_group))
            return respell(field);
        m_has_point = m_has_point || has_point;
        return field;
    }

    void finish(arc_collector& arcs) const;

private:
    typed_number respell(std::string_view field);
    void drop_thousands(char mark, std::string_view field);
    void guess_marks(std::string_view field);

    line_source& m_lines;
    // Zero if nothing declares it.
    char m_decimal_mark;
    bool m_is_comma_certain;
    bool m_has_comma;
    bool m_has_point = false;
    bool m_may_points_group;
    std::string m_text;
    // The first number whose mark could group thousands.
    std::string m_doubtful;
    std::size_t m_doubtful_line = 0;
};

} // namespace graph_zdo::tool

#endif
