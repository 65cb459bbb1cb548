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

template <class Solver, class EventVisitor>
std::uint64_t run_certified(Solver solver, const workload& work,
    stopwatch& watch, EventVisitor listener)
{
    const csr_graph& g = work.graph;
    answer found(num_vertices(g));
    auto* const pred = found.pred.data();
    auto* const distance = found.distance.data();
    std::vector<csr_graph::edge_descriptor> cycle;
    const auto visitor = boost::make_bellman_visitor(
        std::pair(listener, boost::record_negative_cycle(cycle)));
    watch.time(
        [&]
        {
            if (work.source)
                found.is_solved = bool(solver(
                    g, *work.source, pred, distance, lengths_of(g), visitor));
            else
            {
                found.start_all_at_zero();
                found.is_solved = solver(g, num_vertices(g), lengths_of(g),
                    pred, distance, std::plus<>(), std::less<>(), visitor);
            }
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
    return found.digest();
}

// listener_for(watch) makes the event visitor of a run.
template <class ListenerFor>
std::vector<algorithm> certified_solvers(ListenerFor listener_for)
{
    std::vector<algorithm> all;
    for_each_solver(
        [&](auto solver)
        {
            all.push_back(
                {solver.name, [=](const workload& work, stopwatch& watch) {
                     return run_certified(
                         solver, work, watch, listener_for(watch));
                 }});
        });
    return all;
}

} // namespace graph_zdo::benchmark

#endif
