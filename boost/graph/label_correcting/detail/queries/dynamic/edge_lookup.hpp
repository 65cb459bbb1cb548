// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_LABEL_CORRECTING_DETAIL_EDGE_LOOKUP_HPP
#define BOOST_GRAPH_LABEL_CORRECTING_DETAIL_EDGE_LOOKUP_HPP

// From a graph's edges to its arcs, and back. It never changes, so threads may
// share it.

#include <boost/graph/label_correcting/detail/graph/graph_arcs.hpp>
#include <boost/graph/label_correcting/detail/graph/incoming_arcs.hpp>

#include <algorithm>

namespace boost::label_correcting::detail
{

// The arcs turned round, in the order of their tails, with their origins.
using in_arc_index = arc_table<char>;

// Not const: edge_list's descriptors compare through a conversion that is not.
template <class Edge>
using edge_order_expression
    = decltype(std::declval<Edge&>() < std::declval<Edge&>());

template <class Graph>
class edge_lookup
{
    using edge_type = edge_of<Graph>;
    static constexpr bool has_order
        = is_detected<edge_order_expression, edge_type>;

public:
    edge_lookup(const Graph& g, const vertex_hints<vertex_of<Graph>>& hints)
        : m_graph(g), m_arcs(detail::make_arcs(g, no_weights(0), hints)),
          m_in(detail::index_in_arcs(m_arcs, with_origins))
    {
        if constexpr (!has_open_rows<Graph> && lists_out_edges<Graph>)
            m_arcs.index_edges();
        if constexpr (!has_open_rows<Graph> && has_order)
            sort_parallel_arcs();
    }

    const auto& arcs() const { return m_arcs; }
    const in_arc_index& in_arcs() const { return m_in; }
    const auto& numbering() const { return m_arcs.numbering(); }

    vertex_id id_of(const vertex_of<Graph>& v) const
    {
        return detail::asked_id(numbering(), v);
    }

    // In the order of the arcs' ids.
    template <class WeightMap, class Weight>
    void read_weights(const WeightMap weight, Weight* into) const
    {
        const auto read = [&](const edge_type& e) BOOST_GRAPH_ZDO_INLINED
        {
            detail::require_defined(*into++
                = detail::weight_as<Weight>(detail::read_map(weight, e)));
        };
        if constexpr (!has_open_rows<Graph> && lists_out_edges<Graph>)
            m_arcs.for_each_edge(read);
        else
        {
            // Few maps need the tail, and for the others its loop vanishes.
            vertex_id u = 0;
            for (arc_id a = 0, end = m_arcs.arc_count(); a != end; ++a)
            {
                while (m_arcs.first(u + 1) == a)
                    ++u;
                read(m_arcs.edge(u, a));
            }
        }
    }

    // Calls visit(place) for the edge's arc, or for both if it is undirected.
    template <class Visit>
    void for_each_arc_of(const edge_type& e, Visit visit) const
    {
        const vertex_id u = numbering().id_or_none(source(e, m_graph));
        if (u == no_vertex)
            fail_on_foreign_edge();
        if constexpr (has_open_rows<Graph>)
        {
            const arc_id slot
                = arc_id(get(edge_index, m_graph, e)) - m_arcs.first(u);
            if (slot >= m_arcs.degree(u))
                fail_on_foreign_edge();
            visit(arc_place{u, arc_slot(slot)});
        }
        else
        {
            const vertex_id v = numbering().id_or_none(target(e, m_graph));
            if (v == no_vertex || !finds_arcs(e, u, v, visit))
                fail_on_foreign_edge();
            // A descriptor that is a pair of ends differs from its reverse.
            if (is_undirected<Graph> && u != v && !finds_arcs(e, v, u, visit))
                for (auto [back, end] = slots_between(v, u); back != end;
                     ++back)
                    visit(arc_place{v, *back});
        }
    }

private:
    [[noreturn]] static void fail_on_foreign_edge()
    {
        fail<std::out_of_range>(
            "dynamic_shortest_paths: the edge is not one of the graph's");
    }

    static bool precedes(edge_type a, edge_type b) { return a < b; }
    static bool is_same(edge_type a, edge_type b) { return a == b; }

    std::pair<arc_slot*, arc_slot*> slots_between(
        vertex_id u, vertex_id v) const
    {
        const vertex_id* const tails = m_in.heads();
        const auto [begin, end] = std::equal_range(
            tails + m_in.first(v), tails + m_in.first(v + 1), u);
        return {
            m_in.origins() + (begin - tails), m_in.origins() + (end - tails)};
    }

    void sort_parallel_arcs()
    {
        for (vertex_id v = 0; v < m_in.size(); ++v)
            for (arc_id a = m_in.first(v) + 1; a < m_in.first(v + 1); ++a)
                if (const vertex_id u = m_in.head(a); u == m_in.head(a - 1))
                {
                    const auto [begin, end] = slots_between(u, v);
                    std::sort(begin, end,
                        [&](arc_slot x, arc_slot y) {
                            return precedes(
                                m_arcs.edge({u, x}), m_arcs.edge({u, y}));
                        });
                    a += arc_id(end - begin) - 1;
                }
    }

    // An undirected loop has two arcs, so there may be several.
    template <class Visit>
    bool finds_arcs(
        const edge_type& e, vertex_id u, vertex_id v, Visit& visit) const
    {
        auto [at, end] = slots_between(u, v);
        if constexpr (has_order)
            at = std::partition_point(at, end,
                [&](arc_slot slot) {
                    return precedes(m_arcs.edge({u, slot}), e);
                });
        bool is_found = false;
        for (; at != end; ++at)
            if (is_same(m_arcs.edge({u, *at}), e))
            {
                is_found = true;
                visit(arc_place{u, *at});
            }
            else if (has_order)
                break;
        return is_found;
    }

    const Graph& m_graph;
    decltype(detail::make_arcs(m_graph, no_weights(0))) m_arcs;
    in_arc_index m_in;
};

} // namespace boost::label_correcting::detail

#endif
