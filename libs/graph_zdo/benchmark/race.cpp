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
    std::vector<algorithm> all{{"boost", run_boost}, {"deque", run_deque}};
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
    // A rival that is faster by more than this has beaten the adaptive solver.
    double allowed_lead;
    double cap;
    measurement run = {};

    void run_again(const workload& work)
    {
        const measurement again = measure(solver.on(work), cap);
        require_agreement(run, again);
        if (again.seconds < run.seconds)
            run = again;
    }
};

// The machine's speed drifts, so both sides of a loss run again, and each keeps
// its better time.
void confirm_loss(const workload& work, entry& adaptive, entry& rival)
{
    if (adaptive.run.seconds > rival.allowed_lead * rival.run.seconds)
    {
        rival.run_again(work);
        adaptive.run_again(work);
    }
}

} // namespace

void race(const settings& chosen, const std::string& name, const workload& work,
    race_rules rules, std::ostream& csv)
{
    std::clog << name << ':' << std::setprecision(3) << std::flush;
    const measurement pass
        = measure(algorithm{"", run_one_pass}.on(work), longest);
    // It gives the answer to match, whichever algorithms are chosen.
    entry adaptive{our_solvers().front(), 0, longest};
    adaptive.run = measure(adaptive.solver.on(work), longest);

    std::vector<entry> rivals;
    const auto enter
        = [&](const std::vector<algorithm>& solvers, double allowed_lead)
    {
        for (const algorithm& solver : solvers)
            if (solver.name != "adaptive" && chosen.algorithms.has(solver.name))
                rivals.push_back({solver, allowed_lead,
                    std::max(rules.cap_seconds, 2 * adaptive.run.seconds)});
    };
#ifdef GRAPH_ZDO_HAS_RELEASE
    enter({{"released", run_released}}, 1.25);
#endif
    enter(our_solvers(), 2);
    enter(peers_for(work), 1.25);
    for (entry& rival : rivals)
    {
        rival.run = measure(rival.solver.on(work), rival.cap);
        require_agreement(rival.run, adaptive.run);
    }
    const auto nearest_to_winning = [](const entry& a, const entry& b)
    { return a.allowed_lead * a.run.seconds < b.allowed_lead * b.run.seconds; };
    if (!rivals.empty())
        confirm_loss(work, adaptive,
            *std::min_element(
                rivals.begin(), rivals.end(), nearest_to_winning));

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
