// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

// The distances that a negative cycle leaves alone.

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/unbounded_shortest_paths.hpp>

#include <iostream>
#include <vector>

struct Link
{
    int weight;
};

using graph = boost::adjacency_list<boost::vecS, boost::vecS, boost::directedS,
    boost::no_property, Link>;

int main()
{
    graph g(4);
    add_edge(0, 1, {5}, g);
    add_edge(0, 2, {1}, g);
    add_edge(2, 2, {-1}, g); // a negative cycle of one edge
    add_edge(2, 3, {8}, g);

    std::vector<graph::vertex_descriptor> pred(4);
    std::vector<int> distance(4);
    std::vector<char> unbounded(4);
    boost::unbounded_shortest_paths(g, 0, pred.data(), distance.data(),
        get(&Link::weight, g), unbounded.data());
    for (std::size_t v = 0; v < 4; ++v)
        if (unbounded[v] != 0)
            std::cout << v << " is unbounded\n";
        else
            std::cout << v << " is at " << distance[v] << '\n';
}
