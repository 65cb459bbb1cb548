// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef GRAPH_ZDO_TEST_SUPPORT_TABLE_PROMISES_HPP
#define GRAPH_ZDO_TEST_SUPPORT_TABLE_PROMISES_HPP

// Holds all pairs and the index to the oracle.

#include "oracle.hpp"
#include "plain_csr.hpp"

#include <boost/graph/adaptive_all_pairs_shortest_paths.hpp>
#include <boost/graph/shortest_path_index.hpp>

namespace graph_zdo::test
{

// The most vertices for which all pairs takes no lanes.
using boost::label_correcting::detail::tiny_graph;

template <class Distance>
using matrix = std::vector<std::vector<Distance>>;

template <class Distance>
matrix<Distance> square(std::size_t size)
{
    return matrix<Distance>(size, std::vector<Distance>(size, Distance(7)));
}

// The error is that of the weights, and of the potentials that they add up to.
template <class Weight>
bool is_entry(
    const oracle<Weight>& known, Weight found, std::size_t u, std::size_t v)
{
    const auto& path = known.paths[u][v];
    if (!path || u == v)
        return found == (path ? 0 : unreached<Weight>());
    return found != unreached<Weight>()
        && abs(fraction(found) - known.sum(*path))
        <= known.rounding(known.total_size);
}

template <class Weight>
bool distance_fits(const oracle<Weight>& known, std::size_t u, std::size_t v)
{
    return !known.paths[u][v] || fits<Weight>(known.sum(*known.paths[u][v]));
}

template <class Weight, class Result>
const char* verdict_fault(
    const oracle<Weight>& known, const Result& result, const csr<Weight>& g)
{
    if (result)
        return known.has_cycle_below(-known.rounding(known.total_size))
            ? "a negative cycle was missed"
            : nullptr;
    const arc_list cycle = positions_of(result.negative_cycle, g);
    return known.is_cycle(cycle) && known.sum(cycle) < 0
        ? nullptr
        : "the cycle is not negative";
}

// Among enough lone vertices, the graph is no longer tiny.
template <class Weight>
const char* all_pairs_fault(
    const oracle<Weight>& known, std::size_t lone_vertices)
{
    const std::size_t size = known.graph.size;
    const auto g = to_csr(known.graph, lone_vertices);
    auto found = square<Weight>(num_vertices(g));
    try
    {
        const auto result
            = boost::adaptive_all_pairs_shortest_paths(g, found, weights_of(g));
        for (const auto& e : result.negative_cycle)
            if (!(found[source(e, g)][source(e, g)] < 0))
                return "the diagonal does not show the cycle";
        if (const char* const wrong = verdict_fault(known, result, g);
            wrong != nullptr || !result)
            return wrong;
    }
    catch (const std::overflow_error&)
    {
        bool all_fit = true;
        for (std::size_t pair = 0; pair != size * size; ++pair)
            all_fit = all_fit && distance_fits(known, pair / size, pair % size);
        return (known.has_cycle_below(0) ? known.may_overflow() : !all_fit)
            ? nullptr
            : "a needless overflow";
    }
    for (std::size_t pair = 0; pair != size * size; ++pair)
        if (!is_entry(known, found[pair / size][pair % size], pair / size,
                pair % size))
            return "an entry is wrong";
    return nullptr;
}

template <class Weight>
bool is_simple_path(const plain_graph<Weight>& g, const arc_list& walk,
    std::size_t from, std::size_t to)
{
    std::set<std::size_t> seen{from};
    for (const std::size_t a : walk)
        if (g.arcs[a].tail != std::exchange(from, g.arcs[a].head)
            || !is_edge(g.arcs[a].weight) || !seen.insert(from).second)
            return false;
    return from == to;
}

template <class Weight>
const char* index_fault(const oracle<Weight>& known)
{
    const std::size_t size = known.graph.size;
    const auto g = to_csr(known.graph);
    const boost::shortest_path_index index(g, weights_of(g));
    if (const char* const wrong = verdict_fault(known, index.result(), g);
        wrong != nullptr || !index.result())
        return wrong;
    for (std::size_t pair = 0; pair != size * size; ++pair)
    {
        const std::size_t u = pair / size, v = pair % size;
        const auto path = index.path(u, v);
        if (path.has_value() != known.paths[u][v].has_value())
            return "the wrong pairs have a path";
        if (path
            && (!is_simple_path(known.graph, positions_of(*path, g), u, v)
                || known.sum(positions_of(*path, g))
                    > known.sum(*known.paths[u][v])
                        + known.rounding(known.total_size)))
            return "a path is not shortest";
        try
        {
            Weight table[1][1];
            index.distances({u}, {v}, table);
            if (!is_entry(known, index.distance(u, v), u, v)
                || !is_entry(known, table[0][0], u, v))
                return "a distance is wrong";
        }
        catch (const std::overflow_error&)
        {
            if (distance_fits(known, u, v))
                return "a needless overflow";
        }
    }
    return nullptr;
}

template <class Weight>
const char* tables_fault(const oracle<Weight>& known)
{
    for (const std::size_t lone_vertices : {0U, tiny_graph})
        if (const char* const wrong = all_pairs_fault(known, lone_vertices))
            return wrong;
    return index_fault(known);
}

} // namespace graph_zdo::test

#endif
