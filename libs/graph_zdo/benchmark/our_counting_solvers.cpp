// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#include "certified.hpp"

namespace graph_zdo::benchmark
{

std::vector<algorithm> our_counting_solvers()
{
    return certified_solvers([](stopwatch& watch)
        { return boost::count_relaxation_checks(watch.result().checks); });
}

} // namespace graph_zdo::benchmark
