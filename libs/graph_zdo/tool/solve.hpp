// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef GRAPH_ZDO_TOOL_SOLVE_HPP
#define GRAPH_ZDO_TOOL_SOLVE_HPP

// Each weight type is instantiated in a file of its own, to compile in
// parallel.

#include "job.hpp"
#include "solvers.hpp"

#include <boost/graph/find_negative_cycle.hpp>
#include <boost/graph/hop_limited_shortest_paths.hpp>
#include <boost/graph/unbounded_shortest_paths.hpp>

#include <chrono>

namespace graph_zdo::tool
{

template <class Weight, class Visitor>
void run_named_solver(const graph<Weight>& g, const request& asked,
    solution<Weight>& found, Visitor visitor)
{
    for_each_solver(
        [&](auto solver)
        {
            if (asked.algorithm == solver.name)
                found.cycle = solver(g, asked.source, found.pred.data(),
                    found.distance.data(), get(&weighted<Weight>::weight, g),
                    visitor)
                                  .negative_cycle;
        });
}

template <class Weight>
solution<Weight> solve(const graph<Weight>& g, const request& asked)
{
    const auto weight = get(&weighted<Weight>::weight, g);
    solution<Weight> found;
    if (asked.what != task::cycle_anywhere)
        found.distance.resize(num_vertices(g));
    if (asked.what == task::shortest_paths || asked.what == task::unbounded)
        found.pred.resize(num_vertices(g));

    const auto start = std::chrono::steady_clock::now();
    switch (asked.what)
    {
    case task::shortest_paths:
        if (asked.wants_counts)
            run_named_solver(g, asked, found,
                boost::make_bellman_visitor(
                    boost::count_relaxation_checks(found.checks)));
        else
            run_named_solver(g, asked, found, boost::default_bellman_visitor());
        break;
    case task::cycle_anywhere:
        found.cycle = asked.tolerance
            ? boost::find_negative_cycle(g, weight, *asked.tolerance)
            : boost::find_negative_cycle(g, weight);
        break;
    case task::unbounded:
        found.is_unbounded.resize(num_vertices(g));
        boost::unbounded_shortest_paths(g, asked.source, found.pred.data(),
            found.distance.data(), weight, found.is_unbounded.data());
        break;
    case task::hop_limited:
        boost::hop_limited_shortest_paths(
            g, asked.source, asked.max_edges, found.distance.data(), weight);
        break;
    }
    found.seconds = std::chrono::duration<double>(
        std::chrono::steady_clock::now() - start)
                        .count();

    if (!found.cycle.empty())
    {
        found.distance.clear();
        found.pred.clear();
    }
    return found;
}

} // namespace graph_zdo::tool

#endif
