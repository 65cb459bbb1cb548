// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_ADAPTIVE_SHORTEST_PATHS_HPP
#define BOOST_GRAPH_ADAPTIVE_SHORTEST_PATHS_HPP

#include <boost/graph/label_correcting/detail/calls/overloads.hpp>
#include <boost/graph/label_correcting/detail/solvers/adaptive/adaptive.hpp>

namespace boost
{

// Chooses its strategy as it goes; the one to use if in doubt. O(nm). Takes the
// arguments of bellman_ford_shortest_paths and returns false on a negative
// cycle, or takes (g, source, pred, distance, weight[, visitor]) and returns a
// shortest_paths_result. Throws std::overflow_error rather than let a distance
// wrap.
template <class Graph, class... Args>
auto adaptive_shortest_paths(Graph&& g, Args... args)
{
    namespace impl = label_correcting::detail;
    return impl::overloads<impl::adaptive>::call(g, args...);
}

} // namespace boost

#endif
