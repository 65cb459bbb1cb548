// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef GRAPH_ZDO_TEST_FUZZ_SMALL_GRAPHS_HPP
#define GRAPH_ZDO_TEST_FUZZ_SMALL_GRAPHS_HPP

// A fuzzer's input as a graph that is small enough for brute force.

#include "../support/plain_graph.hpp"

#include <cmath>
#include <iostream>

// One byte for the size, one for a choice, and then three for each arc.
// find_fault(graph, choice) gives null for a graph that passes.
template <class FindFault>
void check_small_graph(
    const std::uint8_t* bytes, std::size_t size, FindFault find_fault)
{
    const auto check = [&](auto weigh)
    {
        graph_zdo::test::plain_graph<decltype(weigh(bytes))> g{
            bytes[0] % 7U + 1, {}};
        for (std::size_t at = 2; at + 3 <= size && g.arcs.size() < 14; at += 3)
            g.arcs.push_back({bytes[at] % 16U % g.size,
                bytes[at] / 16U % g.size, weigh(bytes + at + 1)});
        if (const char* const wrong = find_fault(g, bytes[1]))
        {
            std::cerr << wrong << "; choice " << +bytes[1] << ", " << g << '\n';
            std::abort();
        }
    };
    if (size < 2)
        return;
    if (bytes[0] < 128)
        check([](const std::uint8_t* at)
            { return static_cast<std::int8_t>(at[0]); });
    else
        check([](const std::uint8_t* at)
            { return std::ldexp(double(at[0] - 64) / 10, at[1] % 128 - 64); });
}

#endif
