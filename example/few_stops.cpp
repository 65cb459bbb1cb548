// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

// The cheapest flights with few stops.

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/hop_limited_shortest_paths.hpp>
#include <boost/graph/hop_limited_shortest_walk.hpp>

#include <iostream>
#include <vector>

struct Flight
{
    int fare;
};

using graph = boost::adjacency_list<boost::vecS, boost::vecS, boost::directedS,
    boost::no_property, Flight>;

int main()
{
    graph g(4);
    add_edge(0, 1, {40}, g);
    add_edge(1, 2, {-10}, g);
    add_edge(2, 3, {50}, g);
    add_edge(1, 3, {70}, g);
    const auto fare = get(&Flight::fare, g);

    std::vector<int> cost(4);
    for (const int flights : {3, 2})
    {
        boost::hop_limited_shortest_paths(g, 0, flights, cost.data(), fare);
        std::cout << "in " << flights << " flights: " << cost[3] << '\n';
    }
    if (const auto walk = boost::hop_limited_shortest_walk(g, 0, 3, 2, fare))
        for (const auto& e : *walk)
            std::cout << "fly " << e << " for " << fare[e] << '\n';
}
