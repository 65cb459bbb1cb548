// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_VERIFY_NEGATIVE_CYCLE_HPP
#define BOOST_GRAPH_VERIFY_NEGATIVE_CYCLE_HPP

#include <boost/graph/label_correcting/detail/queries/cycle_certificate.hpp>

#include <vector>

namespace boost
{

// Whether `cycle`, which must hold edges of g, is a closed walk whose weights
// have a negative exact sum. Linear in its length.
template <class Graph, class Edge, class WeightMap>
[[nodiscard]] bool verify_negative_cycle(
    const Graph& g, const std::vector<Edge>& cycle, WeightMap weight)
{
    namespace impl = label_correcting::detail;
    if constexpr (impl::require_weights<WeightMap, Edge>())
        return impl::is_negative_cycle(g, cycle, weight);
    else
        return false;
}

namespace graph
{
using boost::verify_negative_cycle;
} // namespace graph

} // namespace boost

#endif
