// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

// What reading, size and compiling cost.

#include "cases.hpp"
#include "families.hpp"
#include "input/problem.hpp"
#include "solvers.hpp"

#include <boost/graph/read_dimacs_shortest_paths.hpp>

#include <cstdlib>
#include <sstream>

namespace graph_zdo::benchmark
{

namespace
{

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

void edge_list_case(const settings&, const case_log& log)
{
    for (const std::uint32_t vertices : {100000U, 1000000U})
    {
        const instance graph = generate("s-rand", vertices, 171);
        std::stringstream file;
        for (const arc& a : graph.arcs)
            file << a.tail << ' ' << a.head << ' ' << a.length << '\n';
        const auto bytes = double(file.tellp());
        const measurement run = measure(
            [&](stopwatch& watch)
            {
                tool::problem read;
                watch.time(
                    [&] {
                        read = tool::read_problem(
                            *file.seekg(0).rdbuf(), "edges", {});
                    });
                for (std::size_t i = 0; i < graph.arcs.size(); ++i)
                    if (read.name_of(read.ends.at(i).first)
                            != std::to_string(graph.arcs[i].tail)
                        || read.name_of(read.ends[i].second)
                            != std::to_string(graph.arcs[i].head)
                        || read.weights.fixed().at(i) != graph.arcs[i].length)
                        throw std::runtime_error("an arc is misread");
                return 0;
            },
            no_cap);
        const std::string subject = std::to_string(graph.arcs.size()) + " arcs";
        log.value(subject, "megabytes per second", bytes / 1e6 / run.seconds);
        log.value(subject, "bytes of memory an arc",
            double(run.peak_bytes) / double(graph.arcs.size()));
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
