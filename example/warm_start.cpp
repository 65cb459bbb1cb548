// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

// Solving again after some weights drop. The old labels are still lengths of
// paths or more, so a call with no root carries on from them.

#include <boost/graph/adaptive_shortest_paths.hpp>
#include <boost/graph/adjacency_list.hpp>

#include <iostream>
#include <vector>

using graph = boost::adjacency_list<boost::vecS, boost::vecS, boost::directedS,
    boost::no_property, boost::property<boost::edge_weight_t, long>>;

int main()
{
    graph g(5);
    add_edge(0, 1, 2, g);
    add_edge(1, 4, 6, g);
    add_edge(0, 2, 3, g);
    const auto toll = add_edge(2, 3, 9, g).first;
    add_edge(3, 4, 1, g);

    std::vector<long> distance(5);
    std::vector<graph::vertex_descriptor> pred(5);
    const auto maps
        = boost::distance_map(distance.data()).predecessor_map(pred.data());
    if (boost::adaptive_shortest_paths(g, maps.root_vertex(0)))
        std::cout << distance[4] << " by way of " << pred[4] << '\n';

    put(boost::edge_weight, g, toll, -2);
    if (boost::adaptive_shortest_paths(g, maps))
        std::cout << distance[4] << " by way of " << pred[4] << '\n';
}
