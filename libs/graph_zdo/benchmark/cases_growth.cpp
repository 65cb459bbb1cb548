// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

// How each public function's time grows when the graph grows tenfold.

#include "every_function.hpp"

#include <cmath>
#include <map>
#include <sstream>

namespace graph_zdo::benchmark
{

namespace
{

// Its lengths close negative cycles all over.
instance cyclic_shape(
    const std::string& shape, std::uint32_t size, std::uint32_t seed)
{
    composed::dice random(seed);
    instance graph{size, 0, {}};
    const auto link = [&](std::uint32_t u, std::uint32_t v, bool is_drawn) {
        graph.arcs.push_back({u, v, is_drawn ? random.between(-30, 69) : -1});
    };
    const auto link_both = [&](std::uint32_t u, std::uint32_t v, bool is_drawn)
    {
        link(u, v, is_drawn);
        link(v, u, is_drawn);
    };
    const auto side = std::uint32_t(std::sqrt(size));
    for (std::uint32_t v = 1; v < size; ++v)
        if (shape == "random")
            for (int i = 0; i < 4; ++i)
                link(i == 0 ? v - 1 : random.below(size), v, true);
        else if (shape == "grid" || (shape == "series" && v < size / 2))
        {
            if (v % side != 0)
                link_both(v - 1, v, true);
            if (v >= side)
                link_both(v - side, v, true);
        }
        else if (shape == "small-cycles" && v % 2 == 0)
            link(v - 1, v, false);
        else if (shape == "back-to-head")
        {
            link(v - 1, v, false);
            link(v, std::min(v - 1, 1U), false);
        }
        else if (shape == "comb")
            link_both((v - 1) / 2 * 2, v, false);
        else
        {
            link_both(shape == "star" ? 0 : v - 1, v, false);
            // 32 paths in all, which is fewer than are asked for.
            if (shape == "path" && v <= 5)
                link(v - 1, v, false);
        }
    return graph;
}

using measurements = std::map<std::string, measurement>;

template <class OutEdges>
measurements measure_all(
    const std::string& shape, std::uint32_t size, std::uint32_t seed)
{
    measurements all;
    // Elsewhere the job itself grows faster without a limit.
    const std::uint32_t cycle_limit = shape == "small-cycles" ? size : 3;
    every_function<OutEdges>(cyclic_shape(shape, size, seed), seed, cycle_limit)
        .run(
            [&](const char* name, const std::function<std::uint64_t()>& job)
            {
                constexpr double cap = 20;
                // Only a small graph would stay in the cache for a second run.
                all[name] = measure_once(
                    [&](stopwatch& watch)
                    {
                        std::uint64_t digest = 0;
                        watch.time([&] { digest = job(); });
                        return digest;
                    },
                    cap);
            });
    return all;
}

} // namespace

void growth_case(const settings&, const case_log& log)
{
    constexpr std::uint32_t size = 20000;
    struct growth
    {
        double product = 1;
        bool is_capped = false;
    };
    for (const std::string shape : {"path", "star", "comb", "back-to-head",
             "grid", "series", "random", "small-cycles"})
    {
        // Some jobs end early by luck, most of all where the arcs are drawn.
        const std::uint32_t draws = shape == "random" ? 3 : 1;
        std::map<std::string, growth> found;
        for (std::uint32_t seed = 1; seed <= draws; ++seed)
        {
            const std::array small{measure_all<boost::vecS>(shape, size, seed),
                measure_all<boost::listS>(shape, size, seed)};
            const std::array large{
                measure_all<boost::vecS>(shape, 10 * size, seed),
                measure_all<boost::listS>(shape, 10 * size, seed)};
            for (const auto& [name, run] : small[0])
            {
                require_agreement(run, small[1].at(name));
                require_agreement(large[0].at(name), large[1].at(name));
                for (const std::size_t kind : {0U, 1U})
                {
                    std::ostringstream subject;
                    subject << name << ';' << shape
                            << (kind == 0 ? " vecS" : " listS");
                    growth& so_far = found[subject.str()];
                    const measurement& after = large[kind].at(name);
                    so_far.product
                        *= after.seconds / small[kind].at(name).seconds;
                    so_far.is_capped = so_far.is_capped || after.is_capped;
                }
            }
        }
        for (const auto& [subject, all] : found)
            log.value(subject, "times as long",
                std::pow(all.product, 1.0 / draws), all.is_capped);
    }
}

} // namespace graph_zdo::benchmark
