// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

// Watches a stream of quotes, and reports each tick with an open arbitrage.

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/dynamic_shortest_paths.hpp>

#include <array>
#include <cmath>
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
        gbp
    };
    const std::array names{"EUR", "USD", "GBP"};
    boost::adjacency_list<boost::vecS, boost::vecS, boost::directedS,
        boost::no_property, Trade>
        market(names.size());
    // Every pair is closed until it has a quote.
    for (const currency from : {eur, usd, gbp})
        for (const currency to : {eur, usd, gbp})
            if (from != to)
                add_edge(from, to, {HUGE_VAL}, market);

    boost::dynamic_shortest_paths paths(market, get(&Trade::cost, market));
    const auto tick = [&](currency from, currency to, double rate)
    {
        // Rates multiply along a route, so minus their logarithms add.
        paths.set_weight(edge(from, to, market).first, -std::log(rate));
        paths.set_weight(edge(to, from, market).first, -std::log(0.999 / rate));
        const auto result = paths.solve();
        std::cout << names[from] << '/' << names[to] << ' ' << rate << ':';
        for (const auto& trade : result.negative_cycle)
            std::cout << " buy " << names[target(trade, market)] << ',';
        std::cout << (result ? " no gain\n" : " and gain\n");
    };
    tick(eur, usd, 1.10);
    tick(gbp, usd, 1.25);
    tick(eur, gbp, 0.88);
    tick(eur, gbp, 0.89);
    tick(gbp, usd, 1.26); // the arbitrage is still open
    tick(eur, usd, 1.121);
}
