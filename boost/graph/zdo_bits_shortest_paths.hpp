// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_ZDO_BITS_SHORTEST_PATHS_HPP
#define BOOST_GRAPH_ZDO_BITS_SHORTEST_PATHS_HPP

#include <boost/graph/label_correcting/detail/calls/overloads.hpp>
#include <boost/graph/label_correcting/detail/solvers/zdo_bits.hpp>

namespace boost
{

// ZDO with a bit per edge, which saves checks. O(nm).
//
// Fills `pred` and `distance` with the shortest paths from `source`, or returns
// a negative cycle that it reaches. Throws std::overflow_error rather than let
// a distance wrap.
template <class Graph, class Vertex, class PredecessorMap, class DistanceMap,
    class WeightMap, class BellmanFordVisitor = default_bellman_visitor>
shortest_paths_result<label_correcting::detail::edge_type<Graph>>
zdo_bits_shortest_paths(Graph&& g, Vertex source, PredecessorMap pred,
    DistanceMap distance, WeightMap weight, BellmanFordVisitor visitor = {})
{
    namespace impl = label_correcting::detail;
    return impl::solve<impl::zdo_bits>(
        g, impl::short_form(g, source, pred, distance, weight), visitor);
}

// The forms of bellman_ford_shortest_paths; false means a negative cycle.
//   (g, named_params)   (g, N)   (g, N, named_params)
//   (g, N, weight, pred, distance, combine, compare, visitor)
template <class Graph, class... StockArguments>
auto zdo_bits_shortest_paths(Graph&& g, StockArguments... arguments)
{
    namespace impl = label_correcting::detail;
    return impl::overloads<impl::zdo_bits>::call(g, arguments...);
}

namespace graph
{
using boost::zdo_bits_shortest_paths;
} // namespace graph

} // namespace boost

#endif
