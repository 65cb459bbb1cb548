// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

// A second scan goes ahead of a first.

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/pallottino_shortest_paths.hpp>

#include <iostream>
#include <vector>

struct Link
{
    int weight;
};

using graph = boost::adjacency_list<boost::vecS, boost::vecS, boost::directedS,
    boost::no_property, Link>;

struct printer : boost::default_bellman_visitor
{
    static void examine_vertex(std::size_t v, const graph&)
    {
        std::cout << "scan " << v << '\n';
    }
};

int main()
{
    graph g(4);
    add_edge(0, 1, {1}, g);
    add_edge(0, 2, {2}, g);
    add_edge(0, 3, {5}, g);
    add_edge(2, 1, {-4}, g);

    std::vector<int> distance(4);
    if (boost::pallottino_shortest_paths(g, 0, boost::dummy_property_map(),
            distance.data(), get(&Link::weight, g), printer()))
        std::cout << "distance to 1: " << distance[1] << '\n';
}
