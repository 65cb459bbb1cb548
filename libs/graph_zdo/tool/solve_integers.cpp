// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#include "solve.hpp"

namespace graph_zdo::tool
{

template solution solve_as(const problem&, const std::vector<std::int64_t>&,
    const std::vector<std::int64_t>&, const request&, const listing_listener&);

std::vector<std::string> algorithm_names()
{
    std::vector<std::string> names;
    for_each_solver([&](auto solver) { names.emplace_back(solver.name); });
    return names;
}

} // namespace graph_zdo::tool
