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

// An arc between strong components is on no cycle, and only passes drops on.
template <class Arcs>
arc_table<typename Arcs::weight_type> arcs_on_cycles(const Arcs& arcs)
{
    return {arcs,
        in_components(arcs,
            [&](vertex_id u, arc_id a)
            { return !is_infinite(arcs.weight(u, a)); })};
}

// transits_of(table) gives the transits of that table's arcs.
template <class Arcs, class TransitsOf, class Transit>
auto optimum_cycle(const Arcs& arcs, TransitsOf transits_of,
    const Transit& longest_transit, bool is_greatest)
{
    using weight = typename Arcs::weight_type;
    using table_type = arc_table<weight>;
    using search = ratio_search<weight,
        std::invoke_result_t<TransitsOf, const table_type&>>;
    std::vector<edge_of<typename Arcs::graph_type>> edges;
    const auto finds_cycle_in = [&](const table_type& table)
    {
        const auto transits = transits_of(table);
        const std::vector<arc_id> cycle
            = search(table, transits, longest_transit, is_greatest).run();
        if (!cycle.empty())
            translate_walk(arcs, table, table.head(cycle.back()), cycle, edges);
        return !cycle.empty();
    };
    // Finding the components pays only where many arcs lie between them, as
    // when each vertex's best arc leads to a dead end. In floating point it is
    // needed, since large weights on such arcs would blur the cycles behind.
    if (search::rounds || !finds_cycle_in({arcs, every_arc()}))
        finds_cycle_in(arcs_on_cycles(arcs));
    return edges;
}

template <class Graph, class WeightMap>
std::vector<edge_of<Graph>> optimum_mean_cycle(
    const Graph& g, const WeightMap& weight, bool is_greatest)
{
    return optimum_cycle(
        make_arcs(g, weight), [](const auto&) { return unit_transits(); }, 1,
        is_greatest);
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
    const auto arcs = make_arcs(g, weight);
    const auto timed = make_arcs(g, transit);
    const auto transits_of = [&](const auto& table)
    {
        std::vector<map_value<TransitMap>> transits;
        transits.reserve(arc_count(table));
        for (vertex_id u = 0; u < table.size(); ++u)
            for_each_arc(table, u,
                [&](arc_id a) {
                    transits.push_back(
                        timed.weight(u, table.origin(arcs, u, a)));
                });
        return transits;
    };
    return optimum_cycle(
        arcs, transits_of, require_transits(arcs, timed), is_greatest);
}

} // namespace boost::label_correcting::detail

#endif
