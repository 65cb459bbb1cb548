// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef GRAPH_ZDO_TEST_SUPPORT_ORACLE_HPP
#define GRAPH_ZDO_TEST_SUPPORT_ORACLE_HPP

// All that is true of a small graph, by brute force in exact fractions.

#include "all_cycles.hpp"
#include "reference.hpp"

#include <boost/multiprecision/cpp_int.hpp>

namespace graph_zdo::test
{

using fraction
    = boost::multiprecision::number<boost::multiprecision::cpp_rational_backend,
        boost::multiprecision::et_off>;

template <class Weight>
struct oracle
{
    explicit oracle(const plain_graph<Weight>& plain)
        : graph(plain), cycles(all_cycles(plain)),
          paths(plain.size, std::vector<std::optional<arc_list>>(plain.size))
    {
        for (const auto& arc : graph.arcs)
            weights.push_back(is_edge(arc.weight) ? fraction(arc.weight) : 0);
        for (const fraction& weight : weights)
            total_size += abs(weight);
        for (std::size_t u = 0; u < graph.size; ++u)
            try_paths(u, u, {}, 0);
    }

    fraction sum(const arc_list& walk) const
    {
        fraction total;
        for (const std::size_t a : walk)
            total += weights[a];
        return total;
    }

    fraction size_of(const arc_list& walk) const
    {
        fraction total;
        for (const std::size_t a : walk)
            total += abs(weights[a]);
        return total;
    }

    // What rounding may add to a sum along a path, of terms of that total size.
    fraction rounding(const fraction& size) const
    {
        return size * fraction(std::numeric_limits<Weight>::epsilon())
            * fraction(4 * graph.size * graph.size);
    }

    bool is_walk(const arc_list& walk, std::size_t from, std::size_t to) const
    {
        for (const std::size_t a : walk)
        {
            if (graph.arcs[a].tail != from || !is_edge(graph.arcs[a].weight))
                return false;
            from = graph.arcs[a].head;
        }
        return from == to;
    }

    bool is_cycle(const arc_list& walk) const
    {
        return cycles.count(from_lowest_vertex(graph, walk)) != 0;
    }

    bool has_cycle_below(const fraction& bound) const
    {
        return std::any_of(cycles.begin(), cycles.end(),
            [&](const arc_list& cycle) { return sum(cycle) < bound; });
    }

    bool has_cycle_below(
        const fraction& bound, std::size_t from, std::size_t to) const
    {
        return std::any_of(cycles.begin(), cycles.end(),
            [&](const arc_list& cycle)
            {
                const std::size_t v = graph.arcs[cycle[0]].tail;
                return paths[from][v] && paths[v][to] && sum(cycle) < bound;
            });
    }

    // Whether the weights' type may be too small for some simple path.
    bool may_overflow() const { return !m_all_paths_fit; }

    plain_graph<Weight> graph;
    std::set<arc_list> cycles;
    // A shortest simple one from each vertex to each.
    std::vector<std::vector<std::optional<arc_list>>> paths;
    std::vector<fraction> weights;
    fraction total_size;

private:
    void try_paths(
        std::size_t from, std::size_t at, arc_list path, unsigned seen)
    {
        const fraction length = sum(path);
        m_all_paths_fit = m_all_paths_fit && fits<Weight>(length);
        if (!paths[from][at] || length < sum(*paths[from][at]))
            paths[from][at] = path;
        seen |= 1U << at;
        path.emplace_back();
        for (std::size_t a = 0; a < graph.arcs.size(); ++a)
            if (const auto& [u, v, weight] = graph.arcs[a];
                u == at && (seen >> v & 1U) == 0 && is_edge(weight))
            {
                path.back() = a;
                try_paths(from, v, path, seen);
            }
    }

    bool m_all_paths_fit = true;
};

} // namespace graph_zdo::test

#endif
