// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

// A user's program.

#include <boost/graph/edge_list.hpp>
#include <boost/graph/tarjan_shortest_paths.hpp>

#include <array>
#include <iostream>

int main()
{
    const std::array<std::pair<int, int>, 2> ends{{{0, 1}, {1, 2}}};
    const std::array<int, 2> weights{3, -5};
    std::array<int, 3> distances{};
    const boost::edge_list<const std::pair<int, int>*> g(
        ends.data(), ends.data() + 2);
    if (boost::tarjan_shortest_paths(g, 0, boost::dummy_property_map(),
            distances.data(), weights.data()))
        std::cout << "distance " << distances[2] << '\n';
}
