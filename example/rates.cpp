// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

// Two exchange rates that agree, although their logarithms do not quite.

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/find_negative_cycle.hpp>
#include <boost/graph/with_tolerance.hpp>

#include <cmath>
#include <iostream>

struct Trade
{
    double cost;
};

int main()
{
    using namespace boost;
    adjacency_list<vecS, vecS, directedS, no_property, Trade> g(2);
    add_edge(0, 1, {-std::log(10.0)}, g);
    add_edge(1, 0, {-std::log(0.1)}, g);

    const auto cost = get(&Trade::cost, g);
    std::cout << "as stored: a cycle of " << find_negative_cycle(g, cost).size()
              << " edges\nwith a tolerance: "
              << find_negative_cycle(g, with_tolerance(cost, 1e-12)).size()
              << '\n';
}
