// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef GRAPH_ZDO_TEST_SUPPORT_ALL_CYCLES_HPP
#define GRAPH_ZDO_TEST_SUPPORT_ALL_CYCLES_HPP

// Every simple cycle of a small graph, by brute force.

#include "plain_graph.hpp"

#include <algorithm>
#include <set>

namespace graph_zdo::test
{

// Positions in plain_graph::arcs, in walking order.
using arc_list = std::vector<std::size_t>;

template <class Weight>
void extend_to_cycles(const plain_graph<Weight>& g, std::size_t start,
    arc_list& path, std::set<arc_list>& found)
{
    const std::size_t at = path.empty() ? start : g.arcs[path.back()].head;
    for (std::size_t a = 0; a < g.arcs.size(); ++a)
    {
        const std::size_t head = g.arcs[a].head;
        if (g.arcs[a].tail != at || head < start || !is_edge(g.arcs[a].weight)
            || std::any_of(path.begin(), path.end(),
                [&](std::size_t b) { return g.arcs[b].head == head; }))
            continue;
        path.push_back(a);
        if (head == start)
            found.insert(path);
        else
            extend_to_cycles(g, start, path, found);
        path.pop_back();
    }
}

// Each starts at its lowest vertex.
template <class Weight>
std::set<arc_list> all_cycles(const plain_graph<Weight>& g)
{
    std::set<arc_list> found;
    arc_list path;
    for (std::size_t start = 0; start < g.size; ++start)
        extend_to_cycles(g, start, path, found);
    return found;
}

template <class Weight>
arc_list from_lowest_vertex(const plain_graph<Weight>& g, arc_list cycle)
{
    std::rotate(cycle.begin(),
        std::min_element(cycle.begin(), cycle.end(),
            [&](std::size_t a, std::size_t b)
            { return g.arcs[a].tail < g.arcs[b].tail; }),
        cycle.end());
    return cycle;
}

template <class Exact, class Weight>
Exact sum_over(const plain_graph<Weight>& g, const arc_list& walk)
{
    Exact sum = Exact();
    for (const std::size_t a : walk)
        sum += Exact(g.arcs[a].weight);
    return sum;
}

} // namespace graph_zdo::test

#endif
