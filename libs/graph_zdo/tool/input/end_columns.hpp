// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef GRAPH_ZDO_TOOL_INPUT_END_COLUMNS_HPP
#define GRAPH_ZDO_TOOL_INPUT_END_COLUMNS_HPP

// Which two columns hold an arc's ends. They are chosen together, since names
// that belong together say more than either does alone.

#include "column_names.hpp"

namespace graph_zdo::tool
{

bool is_target_word(std::string_view word);

class end_columns
{
public:
    explicit end_columns(const column_names& names);

    // Whether a name suggests a source, and another a target.
    bool has_both() const;
    bool has_both_exactly() const;
    bool suggests_source(std::size_t column) const
    {
        return holds(m_sources, column);
    }
    bool suggests_target(std::size_t column) const
    {
        return holds(m_targets, column);
    }

    // The sources and the targets of the pairs that fit best, in the light of a
    // row below the header.
    std::pair<columns, columns> best(const sample_row& data) const;

private:
    struct candidate
    {
        std::size_t column;
        bool is_exact;
        // The usual word that starts or ends its name, and the other words.
        std::string word;
        std::string rest;
    };

    std::vector<candidate> candidates(
        const std::string& option, column_names::names usual) const;
    int rank(const candidate& source, const candidate& target,
        const sample_row& data) const;
    static bool holds(const std::vector<candidate>& all, std::size_t column);

    const column_names& m_names;
    std::vector<candidate> m_sources;
    std::vector<candidate> m_targets;
};

} // namespace graph_zdo::tool

#endif
