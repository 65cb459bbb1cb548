// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef GRAPH_ZDO_TEST_SUPPORT_PATH_PROMISES_HPP
#define GRAPH_ZDO_TEST_SUPPORT_PATH_PROMISES_HPP

// Holds each function that finds paths or walks to the oracle.

#include "float_faults.hpp"
#include "oracle.hpp"
#include "run_solver.hpp"

#include <boost/graph/graph_zdo.hpp>

namespace graph_zdo::test
{

template <class Weight>
bool is_near(const oracle<Weight>& known, Weight found,
    const std::optional<fraction>& exact, const fraction& size)
{
    return exact ? found != unreached<Weight>()
            && abs(fraction(found) - *exact) <= known.rounding(size)
                 : found == unreached<Weight>();
}

template <class Weight>
bool is_distance(
    const oracle<Weight>& known, Weight found, std::size_t u, std::size_t v)
{
    const auto& path = known.paths[u][v];
    return is_near(known, found,
        path ? std::optional(known.sum(*path)) : std::nullopt,
        known.total_size);
}

template <class Weight>
fault solvers_fault(const oracle<Weight>& known)
{
    const auto judge = [&]
    {
        if constexpr (std::is_floating_point_v<Weight>)
            return float_judge<Weight, Weight>(known.graph, 200);
        else
            return [&, exact = bellman_ford<fraction>(known.graph)](
                       const auto& found)
            { return exact_fault(known.graph, exact, found); };
    }();
    fault first = nullptr;
    const auto check = [&](auto solver)
    {
        if (first == nullptr)
            first = judge(run_solver<Weight>(solver, known.graph));
    };
    for_each_solver(check);
    return first;
}

// With the functions that check and read an answer.
template <class Weight>
fault own_pair_fault(const oracle<Weight>& known)
{
    const auto g = to_csr(known.graph);
    std::vector<std::size_t> pred(known.graph.size);
    std::vector<Weight> distance(pred.size());
    const auto result = boost::label_correcting_shortest_paths<
        boost::label_correcting::deque_order,
        boost::label_correcting::walk_to_root>(
        g, 0, pred.data(), distance.data(), weights_of(g));
    if (!result)
        return boost::verify_negative_cycle(
                   g, result.negative_cycle, weights_of(g))
                && known.sum(positions_of(result.negative_cycle, g)) < 0
            ? nullptr
            : "the cycle is not negative";
    if (!boost::verify_shortest_paths(
            g, 0, pred.data(), distance.data(), weights_of(g)))
        return "the answer is refused";
    for (std::size_t v = 0; v < pred.size(); ++v)
        if (!is_distance(known, distance[v], 0, v)
            || boost::shortest_path_to(0, v, pred.data()).has_value()
                != known.paths[0][v].has_value())
            return "a path is wrong";
    return nullptr;
}

// The weights arrive as changes to a graph that is solved already.
template <class Weight>
fault repaired_fault(const oracle<Weight>& known)
{
    const auto g = to_csr(known.graph);
    boost::dynamic_shortest_paths paths(
        g, 0, boost::static_property_map<Weight>(Weight(1)));
    (void)paths.solve();
    paths.set_weights(weights_of(g));
    std::vector<Weight> shared(known.graph.size);
    const auto repaired = paths.solve();
    const auto parallel = boost::parallel_shortest_paths(
        g, 0, boost::dummy_property_map(), shared.data(), weights_of(g), 2);
    for (const auto* const result : {&repaired, &parallel})
        if (!*result
            && !(known.sum(positions_of(result->negative_cycle, g)) < 0))
            return "the cycle is not negative";
    for (std::size_t v = 0; v < shared.size(); ++v)
        if ((repaired && !is_distance(known, paths.distance(v), 0, v))
            || (parallel && !is_distance(known, shared[v], 0, v)))
            return "a repaired or shared distance is wrong";
    return nullptr;
}

template <class Weight>
fault unbounded_fault(const oracle<Weight>& known)
{
    const auto g = to_csr(known.graph);
    std::vector<Weight> distance(known.graph.size);
    std::vector<char> is_unbounded(distance.size());
    boost::unbounded_shortest_paths(g, 0, boost::dummy_property_map(),
        distance.data(), weights_of(g), is_unbounded.data());
    for (std::size_t v = 0; v < distance.size(); ++v)
        if (is_unbounded[v] != 0
                ? !known.has_cycle_below(0, 0, v)
                : known.has_cycle_below(-known.rounding(known.total_size), 0, v)
                    || !is_distance(known, distance[v], 0, v))
            return "an unbounded vertex or a distance is wrong";
    return nullptr;
}

template <class Weight>
fault many_source_fault(const oracle<Weight>& known)
{
    const auto g = to_csr(known.graph);
    std::vector<std::size_t> sources(known.graph.size);
    std::iota(sources.begin(), sources.end(), std::size_t(0));
    std::size_t right = 0;
    const auto result
        = boost::many_source_shortest_paths(g, sources, weights_of(g),
            [&](std::size_t u, const auto& distance, const auto&)
            {
                for (const std::size_t v : sources)
                    right += is_distance<Weight>(known, get(distance, v), u, v);
            });
    if (!result)
        return known.sum(positions_of(result.negative_cycle, g)) < 0
            ? nullptr
            : "the cycle is not negative";
    return right == sources.size() * sources.size() ? nullptr
                                                    : "a row is wrong";
}

template <class Weight>
bool has_needless_round_trip(const oracle<Weight>& known, const arc_list& walk)
{
    for (std::size_t first = 0; first < walk.size(); ++first)
    {
        fraction sum;
        for (std::size_t last = first; last < walk.size(); ++last)
            if (sum += known.weights[walk[last]]; sum >= 0
                && known.graph.arcs[walk[last]].head
                    == known.graph.arcs[walk[first]].tail)
                return true;
    }
    return false;
}

template <class Weight>
fault hop_fault(const oracle<Weight>& known, std::size_t max_edges)
{
    const auto g = to_csr(known.graph);
    const auto larger = to_csr(known.graph, 400);
    labels<fraction> best(known.graph.size);
    best[0] = 0;
    for (std::size_t hop = 0; hop < max_edges; ++hop)
        best = one_more_hop(known.graph, best);
    const fraction size = known.total_size * fraction(max_edges * max_edges);
    for (std::size_t v = 0; v < best.size(); ++v)
    {
        // In a larger graph it gathers the part that it needs.
        const auto& either = (v + max_edges) % 2 == 0 ? g : larger;
        const auto edges = boost::hop_limited_shortest_walk(
            either, 0, v, max_edges, weights_of(either));
        if (edges.has_value() != best[v].has_value())
            return "the wrong vertices have a walk";
        const arc_list walk = edges ? positions_of(*edges, g) : arc_list();
        if (edges
            && (!known.is_walk(walk, 0, v) || walk.size() > max_edges
                || known.sum(walk) > *best[v] + known.rounding(size)))
            return "a walk is not shortest";
        if (has_needless_round_trip(known, walk))
            return "a walk goes round a cycle that is not negative";
    }
    if (!all_fit<Weight>(best))
        return nullptr;
    // Without a negative cycle, no limit is too high.
    const bool comes_to_rest
        = max_edges >= best.size() && !known.has_cycle_below(0);
    std::vector<Weight> distance(best.size());
    boost::hop_limited_shortest_paths(g, 0, comes_to_rest ? ~0ULL : max_edges,
        distance.data(), weights_of(g));
    for (std::size_t v = 0; v < best.size(); ++v)
        if (!is_near(known, distance[v], best[v], size))
            return "a walk's length is wrong";
    return nullptr;
}

} // namespace graph_zdo::test

#endif
