// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

// The adaptive solver on shapes that may mislead it, against the faster of
// Tarjan's algorithm and Goldberg and Radzik's.

#include "awkward_shapes.hpp"
#include "cases.hpp"

namespace graph_zdo::benchmark
{

namespace
{

// A rival is stopped at so many times our time.
void race_on(const std::string& name, const instance& graph, double most_times,
    const case_log& log)
{
    const std::vector<algorithm> solvers = our_solvers();
    const workload work(graph);
    const measurement ours = measure(solvers.front().on(work), no_cap);
    std::optional<measurement> best;
    for (const algorithm& rival : solvers)
        if (rival.name == "tarjan" || rival.name == "goldberg_radzik")
        {
            const measurement run
                = measure(rival.on(work), 0.001 + most_times * ours.seconds);
            require_agreement(ours, run);
            if (!best || run.seconds < best->seconds)
                best = run;
        }
    log.value(name, "times faster", best.value().seconds / ours.seconds,
        best.value().is_capped);
}

} // namespace

void awkward_case(const settings& chosen, const case_log& log)
{
    for_each_awkward_shape(chosen.is_full ? 200000 : 20000,
        [&](const std::string& name, const instance& graph)
        { race_on(name, graph, 10, log); });
}

// It looks for losses, so the rivals are stopped early. Every other pair is
// numbered at random.
void series_case(const settings& chosen, const case_log& log)
{
    const auto parts = series_parts(chosen.is_full ? 50000 : 5000);
    for (std::size_t i = 0; i != parts.size(); ++i)
        for (std::size_t j = 0; j != parts.size(); ++j)
        {
            instance graph = in_series(parts[i].second, parts[j].second);
            if ((i + j) % 2 == 0)
                permute_vertices(graph, 7);
            race_on(parts[i].first + ';' + parts[j].first, graph, 2, log);
        }
}

} // namespace graph_zdo::benchmark
