// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

// The Bellman-Ford that people write by hand: a deque, where a label smaller
// than the first one goes to the front. A path of n arcs shows a cycle.

#include "workload.hpp"

#include <deque>

namespace graph_zdo::benchmark
{

namespace
{

template <class Graph>
bool solve_by_deque(const Graph& g, answer_for<Graph>& found)
{
    using vertex = typename Graph::vertex_descriptor;
    struct state
    {
        std::uint32_t path_arcs;
        bool is_queued;
    };

    auto& distance = found.distance;
    std::vector<state> states(distance.size());
    std::deque<vertex> queue;
    for (vertex v = 0; v < distance.size(); ++v)
        if (distance[v] != found.unreached)
        {
            states[v].is_queued = true;
            queue.push_back(v);
        }
    while (!queue.empty())
    {
        const vertex u = queue.front();
        queue.pop_front();
        states[u].is_queued = false;
        if (states[u].path_arcs >= distance.size())
            return false;
        const auto from = distance[u];
        for (auto [e, end] = out_edges(u, g); e != end; ++e)
        {
            const vertex v = target(*e, g);
            const auto offer = from + g[*e].length;
            if (offer >= distance[v])
                continue;
            distance[v] = offer;
            found.pred[v] = u;
            states[v].path_arcs = states[u].path_arcs + 1;
            if (std::exchange(states[v].is_queued, true))
                continue;
            if (!queue.empty() && offer < distance[queue.front()])
                queue.push_front(v);
            else
                queue.push_back(v);
        }
    }
    return true;
}

} // namespace

std::uint64_t run_deque(const workload& work, stopwatch& watch)
{
    return run_from_labels(work, watch,
        [](const auto& g, auto& found) { return solve_by_deque(g, found); });
}

} // namespace graph_zdo::benchmark
