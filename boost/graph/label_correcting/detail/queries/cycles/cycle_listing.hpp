// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_LABEL_CORRECTING_DETAIL_CYCLE_LISTING_HPP
#define BOOST_GRAPH_LABEL_CORRECTING_DETAIL_CYCLE_LISTING_HPP

// Lists negative cycles. It takes vertices in turn, lists the cycles through
// each by a pruned depth-first search, and then leaves that vertex out.
//
// Where the cycles are few, a solver shows the few vertices that meet them all.
// Where they are many but the limit is low, it is cheaper to take every vertex.
// So the two ways share the work, and the first to finish ends it.

#include <boost/graph/label_correcting/detail/graph/graph_arcs.hpp>
#include <boost/graph/label_correcting/detail/numbers/wide_integer.hpp>
#include <boost/graph/label_correcting/detail/queries/cycles/cycles_through.hpp>
#include <boost/graph/label_correcting/detail/queries/cycles/feedback_vertices.hpp>
#include <boost/graph/label_correcting/detail/support/callbacks.hpp>

#include <functional>
#include <numeric>

namespace boost::label_correcting::detail
{

// Leaving those out shrinks all later searches.
template <class Table>
void put_busiest_first(const Table& table, std::vector<vertex_id>& vertices)
{
    std::sort(vertices.begin(), vertices.end(),
        [&](vertex_id u, vertex_id v) {
            return std::pair(table.degree(v), u)
                < std::pair(table.degree(u), v);
        });
}

template <class Distance, class Table, class OnCycle>
void list_all_cycles(const Table& table, vertex_id most_arcs, OnCycle& on_cycle)
{
    std::vector<vertex_id> cuts
        = detail::some_feedback_vertices<Distance>(table);
    if (cuts.empty())
        return;
    cycles_through<Table, Distance> search(table, most_arcs);
    const vertex_set& done = search.barred();
    const auto stops_at = [&](vertex_id start)
    { return !done.contains(start) && !search.list(start, on_cycle); };

    std::vector<vertex_id> all(table.size());
    std::iota(all.begin(), all.end(), vertex_id(0));
    detail::put_busiest_first(table, all);
    auto next = all.begin();

    // A copy, a solve and its further sweeps. The cuts get a few for free.
    const std::uintmax_t cutting_cost
        = 10 * std::uintmax_t(detail::pass_cost(table));
    const std::uintmax_t head_start = 3 * cutting_cost;
    std::uintmax_t in_turn = 0;
    for (std::uintmax_t cutting = cutting_cost; !cuts.empty();
         cutting += cutting_cost)
    {
        detail::put_busiest_first(table, cuts);
        for (const vertex_id cut : cuts)
        {
            if (stops_at(cut))
                return;
            for (const std::uintmax_t by_cuts
                 = cutting + search.checks() - in_turn;
                 in_turn + head_start < by_cuts;)
            {
                const std::uintmax_t before = search.checks();
                if (next == all.end() || stops_at(*next++))
                    return;
                in_turn += search.checks() - before;
            }
        }
        cuts = detail::some_feedback_vertices<Distance>(Table(table,
            [&](const auto& arc)
            { return !done.contains(arc.tail) && !done.contains(arc.head); }));
    }
}

// Beyond this, a search is worth the cost of asking whether there is any cycle,
// and of keeping to the strong components.
inline constexpr vertex_id short_search = 16;

// All cycles if `through` is no_vertex.
template <class Distance, class Table, class OnCycle>
void list_cycles_in(const Table& table, vertex_id through, vertex_id most_arcs,
    OnCycle& on_cycle)
{
    if (through == no_vertex)
        detail::list_all_cycles<Distance>(table, most_arcs, on_cycle);
    else if (most_arcs <= short_search
        || !detail::some_feedback_vertices<Distance>(table).empty())
        cycles_through<Table, Distance>(table, most_arcs)
            .list(through, on_cycle);
}

template <class Arcs, class OnCycle>
void list_negative_cycles(const Arcs& arcs, vertex_id through,
    std::uintmax_t max_edges, OnCycle& on_cycle)
{
    using weight = typename Arcs::weight_type;
    const auto most_arcs = static_cast<vertex_id>(
        (std::min<std::uintmax_t>)(max_edges, arcs.size()));
    if (most_arcs == 0)
        return;
    const auto table = through != no_vertex && most_arcs <= short_search
        ? cycle_table<weight>(arcs, every_arc())
        : detail::arcs_on_cycles(arcs);
    std::vector<edge_in<Arcs>> edges;
    // Keeps the search's type free of the graph's and the callback's.
    std::function<bool(const std::vector<arc_id>&)> tell
        = [&](const std::vector<arc_id>& cycle)
    {
        table.translate(arcs, cycle, edges);
        return detail::wants_more(on_cycle, edges);
    };
    if constexpr (is_machine_number<weight>)
        if (!table.range().has_moderate_paths(table.size()))
            return detail::list_cycles_in<std::conditional_t<
                is_machine_integer<weight>, wide_sum<weight>, binary_fraction>>(
                table, through, most_arcs, tell);
    detail::list_cycles_in<usual_sum<weight>>(table, through, most_arcs, tell);
}

} // namespace boost::label_correcting::detail

#endif
