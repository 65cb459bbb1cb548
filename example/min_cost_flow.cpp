// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

// Minimum-cost flow by cycle cancelling: while the residual graph has a
// negative cycle, send flow round it.

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/filtered_graph.hpp>
#include <boost/graph/find_negative_cycle.hpp>

#include <algorithm>
#include <functional>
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
    std::vector<int> room;
    int total = 0;
    const auto add_pipe
        = [&](std::size_t u, std::size_t v, int capacity, int cost, int flow)
    {
        add_edge(u, v, {room.size(), cost}, g);
        add_edge(v, u, {room.size() + 1, -cost}, g);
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

    const auto has_room
        = [&](graph::edge_descriptor e) { return room[g[e].index] > 0; };
    const boost::filtered_graph<graph,
        std::function<bool(graph::edge_descriptor)>>
        residual(g, has_room);
    for (;;)
    {
        const auto cycle
            = boost::find_negative_cycle(residual, get(&pipe_end::cost, g));
        if (cycle.empty())
            break;
        int flow = room[g[cycle.front()].index];
        for (const auto& e : cycle)
            flow = std::min(flow, room[g[e].index]);
        for (const auto& e : cycle)
        {
            room[g[e].index] -= flow;
            room[g[e].index ^ 1] += flow;
            total += flow * g[e].cost;
        }
    }
    std::cout << "least cost: " << total << '\n';
}
