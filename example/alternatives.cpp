// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

// Three routes for an electric van, which regains charge going downhill.

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/k_shortest_paths.hpp>

#include <array>
#include <iostream>

struct Road
{
    int energy;
};

int main()
{
    enum place
    {
        depot,
        ridge,
        valley,
        mill,
        town
    };
    const std::array names{"depot", "ridge", "valley", "mill", "town"};
    boost::adjacency_list<boost::vecS, boost::vecS, boost::directedS,
        boost::no_property, Road>
        roads(names.size());
    add_edge(depot, ridge, {420}, roads); // in watt-hours
    add_edge(depot, valley, {150}, roads);
    add_edge(ridge, mill, {-260}, roads);
    add_edge(ridge, town, {-110}, roads);
    add_edge(valley, mill, {130}, roads);
    add_edge(mill, ridge, {510}, roads);
    add_edge(mill, town, {90}, roads);

    const auto result = boost::k_shortest_paths(roads, depot, town,
        get(&Road::energy, roads), 3,
        [&](const auto& route)
        {
            std::cout << route.length() << " Wh: depot";
            for (const auto& road : route.edges())
                std::cout << " -> " << names[target(road, roads)];
            std::cout << '\n';
        });
    return result ? 0 : 1;
}
