// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_ADAPTIVE_ALL_PAIRS_SHORTEST_PATHS_HPP
#define BOOST_GRAPH_ADAPTIVE_ALL_PAIRS_SHORTEST_PATHS_HPP

#include <boost/graph/label_correcting/detail/calls/overloads.hpp>
#include <boost/graph/label_correcting/detail/queries/all_pairs/all_pairs.hpp>

namespace boost
{

// Makes D[u][v] the distance from u to v, or returns a negative cycle anywhere
// in g. D is indexed by the vertex index, or else by the descriptors, and its
// entries have the distance type. O(nm log n), and most often far less. With 0
// for `threads` it takes one for each processor.
//
// Throws std::overflow_error if a distance does not fit, and
// std::invalid_argument if D can tell its size and is too small.
template <class Graph, class DistanceMatrix, class WeightMap>
[[nodiscard]] shortest_paths_result<label_correcting::detail::edge_type<Graph>>
adaptive_all_pairs_shortest_paths(const Graph& g, DistanceMatrix& D,
    WeightMap weight, std::size_t threads = 1)
{
    namespace impl = label_correcting::detail;
    return impl::all_pairs(
        g, D, impl::no_index_map(), weight, impl::number_rules<>(), threads);
}

// The rest are the forms of johnson_all_pairs_shortest_paths and
// floyd_warshall_all_pairs_shortest_paths; false means a negative cycle.
template <class Graph, class DistanceMatrix, class P, class T, class R>
bool adaptive_all_pairs_shortest_paths(
    const Graph& g, DistanceMatrix& D, const bgl_named_params<P, T, R>& params)
{
    namespace impl = label_correcting::detail;
    const impl::by_default absent;
    return bool(impl::all_pairs(g, D,
        impl::param_or<vertex_index_t>(params, impl::no_index_map()),
        impl::param_or_interior<edge_weight_t>(params, g),
        impl::number_rules{
            impl::param_or<distance_compare_t>(params, std::less<>()),
            impl::param_or<distance_combine_t>(params, absent),
            impl::param_or<distance_inf_t>(params, absent),
            impl::param_or<distance_zero_t>(params, absent)}));
}

template <class Graph, class DistanceMatrix>
bool adaptive_all_pairs_shortest_paths(const Graph& g, DistanceMatrix& D)
{
    return bool(
        boost::adaptive_all_pairs_shortest_paths(g, D, get(edge_weight, g)));
}

template <class Graph, class DistanceMatrix, class IndexMap, class WeightMap,
    class Zero>
bool adaptive_all_pairs_shortest_paths(const Graph& g, DistanceMatrix& D,
    IndexMap index, WeightMap weight, Zero zero)
{
    namespace impl = label_correcting::detail;
    const impl::by_default absent;
    return bool(impl::all_pairs(g, D, index, weight,
        impl::number_rules{std::less<>(), absent, absent, zero}));
}

template <class Graph, class DistanceMatrix, class IndexMap, class WeightMap,
    class Compare, class Combine, class Infinity, class Zero>
bool adaptive_all_pairs_shortest_paths(const Graph& g, DistanceMatrix& D,
    IndexMap index, WeightMap weight, Compare compare, Combine combine,
    Infinity inf, Zero zero)
{
    namespace impl = label_correcting::detail;
    return bool(impl::all_pairs(
        g, D, index, weight, impl::number_rules{compare, combine, inf, zero}));
}

template <class Graph, class DistanceMatrix, class WeightMap, class Compare,
    class Combine, class Infinity, class Zero>
bool adaptive_all_pairs_shortest_paths(const Graph& g, DistanceMatrix& D,
    WeightMap weight, Compare compare, Combine combine, Infinity inf, Zero zero)
{
    return boost::adaptive_all_pairs_shortest_paths(g, D,
        label_correcting::detail::no_index_map(), weight, compare, combine, inf,
        zero);
}

namespace graph
{
using boost::adaptive_all_pairs_shortest_paths;
} // namespace graph

} // namespace boost

#endif
