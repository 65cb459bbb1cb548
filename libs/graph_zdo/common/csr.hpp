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

template <class Length>
struct with_length
{
    Length length;
};

// Doubles get fractions, but ones that add exactly, so answers can be compared.
template <class Length>
inline constexpr Length length_unit
    = std::is_integral_v<Length> ? Length(1) : Length(1) / 1024;

template <class Length>
Length length_as(std::int64_t length)
{
    return length == no_label
        ? std::numeric_limits<Length>::max()
        : static_cast<Length>(length) * length_unit<Length>;
}

template <class Length>
using csr_of = boost::compressed_sparse_row_graph<boost::bidirectionalS,
    boost::no_property, with_length<Length>, boost::no_property, std::uint32_t,
    std::uint32_t>;

using csr_graph = csr_of<std::int64_t>;

// Arcs with one tail keep their order.
template <class Length = std::int64_t, class Graph = csr_of<Length>>
Graph make_csr(const instance& graph)
{
    const auto ends = +[](const arc& a) { return std::pair(a.tail, a.head); };
    const auto length = +[](const arc& a)
    { return with_length<Length>{length_as<Length>(a.length)}; };
    return {boost::edges_are_unsorted_multi_pass,
        boost::make_transform_iterator(graph.arcs.begin(), ends),
        boost::make_transform_iterator(graph.arcs.end(), ends),
        boost::make_transform_iterator(graph.arcs.begin(), length),
        graph.vertex_count};
}

template <class Graph>
using length_of = decltype(Graph::edge_bundled::length);

template <class Graph, class = length_of<Graph>>
auto lengths_of(const Graph& g)
{
    return get(&Graph::edge_bundled::length, g);
}

} // namespace graph_zdo

#endif
