// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

// Many routes for an electric car on one road map. Going downhill charges the
// battery, so those roads have a negative cost.

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/difference_constraints.hpp>
#include <boost/graph/feasible_potentials.hpp>

#include <array>
#include <iostream>

constexpr std::array places{"harbour", "town", "farm", "pass", "lake"};
constexpr std::array heights{0, 10, 40, 90, 60};

int main()
{
    boost::adjacency_list<boost::vecS, boost::vecS, boost::directedS,
        boost::no_property, boost::property<boost::edge_weight_t, int>>
        map(places.size());
    const auto road = [&](std::size_t a, std::size_t b, int length)
    {
        add_edge(a, b, length + heights[b] - heights[a], map);
        add_edge(b, a, length + heights[a] - heights[b], map);
    };
    road(0, 1, 4);
    road(1, 2, 9);
    road(2, 3, 7);
    road(3, 4, 5);
    road(1, 4, 25);

    // Solve once. Each route then costs one short run of Dijkstra's algorithm.
    const auto energy = get(boost::edge_weight, map);
    std::array<int, places.size()> potential{};
    if (!boost::feasible_potentials(map, potential.data(), energy))
        return 1;
    boost::difference_constraints<int> routes(map, energy, potential.data());

    for (const auto& [from, to] : {std::pair(0U, 4U), {3U, 0U}, {4U, 2U}})
        if (const auto route = routes.implied(from, to))
        {
            std::cout << places[from];
            for (const std::size_t leg : route->chain)
                std::cout << " -> " << places[target(leg, routes)];
            std::cout << " costs " << route->bound << '\n';
        }
}
