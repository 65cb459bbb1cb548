// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

// A shortest path, and the proof that it is one.

#include <boost/graph/adaptive_shortest_paths.hpp>
#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/shortest_path_to.hpp>
#include <boost/graph/verify_shortest_paths.hpp>

#include <iostream>
#include <vector>

struct Road
{
    int energy;
};

using graph = boost::adjacency_list<boost::vecS, boost::vecS, boost::directedS,
    boost::no_property, Road>;

int main()
{
    graph g(4);
    add_edge(0, 1, {1}, g);
    add_edge(0, 2, {2}, g);
    add_edge(2, 1, {-4}, g);
    add_edge(1, 3, {1}, g);
    const auto weight = get(&Road::energy, g);

    std::vector<graph::vertex_descriptor> pred(4);
    std::vector<int> distance(4);
    if (!boost::adaptive_shortest_paths(
            g, 0, pred.data(), distance.data(), weight))
        return 1; // a negative cycle

    std::cout << "distance to 3: " << distance[3] << "\npath:";
    if (const auto path = boost::shortest_path_to(0, 3, pred.data()))
        for (const auto v : *path)
            std::cout << ' ' << v;
    if (boost::verify_shortest_paths(
            g, 0, pred.data(), distance.data(), weight))
        std::cout << "\nthe answer holds\n";
}
