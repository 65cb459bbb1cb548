// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#include "instance.hpp"

#include "random_stream.hpp"

#include <numeric>
#include <ostream>
#include <utility>

namespace graph_zdo
{

void sort_as_published(instance& graph)
{
    const std::size_t size = graph.vertex_count;
    const std::size_t shift = graph.last_vertex_sorts_first ? 1 : 0;
    const auto block_of = [&](const arc& a)
    { return a.tail + shift == size ? 0 : a.tail + shift; };

    std::vector<std::size_t> start(size + 1);
    for (const arc& a : graph.arcs)
        ++start[block_of(a) + 1];
    std::partial_sum(start.begin(), start.end(), start.begin());

    std::vector<std::size_t> cursor = start;
    for (std::size_t block = 0; block < size; ++block)
        for (std::size_t slot = cursor[block]; slot < start[block + 1]; ++slot)
            while (block_of(graph.arcs[slot]) != block)
                std::swap(graph.arcs[slot],
                    graph.arcs[cursor[block_of(graph.arcs[slot])]++]);
}

void permute_vertices(instance& graph, std::uint32_t seed)
{
    // Not std::shuffle, whose result differs between standard libraries. The
    // seed is offset so that the names do not echo the graph's own draws.
    random_stream random(seed * 4 + 1000003);
    std::vector<std::uint32_t> name(graph.vertex_count);
    std::iota(name.begin(), name.end(), 0U);
    for (std::uint32_t left = graph.vertex_count; left > 1; --left)
        std::swap(name[left - 1], name[random.below(left)]);

    for (arc& a : graph.arcs)
        a = {name[a.tail], name[a.head], a.length};
    if (graph.source)
        graph.source = name[*graph.source];
    graph.last_vertex_sorts_first = false;
}

void add_source_if_none(instance& graph)
{
    if (graph.source)
        return;
    graph.source = graph.vertex_count++;
    for (std::uint32_t v = 0; v < *graph.source; ++v)
        graph.arcs.push_back({*graph.source, v, 0});
}

void write_dimacs(std::ostream& out, const instance& graph)
{
    out << "p sp " << graph.vertex_count << ' ' << graph.arcs.size() << "\nn "
        << graph.source.value() + 1 << '\n';
    for (const arc& a : graph.arcs)
        out << "a " << a.tail + 1 << ' ' << a.head + 1 << ' ' << a.length
            << '\n';
}

} // namespace graph_zdo
