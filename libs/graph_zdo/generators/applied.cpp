// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

// Shapes from applications. Each has negative arcs and no negative cycle.

#include "shapes.hpp"

namespace graph_zdo
{

// Six neighbours to a cell, over uneven ground.
instance cube_grid(std::uint32_t side, std::uint32_t seed)
{
    instance graph{side * side * side, 0, {}};
    random_stream random(seed);
    for (std::uint32_t v = 0; v < graph.vertex_count; ++v)
        for (const std::uint32_t stride : {1U, side, side * side})
            if (v / stride % side + 1 < side)
            {
                const std::int64_t length = random.in({1, 1000});
                graph.arcs.push_back({v, v + stride, length});
                graph.arcs.push_back({v + stride, v, length});
            }
    add_potentials(graph, seed, {0, 2000}, graph.vertex_count);
    return graph;
}

// Preferential attachment: a newcomer links to the ends of four random arcs.
instance hub_graph(std::uint32_t vertex_count, std::uint32_t seed)
{
    instance graph{vertex_count, vertex_count - 1, {{0, 1, 1}, {1, 0, 1}}};
    random_stream random(seed);
    for (std::uint32_t v = 2; v < vertex_count; ++v)
    {
        const auto earlier = static_cast<std::uint32_t>(graph.arcs.size());
        for (int i = 0; i < 4; ++i)
        {
            const std::uint32_t u = graph.arcs[random.below(earlier)].head;
            graph.arcs.push_back({v, u, random.in({1, 1000})});
            graph.arcs.push_back({u, v, random.in({1, 1000})});
        }
    }
    add_potentials(graph, seed, {0, 2000}, vertex_count);
    return graph;
}

// Least lags to later tasks and deadlines back to earlier ones, as arcs of
// minus the lag. A hidden timetable meets them all.
instance schedule(std::uint32_t tasks, std::uint32_t seed)
{
    constexpr std::uint32_t window = 50;
    instance graph{tasks, 0, {}};
    random_stream random(seed);
    std::vector<std::int64_t> start(tasks);
    for (std::uint32_t v = 1; v < tasks; ++v)
    {
        start[v] = start[v - 1] + random.in({0, 20});
        const auto earlier
            = [&] { return v - 1 - random.below(std::min(v, window)); };
        for (int i = 0; i < 4; ++i)
        {
            const std::uint32_t u = earlier();
            graph.arcs.push_back({u, v, -random.in({0, start[v] - start[u]})});
        }
        const std::uint32_t u = earlier();
        graph.arcs.push_back({v, u, start[v] - start[u] + random.in({0, 100})});
    }
    return graph;
}

// What an optimal flow leaves: arcs in use have reduced cost zero and a
// reverse of the opposite cost, so cycles of length zero abound.
instance residual_network(std::uint32_t vertex_count, std::uint32_t seed)
{
    instance graph = random_cyclic(
        {vertex_count, 4 * std::size_t(vertex_count), {1, 1000}}, seed);
    random_stream random(seed + 2);
    for (std::size_t i = 0, count = graph.arcs.size(); i < count; ++i)
        if (random.below(10) == 0)
        {
            graph.arcs[i].length = 0;
            graph.arcs.push_back({graph.arcs[i].head, graph.arcs[i].tail, 0});
        }
    add_potentials(graph, seed, {0, 5000}, vertex_count);
    return graph;
}

} // namespace graph_zdo
