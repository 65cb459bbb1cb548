// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef GRAPH_ZDO_BENCHMARK_CERTIFIED_HPP
#define GRAPH_ZDO_BENCHMARK_CERTIFIED_HPP

// Times one of our solvers and checks its certificate afterwards.

#include "solvers.hpp"
#include "workload.hpp"

#include <boost/graph/verify_negative_cycle.hpp>
#include <boost/graph/verify_shortest_paths.hpp>

#include <stdexcept>

namespace graph_zdo::benchmark
{

template <class Solver, class Graph, class EventVisitor>
std::uint64_t run_certified(Solver solver, const Graph& g,
    answer_for<Graph>& found, const workload& work, stopwatch& watch,
    EventVisitor listener)
{
    auto* const pred = found.pred.data();
    auto* const distance = found.distance.data();
    std::vector<typename Graph::edge_descriptor> cycle;
    const auto visitor = boost::make_bellman_visitor(
        std::pair(listener, boost::record_negative_cycle(cycle)));
    const std::uint64_t digest = time_solving(work, watch, found,
        [&]
        {
            return work.source
                ? bool(solver(
                    g, *work.source, pred, distance, lengths_of(g), visitor))
                : solver(g, num_vertices(g), lengths_of(g), pred, distance,
                    std::plus<>(), std::less<>(), visitor);
        });

    const auto tree_holds = [&]
    {
        return work.source
            ? boost::verify_shortest_paths(
                g, *work.source, pred, distance, lengths_of(g))
            : boost::verify_shortest_paths(g, pred, distance, lengths_of(g));
    };
    if (found.is_solved
            ? !tree_holds()
            : !boost::verify_negative_cycle(g, cycle, lengths_of(g)))
        throw std::runtime_error(std::string(Solver::name) + " is wrong");
    return digest;
}

// Each solver, run by run(solver, work, watch).
template <class Run>
std::vector<algorithm> each_solver(Run run)
{
    std::vector<algorithm> all;
    for_each_solver(
        [&](auto solver)
        {
            all.push_back({solver.name,
                [=](const workload& work, stopwatch& watch)
                { return run(solver, work, watch); }});
        });
    return all;
}

} // namespace graph_zdo::benchmark

#endif
