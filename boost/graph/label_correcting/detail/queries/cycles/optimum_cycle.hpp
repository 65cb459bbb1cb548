// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_LABEL_CORRECTING_DETAIL_OPTIMUM_CYCLE_HPP
#define BOOST_GRAPH_LABEL_CORRECTING_DETAIL_OPTIMUM_CYCLE_HPP

// From the caller's graph and maps to the search for the best ratio, and back.

#include <boost/graph/label_correcting/detail/queries/cycles/ratio_search.hpp>

namespace boost::label_correcting::detail
{

// A mean is a ratio in which each arc takes one step.
struct unit_transits
{
    using value_type = int;

    int operator[](arc_id) const { return 1; }
};

// In floating point, large weights on arcs between components would blur the
// cycles behind them. Exact sums do not repay the search for components.
template <bool Rounds, class Arcs>
arc_table<typename Arcs::weight_type> cycle_candidates(const Arcs& arcs)
{
    if constexpr (Rounds)
        return {arcs,
            in_components(arcs,
                [&](vertex_id u, arc_id a)
                { return !is_infinite(arcs.weight(u, a)); })};
    else
        return {arcs, every_arc()};
}

template <class Arcs, class Table>
auto edges_of_cycle(
    const Arcs& arcs, const Table& table, const std::vector<arc_id>& cycle)
{
    std::vector<edge_of<typename Arcs::graph_type>> edges;
    if (!cycle.empty())
        translate_walk(arcs, table, table.head(cycle.back()), cycle, edges);
    return edges;
}

template <class Graph, class WeightMap>
std::vector<edge_of<Graph>> optimum_mean_cycle(
    const Graph& g, const WeightMap& weight, bool is_greatest)
{
    using search = ratio_search<map_value<WeightMap>, unit_transits>;
    const auto arcs = make_arcs(g, weight);
    const auto table = cycle_candidates<search::rounds>(arcs);
    return edges_of_cycle(
        arcs, table, search(table, unit_transits(), 1, is_greatest).run());
}

// Returns the longest transit.
template <class Arcs, class Timed>
auto require_transits(const Arcs& arcs, const Timed& timed)
{
    using transit = typename Timed::weight_type;
    transit longest = transit();
    bool has_zero = false;
    for (vertex_id u = 0; u < arcs.size(); ++u)
        for_each_arc(arcs, u,
            [&](arc_id a)
            {
                if (is_infinite(arcs.weight(u, a)))
                    return;
                const transit& time = timed.weight(u, a);
                if (is_negative(time) || is_undefined(time)
                    || (!is_machine_integer<transit> && is_infinite(time)))
                    fail<std::domain_error>("ratio cycles: an edge's transit "
                                            "is negative or not finite");
                has_zero = has_zero || !(transit() < time);
                longest = (std::max)(longest, time);
            });
    if (!has_zero)
        return longest;
    const auto is_on_instant_cycle = in_components(arcs,
        [&](vertex_id u, arc_id a)
        {
            return !is_infinite(arcs.weight(u, a))
                && !(transit() < timed.weight(u, a));
        });
    for (vertex_id u = 0; u < arcs.size(); ++u)
        for_each_arc(arcs, u,
            [&](arc_id a)
            {
                if (is_on_instant_cycle(u, a))
                    fail<std::domain_error>("ratio cycles: a cycle's transit "
                                            "is zero, so it has no ratio");
            });
    return longest;
}

template <class Graph, class WeightMap, class TransitMap>
std::vector<edge_of<Graph>> optimum_ratio_cycle(const Graph& g,
    const WeightMap& weight, const TransitMap& transit, bool is_greatest)
{
    using transit_list = std::vector<map_value<TransitMap>>;
    using search = ratio_search<map_value<WeightMap>, transit_list>;
    const auto arcs = make_arcs(g, weight);
    const auto timed = make_arcs(g, transit);
    const auto longest = require_transits(arcs, timed);
    const auto table = cycle_candidates<search::rounds>(arcs);
    transit_list transits;
    transits.reserve(arc_count(table));
    for (vertex_id u = 0; u < table.size(); ++u)
        for_each_arc(table, u,
            [&](arc_id a)
            { transits.push_back(timed.weight(u, table.origin(arcs, u, a))); });
    return edges_of_cycle(
        arcs, table, search(table, transits, longest, is_greatest).run());
}

} // namespace boost::label_correcting::detail

#endif
