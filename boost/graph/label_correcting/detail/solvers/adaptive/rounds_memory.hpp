// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_LABEL_CORRECTING_DETAIL_ROUNDS_MEMORY_HPP
#define BOOST_GRAPH_LABEL_CORRECTING_DETAIL_ROUNDS_MEMORY_HPP

// What one turn of the rounds passes on to the next.

#include <boost/graph/label_correcting/detail/graph/arcs.hpp>
#include <boost/graph/label_correcting/detail/support/bit_set.hpp>

#include <optional>

namespace boost::label_correcting::detail
{

struct rounds_memory
{
    template <class Arcs>
    explicit rounds_memory(const Arcs& arcs)
        : pass(pass_cost(arcs)),
          scan_cost(pass / (std::size_t(arcs.size()) + 1) + 1),
          hub_degree(64 * scan_cost), asleep(arcs.size()), is_new(arcs.size())
    {
        refund_hubs();
    }

    // Enough for the hubs of a power-law graph, which drop a few times each.
    void refund_hubs() { hub_checks = pass / 2 + 1; }

    bool affords_hub(std::size_t degree)
    {
        const bool has_any = hub_checks != 0;
        hub_checks -= (std::min)(degree, hub_checks);
        return has_any;
    }

    std::size_t pass;
    // The mean cost of a scan.
    std::size_t scan_cost;
    std::size_t hub_degree;

    // Pending vertices that wait until they drop again, or all else is done.
    vertex_set asleep;
    // Pending vertices that have never been scanned.
    vertex_set is_new;
    // What hubs may still cost before they fall asleep. A hub at the end of a
    // long chain would otherwise be scanned once for each link.
    std::size_t hub_checks = 0;
    // Known from the first turn on.
    std::optional<bool> goes_by_label;
    // The checks of all turns that have ended.
    std::size_t work = 0;
    // The checks between two reviews, for each step of one.
    std::size_t patience = 16;
};

} // namespace boost::label_correcting::detail

#endif
