// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

// A chain that feeds a hub, which ZDO-Bits solves with a few checks an edge.

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/zdo_bits_shortest_paths.hpp>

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
    const std::size_t hub = 1000;
    graph g(2 * hub + 1);
    for (std::size_t v = 0; v < hub; ++v)
    {
        if (v + 1 < hub)
            add_edge(v, v + 1, {-1}, g);
        add_edge(v, hub, {0}, g);
        add_edge(hub, hub + 1 + v, {0}, g);
    }

    boost::relaxation_check_counts counts;
    std::vector<int> distance(num_vertices(g));
    if (boost::zdo_bits_shortest_paths(g, 0, boost::dummy_property_map(),
            distance.data(), get(&Link::weight, g),
            boost::make_bellman_visitor(
                boost::count_relaxation_checks(counts))))
        std::cout << "distance to the hub: " << distance[hub] << '\n';
    std::cout << counts.main << " main and " << counts.auxiliary
              << " auxiliary checks on " << num_edges(g) << " edges\n";
}
