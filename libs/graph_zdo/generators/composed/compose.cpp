// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

// The draws that follow the shape.

#include "../composed.hpp"

#include "draft.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <stdexcept>
#include <string_view>

namespace graph_zdo::composed
{
namespace
{

using name = std::string_view;

// Only an acyclic graph can have every arc negative, so all are turned forward.
void make_all_negative(draft& graph)
{
    auto& arcs = graph.arcs;
    arcs.erase(std::remove_if(arcs.begin(), arcs.end(),
                   [](const arc& a) { return a.tail == a.head; }),
        arcs.end());
    for (arc& a : arcs)
        a = {std::min(a.tail, a.head), std::max(a.tail, a.head),
            -1 - graph.draw()};
    const out_arcs out(graph);
    std::vector<std::int64_t> longest(graph.size);
    for (vertex u = 0; u < graph.size; ++u)
        for (std::size_t i = 0; i < out.degree(u); ++i)
        {
            const arc& a = arcs[out.at(u, i)];
            longest[a.head] = std::min(longest[a.head], longest[u] + a.length);
        }
    graph.reduce_by(longest);
    graph.is_off_optimum = false;
}

// Hills and valleys, by the number of arcs from two landmarks.
void add_smooth_potentials(draft& graph, double slope)
{
    for (const vertex landmark : {0U, graph.random.below(graph.size)})
    {
        const std::int64_t hill = graph.random.between(4, 60);
        const auto hops = shortest_tree(graph, {landmark},
            [](std::size_t)
            { return 1; }).distance;
        for (vertex v = 0; v < graph.size; ++v)
            graph.potential[v] += std::llround(
                slope * double(std::abs(hops[v] % (2 * hill) - hill)));
    }
}

void add_signs(draft& graph, name negative)
{
    if (negative == "all")
        return make_all_negative(graph);
    if (negative == "none")
    {
        graph.potential.assign(graph.size, 0);
        graph.is_off_optimum = false;
        return;
    }
    // A schedule or a flow has its negative arcs already.
    if (!graph.potential.empty())
        return;

    graph.potential.resize(graph.size);
    const std::int64_t mean = graph.lengths.mean();
    if (negative == "few-smooth")
        add_smooth_potentials(
            graph, double(graph.lengths.low) / 2 + double(mean) / 6);
    else if (negative == "half-smooth")
        add_smooth_potentials(graph, 10 * double(mean));
    else
        for (std::int64_t& p : graph.potential)
            if (negative == "half-random" || graph.random.one_in(20))
                p = graph.random.between(
                    0, (negative == "half-random" ? 100 : 5) * mean);
}

// Closes walks into cycles of the given length. A walk follows the graph's own
// arcs, and takes a new one where it is stuck.
void plant_cycles(draft& graph, vertex count, vertex arcs, std::int64_t length)
{
    const out_arcs out(graph);
    std::vector<bool> is_used(graph.size);
    const auto unused_vertex = [&]
    {
        vertex v = graph.random.below(graph.size);
        while (is_used[v])
            v = (v + 1) % graph.size;
        return v;
    };
    const auto step_from = [&](vertex u)
    {
        const std::size_t degree = out.degree(u);
        for (std::size_t i = 0, first = graph.random.below(degree + 1);
             i < degree; ++i)
            if (arc& a = graph.arcs[out.at(u, (first + i) % degree)];
                !is_used[a.head])
            {
                a.length = 0;
                return a.head;
            }
        graph.arcs.push_back({u, unused_vertex(), 0});
        return graph.arcs.back().head;
    };
    arcs = std::min(arcs, graph.size / count);
    for (; count != 0; --count)
    {
        const vertex start = unused_vertex();
        vertex u = start;
        is_used[u] = true;
        for (vertex i = 1; i < arcs; ++i)
            is_used[u = step_from(u)] = true;
        graph.arcs.push_back({u, start, length});
    }
}

void add_negative_cycles(draft& graph, name cycles)
{
    if (cycles == "one-long")
        plant_cycles(graph, 1, vertex(4 * std::sqrt(graph.size)), -1);
    else if (cycles == "many-short")
        plant_cycles(graph, graph.size / 1000 + 2, 3, -1);
    else if (cycles == "out-of-reach")
    {
        const vertex v = graph.size;
        graph.arcs.insert(graph.arcs.end(),
            {{v, v + 1, 0}, {v + 1, v, -1}, {v, graph.random.below(v), 0}});
        graph.potential.resize(graph.size += 2);
    }
    for (int i = 0; graph.is_off_optimum && i < 10; ++i)
        graph.arcs[graph.random.below(graph.arcs.size())].length
            -= graph.lengths.mean() / 8 + 1;
}

// The reduced distances of a graph in which some arcs were longer.
std::vector<std::int64_t> earlier_distances(draft& graph, vertex source)
{
    const std::size_t changed
        = graph.random.pick(std::array{30U, 1000U, 30000U});
    return shortest_tree(graph, {source},
        [&](std::size_t a) {
            return graph.arcs[a].length
                + (a % changed == 1 ? graph.lengths.high : 0);
        })
        .distance;
}

std::vector<vertex> new_ids(draft& graph, name numbering)
{
    if (numbering == "random")
        return graph.random.permutation(graph.size);
    std::vector<vertex> ids(graph.size);
    std::iota(ids.begin(), ids.end(), 0U);
    if (numbering == "reversed")
        std::reverse(ids.begin(), ids.end());
    if (numbering == "blockwise")
    {
        const vertex block
            = std::min(graph.random.pick(std::array{32U, 256U, 2048U}),
                graph.size / 8 + 1);
        const std::vector<vertex> place
            = graph.random.permutation(graph.size / block);
        for (vertex v = 0; v < place.size() * block; ++v)
            ids[v] = place[v / block] * block + v % block;
    }
    return ids;
}

} // namespace
} // namespace graph_zdo::composed

