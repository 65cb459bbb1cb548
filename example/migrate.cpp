// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

// Moving a caller over from bellman_ford_shortest_paths.

#include <boost/graph/adaptive_shortest_paths.hpp>
#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/bellman_ford_shortest_paths.hpp>

#include <iostream>
#include <vector>

using graph = boost::adjacency_list<boost::vecS, boost::vecS, boost::directedS,
    boost::no_property, boost::property<boost::edge_weight_t, int>>;

int main()
{
    graph g(4);
    add_edge(0, 1, 4, g);
    add_edge(0, 2, 5, g);
    add_edge(2, 1, -3, g);
    add_edge(1, 3, 2, g);

    std::vector<int> distance(4);
    std::vector<graph::vertex_descriptor> pred(4);
    const auto params = boost::root_vertex(vertex(0, g))
                            .distance_map(distance.data())
                            .predecessor_map(pred.data());

    if (boost::bellman_ford_shortest_paths(g, params))
        std::cout << "before: " << distance[3] << '\n';
    if (boost::adaptive_shortest_paths(g, params))
        std::cout << "after: " << distance[3] << '\n';

    add_edge(3, 2, -1, g);
    const auto result = boost::adaptive_shortest_paths(
        g, 0, pred.data(), distance.data(), get(boost::edge_weight, g));
    if (!result)
        for (const auto& e : result.negative_cycle)
            std::cout << "on the cycle: " << e << '\n';
}
