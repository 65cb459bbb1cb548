// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

// Random graphs, as SPRAND and SPACYC make them. The order of the draws
// matters.

#include "shapes.hpp"

namespace graph_zdo
{
namespace
{

std::int64_t spine_length(const random_shape& shape, random_stream& random)
{
    return shape.spine_length ? *shape.spine_length : random.in(shape.lengths);
}

} // namespace

void add_potentials(instance& graph, std::uint32_t seed, range potential,
    std::uint32_t count, int unused)
{
    random_stream random(2 * seed + 1);
    for (int i = 0; i < unused; ++i)
        random.in(potential);
    std::vector<std::int64_t> of(graph.vertex_count);
    std::generate_n(of.begin(), count, [&] { return random.in(potential); });
    for (arc& a : graph.arcs)
        a.length += of[a.tail] - of[a.head];
}

instance random_cyclic(const random_shape& shape, std::uint32_t seed)
{
    const std::uint32_t n = shape.vertex_count;
    instance graph{n, 0, {}};
    graph.arcs.reserve(shape.arc_count + n);
    if (shape.has_artificial_source)
    {
        graph.source = graph.vertex_count++;
        for (std::uint32_t v = n; v-- > 0;)
            graph.arcs.push_back({n, v, v == 0 ? 0 : far_away});
    }

    random_stream random(seed);
    graph.arcs.push_back({0, 1, spine_length(shape, random)});
    graph.arcs.push_back({n - 1, 0, spine_length(shape, random)});
    for (std::uint32_t v = 1; v + 1 < n; ++v)
        graph.arcs.push_back({v, v + 1, spine_length(shape, random)});
    for (std::size_t i = n; i < shape.arc_count; ++i)
    {
        const auto [tail, head] = random.distinct_pair(n);
        graph.arcs.push_back({tail, head, random.in(shape.lengths)});
    }
    if (shape.top_potential)
        add_potentials(graph, seed, {0, *shape.top_potential}, n, 1);
    return graph;
}

instance random_acyclic(const random_shape& shape, std::uint32_t seed)
{
    instance graph{shape.vertex_count, 0, {}};
    graph.arcs.reserve(shape.arc_count);
    random_stream random(seed);
    for (std::uint32_t v = 0; v + 1 < shape.vertex_count; ++v)
        graph.arcs.push_back({v, v + 1, spine_length(shape, random)});
    while (graph.arcs.size() < shape.arc_count)
    {
        const auto [u, v] = random.distinct_pair(shape.vertex_count);
        graph.arcs.push_back(
            {std::min(u, v), std::max(u, v), random.in(shape.lengths)});
    }
    return graph;
}

} // namespace graph_zdo
