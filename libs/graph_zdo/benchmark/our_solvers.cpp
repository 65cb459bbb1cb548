// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#include "certified.hpp"

namespace graph_zdo::benchmark
{

std::vector<algorithm> our_solvers()
{
    return each_solver(
        [](auto solver, const workload& work, stopwatch& watch)
        {
            return with_graph(work,
                [&](const auto& g, auto& found)
                {
                    return run_certified(
                        solver, g, found, work, watch, boost::null_visitor());
                });
        });
}

} // namespace graph_zdo::benchmark
