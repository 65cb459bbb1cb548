// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_FIND_NEGATIVE_CYCLE_HPP
#define BOOST_GRAPH_FIND_NEGATIVE_CYCLE_HPP

#include <boost/graph/label_correcting/detail/queries/cycle_search.hpp>
#include <boost/graph/with_tolerance.hpp>

#include <vector>

namespace boost
{

// A negative cycle anywhere in g, in walking order, or an empty vector. O(nm).
// Integer weights never overflow here.
template <class Graph, class WeightMap>
[[nodiscard]] std::vector<label_correcting::detail::edge_type<Graph>>
find_negative_cycle(const Graph& g, WeightMap weight)
{
    namespace impl = label_correcting::detail;
    if constexpr (impl::require_weighted_graph<Graph, WeightMap>())
        return impl::cycle_with_room(g, weight);
    else
        return {};
}

// The same, but only a cycle whose mean edge weight is below -tolerance. It
// uses with_tolerance, but keeps a sum of two integers exact.
template <class Graph, class WeightMap, class Tolerance>
[[nodiscard]] std::vector<label_correcting::detail::edge_type<Graph>>
find_negative_cycle(const Graph& g, WeightMap weight, Tolerance tolerance)
{
    namespace impl = label_correcting::detail;
    if constexpr (impl::require_weighted_graph<Graph, WeightMap>())
        return impl::cycle_below(g, weight, tolerance);
    else
        return {};
}

namespace graph
{
using boost::find_negative_cycle;
} // namespace graph

} // namespace boost

#endif
