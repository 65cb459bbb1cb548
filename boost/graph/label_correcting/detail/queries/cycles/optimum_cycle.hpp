// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_LABEL_CORRECTING_DETAIL_OPTIMUM_CYCLE_HPP
#define BOOST_GRAPH_LABEL_CORRECTING_DETAIL_OPTIMUM_CYCLE_HPP

// From the caller's graph and maps to the search for the best ratio, and back.

#include <boost/graph/label_correcting/detail/graph/graph_arcs.hpp>
#include <boost/graph/label_correcting/detail/graph/requirements.hpp>
#include <boost/graph/label_correcting/detail/queries/cycles/ratio_search.hpp>

namespace boost::label_correcting::detail
{

// Whether no ratio, and no sum of products of them, can leave the type's range
// at either end.
template <class Float, class Table, class Transits>
bool is_of_moderate_size(const Table& table, const Transits& transits)
{
    const Float most = std::ldexp(Float(1), limits<Float>::max_exponent / 4);
    const auto is_moderate = [&](const auto& x)
    {
        const Float size = detail::magnitude(static_cast<Float>(x));
        return size == 0 || (size < most && size > 1 / most);
    };
    for (arc_id a = 0; a != table.arc_count(); ++a)
        if (!is_moderate(table.weight(a)) || !is_moderate(transits[a]))
            return false;
    return true;
}

template <class Weight, class Transits>
std::vector<arc_id> optimum_in(const cycle_table<Weight>& table,
    const Transits& transits, bool is_greatest)
{
    using number = ratio_number<Weight, typename Transits::value_type>;
    using search = ratio_search<Weight, Transits, number>;
    if constexpr (search::rounds && std::is_floating_point_v<number>)
        if (!detail::is_of_moderate_size<number>(table, transits))
            return ratio_search<Weight, Transits, binary_fraction>(
                table, transits, is_greatest)
                .run();
    return search(table, transits, is_greatest).run();
}

// transits_of(table) gives the transits of that table's arcs.
template <class Arcs, class TransitsOf>
auto optimum_cycle(const Arcs& arcs, TransitsOf transits_of, bool is_greatest)
{
    using weight = typename Arcs::weight_type;
    using table_type = cycle_table<weight>;
    using transits = std::invoke_result_t<TransitsOf, const table_type&>;
    constexpr bool rounds = ratio_search<weight, transits,
        ratio_number<weight, typename transits::value_type>>::rounds;
    std::vector<edge_in<Arcs>> edges;
    const auto finds_cycle_in = [&](const table_type& table)
    {
        const std::vector<arc_id> cycle
            = detail::optimum_in(table, transits_of(table), is_greatest);
        if (!cycle.empty())
            table.translate(arcs, cycle, edges);
        return !cycle.empty();
    };
    // Finding the components pays only where many arcs lie between them, as
    // when each vertex's best arc leads to a dead end. In floating point it is
    // needed, since large weights on such arcs would blur the cycles behind.
    if (rounds || !finds_cycle_in({arcs, every_arc()}))
        finds_cycle_in(detail::arcs_on_cycles(arcs));
    return edges;
}

template <class Graph, class WeightMap>
std::vector<edge_type<Graph>> optimum_mean_cycle(
    const Graph& g, const WeightMap& weight, bool is_greatest)
{
    if constexpr (detail::require_weighted_graph<Graph, WeightMap>())
        return detail::optimum_cycle(
            detail::make_arcs(g, weight),
            [](const auto&) { return unit_transits(); }, is_greatest);
    else
        return {};
}

template <class Graph, class WeightMap, class TransitMap>
std::vector<edge_type<Graph>> optimum_ratio_cycle(const Graph& g,
    const WeightMap& weight, const TransitMap& transit, bool is_greatest)
{
    if constexpr (detail::require_timed_graph<Graph, WeightMap, TransitMap>())
    {
        const auto arcs = detail::make_arcs(g, weight);
        const auto timed = detail::make_arcs(g, transit);
        arcs.expect_passes();
        timed.expect_passes();
        detail::require_transits(arcs, timed);
        return detail::optimum_cycle(
            arcs,
            [&](const auto& table)
            { return table_transits<map_value<TransitMap>>(table, timed); },
            is_greatest);
    }
    else
        return {};
}

} // namespace boost::label_correcting::detail

#endif
