// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_FOR_EACH_NEGATIVE_CYCLE_HPP
#define BOOST_GRAPH_FOR_EACH_NEGATIVE_CYCLE_HPP

#include <boost/graph/label_correcting/detail/graph/neighbourhood.hpp>
#include <boost/graph/label_correcting/detail/queries/cycles/cycle_listing.hpp>
#include <boost/graph/label_correcting/detail/support/callbacks.hpp>

namespace boost
{

// Calls on_cycle(const std::vector<Edge>&) once for each simple negative cycle
// of at most max_edges edges. If that returns a bool, false ends the search.
// The time can be exponential in max_edges; the memory is O(n + m).
template <class Graph, class WeightMap, class Count, class OnCycle>
void for_each_negative_cycle(
    const Graph& g, WeightMap weight, Count max_edges, OnCycle&& on_cycle)
{
    namespace impl = label_correcting::detail;
    if constexpr (impl::require_weighted_graph<Graph, WeightMap>())
        impl::list_negative_cycles(impl::make_arcs(g, weight), impl::no_vertex,
            impl::as_count(max_edges, "max_edges"), on_cycle);
}

// The same for the cycles through v, each starting there.
template <class Graph, class Vertex, class WeightMap, class Count,
    class OnCycle>
void for_each_negative_cycle_through(const Graph& g, Vertex v, WeightMap weight,
    Count max_edges, OnCycle&& on_cycle)
{
    namespace impl = label_correcting::detail;
    if constexpr (impl::require_weighted_graph<Graph, WeightMap>())
    {
        const auto start = impl::as_vertex<Graph>(v, "cycles' start");
        const std::uintmax_t count = impl::as_count(max_edges, "max_edges");
        impl::solve_between(g, weight, start, start, count, "cycles' start",
            [&](const auto& arcs, impl::vertex_id through, impl::vertex_id)
            { impl::list_negative_cycles(arcs, through, count, on_cycle); });
    }
}

// The same for those that start with e, from source(e, g) to target(e, g).
// After its weight has fallen, or it has been added, these are all the new
// ones. On a bidirectional graph it reads only what is near e.
template <class Graph, class WeightMap, class Count, class OnCycle>
void for_each_negative_cycle_through_edge(const Graph& g,
    label_correcting::detail::edge_type<Graph> e, WeightMap weight,
    Count max_edges, OnCycle&& on_cycle)
{
    namespace impl = label_correcting::detail;
    if constexpr (impl::require_weighted_graph<Graph, WeightMap>())
    {
        const std::uintmax_t count = impl::as_count(max_edges, "max_edges");
        impl::neighbourhood part(g, weight, target(e, g), source(e, g));
        part.close_with(e);
        if (count > 1 && part.from() != part.to())
            part.gather(count - 1);
        impl::list_negative_cycles(part.arcs(), part.to(), count, on_cycle);
    }
}

namespace graph
{
using boost::for_each_negative_cycle;
using boost::for_each_negative_cycle_through;
using boost::for_each_negative_cycle_through_edge;
} // namespace graph

} // namespace boost

#endif
