// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

// The other Bellman-Ford that people write by hand: sweeps in the order of the
// numbers, with a flag for each vertex. More than n of them show a cycle.

#include "workload.hpp"

namespace graph_zdo::benchmark
{

namespace
{

template <class Graph>
bool solve_by_sweeps(const Graph& g, answer_for<Graph>& found)
{
    using vertex = typename Graph::vertex_descriptor;
    auto& distance = found.distance;
    std::vector<char> has_dropped(distance.size());
    for (vertex v = 0; v < distance.size(); ++v)
        has_dropped[v] = distance[v] != found.unreached;
    for (std::size_t sweeps = 0; sweeps <= distance.size(); ++sweeps)
    {
        bool has_changed = false;
        for (vertex u = 0; u < distance.size(); ++u)
            if (std::exchange(has_dropped[u], 0) != 0)
                for (auto [e, end] = out_edges(u, g); e != end; ++e)
                    if (const vertex v = target(*e, g);
                        distance[u] + g[*e].length < distance[v])
                    {
                        distance[v] = distance[u] + g[*e].length;
                        found.pred[v] = u;
                        has_dropped[v] = 1;
                        has_changed = true;
                    }
        if (!has_changed)
            return true;
    }
    return false;
}

} // namespace

std::uint64_t run_sweep(const workload& work, stopwatch& watch)
{
    return run_from_labels(work, watch,
        [](const auto& g, auto& found) { return solve_by_sweeps(g, found); });
}

} // namespace graph_zdo::benchmark
