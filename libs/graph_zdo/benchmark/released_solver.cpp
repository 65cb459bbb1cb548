// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

// The adaptive solver of the last release. The build takes its headers from git
// history, and renames what they declare.

#include "workload.hpp"

#include <boost/graph/adaptive_shortest_paths.hpp>

namespace graph_zdo::benchmark
{

std::uint64_t run_released(const workload& work, stopwatch& watch)
{
    return with_graph(work,
        [&](const auto& g, auto& found)
        {
            auto* const pred = found.pred.data();
            auto* const distance = found.distance.data();
            return time_solving(work, watch, found,
                [&]
                {
                    return work.source
                        ? bool(boost::adaptive_shortest_paths(
                            g, *work.source, pred, distance, lengths_of(g)))
                        : boost::adaptive_shortest_paths(g, num_vertices(g),
                            lengths_of(g), pred, distance, std::plus<>(),
                            std::less<>(), boost::default_bellman_visitor());
                });
        });
}

} // namespace graph_zdo::benchmark
