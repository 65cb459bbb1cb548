// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#include "certified.hpp"

namespace graph_zdo::benchmark
{

std::vector<algorithm> our_solvers()
{
    return certified_solvers([](stopwatch&) { return boost::null_visitor(); });
}

} // namespace graph_zdo::benchmark
