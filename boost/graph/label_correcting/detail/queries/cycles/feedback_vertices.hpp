// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_LABEL_CORRECTING_DETAIL_FEEDBACK_VERTICES_HPP
#define BOOST_GRAPH_LABEL_CORRECTING_DETAIL_FEEDBACK_VERTICES_HPP

// Finds vertices that lie on negative cycles, a few cycles at a time.

#include <boost/graph/label_correcting/detail/engine/checked_run.hpp>
#include <boost/graph/label_correcting/detail/queries/cycles/cycle_table.hpp>
#include <boost/graph/label_correcting/detail/solvers/adaptive/adaptive.hpp>

#include <vector>

namespace boost::label_correcting::detail
{

// Large labels hide small negative cycles. But no arc of such a cycle has more
// slack than rounding can have taken from all the others.
template <class Table, class Labeling>
Table nearly_tight_cycles(const Table& table, const Labeling& labels)
{
    using number = typename Labeling::value;
    number lowest = 0;
    for (vertex_id v = 0; v < table.size(); ++v)
        lowest = (std::min)(lowest, labels.distance(v));
    const number most_slack = number(table.size())
        * (4 * limits<number>::epsilon() * -lowest
            + detail::underflow_error<number>());
    return {table,
        detail::in_components(table,
            [&](const auto& arc)
            {
                return detail::nearest_sum(
                           labels.distance(arc.tail), arc.weight)
                    <= labels.distance(arc.head) + most_slack;
            })};
}

// The busiest vertex of each of some negative cycles, perhaps twice. Empty only
// if no cycle has a negative exact sum.
template <class Distance, class Table>
std::vector<vertex_id> some_feedback_vertices(const Table& table)
{
    labeling<arc_table<typename Table::weight_type>, arithmetic<Distance>>
        labels(table, arithmetic<Distance>());
    std::vector<vertex_id> cuts;
    if (detail::solve_or_fail<solver_for<Distance>>(
            labels, [&] { detail::start_all_at_zero(labels); }))
    {
        if constexpr (std::is_floating_point_v<Distance>)
            if (const Table tight = detail::nearly_tight_cycles(table, labels);
                tight.arc_count() != 0)
                return detail::some_feedback_vertices<binary_fraction>(tight);
        return cuts;
    }
    const auto cut = [&](vertex_id start)
    {
        vertex_id busiest = start;
        for (vertex_id v = labels.parent(start); v != start;
             v = labels.parent(v))
            if (table.degree(v) > table.degree(busiest))
                busiest = v;
        cuts.push_back(busiest);
    };
    cut(labels.cycle_vertex());
    // Enough for short cycles all over the graph to close.
    constexpr unsigned sweeps = 4;
    detail::collect_cycles(labels, sweeps, cut);
    return cuts;
}

} // namespace boost::label_correcting::detail

#endif
