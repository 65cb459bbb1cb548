// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

// All profitable round trips of at most three trades, from the currency held.

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/for_each_negative_cycle.hpp>
#include <boost/graph/with_tolerance.hpp>

#include <array>
#include <cmath>
#include <iomanip>
#include <iostream>

struct Trade
{
    double cost;
};

int main()
{
    enum currency
    {
        eur,
        usd,
        gbp,
        chf
    };
    const std::array names{"EUR", "USD", "GBP", "CHF"};
    boost::adjacency_list<boost::vecS, boost::vecS, boost::directedS,
        boost::no_property, Trade>
        market(names.size());
    // Rates multiply along a route, so minus their logarithms add.
    const auto quote = [&](currency from, currency to, double rate)
    {
        add_edge(from, to, {-std::log(rate)}, market);
        add_edge(to, from, {-std::log(0.999 / rate)}, market);
    };
    quote(eur, usd, 1.10);
    quote(eur, gbp, 0.85);
    quote(eur, chf, 0.95);
    quote(usd, gbp, 0.78);
    quote(usd, chf, 0.87);

    const auto cost = get(&Trade::cost, market);
    boost::for_each_negative_cycle_through(market, eur,
        boost::with_tolerance(cost, 1e-12), 3,
        [&](const auto& trades)
        {
            double sum = 0;
            for (const auto& trade : trades)
            {
                std::cout << names[source(trade, market)] << " -> ";
                sum += cost[trade];
            }
            std::cout << "EUR gains " << std::setprecision(2)
                      << 100 * std::expm1(-sum) << "%\n";
        });
}
