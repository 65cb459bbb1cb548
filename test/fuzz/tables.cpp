// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

// Bytes become a graph, whose table of all pairs and whose index must be as
// brute force has them.

#include "../support/table_promises.hpp"
#include "small_graphs.hpp"

extern "C" int LLVMFuzzerTestOneInput(
    const std::uint8_t* bytes, std::size_t size)
{
    using namespace graph_zdo::test;
    check_small_graph(bytes, size,
        [](const auto& g, std::uint8_t) { return tables_fault(oracle(g)); });
    return 0;
}
