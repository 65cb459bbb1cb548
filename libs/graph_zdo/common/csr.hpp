// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef GRAPH_ZDO_COMMON_CSR_HPP
#define GRAPH_ZDO_COMMON_CSR_HPP

// An instance as the graph that the benchmark and the tests solve.

#include "instance.hpp"

#include <boost/graph/compressed_sparse_row_graph.hpp>
#include <boost/iterator/transform_iterator.hpp>

namespace graph_zdo
{

struct csr_arc
{
    std::int64_t length;
};

using csr_graph = boost::compressed_sparse_row_graph<boost::bidirectionalS,
    boost::no_property, csr_arc, boost::no_property, std::uint32_t,
    std::uint32_t>;

// Arcs with one tail keep their order.
inline csr_graph make_csr(const instance& graph)
{
    const auto ends = +[](const arc& a) { return std::pair(a.tail, a.head); };
    const auto length = +[](const arc& a) { return csr_arc{a.length}; };
    return {boost::edges_are_unsorted_multi_pass,
        boost::make_transform_iterator(graph.arcs.begin(), ends),
        boost::make_transform_iterator(graph.arcs.end(), ends),
        boost::make_transform_iterator(graph.arcs.begin(), length),
        graph.vertex_count};
}

inline auto lengths_of(const csr_graph& g)
{
    return get(&csr_arc::length, g);
}

} // namespace graph_zdo

#endif
