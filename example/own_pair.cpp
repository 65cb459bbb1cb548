// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

// A scan order and a cycle check of the caller's choice.

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/label_correcting_shortest_paths.hpp>

#include <iostream>
#include <vector>

struct Link
{
    int weight;
};

using graph = boost::adjacency_list<boost::vecS, boost::vecS, boost::directedS,
    boost::no_property, Link>;
namespace lc = boost::label_correcting;

int main()
{
    graph g(3);
    add_edge(0, 1, {7}, g);
    add_edge(0, 2, {4}, g);
    add_edge(2, 1, {-1}, g);

    std::vector<int> distance(3);
    if (boost::label_correcting_shortest_paths<lc::deque_order,
            lc::walk_to_root>(g, 0, boost::dummy_property_map(),
            distance.data(), get(&Link::weight, g)))
        std::cout << "distance to 1: " << distance[1] << '\n';
}
