// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

// Layered grids, as SPGRID and TOR make them. The order of the draws matters.

#include "shapes.hpp"

#include <numeric>

namespace graph_zdo
{
namespace
{

struct grid_shape
{
    std::uint32_t layers;
    std::uint32_t width;
    range ring = {1, 100};
    range between = {1000, 10000};
    bool is_ring_double = false;
    std::uint32_t extra_arcs = 0;
    std::vector<std::uint32_t> jumps = {1};
    bool squares_jumps = false;
    bool wraps = false;
};

// The grid's own source follows its cells.
void add_layers(instance& graph, const grid_shape& shape, random_stream& random)
{
    const auto cell = [&](std::uint32_t x, std::uint32_t y)
    { return x % shape.layers * shape.width + y % shape.width; };
    for (std::uint32_t x = 0; x < shape.layers; ++x)
    {
        for (std::uint32_t y = 0; y < shape.width; ++y)
        {
            graph.arcs.push_back(
                {cell(x, y), cell(x, y + 1), random.in(shape.ring)});
            if (shape.is_ring_double)
                graph.arcs.push_back(
                    {cell(x, y + 1), cell(x, y), random.in(shape.ring)});
        }
        for (std::uint32_t i = 0; i < shape.extra_arcs; ++i)
        {
            const auto [from, to] = random.distinct_pair(shape.width);
            graph.arcs.push_back(
                {cell(x, from), cell(x, to), random.in({0, 100})});
        }
    }
    for (std::uint32_t y = 0; y < shape.width; ++y)
        graph.arcs.push_back(
            {shape.layers * shape.width, y, random.in(shape.between)});
    for (std::uint32_t x = 0; x < shape.layers; ++x)
        for (const std::uint32_t jump : shape.jumps)
        {
            const std::int64_t scale = shape.squares_jumps ? jump * jump : 1;
            if (shape.wraps || x + jump < shape.layers)
                for (std::uint32_t y = 0; y < shape.width; ++y)
                    graph.arcs.push_back({cell(x, y), cell(x + jump, y),
                        random.in(shape.between) * scale});
        }
}

instance grid_with_artificial_source(
    const grid_shape& shape, std::uint32_t seed)
{
    const std::uint32_t cells = shape.layers * shape.width;
    instance graph{cells + 2, cells + 1, {}};
    for (std::uint32_t v = cells; v-- > 0;)
        graph.arcs.push_back({cells + 1, v, far_away});
    graph.arcs.push_back({cells + 1, cells, 0});
    random_stream random(seed);
    add_layers(graph, shape, random);
    return graph;
}

} // namespace

instance simple_grid(
    std::uint32_t layers, std::uint32_t width, std::uint32_t seed)
{
    grid_shape shape{layers, width};
    shape.ring = {0, 10000};
    shape.is_ring_double = true;
    return grid_with_artificial_source(shape, seed);
}

instance hard_grid(std::uint32_t layers, bool is_negative, std::uint32_t seed)
{
    grid_shape shape{layers, 32};
    shape.extra_arcs = 64;
    shape.jumps = {1, 6, 11, 16, 21};
    shape.squares_jumps = !is_negative;
    if (is_negative)
        shape.between = {-10000, -1000};
    return grid_with_artificial_source(shape, seed);
}

instance torus(std::uint32_t side, std::uint32_t cycles,
    std::uint32_t cycle_length, std::uint32_t seed)
{
    const std::uint32_t cells = side * side;
    instance graph{cells + 2, cells, {}, true};
    grid_shape shape{side, side};
    shape.wraps = true;
    random_stream random(seed);
    add_layers(graph, shape, random);

    std::vector<std::uint32_t> pool(cells + 1, cells + 1);
    std::iota(pool.begin() + 1, pool.end(), 0U);
    const auto pick = [&]
    {
        std::swap(pool[random.below(static_cast<std::uint32_t>(pool.size()))],
            pool.back());
        const std::uint32_t picked = pool.back();
        pool.pop_back();
        return picked;
    };
    for (std::uint32_t cycle = 0; cycle < cycles; ++cycle)
    {
        const std::uint32_t first = pick();
        std::uint32_t last = first;
        for (std::uint32_t i = 1; i < cycle_length; ++i)
        {
            graph.arcs.push_back({last, pick(), 0});
            last = graph.arcs.back().head;
        }
        graph.arcs.push_back({last, first, -1});
    }
    add_potentials(graph, seed, {1000, 10000}, cells);
    return graph;
}

} // namespace graph_zdo
