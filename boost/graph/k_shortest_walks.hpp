// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_K_SHORTEST_WALKS_HPP
#define BOOST_GRAPH_K_SHORTEST_WALKS_HPP

#include <boost/graph/label_correcting/detail/queries/k_shortest/k_shortest.hpp>

namespace boost
{

// Calls on_path(path) for the k shortest walks from source to target, which may
// repeat vertices, shortest first, or for all if there are fewer. If that
// returns a bool, false ends the search. `path` has length() and edges(), and
// lasts for the call.
//
// Returns a negative cycle that lies between the two, and then calls nothing.
// O(nm) once, and then O(log k) a walk. Throws std::overflow_error when the
// next length does not fit the weights' type.
template <class Graph, class Source, class Target, class WeightMap, class Count,
    class OnPath>
shortest_paths_result<label_correcting::detail::edge_type<Graph>>
k_shortest_walks(const Graph& g, Source source, Target target, WeightMap weight,
    Count k, OnPath&& on_path)
{
    return label_correcting::detail::rank_walks(
        g, source, target, weight, k, false, on_path);
}

namespace graph
{
using boost::k_shortest_walks;
} // namespace graph

} // namespace boost

#endif
