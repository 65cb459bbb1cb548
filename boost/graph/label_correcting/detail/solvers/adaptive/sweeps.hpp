// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_LABEL_CORRECTING_DETAIL_SWEEPS_HPP
#define BOOST_GRAPH_LABEL_CORRECTING_DETAIL_SWEEPS_HPP

// Scans in index order, with no queue and no tree. Memory is read in order,
// which often saves more time than fewer checks would.

#include <boost/graph/label_correcting/detail/engine/labeling.hpp>
#include <boost/graph/label_correcting/detail/engine/parent_graph.hpp>

#include <algorithm>
#include <cstddef>

namespace boost::label_correcting::detail
{

// One sweep over the pending vertices; adds its checks to `work`. True if a
// cycle has closed.
template <bool Prefetches, class Labeling>
bool sweep(Labeling& labels, std::size_t& work)
{
    // Enough arcs to cover a miss to memory. Any further, and they belong to
    // vertices that the sweep may skip.
    constexpr arc_id prefetch_distance = 24;

    const auto& arcs = labels.arcs();
    const arc_id last_arc = arc_count(arcs) - 1;
    vertex_set& pending = labels.pending();
    auto listener = on_each_label([&](vertex_id v) { pending.insert(v); });
    const auto next_arc = [&](arc_id a, arc_id)
    {
        if constexpr (Prefetches)
            labels.prefetch_label(
                arcs.head((std::min)(a + prefetch_distance, last_arc)));
        return a;
    };
    for (vertex_id u = pending.next(0); u != labels.size();
         u = pending.next(u + 1))
    {
        pending.erase(u);
        work += degree_of(arcs, u) + 1;
        if (labels.scan(u, listener, next_arc))
            return true;
    }
    return false;
}

// Sweeps until nothing is pending. Gives up after `budget` checks, or once the
// sweeps stop shrinking: on a grid or a long chain they would go on and on.
template <class Labeling>
outcome sweep_until_settled(Labeling& labels, std::size_t budget)
{
    // Fewer labels than this stay in the cache.
    constexpr vertex_id prefetch_from = 1 << 16;

    const std::size_t arcs = arc_count(labels.arcs());
    const bool prefetches = labels.size() >= prefetch_from && arcs != 0;
    // Two passes, so that reviews, which cost O(n), are a small part of the
    // work.
    const std::size_t between_reviews = 2 * (arcs + labels.size()) + 256;
    std::size_t next_review = between_reviews;
    std::size_t to_beat = ~std::size_t(0);
    for (std::size_t work = 0; !labels.pending().empty();)
    {
        std::size_t cost = labels.size() / 64;
        if (prefetches ? sweep<true>(labels, cost) : sweep<false>(labels, cost))
            return outcome::found_cycle;
        if ((work += cost) < next_review)
            continue;
        if (find_parent_cycle(labels))
            return outcome::found_cycle;
        if (cost > to_beat || work > budget)
            return outcome::gave_up;
        to_beat = cost - cost / 32;
        next_review = work + between_reviews;
    }
    return outcome::finished;
}

} // namespace boost::label_correcting::detail

#endif
