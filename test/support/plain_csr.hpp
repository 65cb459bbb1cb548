// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef GRAPH_ZDO_TEST_SUPPORT_PLAIN_CSR_HPP
#define GRAPH_ZDO_TEST_SUPPORT_PLAIN_CSR_HPP

// A plain graph as a Boost.Graph one, and its edges as positions again.

#include "plain_graph.hpp"

#include <boost/graph/compressed_sparse_row_graph.hpp>

namespace graph_zdo::test
{

template <class Weight>
struct numbered_arc
{
    Weight weight;
    std::size_t position;
};

template <class Weight>
using csr = boost::compressed_sparse_row_graph<boost::bidirectionalS,
    boost::no_property, numbered_arc<Weight>>;

template <class Weight>
csr<Weight> to_csr(const plain_graph<Weight>& g, std::size_t isolated = 0)
{
    std::vector<std::pair<std::size_t, std::size_t>> ends;
    std::vector<numbered_arc<Weight>> arcs;
    for (const auto& [u, v, weight] : g.arcs)
    {
        ends.emplace_back(u, v);
        arcs.push_back({weight, arcs.size()});
    }
    return {boost::edges_are_unsorted_multi_pass, ends.begin(), ends.end(),
        arcs.begin(), g.size + isolated};
}

template <class Weight>
auto weights_of(const csr<Weight>& g)
{
    return get(&numbered_arc<Weight>::weight, g);
}

template <class Graph, class Edge>
std::vector<std::size_t> positions_of(
    const std::vector<Edge>& edges, const Graph& g)
{
    std::vector<std::size_t> positions;
    positions.reserve(edges.size());
    for (const Edge& e : edges)
        positions.push_back(g[e].position);
    return positions;
}

} // namespace graph_zdo::test

#endif
