// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#include "solve.hpp"

namespace graph_zdo::tool
{

template solution<double> solve(const graph<double>&, const request&);

} // namespace graph_zdo::tool
