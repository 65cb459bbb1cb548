// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef GRAPH_ZDO_TEST_SUPPORT_PLAIN_GRAPH_HPP
#define GRAPH_ZDO_TEST_SUPPORT_PLAIN_GRAPH_HPP

// Graphs and results as plain data, which the checks read without the library.

#include <cstddef>
#include <iomanip>
#include <limits>
#include <optional>
#include <ostream>
#include <type_traits>
#include <vector>

namespace graph_zdo::test
{

template <class Weight>
struct plain_arc
{
    std::size_t tail;
    std::size_t head;
    Weight weight;
};

template <class Weight>
struct plain_graph
{
    std::size_t size = 0;
    std::vector<plain_arc<Weight>> arcs;
    // Without one, every vertex starts at zero.
    std::optional<std::size_t> root = 0;

    bool is_start(std::size_t v) const { return !root || v == *root; }
};

template <class Weight>
bool is_edge(const Weight& weight)
{
    if constexpr (std::is_arithmetic_v<Weight>)
        return weight < std::numeric_limits<Weight>::max();
    else
        return true;
}

// What the library writes for an unreached vertex.
template <class Distance>
Distance unreached()
{
    return std::numeric_limits<Distance>::max();
}

template <class Weight>
std::ostream& operator<<(std::ostream& out, const plain_graph<Weight>& g)
{
    out << g.size << " vertices, root " << (g.root ? long(*g.root) : -1L)
        << ", arcs" << std::setprecision(17);
    for (const auto& [tail, head, weight] : g.arcs)
        out << " {" << tail << ", " << head << ", " << +weight << "},";
    return out;
}

template <class Distance>
struct plain_result
{
    bool has_overflowed = false;
    std::vector<Distance> distance;
    std::vector<std::size_t> pred;
    // Positions in plain_graph::arcs.
    std::vector<std::size_t> cycle;
};

} // namespace graph_zdo::test

#endif
