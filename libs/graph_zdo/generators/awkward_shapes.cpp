// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#include "awkward_shapes.hpp"

#include "composed/draft.hpp"
#include "families.hpp"
#include "shapes.hpp"

#include <cmath>

namespace graph_zdo
{

namespace
{

using composed::dice;
using composed::vertex;

instance with_potentials(instance graph)
{
    add_potentials(graph, 1, {0, 10000}, graph.vertex_count);
    return graph;
}

// Ten arcs of sum -1, through nine more vertices.
instance with_cycle_at_source(instance graph, dice& random)
{
    vertex u = 0;
    std::int64_t sum = 0;
    for (int i = 0; i != 9; ++i)
    {
        graph.arcs.push_back({u, graph.vertex_count, random.between(1, 50)});
        sum += graph.arcs.back().length;
        u = graph.vertex_count++;
    }
    graph.arcs.push_back({u, 0, -1 - sum});
    return graph;
}

instance flat_path(vertex size, dice& random)
{
    instance graph{size, 0, {}};
    for (vertex u = 0; u + 1 < size; ++u)
    {
        graph.arcs.push_back({u, u + 1, random.one_in(50) ? -1 : 0});
        graph.arcs.push_back({u, random.below(size), size});
    }
    return graph;
}

// A long arc reaches new ground first, but two shorter ones are cheaper.
instance skip_list(vertex size, dice& /*random*/)
{
    instance graph{size, 0, {}};
    for (vertex u = 0; u < size; ++u)
        for (vertex step = 1; u % step == 0 && step < size - u; step *= 2)
        {
            const auto length = std::int64_t(10 * std::pow(step, 1.2));
            graph.arcs.push_back({u, u + step, length});
            graph.arcs.push_back({u + step, u, length});
        }
    return with_potentials(std::move(graph));
}

instance line_with_hub(vertex size, dice& random)
{
    instance graph{size, 0, {}};
    const std::int64_t far = 10 * std::int64_t(size);
    for (vertex v = 1; v < size; ++v)
    {
        graph.arcs.push_back({v - 1, v, random.between(1, 9)});
        graph.arcs.push_back({v, v - 1, random.between(1, 9)});
        graph.arcs.push_back({0, v, random.between(far, 2 * far)});
        graph.arcs.push_back({v, 0, random.between(far, 2 * far)});
    }
    return graph;
}

// Each task has a least and a greatest lag after the task earlier(v).
template <class Earlier>
instance chain_of_tasks(vertex size, dice& random, Earlier earlier)
{
    instance graph{size, 0, {}};
    std::vector<std::int64_t> start(size);
    for (vertex v = 1; v < size; ++v)
    {
        start[v] = start[v - 1] + random.between(1, 20);
        const vertex u = earlier(v);
        const std::int64_t lag = start[v] - start[u];
        graph.arcs.push_back({v - 1, v, start[v - 1] - start[v]});
        graph.arcs.push_back({u, v, -random.between(0, lag)});
        graph.arcs.push_back({v, u, lag + random.between(0, 50)});
    }
    return graph;
}

instance release_times(vertex size, dice& random)
{
    return with_potentials(
        chain_of_tasks(size, random, [](vertex) { return vertex(0); }));
}

instance lags_with_cycle(vertex size, dice& random)
{
    const auto among_last_30
        = [&](vertex v) { return v - 1 - random.below(std::min(v, 30U)); };
    return with_cycle_at_source(
        chain_of_tasks(size, random, among_last_30), random);
}

instance band_with_cycle(vertex size, dice& random)
{
    instance graph{size, 0, {}};
    for (vertex u = 0; u + 1 < size; ++u)
        for (const vertex width : {1U, 50U, 50U})
            graph.arcs.push_back(
                {u, u + 1 + random.below(std::min(width, size - 1 - u)),
                    -random.between(1, 100)});
    return with_cycle_at_source(std::move(graph), random);
}

} // namespace

void for_each_awkward_shape(std::uint32_t vertex_count,
    const std::function<void(const std::string&, const instance&)>& visit)
{
    for (const auto& [name, make] :
        {std::pair("flat-path", &flat_path), std::pair("skip-list", &skip_list),
            std::pair("line-with-hub", &line_with_hub),
            std::pair("release-times", &release_times),
            std::pair("lags-with-cycle", &lags_with_cycle),
            std::pair("band-with-cycle", &band_with_cycle)})
    {
        dice random(1);
        instance graph = make(vertex_count, random);
        visit(name + std::string(" given"), graph);
        permute_vertices(graph, 7);
        visit(name + std::string(" permuted"), graph);
    }
}

std::vector<std::pair<std::string, instance>> series_parts(std::uint32_t arcs)
{
    // The arcs are about so many times the parameter to that power.
    struct sized
    {
        const char* family;
        double factor;
        int power;
    };
    std::vector<std::pair<std::string, instance>> parts;
    for (const auto& [family, factor, power] : {sized{"s-grid", 4, 2},
             {"w-grid", 64, 1}, {"l-grid", 64, 1}, {"ph-grid", 286, 1},
             {"nh-grid", 286, 1}, {"s-rand", 4, 1}, {"d-rand", 0.25, 2},
             {"fp-acyc", 16, 1}, {"fn-acyc", 16, 1}, {"star", 3, 1},
             {"bad-gor", 3, 1}, {"bad-bfct", 5, 1}, {"bad-rd", 5, 1},
             {"bad-dfs", 4, 1}, {"aug-gor", 18, 1}, {"aug-bfct", 30, 1},
             {"aug-rd", 30, 1}, {"aug-dfs", 24, 1}, {"cube", 6, 3},
             {"hubs", 8, 1}, {"schedule", 5, 1}, {"residual", 4.4, 1}})
    {
        instance graph = generate(
            family, std::int64_t(std::pow(arcs / factor, 1.0 / power)), 1);
        add_source_if_none(graph);
        parts.emplace_back(family, std::move(graph));
    }
    dice random(1);
    parts.emplace_back("flat-path", flat_path(arcs / 2, random));
    parts.emplace_back("skip-list", skip_list(arcs / 4, random));
    parts.emplace_back("line-with-hub", line_with_hub(arcs / 4, random));
    parts.emplace_back("release-times", release_times(arcs / 3, random));
    return parts;
}

instance in_series(instance first, const instance& second)
{
    std::vector<std::vector<vertex>> heads(first.vertex_count);
    for (const arc& a : first.arcs)
        heads[a.tail].push_back(a.head);
    std::vector<vertex> found{first.source.value()};
    std::vector<bool> is_found(first.vertex_count);
    is_found[found[0]] = true;
    for (std::size_t at = 0; at != found.size(); ++at)
        for (const vertex v : heads[found[at]])
            if (!is_found[v])
            {
                is_found[v] = true;
                found.push_back(v);
            }

    const vertex shift = first.vertex_count;
    first.arcs.push_back({found.back(), shift + second.source.value(), 1});
    for (const arc& a : second.arcs)
        first.arcs.push_back({shift + a.tail, shift + a.head, a.length});
    first.vertex_count += second.vertex_count;
    first.last_vertex_sorts_first = false;
    return first;
}

} // namespace graph_zdo
