// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef GRAPH_ZDO_TOOL_INPUT_ATTRIBUTED_EDGES_HPP
#define GRAPH_ZDO_TOOL_INPUT_ATTRIBUTED_EDGES_HPP

// Edges that carry named attributes, as in GraphML and NetworkX's lists. Which
// one is the weight shows only at the end, so the numbers of all are kept until
// then, as text, and nothing else is.

#include "name_table.hpp"

#include <deque>
#include <map>

namespace graph_zdo::tool
{

class attributed_edges
{
public:
    // How much a name says, best first. Worse ones count if no better one fits.
    enum class naming
    {
        declared,
        by_id,
        drawn_label
    };

    struct declaration
    {
        std::string name;
        naming named = naming::declared;
        bool is_for_edges = true;
        // Unset if only the values can tell.
        std::optional<bool> is_numeric;
        std::string fallback;
    };

    attributed_edges(line_source& lines, arc_collector& arcs)
        : m_lines(lines), m_arcs(arcs)
    {
    }

    // It may come before or after the key's values.
    declaration& declare(std::string_view key);
    void add_edge(
        vertex source, vertex target, bool is_both_ways, std::size_t line);
    // To the last edge.
    void add_value(std::string_view key, std::string_view text);

    // Makes the arcs, in a graph that has its names. An edge's ends are indices
    // into `renumbered`, unless that is empty.
    void finish(const std::vector<vertex>& renumbered);

private:
    struct edge
    {
        vertex source;
        vertex target;
        std::uint64_t line : 63;
        std::uint64_t is_both_ways : 1;
    };

    struct attribute : declaration
    {
        // Each value is the step from the last one's edge, a space, the text
        // and a line feed. The first that is no number is the last that is
        // kept.
        std::string values;
        std::size_t last_edge = 0;
        bool has_text = false;
        std::string example;
    };

    // The attributes of one name, since NetworkX has one for each type of
    // value.
    using column = std::vector<const attribute*>;
    class value_reader;

    attribute& find(std::string_view key);
    std::vector<column> gather_columns() const;
    std::pair<column, column> choose_weight_and_transit();

    line_source& m_lines;
    arc_collector& m_arcs;
    std::deque<edge> m_edges;
    std::deque<attribute> m_attributes;
    std::map<std::string, attribute*, std::less<>> m_by_key;
    std::uintmax_t m_bytes = 0;
};

} // namespace graph_zdo::tool

#endif
