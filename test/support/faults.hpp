// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef GRAPH_ZDO_TEST_SUPPORT_FAULTS_HPP
#define GRAPH_ZDO_TEST_SUPPORT_FAULTS_HPP

// Holds a result to the promises. Each function names a fault or gives nullptr.

#include "reference.hpp"

#include <algorithm>

namespace graph_zdo::test
{

using fault = const char*;

template <class Exact, class Weight>
fault cycle_fault(const plain_graph<Weight>& g,
    const std::vector<std::size_t>& cycle, const labels<Exact>& reached)
{
    Exact sum = Exact();
    std::vector<bool> is_seen(g.size);
    for (std::size_t i = 0; i < cycle.size(); ++i)
    {
        const auto& [u, v, weight] = g.arcs.at(cycle[i]);
        if (v != g.arcs.at(cycle[(i + 1) % cycle.size()]).tail || is_seen[u])
            return "the cycle is not a simple closed walk";
        if (!is_edge(weight) || !reached[u])
            return "the cycle is out of reach";
        is_seen[u] = true;
        sum += Exact(weight);
    }
    return sum < Exact() ? nullptr : "the cycle is not negative";
}

// is_tight(arc) says that the arc's ends have labels that it explains.
template <class Weight, class Labels, class IsTight>
fault tree_fault(const plain_graph<Weight>& g,
    const std::vector<std::size_t>& pred, const Labels& reached,
    IsTight is_tight)
{
    std::vector<bool> is_explained(g.size);
    for (const auto& arc : g.arcs)
        if (pred[arc.head] == arc.tail && reached[arc.tail]
            && is_edge(arc.weight) && is_tight(arc))
            is_explained[arc.head] = true;
    for (std::size_t v = 0; v < g.size; ++v)
    {
        if (pred[v] != v && !is_explained[v])
            return "a tree edge is missing or slack";
        std::size_t top = v;
        for (std::size_t steps = 0; pred[top] != top; top = pred[top])
            if (++steps > g.size)
                return "the predecessors hold a cycle";
        if (reached[v] && !g.is_start(top))
            return "a reached vertex hangs from no start";
    }
    return nullptr;
}

template <class Distance, class Exact>
bool all_fit(const labels<Exact>& distances)
{
    return std::all_of(distances.begin(), distances.end(),
        [](const auto& d) { return !d || fits<Distance>(*d); });
}

template <class Exact, class Distance>
fault distance_fault(
    const labels<Exact>& expected, const std::vector<Distance>& found)
{
    for (std::size_t v = 0; v < expected.size(); ++v)
        if (Exact(found[v])
            != expected[v].value_or(Exact(unreached<Distance>())))
            return "a distance is wrong";
    return all_fit<Distance>(expected) ? nullptr
                                       : "an overflow went unreported";
}

template <class Exact, class Weight, class Distance>
fault exact_fault(const plain_graph<Weight>& g, const truth<Exact>& known,
    const plain_result<Distance>& found)
{
    if (found.has_overflowed)
    {
        const bool has_room = known.has_cycle
            ? all_simple_paths_fit<Distance, Exact>(g)
            : all_fit<Distance>(known.distance);
        return has_room ? "a needless overflow" : nullptr;
    }
    if (!found.cycle.empty())
    {
        for (const std::size_t i : found.cycle)
            if (found.pred[g.arcs[i].head] != g.arcs[i].tail)
                return "the cycle is not among the predecessors";
        return cycle_fault(g, found.cycle, known.distance);
    }
    if (known.has_cycle)
        return "a negative cycle was missed";
    if (const fault wrong = distance_fault(known.distance, found.distance))
        return wrong;
    return tree_fault(g, found.pred, known.distance,
        [&](const auto& arc)
        {
            return *known.distance[arc.tail] + Exact(arc.weight)
                == *known.distance[arc.head];
        });
}

} // namespace graph_zdo::test

#endif
