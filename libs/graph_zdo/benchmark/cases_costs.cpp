// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

// What safety, reading, size and compiling cost.

#include "cases.hpp"
#include "families.hpp"
#include "solvers.hpp"

#include <boost/graph/read_dimacs_shortest_paths.hpp>

#include <cmath>
#include <cstdlib>
#include <sstream>

namespace graph_zdo::benchmark
{

namespace
{

namespace impl = boost::label_correcting::detail;

// The same rules with no test for overflow or for a missing edge.
struct unchecked_arithmetic : impl::arithmetic<std::int64_t>
{
    template <bool WithTies>
    BOOST_FORCEINLINE static impl::offer judge(
        value from, value weight, value to, value& candidate)
    {
        candidate = from + weight;
        if (BOOST_LIKELY(candidate > to || (!WithTies && candidate == to)))
            return impl::offer::worse;
        return candidate < to ? impl::offer::better : impl::offer::tie;
    }
};

template <class Arithmetic>
contestant solving_with(const workload& work)
{
    return [&](stopwatch& watch)
    {
        const csr_graph& g = work.graph;
        answer found(num_vertices(g));
        const impl::problem call{lengths_of(g), found.pred.data(),
            found.distance.data(), impl::no_index_map(), Arithmetic(),
            impl::start_from_root<std::uint32_t, std::int64_t>{
                *work.source, 0}};
        boost::default_bellman_visitor silent;
        watch.time(
            [&] {
                found.is_solved
                    = bool(impl::solve<impl::adaptive>(g, {}, call, silent));
            });
        return found.digest();
    };
}

contestant compiling(const std::string& algorithm)
{
    const std::string command
        = "'" GRAPH_ZDO_COMPILER
          "' -std=c++17 -O2 -DBOOST_ALLOW_DEPRECATED_HEADERS -c -o /dev/null "
          "'-I" GRAPH_ZDO_ROOT "' '" GRAPH_ZDO_ROOT
          "/libs/graph_zdo/benchmark/one_call.cpp' -DSOLVER="
        + algorithm
        + "_shortest_paths"
          " '-DHEADER=<boost/graph/"
        + algorithm + "_shortest_paths.hpp>'";
    return [command](stopwatch& watch)
    {
        watch.time(
            [&]
            {
                if (std::system(command.c_str()) != 0)
                    throw std::runtime_error("failed: " + command);
            });
        return 0;
    };
}

} // namespace

void checks_case(const settings& chosen, const case_log& log)
{
    // About 10^5 arcs, where the checks have no cache misses to hide in, and
    // 10^6.
    const std::vector<std::pair<std::string, int>> sizes{{"s-grid", 160},
        {"s-grid", 500}, {"nh-grid", 350}, {"nh-grid", 3500}, {"s-rand", 25000},
        {"s-rand", 250000}, {"d-rand", 632}, {"d-rand", 2000},
        {"fn-acyc", 6250}, {"fn-acyc", 62500}, {"cube", 26}, {"cube", 55}};
    double log_sum = 0;
    for (const auto& [family, parameter] : sizes)
    {
        instance graph = published_instance(family, parameter, 171);
        for (const char* const ids : {" given", " permuted"})
        {
            const workload work(graph);
            log_sum += std::log(
                log.alternate(family + ' ' + std::to_string(parameter) + ids,
                    solving_with<impl::arithmetic<std::int64_t>>(work),
                    solving_with<unchecked_arithmetic>(work),
                    chosen.is_full ? 9 : 3));
            permute_vertices(graph, 7);
        }
    }
    log.value("geometric mean", "times faster",
        std::exp(log_sum / double(2 * sizes.size())));
}

void reader_case(const settings&, const case_log& log)
{
    for (const std::uint32_t vertices : {100000U, 1000000U})
    {
        const instance graph = published_instance("s-rand", vertices, 171);
        std::stringstream file;
        write_dimacs(file, graph);
        const auto bytes = double(file.tellp());
        const auto read = [&](stopwatch& watch)
        {
            boost::dimacs_shortest_paths_problem problem;
            watch.time(
                [&] {
                    problem = boost::read_dimacs_shortest_paths(file.seekg(0));
                });
            const auto& lengths = std::get<0>(problem.weights);
            for (std::size_t i = 0; i < graph.arcs.size(); ++i)
                if (problem.edges.at(i)
                        != std::pair(graph.arcs[i].tail, graph.arcs[i].head)
                    || lengths.at(i) != graph.arcs[i].length)
                    throw std::runtime_error("an arc is misread");
            return 0;
        };
        log.value(std::to_string(graph.arcs.size()) + " arcs",
            "megabytes per second",
            bytes / 1e6 / measure(read, no_cap).seconds);
    }
}

void huge_case(const settings& chosen, const case_log& log)
{
    if (!chosen.is_full)
        return;
    instance graph = generate("s-grid", 5000, 171);
    for (const char* const subject :
        {"s-grid 5000 given", "s-grid 5000 permuted"})
    {
        const workload work(graph);
        const measurement run
            = measure_once(our_solvers().front().on(work), no_cap);
        log.value(subject, "arcs", double(graph.arcs.size()));
        log.value(subject, "our seconds", run.seconds, run.is_capped);
        log.value(subject, "bytes per vertex",
            double(run.peak_bytes) / graph.vertex_count);
        permute_vertices(graph, 7);
    }
}

void compile_case(const settings& chosen, const case_log& log)
{
    for_each_solver(
        [&](auto solver)
        {
            log.alternate(solver.name, compiling(solver.name),
                compiling("bellman_ford"), chosen.is_full ? 3 : 1);
        });
}

} // namespace graph_zdo::benchmark