namespace graph_zdo
{

composed_problem compose(std::uint32_t seed, std::size_t arcs, shape_set shapes)
{
    using namespace composed;
    if (arcs < 60 || arcs > 100000000)
        throw std::invalid_argument(
            "a composed graph has from 60 to 10^8 arcs");
    dice random(seed);
    const shape form = random.pick(shapes == shape_set::usual ? usual_shapes()
            : shapes == shape_set::late                       ? late_shapes()
                                        : nearly_acyclic_shapes());
    const length_range lengths = random.pick(std::array<length_range, 3>{
        {{"narrow", 700, 1300}, {"wide", 1, 1000000}, {"ties", 0, 3}}});
    const name negative = random.pick(std::array{"none", "few-smooth",
        "few-random", "half-smooth", "half-random", "all"});
    // Most graphs that people solve have no negative cycle.
    const name cycles = random.pick(std::array{"none", "none", "none", "none",
        "zero", "one-long", "many-short", "out-of-reach"});
    const name numbering
        = random.pick(std::array{"natural", "reversed", "blockwise", "random"});
    const name start = random.pick(
        std::array{"first-vertex", "any-vertex", "all-zero", "warm"});
    composed_problem problem{{}, random.one_in(2), random.one_in(2), form.name};
    for (const name draw : {name(lengths.name), negative, cycles, numbering,
             start, name(problem.is_adjacency_list ? "adjacency_list" : "csr"),
             name(problem.has_doubles ? "double" : "int64")})
        problem.draws += ',' + std::string(draw);

    draft graph{random.split(), lengths};
    form.make(graph, arcs);
    add_signs(graph, negative);
    if (cycles == "zero")
        plant_cycles(graph, graph.size / 200 + 1, 10, 0);
    const vertex source
        = start == "any-vertex" ? graph.random.below(graph.size) : 0;
    const auto earlier = start == "warm" ? earlier_distances(graph, source)
                                         : std::vector<std::int64_t>();
    add_negative_cycles(graph, cycles);

    const std::vector<vertex> id = new_ids(graph, numbering);
    const std::vector<std::int64_t>& p = graph.potential;
    for (arc& a : graph.arcs)
        a = {id[a.tail], id[a.head], a.length + p[a.head] - p[a.tail]};
    problem.graph = {graph.size, {}, std::move(graph.arcs)};
    if (start == "warm")
        problem.graph.labels.assign(graph.size, no_label);
    else if (start != "all-zero")
        problem.graph.source = id[source];
    for (vertex v = 0; v < earlier.size(); ++v)
        if (earlier[v] != no_label)
            problem.graph.labels[id[v]] = earlier[v] + p[v] - p[source];
    return problem;
}

} // namespace graph_zdo
