// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_FEASIBLE_POTENTIALS_HPP
#define BOOST_GRAPH_FEASIBLE_POTENTIALS_HPP

#include <boost/graph/label_correcting/detail/calls/solve.hpp>
#include <boost/graph/label_correcting/detail/solvers/adaptive/adaptive.hpp>
#include <boost/graph/label_correcting/result.hpp>

namespace boost
{

// Writes the greatest p <= 0 with p[v] <= p[u] + w on every edge, or returns a
// negative cycle and writes nothing. O(nm). Throws std::overflow_error if a
// potential does not fit the map's type.
template <class Graph, class PotentialMap, class WeightMap>
[[nodiscard]] shortest_paths_result<label_correcting::detail::edge_type<Graph>>
feasible_potentials(const Graph& g, PotentialMap potential, WeightMap weight)
{
    namespace impl = label_correcting::detail;
    return impl::solve_potentials(g, potential, weight, impl::adaptive());
}

namespace graph
{
using boost::feasible_potentials;
} // namespace graph

} // namespace boost

#endif
