// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

// Graphs larger than the cache, and one source on several threads.

#include "cases.hpp"
#include "shallow_graphs.hpp"

#include <boost/graph/parallel_shortest_paths.hpp>

namespace graph_zdo::benchmark
{

namespace
{

// Its answer is held to that of the certified run on one thread.
contestant on_threads(const workload& work, std::size_t threads)
{
    return [&work, threads](stopwatch& watch)
    {
        const csr_graph& g = work.csr();
        answer found(num_vertices(g));
        auto* const distance = found.distance.data();
        return time_solving(work, watch, found,
            [&]
            {
                return bool(work.source
                        ? boost::parallel_shortest_paths(g, *work.source,
                            found.pred.data(), distance, lengths_of(g), threads)
                        : boost::parallel_feasible_potentials(
                            g, distance, lengths_of(g), threads));
            });
    };
}

constexpr composed::length_range narrow{"narrow", 700, 1300};
constexpr composed::length_range wide{"wide", 1, 1000000};

// About a sixth of its arcs are negative. The tuning used the seed 1.
workload shallow_workload(
    const char* shape, std::size_t arcs, const composed::length_range& lengths)
{
    return workload(
        shallow_graph(shape, arcs, lengths, lengths.high + 2 * lengths.low, 2));
}

// Its lengths are even in the logarithm, so its paths have many arcs, and a
// sweep needs many laps.
workload log_uniform_workload(std::size_t arcs)
{
    instance graph = shallow_graph("uniform", arcs, wide, 0, 2);
    const auto highest = double(wide.high);
    for (arc& a : graph.arcs)
        a.length = std::int64_t(std::pow(highest, double(a.length) / highest));
    return workload(graph);
}

void race_large(
    const std::string& name, const workload& work, const case_log& log)
{
    const measurement one
        = measure_once(our_solvers().front().on(work), no_cap);
    const double cap = 10 * one.seconds;
    log.ratio(
        name + ";two threads", measure_once(on_threads(work, 2), no_cap), one);
    log.ratio(name + ";sweep", one,
        measure_once(algorithm{"", run_sweep}.on(work), cap));
    log.value(name + ";one thread", "bytes a vertex",
        double(one.peak_bytes) / double(num_vertices(work.csr())));
}

} // namespace

void large_case(const settings& chosen, const case_log& log)
{
    const auto race_both_starts = [&](const char* shape, std::size_t arcs,
                                      const composed::length_range& lengths)
    {
        workload work = shallow_workload(shape, arcs, lengths);
        const std::string name
            = shape + (' ' + std::to_string(arcs)) + ' ' + lengths.name;
        race_large(name + " from one", work, log);
        work.source.reset();
        race_large(name + " from all", work, log);
    };
    for (const char* const shape : {"uniform", "power-law", "small-world"})
        for (const composed::length_range& lengths : {narrow, wide})
            race_both_starts(
                shape, chosen.is_full ? 20000000 : 2000000, lengths);
    if (!chosen.is_full)
        return;

    race_large("uniform 30000000 logarithmic from one",
        log_uniform_workload(30000000), log);
}

} // namespace graph_zdo::benchmark
