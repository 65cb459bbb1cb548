// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_PARALLEL_SHORTEST_PATHS_HPP
#define BOOST_GRAPH_PARALLEL_SHORTEST_PATHS_HPP

#include <boost/graph/label_correcting/detail/calls/solve.hpp>
#include <boost/graph/label_correcting/detail/solvers/adaptive/adaptive.hpp>
#include <boost/graph/label_correcting/detail/support/thread_team.hpp>

namespace boost
{

// adaptive_shortest_paths, with the work that can be shared spread over that
// many threads; 0 means one for each processor. Only large, shallow graphs have
// such work. The graph and the weights may be read from several threads at
// once. The calling thread writes the output maps, and gets any exception.
template <class Graph, class Vertex, class PredecessorMap, class DistanceMap,
    class WeightMap>
[[nodiscard]] shortest_paths_result<label_correcting::detail::edge_type<Graph>>
parallel_shortest_paths(const Graph& g, Vertex source, PredecessorMap pred,
    DistanceMap distance, WeightMap weight, std::size_t threads = 0)
{
    namespace impl = label_correcting::detail;
    impl::thread_team workers(threads);
    return impl::solve(g, impl::short_form(g, source, pred, distance, weight),
        default_bellman_visitor(), impl::adaptive{{&workers}});
}

// The same for feasible_potentials.
template <class Graph, class PotentialMap, class WeightMap>
[[nodiscard]] shortest_paths_result<label_correcting::detail::edge_type<Graph>>
parallel_feasible_potentials(const Graph& g, PotentialMap potential,
    WeightMap weight, std::size_t threads = 0)
{
    namespace impl = label_correcting::detail;
    impl::thread_team workers(threads);
    return impl::solve_potentials(
        g, potential, weight, impl::adaptive{{&workers}});
}

namespace graph
{
using boost::parallel_feasible_potentials;
using boost::parallel_shortest_paths;
} // namespace graph

} // namespace boost

#endif
