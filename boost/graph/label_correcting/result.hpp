// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_LABEL_CORRECTING_RESULT_HPP
#define BOOST_GRAPH_LABEL_CORRECTING_RESULT_HPP

#include <vector>

namespace boost
{

// Converts to true when the graph was solved. Otherwise negative_cycle holds
// the edges of a negative cycle in walking order.
template <class Edge>
struct [[nodiscard]] shortest_paths_result
{
    std::vector<Edge> negative_cycle;

    explicit operator bool() const noexcept { return negative_cycle.empty(); }
};

namespace graph
{
using boost::shortest_paths_result;
} // namespace graph

} // namespace boost

#endif
