// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef GRAPH_ZDO_TOOL_INPUT_COLUMN_ACCOUNT_HPP
#define GRAPH_ZDO_TOOL_INPUT_COLUMN_ACCOUNT_HPP

// What became of each column of a table, or each attribute of the edges. A
// reading gives out the roles here, and its refusals and notes follow from
// that.

#include "end_columns.hpp"

namespace graph_zdo::tool
{

enum class role
{
    none,
    source,
    target,
    pair,
    weight,
    bid,
    ask,
    transit,
    direction,
    row_name
};

class column_account
{
public:
    // `rows` are some of those below the header. Where there is no header, the
    // names are all empty. `kind` is what the messages call a column.
    column_account(const sample_row& header, std::vector<sample_row> rows,
        const read_options& options, line_source& lines,
        const char* kind = "column");

    const column_names& names() const { return m_names; }
    const end_columns& ends() const { return m_ends; }

    // Refuses unless there is just one, and it has no role yet. A guess, which
    // neither a name nor an option supports, gets a note.
    std::size_t give(
        role wanted, const columns& candidates, bool is_guess = false);

    // To the column that an option or its name picks, or else to the only one
    // of `fallback`.
    std::size_t give_weight(const columns& fallback);
    // It may be the weight's column too.
    std::size_t give_transit(const columns& fallback);
    // False, with no role given, unless the header has both and they are
    // wanted.
    bool give_bid_and_ask(table_layout& layout);

    columns unused() const;
    bool has_numbers(std::size_t column) const;

    // One for each guess, and for each way in which the unused columns could
    // change the graph.
    void add_notes(
        std::vector<std::string>& notes, bool has_all_rows = true) const;
    // The same, and the rest that a table's reader needs.
    void finish(
        table_layout& layout, const sample_row& top, bool has_all_rows) const;

private:
    struct entry
    {
        role given = role::none;
        bool is_guess = false;
    };

    std::string title(std::size_t column) const;
    std::string guess_note(std::size_t column) const;
    const char* advice_if_unused(std::size_t column, bool has_all_rows) const;
    bool may_give_direction(std::size_t column) const;
    bool has(role wanted) const;

    const sample_row& m_header;
    std::vector<sample_row> m_rows;
    const read_options& m_options;
    line_source& m_lines;
    std::string m_kind;
    column_names m_names;
    end_columns m_ends;
    std::vector<entry> m_entries;
    bool m_has_names;
};

} // namespace graph_zdo::tool

#endif
