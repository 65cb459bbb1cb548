// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_K_SHORTEST_PATHS_HPP
#define BOOST_GRAPH_K_SHORTEST_PATHS_HPP

#include <boost/graph/label_correcting/detail/queries/k_shortest/k_shortest.hpp>

namespace boost
{

// Calls on_path(path) for the k shortest paths from source to target that
// repeat no vertex, shortest first, or for all if there are fewer. If that
// returns a bool, false ends the search. `path` has length() and edges(), and
// lasts for the call.
//
// Returns a negative cycle that lies between the two, and then calls nothing.
// O(nm) once, and then at worst a search of the graph for each edge that leaves
// a path. Throws std::overflow_error when the next length does not fit the
// weights' type.
template <class Graph, class Source, class Target, class WeightMap, class Count,
    class OnPath>
shortest_paths_result<label_correcting::detail::edge_type<Graph>>
k_shortest_paths(const Graph& g, Source source, Target target, WeightMap weight,
    Count k, OnPath&& on_path)
{
    return label_correcting::detail::rank_walks(
        g, source, target, weight, k, true, on_path);
}

namespace graph
{
using boost::k_shortest_paths;
} // namespace graph

} // namespace boost

#endif
