// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#include "table_rows.hpp"

namespace graph_zdo::tool
{

const row* table_rows::next()
{
    for (std::string_view line; !m_released && m_lines.next(line);)
    {
        if (m_lines.number() <= m_layout.last_skipped
            || (is_comment(line) && !m_arcs.options().has_no_comments
                && !is_data(line)))
        {
            // As SNAP's files say it.
            if (const std::string text = lower_case(line);
                !m_arcs.options().is_undirected && !m_layout.is_undirected
                && (text.find("undirected") != text.npos
                    || text.find("unordered pair") != text.npos))
                m_arcs.note_once(
                    "the file speaks of undirected edges, but each row is read "
                    "as one arc; add --undirected if all go both ways");
            continue;
        }
        split(line);
        if (m_fields.size() != 0)
            return require_width(), &m_fields;
    }
    return next_held();
}

// A quoted field may run over several lines.
void table_rows::split(std::string_view line)
{
    constexpr std::size_t most_lines = 100;
    if (!m_fields.split(line, m_layout.separator))
    {
        const std::size_t first = m_lines.number();
        m_joined = line;
        do
            if (m_lines.number() - first == most_lines
                || m_joined.size() >= 1U << 20U || !m_lines.next(line))
                m_lines.refuse_at(first,
                    "a quote is not closed; inside a quoted field, write \" as "
                    "\"\"");
        while (!m_fields.split((m_joined += '\n') += line, m_layout.separator));
        line = m_joined;
    }
    if (m_fields.has_stray_text())
        throw bad_input("text follows a closing quote in " + in_quotes(line)
            + "; put quotes round the whole field, and write \" inside it as "
              "\"\"");
}

// A stray separator would move the weight, or cut it in two.
void table_rows::require_width()
{
    const bool is_matrix = m_layout.kind == table_kind::matrix;
    const auto compared_with = [&](std::size_t count, std::size_t due)
    {
        return std::to_string(count) + " fields, where the "
            + (m_layout.has_header ? "header" : "first row") + " has "
            + std::to_string(due);
    };
    if (m_fields.size() > m_layout.width
        && (is_matrix || m_layout.separator == ','
            || m_layout.separator == ' '))
        throw bad_input(compared_with(m_fields.size(), m_layout.width)
            + "; put quotes round a name or number that holds the separator"
            + (m_layout.has_header && m_layout.kind == table_kind::edges
                    ? ", or add --row-names if the first field only names the "
                      "row"
                    : ""));
    if (m_fields.size() > std::max(m_layout.width, m_layout.sampled_width)
        && !std::exchange(m_has_noted_width, true))
        m_arcs.note("line " + std::to_string(m_lines.number()) + " has "
            + compared_with(m_fields.size(), m_layout.width)
            + ", and the last are left out; if a name holds the separator, put "
              "quotes round it");
    if (m_fields.width() >= m_layout.filled_width)
        return;
    if (is_matrix)
        throw bad_input(compared_with(m_fields.width(), m_layout.filled_width)
            + "; a cell with no arc still needs its place, empty or as inf");
    if (!m_layout.has_header && m_layout.separator == ',')
        throw bad_input(compared_with(m_fields.width(), m_layout.filled_width)
            + "; add a header, or put quotes round numbers with a decimal "
              "comma");
}

bool table_rows::fits(std::string_view line)
{
    return m_fields.split(line, m_layout.separator)
        && !m_fields.has_stray_text() && m_fields.size() <= m_layout.width
        && (m_fields.width() >= m_layout.filled_width
            || (m_layout.has_header && m_layout.kind != table_kind::matrix))
        && !m_fields[m_layout.source].empty()
        && !m_fields[m_layout.target].empty()
        && is_number(
            m_fields[m_layout.kind == table_kind::matrix ? m_fields.size() - 1
                                                         : m_layout.weight]);
}

bool table_rows::is_data(std::string_view comment)
{
    if (fits(comment))
    {
        if (m_layout.marked_names.count(m_fields[0]) != 0
            || m_names.contains(m_fields[0]))
            return true;
        if (!comment_text(m_fields[0]).empty())
        {
            m_held.emplace(m_fields[0], std::pair(m_lines.number(), comment));
            m_arcs.require_room(0, 0, m_held_bytes += 2 * comment.size() + 128);
            return false;
        }
    }
    if (!m_first_skipped && fits(comment_text(comment)))
        m_first_skipped.emplace(m_lines.number(), comment);
    return false;
}

const row* table_rows::next_held()
{
    if (!m_released)
    {
        m_released.emplace();
        for (const auto& [name, line] : m_held)
            if (m_names.contains(name))
                m_released->push_back(name);
    }
    for (; !m_released->empty(); m_released->pop_back())
        if (const auto found = m_held.find(m_released->back());
            found != m_held.end())
        {
            m_lines.blame(found->second.first);
            m_joined = std::move(found->second.second);
            m_held.erase(found);
            m_fields.split(m_joined, m_layout.separator);
            m_released->emplace_back(m_fields[m_layout.source]);
            m_released->emplace_back(m_fields[m_layout.target]);
            return &m_fields;
        }
    note_skipped();
    return nullptr;
}

void table_rows::note_skipped()
{
    for (const auto& [name, line] : m_held)
        if (!m_first_skipped || line < *m_first_skipped)
            m_first_skipped = line;
    if (m_first_skipped)
        m_arcs.note_skipped_comment(
            m_first_skipped->first, m_first_skipped->second);
}

} // namespace graph_zdo::tool
