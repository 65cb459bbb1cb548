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

// A day of departures at each station, joined by waiting, also past midnight.
// Each train calls at a run of nearby stations, a little later at each.
void timetable(draft& graph, std::size_t arcs)
{
    const vertex slots
        = std::min(12U << graph.random.below(5), vertex(arcs / 12));
    const vertex stations = vertex(arcs / 3 / slots) + 1;
    graph.size = stations * slots;
    for (vertex v = 0; v < graph.size; ++v)
        graph.link(v, v - v % slots + (v + 1) % slots);
    while (graph.arcs.size() < arcs)
    {
        const vertex reach = graph.random.one_in(10) ? stations / 8 + 1 : 5;
        vertex from = graph.random.below(graph.size);
        for (vertex stops = 3 + graph.random.below(12); stops != 0; --stops)
        {
            const auto station
                = vertex((from / slots + (stations - 1) * std::uint64_t(reach)
                             + graph.random.below(2 * reach + 1))
                    % stations);
            const vertex to
                = station * slots + (from + 1 + graph.random.below(3)) % slots;
            graph.link(from, to);
            from = to;
        }
    }
}

// A supply network: a deep tree that runs both ways, with a few one-way ties
// from a vertex to a relative of about its own depth.
void pipelines(draft& graph, std::size_t arcs)
{
    const vertex tips = 4U << graph.random.below(10);
    std::vector<vertex> parent{0};
    for (graph.size = 1; graph.arcs.size() < arcs; ++graph.size)
    {
        const vertex v = graph.size;
        parent.push_back(v - 1 - graph.random.below(std::min(tips, v)));
        graph.link_both(parent[v], v);
        if (graph.random.one_in(3))
            graph.link(v, parent[v - graph.random.below(std::min(tips, v))]);
    }
}

} // namespace

const std::vector<shape>& late_shapes()
{
    static const std::vector<shape> all{
        {"timetable", timetable}, {"pipelines", pipelines}};
    return all;
}

} // namespace graph_zdo::composed
