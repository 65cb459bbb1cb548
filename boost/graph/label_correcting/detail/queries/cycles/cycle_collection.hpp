// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_LABEL_CORRECTING_DETAIL_CYCLE_COLLECTION_HPP
#define BOOST_GRAPH_LABEL_CORRECTING_DETAIL_CYCLE_COLLECTION_HPP

// A solver stops at its first negative cycle. These get more from its labels.

#include <boost/graph/label_correcting/detail/engine/checked_run.hpp>
#include <boost/graph/label_correcting/detail/solvers/adaptive/adaptive.hpp>

namespace boost::label_correcting::detail
{

// Wide and class-type sums are too slow for the choice of solver to be worth
// compiling the larger one.
template <class Distance>
using solver_for
    = std::conditional_t<is_machine_number<Distance>, adaptive, tarjan>;

// Sweeps on, past the cycles, so that more of them show among the parents, and
// the most negative spread furthest. Then calls visit(v) for a vertex of each.
// Requires that all vertices are reached.
template <class Labeling, class Visit>
void collect_cycles(Labeling& labels, unsigned sweeps, Visit visit)
{
    struct
    {
        static bool labeled(vertex_id, vertex_id) { return false; }
    } null_listener;
    bool is_in_range = true;
    for (; sweeps != 0; --sweeps)
        for (vertex_id u = 0; u < labels.size() && is_in_range; ++u)
            is_in_range = !labels.scan(u, null_listener);
    for_each_pointer_cycle(
        labels.size(), [&](vertex_id v) { return labels.parent(v); }, visit);
}

// The arcs of the cycle of parents through v, in walking order.
template <class Labeling>
void parent_cycle_arcs(
    Labeling& labels, vertex_id v, std::vector<arc_id>& cycle)
{
    cycle.clear();
    labels.note_cycle_at(v);
    for_each_cycle_arc(
        labels, [&](vertex_id, arc_id a) { cycle.push_back(a); });
    std::reverse(cycle.begin(), cycle.end());
}

} // namespace boost::label_correcting::detail

#endif
