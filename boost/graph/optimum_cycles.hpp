// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_OPTIMUM_CYCLES_HPP
#define BOOST_GRAPH_OPTIMUM_CYCLES_HPP

// Each function gives a cycle's edges in walking order, or none if the graph
// has no cycle. With integers the answer is exact, and nothing overflows.

#include <boost/graph/label_correcting/detail/queries/cycles/optimum_cycle.hpp>
#include <boost/graph/label_correcting/zero_transit_error.hpp>

#include <vector>

namespace boost
{

// The cycle of least mean weight.
template <class Graph, class WeightMap>
[[nodiscard]] std::vector<label_correcting::detail::edge_type<Graph>>
find_minimum_mean_cycle(const Graph& g, WeightMap weight)
{
    return label_correcting::detail::optimum_mean_cycle(g, weight, false);
}

template <class Graph, class WeightMap>
[[nodiscard]] std::vector<label_correcting::detail::edge_type<Graph>>
find_maximum_mean_cycle(const Graph& g, WeightMap weight)
{
    return label_correcting::detail::optimum_mean_cycle(g, weight, true);
}

// The cycle of least sum(weight) / sum(transit). Throws std::domain_error for a
// negative transit, and zero_transit_error<Edge> for a cycle whose transit is
// zero.
template <class Graph, class WeightMap, class TransitMap>
[[nodiscard]] std::vector<label_correcting::detail::edge_type<Graph>>
find_minimum_ratio_cycle(const Graph& g, WeightMap weight, TransitMap transit)
{
    return label_correcting::detail::optimum_ratio_cycle(
        g, weight, transit, false);
}

template <class Graph, class WeightMap, class TransitMap>
[[nodiscard]] std::vector<label_correcting::detail::edge_type<Graph>>
find_maximum_ratio_cycle(const Graph& g, WeightMap weight, TransitMap transit)
{
    return label_correcting::detail::optimum_ratio_cycle(
        g, weight, transit, true);
}

namespace graph
{
using boost::find_maximum_mean_cycle;
using boost::find_maximum_ratio_cycle;
using boost::find_minimum_mean_cycle;
using boost::find_minimum_ratio_cycle;
} // namespace graph

} // namespace boost

#endif
