// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

// The README's program: a distance, and then a negative cycle.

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
    std::vector<int> d(3);
    if (adaptive_shortest_paths(g, root_vertex(0).distance_map(d.data())))
        std::cout << "distance to 2: " << d[2] << '\n'; // 1

    add_edge(2, 1, 1, g);
    const auto result = adaptive_shortest_paths(
        g, 0, dummy_property_map(), d.data(), get(edge_weight, g));
    for (const auto& edge : result.negative_cycle)
        std::cout << "on the cycle: " << edge << '\n'; // (1,2) and (2,1)
}
