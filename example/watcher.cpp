// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

// Watches a stream of quotes, and reports the arbitrages that each one opens.

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/for_each_negative_cycle.hpp>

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
        gbp,
        chf
    };
    const std::array names{"EUR", "USD", "GBP", "CHF"};
    boost::adjacency_list<boost::vecS, boost::vecS, boost::bidirectionalS,
        boost::no_property, Trade>
        market(names.size());
    const auto cost = get(&Trade::cost, market);

    const auto offer = [&](currency from, currency to, double rate)
    {
        auto [trade, is_known] = edge(from, to, market);
        if (!is_known)
            trade = add_edge(from, to, {0}, market).first;
        // Rates multiply along a route, so minus their logarithms add.
        cost[trade] = -std::log(rate);
        return trade;
    };
    const auto report = [&](const auto& trades)
    {
        std::cout << "  gain by";
        for (const auto& trade : trades)
            std::cout << ' ' << names[source(trade, market)] << " ->";
        std::cout << ' ' << names[source(trades.front(), market)] << '\n';
    };
    const auto tick = [&](currency from, currency to, double rate)
    {
        std::cout << names[from] << '/' << names[to] << ' ' << rate << '\n';
        for (const auto& trade :
            {offer(from, to, rate), offer(to, from, 0.999 / rate)})
            boost::for_each_negative_cycle_through_edge(
                market, trade, cost, 3, report);
    };
    tick(eur, usd, 1.10);
    tick(gbp, usd, 1.25);
    tick(eur, gbp, 0.89);
    tick(usd, chf, 0.87);
    tick(eur, chf, 0.95); // the first arbitrage is still open
}
