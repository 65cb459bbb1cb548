// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

// Routes for a battery that can be neither overcharged nor run flat.

#include <boost/graph/adaptive_shortest_paths.hpp>
#include <boost/graph/adjacency_list.hpp>

#include <algorithm>
#include <array>
#include <iostream>

int main()
{
    enum place
    {
        summit,
        valley,
        ridge,
        town,
        peak
    };
    const std::array names{"summit", "valley", "ridge", "town", "peak"};
    boost::adjacency_list<boost::vecS, boost::vecS, boost::directedS,
        boost::no_property, boost::property<boost::edge_weight_t, int>>
        roads(names.size());
    add_edge(summit, valley, -500, roads); // in watt-hours
    add_edge(valley, town, 600, roads);
    add_edge(summit, ridge, 700, roads);
    add_edge(ridge, town, -300, roads);
    add_edge(town, peak, 800, roads);

    constexpr int capacity = 1000;
    constexpr int flat = capacity + 1;
    const auto drive = [=](int before, int use)
    { return std::clamp(before + use, 0, int(flat)); };

    std::array<int, names.size()> missing{};
    if (!boost::adaptive_shortest_paths(roads,
            boost::root_vertex(summit)
                .distance_map(missing.data())
                .distance_combine(drive)
                .distance_zero(100)
                .distance_inf(flat)))
        return 1;
    for (std::size_t v = 0; v < names.size(); ++v)
        if (missing[v] == flat)
            std::cout << names[v] << ": out of reach\n";
        else
            std::cout << names[v] << ": " << capacity - missing[v]
                      << " Wh left\n";
}
