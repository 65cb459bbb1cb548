// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

// Times on every family, as generated and with permuted ids.

#include "suites.hpp"
#include "workload.hpp"

#include <array>
#include <iomanip>
#include <iostream>

namespace graph_zdo::benchmark
{

namespace
{

// Parameters that give about 10^5, 10^6 and 10^7 arcs. The families of fixed
// size stand under the nearest; the quadratic ones stop at 10^6.
struct sized_family
{
    const char* name;
    std::array<std::vector<std::int64_t>, 3> parameters;
};

std::vector<sized_family> sized_families()
{
    // clang-format off
    return {
        {"s-grid",    {{{160}, {500}, {1580}}}},
        {"w-grid",    {{{1560}, {15600}, {156000}}}},
        {"l-grid",    {{{1560}, {15600}, {156000}}}},
        {"ph-grid",   {{{350}, {3500}, {35000}}}},
        {"nh-grid",   {{{350}, {3500}, {35000}}}},
        {"sqnc01",    {{{224}, {707}, {2236}}}},
        {"sqnc02",    {{{224}, {707}, {2236}}}},
        {"sqnc03",    {{{224}, {707}, {2236}}}},
        {"sqnc04",    {{{224}, {707}, {2236}}}},
        {"sqnc05",    {{{183}, {577}, {1826}}}},
        {"s-rand",    {{{25000}, {250000}, {2500000}}}},
        {"d-rand",    {{{632}, {2000}, {6325}}}},
        {"p-rand",    {{{}, {1000000}, {}}}},
        {"pd2s-rand", {{{}, {}, {10000}}}},
        {"ps-rand",   {{{}, {}, {10000}}}},
        {"pc-rand",   {{{}, {}, {100000}}}},
        {"rand05",    {{{}, {}, {-2000, -8000}}}},
        {"fp-acyc",   {{{6250}, {62500}, {625000}}}},
        {"fn-acyc",   {{{6250}, {62500}, {625000}}}},
        {"p2n-acyc",  {{{10, 50}, {}, {}}}},
        {"star",      {{{33333}, {333333}, {}}}},
        {"bad-gor",   {{{33333}, {333333}, {}}}},
        {"bad-bfct",  {{{20000}, {200000}, {}}}},
        {"bad-rd",    {{{20000}, {200000}, {}}}},
        {"bad-dfs",   {{{25000}, {250000}, {}}}},
        {"aug-gor",   {{{5556}, {55556}, {}}}},
        {"aug-bfct",  {{{3333}, {33333}, {}}}},
        {"aug-rd",    {{{3333}, {33333}, {}}}},
        {"aug-dfs",   {{{4167}, {41667}, {}}}},
        {"cube",      {{{26}, {55}, {119}}}},
        {"hubs",      {{{12500}, {125000}, {1250000}}}},
        {"schedule",  {{{20000}, {200000}, {2000000}}}},
        {"residual",  {{{22727}, {227273}, {2272727}}}},
    };
    // clang-format on
}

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

void race_both_orders(const settings& chosen, const std::string& name,
    instance graph, std::ostream& csv)
{
    race(chosen, name + ",given", graph, csv);
    permute_vertices(graph, 7);
    race(chosen, name + ",permuted", graph, csv);
}

} // namespace

void run_times(const settings& chosen, std::ostream& csv)
{
    csv << "family,parameter,ids,vertices,arcs,answer,algorithm,bound,seconds,"
           "runs,passes,peak_bytes,checks_per_arc\n"
        << std::setprecision(4);
    for (const auto& file : chosen.graph_files)
        if (chosen.families.has(file.stem().string()))
            race_both_orders(
                chosen, file.stem().string() + ',', read_instance(file), csv);

    std::size_t arcs = 100000;
    for (std::size_t size = 0; size < 3 && arcs <= chosen.most_arcs;
         ++size, arcs *= 10)
        for (const auto& [name, parameters] : sized_families())
            for (const std::int64_t parameter : parameters[size])
                if (chosen.families.has(name))
                    race_both_orders(chosen,
                        name + (',' + std::to_string(parameter)),
                        published_instance(name, parameter, 171), csv);
}

} // namespace graph_zdo::benchmark
