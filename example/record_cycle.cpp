// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

// The negative cycle from a call that returns only a bool.

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/tarjan_shortest_paths.hpp>
#include <boost/graph/verify_negative_cycle.hpp>

#include <iostream>
#include <vector>

using graph = boost::adjacency_list<boost::vecS, boost::vecS, boost::directedS,
    boost::no_property, boost::property<boost::edge_weight_t, int>>;

int main()
{
    graph g(3);
    add_edge(0, 1, 4, g);
    add_edge(1, 2, -3, g);
    add_edge(2, 1, 1, g);

    std::vector<int> distance(3);
    std::vector<graph::edge_descriptor> cycle;
    const auto recorder
        = boost::make_bellman_visitor(boost::record_negative_cycle(cycle));
    if (boost::tarjan_shortest_paths(g,
            boost::root_vertex(vertex(0, g))
                .distance_map(distance.data())
                .visitor(recorder)))
        return 1;

    for (const auto& e : cycle)
        std::cout << e << '\n';
    if (boost::verify_negative_cycle(g, cycle, get(boost::edge_weight, g)))
        std::cout << "is a negative cycle\n";
}
