// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_LABEL_CORRECTING_DETAIL_CYCLE_COLLECTION_HPP
#define BOOST_GRAPH_LABEL_CORRECTING_DETAIL_CYCLE_COLLECTION_HPP

// A solver stops at its first negative cycle. These get more from its labels.

#include <boost/graph/label_correcting/detail/engine/checked_run.hpp>
#include <boost/graph/label_correcting/detail/solvers/adaptive/adaptive.hpp>

namespace boost::label_correcting::detail
{

// Sweeps on, past the cycles, so that more of them show among the parents, and
// the most negative spread furthest. Then calls visit(v) for a vertex of each.
// Requires that all vertices are reached.
template <class Labeling, class Visit>
void collect_cycles(Labeling& labels, unsigned sweeps, Visit visit)
{
    null_listener ignores_cycles;
    bool is_in_range = true;
    for (; sweeps != 0; --sweeps)
        for (vertex_id u = 0; u < labels.size() && is_in_range; ++u)
            is_in_range = !labels.scan(u, ignores_cycles);
    for_each_parent_cycle(labels.size(), labels.parents(), visit);
}

} // namespace boost::label_correcting::detail

#endif
