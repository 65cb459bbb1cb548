// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

// Times on every family, as generated and with permuted ids.

#include "suites.hpp"
#include "workload.hpp"

#include <iomanip>
#include <iostream>

namespace graph_zdo::benchmark
{

namespace
{

std::vector<algorithm> contestants()
{
    std::vector<algorithm> all = our_solvers();
    all.push_back({"boost", run_boost});
#ifdef GRAPH_ZDO_HAS_LEMON
    all.push_back({"lemon", run_lemon});
#endif
#ifdef GRAPH_ZDO_HAS_IGRAPH
    all.push_back({"igraph", run_igraph});
#endif
    return all;
}

void race(const settings& chosen, const std::string& name,
    const instance& graph, std::ostream& csv)
{
    constexpr double longest = 600;
    std::clog << "times: " << name << ':' << std::setprecision(3) << std::flush;
    const workload work(graph);
    const auto arcs = double(num_edges(work.graph));
    const measurement pass
        = measure(algorithm{"", run_one_pass}.on(work), longest);
    // The answer to match, whichever algorithms are chosen.
    const measurement counted
        = measure_once(our_counting_solvers().front().on(work), longest);

    const auto write
        = [&](const std::string& algorithm_name, const measurement& run)
    {
        csv << name << ',' << graph.vertex_count << ',' << graph.arcs.size()
            << ',' << (counted.digest == 0 ? "cycle," : "solved,")
            << algorithm_name << ','
            << (run.is_capped ? "at least," : "exactly,") << run.seconds << ','
            << run.runs << ',' << run.seconds / pass.seconds << ','
            << run.peak_bytes << ',';
        if (algorithm_name == "adaptive")
            csv << double(counted.checks.main + counted.checks.auxiliary)
                    / arcs;
        csv << std::endl;
    };
    write("one_pass", pass);

    // Long enough to tell whether a run is within a factor of two of ours.
    const double cap = std::max(1 + 0.3e-6 * arcs, 2 * counted.seconds);
    for (const algorithm& solver : contestants())
    {
        if (!chosen.algorithms.has(solver.name))
            continue;
        const measurement run = measure(
            solver.on(work), solver.name == "adaptive" ? longest : cap);
        require_agreement(run, counted);
        write(solver.name, run);
        std::clog << ' ' << solver.name << (run.is_capped ? " >" : " ")
                  << run.seconds << std::flush;
    }
    std::clog << std::endl;
}

} // namespace

void run_times(const settings& chosen, std::ostream& csv)
{
    csv << "family,parameter,ids,vertices,arcs,answer,algorithm,bound,seconds,"
           "runs,passes,peak_bytes,checks_per_arc\n"
        << std::setprecision(4);
    for_each_timed_instance(chosen,
        [&](const std::string& name, const instance& graph)
        { race(chosen, name, graph, csv); });
}

} // namespace graph_zdo::benchmark
