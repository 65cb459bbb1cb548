// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_LABEL_CORRECTING_DETAIL_RESUME_HPP
#define BOOST_GRAPH_LABEL_CORRECTING_DETAIL_RESUME_HPP

// Lets a queue and a tree take over from another strategy.

#include <boost/graph/label_correcting/detail/engine/cycle_checks.hpp>
#include <boost/graph/label_correcting/detail/engine/parent_graph.hpp>
#include <boost/graph/label_correcting/detail/engine/scan_loop.hpp>

namespace boost::label_correcting::detail
{

// Adds the vertices with a pending ancestor, whose labels will drop again, to
// `stale`. Returns false if the parents hold a cycle.
template <class Labeling>
bool find_stale(Labeling& labels, vertex_set& stale)
{
    return for_each_top_down(labels,
        [&](vertex_id v)
        {
            const vertex_id u = labels.parent(v);
            if (stale.contains(u) || labels.pending().contains(u))
                stale.insert(v);
        });
}

// Runs the order with subtree disassembly from the pending vertices; stale ones
// wait, as if they had been detached. Asks should_stop(work, order) after each
// `step` checks.
template <class Order, class Labeling, class ShouldStop>
outcome resume(Labeling& labels, bool may_be_stale, std::size_t step,
    ShouldStop should_stop)
{
    vertex_set stale(labels.size());
    if (may_be_stale && !find_stale(labels, stale) && find_parent_cycle(labels))
        return outcome::found_cycle;

    scan_loop<Labeling, Order, subtree_disassembly_check<Labeling>> loop(
        labels);
    std::size_t work = 0;
    // A second turn takes the stale vertices that no drop has reached.
    for (int turn = 0; turn < 2; ++turn, stale.clear())
    {
        labels.pending().for_each(
            [&](vertex_id v)
            {
                if (!stale.contains(v))
                    loop.add_root(v);
            });
        outcome result = outcome::gave_up;
        do
            result = loop.run_within(work + step, work);
        while (result == outcome::gave_up && !should_stop(work, loop.order()));
        if (result == outcome::gave_up)
            loop.leave_queue_pending();
        if (result != outcome::finished)
            return result;
    }
    return outcome::finished;
}

} // namespace boost::label_correcting::detail

#endif
