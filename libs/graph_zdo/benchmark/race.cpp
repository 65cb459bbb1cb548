// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#include "race.hpp"

#include <iomanip>
#include <iostream>

namespace graph_zdo::benchmark
{

namespace
{

constexpr double longest = 600;

std::vector<algorithm> peers_for(const workload& work)
{
    std::vector<algorithm> all{
        {"boost", run_boost}, {"deque", run_deque}, {"sweep", run_sweep}};
    if (work.source && !work.has_negative_arc)
        all.push_back({"dijkstra", run_dijkstra});
#ifdef GRAPH_ZDO_HAS_LEMON
    all.push_back({"lemon", run_lemon});
#endif
#ifdef GRAPH_ZDO_HAS_IGRAPH
    all.push_back({"igraph", run_igraph});
#endif
    return all;
}

struct entry
{
    algorithm solver;

    double cap;
    measurement run = {};

    void run_again(const workload& work)
    {
        if (run.is_capped)
            return;
        const measurement again = measure(solver.on(work), cap);
        require_agreement(run, again);
        if (again.seconds < run.seconds)
            run = again;
    }
};

} // namespace

void race(const settings& chosen, const std::string& name, const workload& work,
    race_rules rules, std::ostream& csv)
{
    std::clog << name << ':' << std::setprecision(3) << std::flush;
    const measurement pass
        = measure(algorithm{"", run_one_pass}.on(work), longest);
    // It gives the answer to match, whichever algorithms are chosen.
    entry adaptive{our_solvers().front(), longest};
    adaptive.run = measure(adaptive.solver.on(work), longest);

    std::vector<entry> rivals;
    const auto enter = [&](const std::vector<algorithm>& solvers)
    {
        for (const algorithm& solver : solvers)
            if (solver.name != "adaptive" && chosen.algorithms.has(solver.name))
                rivals.push_back({solver,
                    std::max(rules.cap_seconds, 2 * adaptive.run.seconds)});
    };
    enter(our_solvers());
    enter(peers_for(work));
    for (entry& rival : rivals)
    {
        rival.run = measure(rival.solver.on(work), rival.cap);
        require_agreement(rival.run, adaptive.run);
    }
    // The machine's speed drifts. So all that were not stopped take further
    // turns, and each keeps its best time.
    for (unsigned turn = 1; turn < rules.turns; ++turn)
    {
        adaptive.run_again(work);
        for (entry& rival : rivals)
            rival.run_again(work);
    }

    const std::size_t vertices = std::visit([](const auto& g) -> std::size_t
        { return num_vertices(g); },
        work.graph);
    const auto write
        = [&](const std::string& algorithm_name, const measurement& run)
    {
        csv << name << ',' << vertices << ',' << work.arc_count << ','
            << (adaptive.run.digest == 0 ? "cycle," : "solved,")
            << algorithm_name << ','
            << (run.is_capped ? "at least," : "exactly,")
            << std::setprecision(4) << run.seconds << ',' << run.runs << ','
            << run.seconds / pass.seconds << ',' << run.peak_bytes << ',';
        if (algorithm_name == "adaptive" && rules.counts_checks)
        {
            const auto checks
                = measure_once(our_counting_solvers().front().on(work), longest)
                      .checks;
            csv << double(checks.main + checks.auxiliary)
                    / double(work.arc_count);
        }
        csv << std::endl;
        std::clog << ' ' << algorithm_name << (run.is_capped ? " >" : " ")
                  << run.seconds;
    };
    write("one_pass", pass);
    if (chosen.algorithms.has("adaptive"))
        write("adaptive", adaptive.run);
    for (const entry& rival : rivals)
        write(rival.solver.name, rival.run);
    std::clog << std::endl;
}

} // namespace graph_zdo::benchmark
