// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

// Currency arbitrage: a round of trades whose rates multiply to more than 1 is
// a negative cycle of minus their logarithms.

#include <boost/graph/adjacency_matrix.hpp>
#include <boost/graph/find_negative_cycle.hpp>

#include <array>
#include <cmath>
#include <iostream>

struct trade
{
    double rate;
    double cost;
};

int main()
{
    const std::array names{"EUR", "USD", "GBP", "JPY"};
    // One unit of the row's currency buys this much of the column's.
    const std::array<std::array<double, 4>, 4> rates{{
        {1, 1.1680, 0.8700, 186.50},
        {0.8555, 1, 0.7445, 160.10},
        {1.1485, 1.3410, 1, 214.10},
        {0.005355, 0.006240, 0.004660, 1},
    }};

    boost::adjacency_matrix<boost::directedS, boost::no_property, trade> g(4);
    for (std::size_t from = 0; from < 4; ++from)
        for (std::size_t to = 0; to < 4; ++to)
            add_edge(from, to,
                trade{rates[from][to], -std::log(rates[from][to])}, g);

    // The tolerance passes over gains that are only rounding in the table.
    const auto cycle
        = boost::find_negative_cycle(g, get(&trade::cost, g), 1e-12);
    double amount = 1000;
    for (const auto& e : cycle)
    {
        amount *= g[e].rate;
        std::cout << names[source(e, g)] << " to " << names[target(e, g)]
                  << '\n';
    }
    std::cout << "1000 becomes " << amount << '\n';
}
