// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

// The README's program.

#include <boost/graph/adaptive_shortest_paths.hpp>
#include <boost/graph/adjacency_list.hpp>
#include <iostream>
using namespace boost;
using weight = property<edge_weight_t, int>;

int main()
{
    adjacency_list<vecS, vecS, directedS, no_property, weight> g(3);
    add_edge(0, 1, 4, g); // from, to, weight
    add_edge(1, 2, -3, g);
    add_edge(2, 1, 1, g);
    std::vector<std::size_t> pred(3);
    std::vector<int> distance(3);
    const auto result = adaptive_shortest_paths(
        g, 0, pred.data(), distance.data(), get(edge_weight, g));
    for (const auto& edge : result.negative_cycle)
        std::cout << edge << '\n'; // (1,2) and (2,1)
}
