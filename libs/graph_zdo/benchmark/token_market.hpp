// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef GRAPH_ZDO_BENCHMARK_TOKEN_MARKET_HPP
#define GRAPH_ZDO_BENCHMARK_TOKEN_MARKET_HPP

// Tokens of very different popularity, with a fee of 0.3% in each pool. Lengths
// are logarithms, in millionths. Pool i has the arcs 2i and 2i + 1.

#include "composed/draft.hpp"

#include <cmath>

namespace graph_zdo::benchmark
{

// If asked, forty pools are mispriced by 1% to 5%.
inline instance token_market(std::uint32_t tokens, bool has_mispriced)
{
    composed::dice random(1);
    std::vector<std::int64_t> price(tokens);
    for (std::int64_t& p : price)
        p = random.between(0, 10000000);
    const auto popular = [&]
    {
        return std::uint32_t(
                   std::pow(tokens, double(random.below(1000000)) / 1e6))
            - 1;
    };
    instance market{tokens, 0, {}};
    while (market.arcs.size() < 20 * std::size_t(tokens))
    {
        const std::uint32_t u = popular();
        const std::uint32_t v
            = random.one_in(4) ? popular() : random.below(tokens);
        const bool is_mispriced
            = has_mispriced && market.arcs.size() % (tokens / 2) == 0;
        const std::int64_t rate = price[v] - price[u]
            + (is_mispriced ? random.between(10000, 50000)
                            : random.between(-1000, 1000));
        if (u != v)
            market.arcs.insert(
                market.arcs.end(), {{u, v, 3000 + rate}, {v, u, 3000 - rate}});
    }
    return market;
}

} // namespace graph_zdo::benchmark

#endif
