// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

// Shapes that the adaptive solver was never tuned on. Whoever tunes it on one
// of them must move that one to the usual shapes, and write another.

#include "draft.hpp"

#include <algorithm>

namespace graph_zdo::composed
{
namespace
{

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

} // namespace

const std::vector<shape>& late_shapes()
{
    static const std::vector<shape> all{{"circuit", circuit}, {"towns", towns}};
    return all;
}

} // namespace graph_zdo::composed
