// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

// Minimum-cost flow by cycle cancelling: while the residual graph has a
// negative cycle, send flow round it.

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/dynamic_shortest_paths.hpp>

#include <algorithm>
#include <climits>
#include <iostream>
#include <vector>

// Pipes 2i and 2i + 1 are each other's reverse.
struct pipe_end
{
    std::size_t index;
    int cost;
};

using graph = boost::adjacency_list<boost::vecS, boost::vecS, boost::directedS,
    boost::no_property, pipe_end>;

int main()
{
    graph g(4);
    std::vector<graph::edge_descriptor> pipes;
    std::vector<int> room;
    int total = 0;
    const auto add_pipe
        = [&](std::size_t u, std::size_t v, int capacity, int cost, int flow)
    {
        pipes.push_back(add_edge(u, v, {pipes.size(), cost}, g).first);
        pipes.push_back(add_edge(v, u, {pipes.size(), -cost}, g).first);
        room.insert(room.end(), {capacity - flow, flow});
        total += cost * flow;
    };
    add_pipe(0, 3, 5, 9, 5); // any flow of 5 will do as a start
    add_pipe(0, 1, 4, 2, 0);
    add_pipe(0, 2, 2, 2, 0);
    add_pipe(1, 2, 2, 1, 0);
    add_pipe(1, 3, 3, 3, 0);
    add_pipe(2, 3, 3, 1, 0);
    std::cout << "first cost: " << total << '\n';

    boost::dynamic_shortest_paths residual(g, get(&pipe_end::cost, g));
    const auto close_if_full = [&](std::size_t i) {
        residual.set_weight(pipes[i], room[i] > 0 ? g[pipes[i]].cost : INT_MAX);
    };
    for (std::size_t i = 0; i < pipes.size(); ++i)
        close_if_full(i);
    for (auto result = residual.solve(); !result; result = residual.solve())
    {
        const auto& cycle = result.negative_cycle;
        int flow = room[g[cycle.front()].index];
        for (const auto& e : cycle)
            flow = std::min(flow, room[g[e].index]);
        for (const auto& e : cycle)
        {
            room[g[e].index] -= flow;
            room[g[e].index ^ 1] += flow;
            total += flow * g[e].cost;
            close_if_full(g[e].index);
            close_if_full(g[e].index ^ 1);
        }
    }
    std::cout << "least cost: " << total << '\n';
}
