// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_LABEL_CORRECTING_DETAIL_CYCLE_LISTING_HPP
#define BOOST_GRAPH_LABEL_CORRECTING_DETAIL_CYCLE_LISTING_HPP

// Lists negative cycles. A few vertices meet them all, so it takes those in
// turn, lists the cycles through each by a pruned depth-first search, and then
// leaves that vertex out.

#include <boost/graph/label_correcting/detail/numbers/wide_integer.hpp>
#include <boost/graph/label_correcting/detail/queries/cycles/cycle_harvest.hpp>
#include <boost/graph/label_correcting/detail/queries/cycles/cycles_through.hpp>

#include <functional>

namespace boost::label_correcting::detail
{

// False on a negative cycle anywhere.
template <class Labeling>
bool settle_from_zero(Labeling& labels)
{
    return settle<solver_for<typename Labeling::value>>(
        labels, [&] { start_all_at_zero(labels); });
}

template <class Distance, class Table>
bool has_negative_cycle(const Table& table)
{
    labeling labels(table, arithmetic<Distance>());
    return !settle_from_zero(labels);
}

// Adds to `chosen` the busiest vertex of some negative cycles that avoid it.
// False if there are none.
template <class Distance, class Table>
bool cut_more_cycles(const Table& table, vertex_set& chosen)
{
    const Table rest(table,
        [&](vertex_id u, arc_id a)
        { return !chosen.contains(u) && !chosen.contains(table.head(a)); });
    labeling labels(rest, arithmetic<Distance>());
    if (settle_from_zero(labels))
        return false;
    const auto cut = [&](vertex_id start)
    {
        vertex_id busiest = start;
        for (vertex_id v = labels.parent(start); v != start;
             v = labels.parent(v))
            if (degree_of(rest, v) > degree_of(rest, busiest))
                busiest = v;
        chosen.insert(busiest);
    };
    cut(labels.cycle_vertex());
    // Enough for short cycles all over the graph to close.
    constexpr unsigned sweeps = 4;
    harvest_cycles(labels, sweeps, cut);
    return true;
}

// The busiest first, since leaving those out shrinks all later searches.
template <class Distance, class Table>
std::vector<vertex_id> vertices_on_all_negative_cycles(const Table& table)
{
    vertex_set chosen(table.size());
    while (cut_more_cycles<Distance>(table, chosen))
        continue;
    std::vector<vertex_id> order;
    chosen.for_each([&](vertex_id v) { order.push_back(v); });
    std::stable_sort(order.begin(), order.end(),
        [&](vertex_id u, vertex_id v)
        { return degree_of(table, u) > degree_of(table, v); });
    return order;
}

// All cycles if `through` is no_vertex.
template <class Distance, class Table, class OnCycle>
void list_cycles_in(const Table& table, vertex_id through, vertex_id most_arcs,
    OnCycle& on_cycle)
{
    std::vector<vertex_id> starts{through};
    if (through == no_vertex)
        starts = vertices_on_all_negative_cycles<Distance>(table);
    // The bounds for many arcs cost more than asking whether there is any
    // cycle.
    else if (most_arcs > ways_back<Table, Distance>::most_told_apart
        && !has_negative_cycle<Distance>(table))
        starts.clear();
    if (starts.empty())
        return;
    cycles_through<Table, Distance> search(table, most_arcs);
    for (const vertex_id start : starts)
        if (!search.list(start, on_cycle))
            return;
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
    const arc_table<weight> table(arcs, every_arc());
    std::vector<edge_of<typename Arcs::graph_type>> edges;
    // Keeps the search's type free of the graph's and the callback's.
    std::function<bool(const std::vector<arc_id>&)> tell
        = [&](const std::vector<arc_id>& cycle)
    {
        translate_walk(arcs, table, table.head(cycle.back()), cycle, edges);
        if constexpr (std::is_same_v<std::decay_t<decltype(on_cycle(
                                         std::as_const(edges)))>,
                          bool>)
            return on_cycle(std::as_const(edges));
        else
        {
            on_cycle(std::as_const(edges));
            return true;
        }
    };
    if constexpr (is_machine_integer<weight>)
    {
        using roomy = roomy_sum<weight>;
        if (!(table.template widest<roomy>() * roomy(table.size())
                < roomy(std::int64_t(1) << 61)))
            return list_cycles_in<roomy>(table, through, most_arcs, tell);
    }
    list_cycles_in<usual_sum<weight>>(table, through, most_arcs, tell);
}

} // namespace boost::label_correcting::detail

#endif
