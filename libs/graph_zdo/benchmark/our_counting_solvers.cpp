// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#include "certified.hpp"

namespace graph_zdo::benchmark
{

std::vector<algorithm> our_counting_solvers()
{
    return each_solver(
        [](auto solver, const workload& work, stopwatch& watch)
        {
            answer found(num_vertices(work.csr()));
            return run_certified(solver, work.csr(), found, work, watch,
                boost::count_relaxation_checks(watch.result().checks));
        });
}

} // namespace graph_zdo::benchmark
