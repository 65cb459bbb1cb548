// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

// The program whose compile time is measured, once for each solver.

#include <boost/graph/adjacency_list.hpp>
#ifdef SOLVER
#include HEADER
#else
#include <boost/graph/bellman_ford_shortest_paths.hpp>
#define SOLVER bellman_ford_shortest_paths
#endif

#include <iostream>
#include <vector>

int main()
{
    boost::adjacency_list<boost::vecS, boost::vecS, boost::directedS,
        boost::no_property, boost::property<boost::edge_weight_t, int>>
        g(1);
    std::size_t u = 0;
    std::size_t v = 0;
    for (int weight = 0; std::cin >> u >> v >> weight;)
        add_edge(u, v, weight, g);

    std::vector<int> distance(num_vertices(g));
    std::vector<std::size_t> pred(num_vertices(g));
    if (boost::SOLVER(g,
            boost::root_vertex(vertex(0, g))
                .distance_map(distance.data())
                .predecessor_map(pred.data())))
        std::cout << distance.back() << '\n';
}
