// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

// Many routes for an electric van on one road map. Going downhill charges the
// battery, so those roads have a negative cost.

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/shortest_path_index.hpp>

#include <array>
#include <iostream>

constexpr std::array places{"harbour", "town", "farm", "pass", "lake"};
constexpr std::array heights{0, 10, 40, 90, 60};

struct Road
{
    int energy;
};

int main()
{
    boost::adjacency_list<boost::vecS, boost::vecS, boost::directedS,
        boost::no_property, Road>
        map(places.size());
    const auto road = [&](std::size_t a, std::size_t b, int length)
    {
        add_edge(a, b, Road{length + heights[b] - heights[a]}, map);
        add_edge(b, a, Road{length + heights[a] - heights[b]}, map);
    };
    road(0, 1, 4);
    road(1, 2, 9);
    road(2, 3, 7);
    road(3, 4, 5);
    road(1, 4, 25);

    const boost::shortest_path_index routes(map, get(&Road::energy, map));
    if (!routes.result())
        return 1; // a negative cycle
    for (const auto& [from, to] : {std::pair(0U, 4U), {3U, 0U}, {4U, 2U}})
        if (const auto path = routes.path(from, to))
        {
            std::cout << places[from];
            for (const auto& leg : *path)
                std::cout << " -> " << places[target(leg, map)];
            std::cout << " costs " << routes.distance(from, to) << '\n';
        }
}
