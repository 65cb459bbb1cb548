// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef GRAPH_ZDO_BENCHMARK_SHALLOW_GRAPHS_HPP
#define GRAPH_ZDO_BENCHMARK_SHALLOW_GRAPHS_HPP

// Graphs of mean degree six, numbered at random, whose paths have few arcs.

#include "composed/draft.hpp"

#include <cmath>
#include <string_view>

namespace graph_zdo::benchmark
{

// The shape is "uniform", "power-law" or "small-world". Potentials of up to
// `highest_potential` make some arcs negative, and no cycle.
inline instance shallow_graph(std::string_view shape, std::size_t arcs,
    const composed::length_range& lengths, std::int64_t highest_potential,
    std::uint64_t seed)
{
    composed::dice random(seed);
    const auto size = std::uint32_t(arcs / 6);
    const std::vector<std::uint32_t> id = random.permutation(size);
    std::vector<std::uint32_t> rank(size);
    std::vector<std::int32_t> potential(size);
    for (std::uint32_t v = 0; v < size; ++v)
    {
        rank[id[v]] = v;
        potential[v] = std::int32_t(random.between(0, highest_potential));
    }
    const auto fraction
        = [&] { return (random.below(1U << 30U) + 1) * 0x1p-30; };

    instance graph{size, 0, {}};
    graph.arcs.reserve(arcs + arcs / 16);
    for (std::uint32_t u = 0; u < size; ++u)
        if (shape == "uniform")
            for (auto left = random.between(2, 10); left != 0; --left)
                graph.arcs.push_back({u, random.below(size), 0});
        else if (shape == "power-law")
            for (auto left = int(2.2 * std::pow(fraction(), -2.0 / 3));
                 left != 0; --left)
                graph.arcs.push_back({u,
                    id[std::size_t(std::pow(fraction(), 3) * (size - 1))], 0});
        else // a ring, with a tenth of its arcs led anywhere
            for (const std::uint32_t step :
                {1U, 2U, 3U, size - 1, size - 2, size - 3})
                graph.arcs.push_back({u,
                    random.one_in(10) ? random.below(size)
                                      : id[(rank[u] + step) % size],
                    0});
    for (arc& a : graph.arcs)
        a.length = random.between(lengths.low, lengths.high) + potential[a.tail]
            - potential[a.head];
    return graph;
}

} // namespace graph_zdo::benchmark

#endif
