// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

// The shapes on which the adaptive solver may be tuned.

#include "draft.hpp"

#include <algorithm>
#include <cmath>

namespace graph_zdo::composed
{
namespace
{

vertex root_of(std::size_t count, double degree)
{
    return std::max(
        2U, vertex(std::lround(std::pow(double(count), 1 / degree))));
}

template <unsigned Dimensions>
void grid(draft& graph, std::size_t arcs)
{
    const vertex side = root_of(arcs / 2 / Dimensions, Dimensions);
    graph.size = vertex(std::lround(std::pow(side, Dimensions)));
    for (vertex v = 0; v < graph.size; ++v)
        for (vertex stride = 1; stride < graph.size; stride *= side)
            if (v / stride % side + 1 < side)
                graph.link_both(v, v + stride);
}

// A point in each cell, joined to the near ones in the cells round it, at a
// length that grows with their distance.
void plane(draft& graph, std::size_t arcs)
{
    constexpr std::int64_t cell = 1000;
    constexpr double reach = 1350;
    const vertex side = root_of(arcs / 5, 2);
    graph.size = side * side;
    std::vector<std::array<std::int64_t, 2>> at;
    for (vertex v = 0; v < graph.size; ++v)
        at.push_back({v % side * cell + graph.random.below(cell),
            v / side * cell + graph.random.below(cell)});
    for (vertex u = 0; u < graph.size; ++u)
        for (const vertex v : {u + 1, u + side - 1, u + side, u + side + 1})
        {
            if (v >= graph.size)
                continue;
            const std::int64_t x = at[u][0] - at[v][0];
            const std::int64_t y = at[u][1] - at[v][1];
            const double gap = std::sqrt(double(x * x + y * y));
            const std::int64_t length
                = std::llround(double(graph.draw()) * gap / cell);
            if (gap < reach)
                graph.arcs.insert(
                    graph.arcs.end(), {{u, v, length}, {v, u, length}});
        }
}

void small_world(draft& graph, std::size_t arcs)
{
    const std::size_t rewired = graph.random.pick(std::array{10U, 100U, 1000U});
    graph.size = vertex(arcs / 6);
    for (vertex v = 0; v < graph.size; ++v)
        for (vertex step = 1; step <= 3; ++step)
            graph.link_both(v,
                graph.random.one_in(rewired) ? graph.random.below(graph.size)
                                             : (v + step) % graph.size);
}

void power_law(draft& graph, std::size_t arcs)
{
    const vertex links = 2 + graph.random.below(5);
    graph.link_both(0, 1);
    for (graph.size = 2; graph.arcs.size() < arcs; ++graph.size)
    {
        const std::size_t earlier = graph.arcs.size();
        for (vertex i = 0; i < links; ++i)
            graph.link_both(
                graph.size, graph.arcs[graph.random.below(earlier)].head);
    }
}

void link_at_random(draft& graph, std::size_t arcs)
{
    while (graph.arcs.size() < arcs)
    {
        const vertex u = graph.random.below(graph.size);
        graph.link(u, graph.random.below(graph.size));
    }
}

void sparse_random(draft& graph, std::size_t arcs)
{
    graph.size = vertex(arcs / (3 + graph.random.below(8)));
    link_at_random(graph, arcs);
}

void dense_random(draft& graph, std::size_t arcs)
{
    graph.size = root_of(arcs * (2 + graph.random.below(15)), 2);
    link_at_random(graph, arcs);
}

// Places copied for each moment: one may wait, or move and arrive later.
void time_layers(draft& graph, std::size_t arcs)
{
    const vertex places
        = root_of(arcs / 4, graph.random.pick(std::array{1.5, 2.0, 3.0}));
    graph.size = vertex(arcs / 4) + places;
    for (vertex v = 0; v + places < graph.size; ++v)
    {
        graph.link(v, v + places);
        for (int move = 0; move < 3; ++move)
        {
            const vertex moment = v / places + 1 + graph.random.below(3);
            const vertex place
                = (v + places * 10 + graph.random.below(21) - 10) % places;
            if (moment * places + place < graph.size)
                graph.link(v, moment * places + place);
        }
    }
}

// A job shop. A step follows the one before in its job and on its machine, and
// may lag the first only so far. Each lag stands as an arc of minus its length.
void job_shop(draft& graph, std::size_t arcs)
{
    const vertex machines = 10 + graph.random.below(50);
    graph.size = std::max(vertex(arcs / 3 / machines), 1U) * machines;
    std::vector<std::int64_t> minus_start(graph.size);
    std::vector<std::int64_t> duration(graph.size);
    std::vector<std::optional<vertex>> last_on(machines);
    const auto follow = [&](vertex u, vertex v)
    {
        graph.arcs.push_back({u, v, -duration[u]});
        minus_start[v] = std::min(minus_start[v], minus_start[u] - duration[u]);
    };
    for (vertex v = 0; v < graph.size;)
        for (const vertex machine : graph.random.permutation(machines))
        {
            duration[v] = graph.draw();
            if (const auto before = std::exchange(last_on[machine], v))
                follow(*before, v);
            if (v % machines != 0)
            {
                follow(v - 1, v);
                graph.arcs.push_back({v, v - 1,
                    minus_start[v - 1] - minus_start[v] + graph.draw()});
            }
            ++v;
        }
    graph.reduce_by(minus_start);
}

// A few long paths, with short cuts along them and rare arcs between them.
void chains(draft& graph, std::size_t arcs)
{
    graph.size = vertex(arcs / 2);
    const vertex length
        = graph.size / graph.random.pick(std::array{1U, 4U, 30U}) + 2;
    for (vertex v = 0; v + 1 < graph.size; ++v)
    {
        graph.link((v + 1) % length == 0 ? 0 : v, v + 1);
        const vertex near = v + graph.size + graph.random.below(17) - 8;
        graph.link(v,
            graph.random.one_in(length / 4 + 1) ? graph.random.below(graph.size)
                                                : near % graph.size);
    }
}

// What is left when supplies reach a tenth of the vertices along shortest
// paths.
template <void (*Base)(draft&, std::size_t), bool IsOptimal>
void residual(draft& graph, std::size_t arcs)
{
    Base(graph, arcs - arcs / 12);
    std::vector<vertex> supplies(1 + graph.random.below(20));
    for (vertex& v : supplies)
        v = graph.random.below(graph.size);
    path_tree tree = shortest_tree(
        graph, supplies, [&](std::size_t a) { return graph.arcs[a].length; });

    std::vector<bool> is_served(graph.size);
    for (const vertex v : supplies)
        is_served[v] = true;
    for (vertex demand = 0; demand < graph.size / 10; ++demand)
        for (vertex v = graph.random.below(graph.size);
             !is_served[v] && tree.distance[v] != no_label;)
        {
            is_served[v] = true;
            const arc used = graph.arcs[tree.parent[v]];
            graph.arcs.push_back({v, used.tail, -used.length});
            v = used.tail;
        }
    std::replace(tree.distance.begin(), tree.distance.end(), no_label,
        graph.lengths.high * graph.size);
    graph.reduce_by(tree.distance);
    graph.is_off_optimum = !IsOptimal;
}

template <bool IsOptimal>
void any_residual(draft& graph, std::size_t arcs)
{
    if (graph.random.one_in(2))
        residual<grid<2>, IsOptimal>(graph, arcs);
    else
        residual<sparse_random, IsOptimal>(graph, arcs);
}

// Each gate has up to four inputs, mostly from nearby but at every scale. One
// in twelve is a register, which feeds an earlier gate.
void circuit(draft& graph, std::size_t arcs)
{
    const auto gate_before = [&](vertex v)
    {
        vertex span = 8;
        while (span < v && !graph.random.one_in(3))
            span *= 2;
        return v - 1 - graph.random.below(std::min(span, v));
    };
    for (graph.size = 1; graph.arcs.size() < arcs; ++graph.size)
    {
        const vertex v = graph.size;
        for (vertex inputs = 1 + graph.random.below(4); inputs != 0; --inputs)
            graph.link(gate_before(v), v);
        if (graph.random.one_in(12))
            graph.link(v, gate_before(v));
    }
}

// Towns of very different sizes, each a ring with many chords. A new town is
// joined to two earlier ones, so the roads between them form a shallow web.
void towns(draft& graph, std::size_t arcs)
{
    while (graph.arcs.size() < arcs)
    {
        const vertex first = graph.size;
        const vertex size
            = std::min(4U << graph.random.below(8), vertex(arcs / 24) + 2);
        graph.size += size;
        for (vertex i = 0; i < size; ++i)
        {
            graph.link(first + i, first + (i + 1) % size);
            for (vertex chords = graph.random.below(11); chords != 0; --chords)
                graph.link(first + i, first + graph.random.below(size));
        }
        for (int road = 0; road < 2 && first != 0; ++road)
        {
            const vertex gate = first + graph.random.below(size);
            graph.link_both(gate, graph.random.below(first));
        }
    }
}

// Two of the other shapes, with a few arcs each way between them.
void joined(draft& graph, std::size_t arcs)
{
    const std::vector<shape>& all = usual_shapes();
    draft second{graph.random.split(), graph.lengths};
    const vertex first_shape = graph.random.below(all.size() - 1);
    all[graph.random.below(all.size() - 1)].make(second, arcs / 2);
    all[first_shape].make(graph, arcs / 2);

    const vertex offset = graph.size;
    for (const arc& a : second.arcs)
        graph.arcs.push_back({a.tail + offset, a.head + offset, a.length});
    graph.size += second.size;
    if (!graph.potential.empty() || !second.potential.empty())
    {
        graph.potential.resize(offset);
        second.potential.resize(second.size);
        graph.potential.insert(graph.potential.end(), second.potential.begin(),
            second.potential.end());
    }
    for (int bridge = 0; bridge < 8; ++bridge)
    {
        const vertex u = graph.random.below(offset);
        graph.link_both(u, offset + graph.random.below(second.size));
    }
}

} // namespace

const std::vector<shape>& usual_shapes()
{
    static const std::vector<shape> all{{"grid-2d", grid<2>},
        {"grid-3d", grid<3>}, {"grid-4d", grid<4>}, {"plane", plane},
        {"small-world", small_world}, {"power-law", power_law},
        {"sparse-random", sparse_random}, {"dense-random", dense_random},
        {"time-layers", time_layers}, {"job-shop", job_shop},
        {"chains", chains}, {"optimal-flow", any_residual<true>},
        {"near-optimal-flow", any_residual<false>}, {"circuit", circuit},
        {"towns", towns}, {"joined", joined}};
    return all;
}

} // namespace graph_zdo::composed
