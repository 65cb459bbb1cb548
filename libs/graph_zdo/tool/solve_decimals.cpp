// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#include "solve.hpp"

namespace graph_zdo::tool
{

template solution solve_as(const problem&, const std::vector<double>&,
    const std::vector<double>&, const request&, const listing_listener&);

} // namespace graph_zdo::tool
