// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef GRAPH_ZDO_TEST_SUPPORT_REFERENCE_HPP
#define GRAPH_ZDO_TEST_SUPPORT_REFERENCE_HPP

// Textbook algorithms in exact arithmetic, which share nothing with the
// library.

#include "plain_graph.hpp"

#include <functional>

namespace graph_zdo::test
{

template <class Exact>
using labels = std::vector<std::optional<Exact>>;

// The best walks of one more arc.
template <class Exact, class Weight, class Combine = std::plus<Exact>,
    class Compare = std::less<>>
labels<Exact> one_more_hop(const plain_graph<Weight>& g,
    const labels<Exact>& before, Combine combine = {}, Compare compare = {})
{
    labels<Exact> after = before;
    for (const auto& [u, v, weight] : g.arcs)
    {
        if (!before[u] || !is_edge(weight))
            continue;
        const Exact offer = combine(*before[u], Exact(weight));
        if (!after[v] || compare(offer, *after[v]))
            after[v] = offer;
    }
    return after;
}

template <class Exact, class Weight>
labels<Exact> starting_labels(
    const plain_graph<Weight>& g, const Exact& zero = Exact())
{
    labels<Exact> start(g.size);
    for (std::size_t v = 0; v < g.size; ++v)
        if (g.is_start(v))
            start[v] = zero;
    return start;
}

template <class Exact>
struct truth
{
    bool has_cycle = true;
    // Empty for the unreached vertices, with or without a cycle.
    labels<Exact> distance;
};

template <class Exact, class Weight, class... Rules>
truth<Exact> bellman_ford(
    const plain_graph<Weight>& g, const Exact& zero = Exact(), Rules... rules)
{
    truth<Exact> known{true, starting_labels(g, zero)};
    for (std::size_t round = 0; round <= g.size && known.has_cycle; ++round)
    {
        labels<Exact> next = one_more_hop(g, known.distance, rules...);
        known.has_cycle = next != known.distance;
        known.distance.swap(next);
    }
    return known;
}

template <class Distance, class Exact>
bool fits(const Exact& x)
{
    if constexpr (std::is_integral_v<Distance>)
        return x >= Exact(std::numeric_limits<Distance>::lowest())
            && x < Exact(std::numeric_limits<Distance>::max());
    else
        return true;
}

// Whether every simple path from a start has a length that fits. Exponential.
template <class Distance, class Exact, class Weight>
bool all_simple_paths_fit(const plain_graph<Weight>& g)
{
    struct path
    {
        std::size_t end;
        unsigned long long members;
        Exact length;
    };
    std::vector<path> open;
    for (std::size_t v = 0; v < g.size; ++v)
        if (g.is_start(v))
            open.push_back({v, 1ULL << v, Exact()});
    while (!open.empty())
    {
        const path p = open.back();
        open.pop_back();
        if (!fits<Distance>(p.length))
            return false;
        for (const auto& [u, v, weight] : g.arcs)
            if (u == p.end && (p.members >> v & 1) == 0 && is_edge(weight))
                open.push_back(
                    {v, p.members | 1ULL << v, p.length + Exact(weight)});
    }
    return true;
}

} // namespace graph_zdo::test

#endif
