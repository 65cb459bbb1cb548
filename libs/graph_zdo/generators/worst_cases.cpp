// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

// Graphs built to make one scan order quadratic. The last three and the
// augmentation follow Cassis, Karrenbauer, Nusser and Rinaldi (2025).

#include "shapes.hpp"

namespace graph_zdo
{
namespace
{

void link(instance& graph, std::uint32_t tail, std::uint32_t head)
{
    graph.arcs.push_back({tail, head, -1});
}

// The hub points to every vertex after it.
void add_spokes(instance& graph, std::uint32_t hub)
{
    for (std::uint32_t v = hub + 1; v < graph.vertex_count; ++v)
        link(graph, hub, v);
}

} // namespace

instance star(std::uint32_t k)
{
    instance graph{2 * k + 1, 0, {}};
    for (std::uint32_t v = 0; v < k; ++v)
    {
        if (v + 1 < k)
            link(graph, v, v + 1);
        link(graph, v, k);
    }
    add_spokes(graph, k);
    return graph;
}

instance bad_gor(std::uint32_t k)
{
    instance graph = star(k);
    for (arc& a : graph.arcs)
    {
        if (a.tail == 0)
            a.length = a.head == k ? -1 : -3 * std::int64_t(k);
        else if (a.tail < k)
            a.length = a.head == k ? 2 * std::int64_t(k - a.tail - 1) : 1;
    }
    return graph;
}

instance bad_bfct(std::uint32_t k)
{
    const std::uint32_t hub = 3 * k - 2;
    instance graph{4 * k - 1, {}, {}};
    for (std::uint32_t v = 0; v + 1 < hub; ++v)
        link(graph, v + 1, v);
    for (std::uint32_t v = 0; v < hub; v += 3)
        link(graph, v, hub);
    add_spokes(graph, hub);
    return graph;
}

instance bad_rd(std::uint32_t k)
{
    const std::uint32_t hub = 2 * k;
    instance graph{3 * k + 1, {}, {}};
    for (std::uint32_t v = 0; v < hub; ++v)
    {
        if (v + 1 < hub)
            link(graph, v, v + 1);
        if (v % 2 == 1)
            link(graph, v, hub);
        else if (v + 2 < hub)
            link(graph, v, v + 2);
    }
    add_spokes(graph, hub);
    return graph;
}

instance bad_dfs(std::uint32_t k)
{
    instance graph{2 * k, {}, {}};
    for (std::uint32_t v = 0; v + 1 < k; ++v)
    {
        link(graph, v, v + 1);
        link(graph, v + k, v + k + 1);
    }
    for (std::uint32_t v = 0; v < k; ++v)
    {
        link(graph, v, v + k);
        if (v + 1 < k)
            link(graph, v + k, v + 1);
    }
    return graph;
}

instance augmented(instance graph, std::uint32_t k, std::uint32_t seed)
{
    random_stream random(seed);
    for (std::size_t left = 5 * graph.arcs.size(); left != 0; --left)
    {
        const auto [tail, head] = random.distinct_pair(graph.vertex_count);
        graph.arcs.push_back({tail, head, 6 * std::int64_t(k)});
    }
    graph.source.reset();
    permute_vertices(graph, seed + 2);
    return graph;
}

} // namespace graph_zdo
