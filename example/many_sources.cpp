// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

// A table of distances, a row at a time.

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/many_source_shortest_paths.hpp>

#include <iostream>

struct Road
{
    int energy;
};

using graph = boost::adjacency_list<boost::vecS, boost::vecS, boost::directedS,
    boost::no_property, Road>;

int main()
{
    graph g(3);
    add_edge(0, 1, {4}, g);
    add_edge(1, 2, {-3}, g);
    add_edge(2, 0, {2}, g);

    const auto print_row = [](std::size_t source, auto distance, auto /*pred*/)
    {
        std::cout << "from " << source << ':';
        for (std::size_t v = 0; v < 3; ++v)
            std::cout << ' ' << distance[v];
        std::cout << '\n';
    };
    if (!boost::many_source_shortest_paths(
            g, vertices(g), get(&Road::energy, g), print_row))
        std::cout << "a negative cycle\n";
}
