// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_LABEL_CORRECTING_DETAIL_EDGE_LOOKUP_HPP
#define BOOST_GRAPH_LABEL_CORRECTING_DETAIL_EDGE_LOOKUP_HPP

// From a graph's edges to its arcs, and back.

#include <boost/graph/label_correcting/detail/queries/dynamic/changing_arcs.hpp>

namespace boost::label_correcting::detail
{

// For arcs whose weights are kept elsewhere.
struct no_weights
{
    using key_type = void;
    using value_type = char;
    using reference = char;
    using category = readable_property_map_tag;

    template <class Edge>
    friend char get(no_weights, const Edge&)
    {
        return 0;
    }
};

// Not const: edge_list's descriptors compare through a conversion that is not.
template <class Edge>
using edge_order_expression
    = decltype(std::declval<Edge&>() < std::declval<Edge&>());

template <class Graph>
class edge_lookup
{
    using arcs_type = arcs_for<Graph, no_weights>;
    using edge_type = edge_of<Graph>;
    static constexpr bool has_order
        = is_detected<edge_order_expression, edge_type>;

public:
    edge_lookup(const Graph& g, const vertex_hints<vertex_of<Graph>>& hints)
        : m_arcs(g, no_weights(), no_index_map(), hints, copying::on_demand),
          m_layout(m_arcs)
    {
        m_arcs.expect_repeated_edges();
        if constexpr (has_order && !arcs_type::is_in_place)
            m_layout.sort_parallel_arcs([&](arc_place a, arc_place b)
                { return precedes(edge(a), edge(b)); });
    }

    const arc_layout& layout() const { return m_layout; }
    const auto& numbering() const { return m_arcs.numbering(); }

    edge_type edge(vertex_id u, arc_id a) const { return m_arcs.edge(u, a); }
    edge_type edge(arc_place place) const
    {
        return edge(place.tail, m_layout.arc(place));
    }

    vertex_id id_of(const vertex_of<Graph>& v) const
    {
        const vertex_id id = numbering().id_or_none(v);
        if (id == no_vertex || !(numbering().descriptor(id) == v))
            fail_on_stray_vertex("vertex asked for");
        return id;
    }

    template <class WeightMap, class Weight>
    void read_weights(const WeightMap weight, Weight* into) const
    {
        const auto read = [&](const edge_type& e) BOOST_GRAPH_ZDO_INLINED
        { require_defined(*into++ = weight_as<Weight>(read_map(weight, e))); };
        vertex_id u = 0;
        if constexpr (arcs_type::can_defer)
            for (const vertex_id size = m_arcs.size(); u != size; ++u)
            {
                prefetch_in_order(m_arcs, u, true);
                for (auto [e, end]
                     = out_edges(numbering().descriptor(u), m_arcs.graph());
                     e != end; ++e)
                    read(*e);
            }
        else
            // Few maps need the tail, and for the others its loop vanishes.
            for (arc_id a = 0, end = arc_count(m_arcs); a != end; ++a)
            {
                while (m_arcs.first(u + 1) == a)
                    ++u;
                read(edge(u, a));
            }
    }

    // Calls visit(place) for the edge's arc, or for both if it is undirected.
    template <class Visit>
    void for_each_arc_of(const edge_type& e, Visit visit) const
    {
        const vertex_id u = numbering().id_or_none(source(e, m_arcs.graph()));
        if (u == no_vertex)
            fail_on_foreign_edge();
        if constexpr (arcs_type::is_in_place)
        {
            const auto a = static_cast<arc_id>(e.idx);
            if (a < m_arcs.first(u) || a >= m_arcs.first(u + 1))
                fail_on_foreign_edge();
            visit(arc_place{u, arc_slot(a - m_arcs.first(u))});
        }
        else
        {
            const vertex_id v
                = numbering().id_or_none(target(e, m_arcs.graph()));
            if (v == no_vertex || !finds_arcs(e, u, v, visit))
                fail_on_foreign_edge();
            // A descriptor that is a pair of ends differs from its reverse.
            if (is_undirected<Graph> && u != v && !finds_arcs(e, v, u, visit))
                for (const arc_place back : arcs_between(v, u))
                    visit(back);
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

    iterator_range<const arc_place*> arcs_between(
        vertex_id u, vertex_id v) const
    {
        const auto all = m_layout.arcs_into(v);
        const auto [begin, end]
            = std::equal_range(all.begin(), all.end(), arc_place{u, 0},
                [](arc_place a, arc_place b) { return a.tail < b.tail; });
        return {begin, end};
    }

    // An undirected loop has two arcs, so there may be several.
    template <class Visit>
    bool finds_arcs(
        const edge_type& e, vertex_id u, vertex_id v, Visit& visit) const
    {
        const auto parallel = arcs_between(u, v);
        const arc_place* at = parallel.begin();
        if constexpr (has_order)
            at = std::partition_point(at, parallel.end(),
                [&](arc_place place) { return precedes(edge(place), e); });
        bool is_found = false;
        for (; at != parallel.end(); ++at)
            if (is_same(edge(*at), e))
            {
                is_found = true;
                visit(*at);
            }
            else if (has_order)
                break;
        return is_found;
    }

    arcs_type m_arcs;
    arc_layout m_layout;
};

} // namespace boost::label_correcting::detail

#endif
