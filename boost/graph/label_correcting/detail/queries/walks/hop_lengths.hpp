// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_LABEL_CORRECTING_DETAIL_HOP_LENGTHS_HPP
#define BOOST_GRAPH_LABEL_CORRECTING_DETAIL_HOP_LENGTHS_HPP

// The lengths of the shortest walks of at most k arcs.

#include <boost/graph/label_correcting/detail/numbers/wide_integer.hpp>
#include <boost/graph/label_correcting/detail/queries/walks/hop_budget.hpp>

namespace boost::label_correcting::detail
{

// Calls write(v, length) for each vertex, or for none if it fails.
template <class Distance, class Sum = Distance, class Arcs, class Write>
void write_hop_lengths(
    const Arcs& arcs, vertex_id root, std::uintmax_t count, Write write)
{
    hop_rounds<Arcs, Sum> rounds(arcs);
    std::vector<Distance> lengths(
        arcs.size(), arithmetic<Distance>().infinity());
    lengths[root] = Distance();
    // The rounds choose the walks by sums that are rounded upward. The caller
    // gets the same walks summed to nearest, as a loop of its own would sum
    // them.
    [[maybe_unused]] std::vector<Distance> sums;
    const auto follow_round = [&]
    {
        if constexpr (arithmetic<Sum>::rounds)
        {
            sums.clear();
            for (const auto& dropped : rounds.front())
            {
                const arc_place arc = rounds.parent_arc(dropped.first);
                sums.push_back(detail::checked_sum(
                    lengths[arc.tail], detail::weight_at(arcs, arc)));
            }
            for (std::size_t i = 0; i != sums.size(); ++i)
                lengths[rounds.front()[i].first] = sums[i];
        }
    };
    const fit range = detail::run_hops(
        rounds, root, no_vertex, count, [](vertex_id) { return true; },
        follow_round);
    if constexpr (can_widen<Sum>)
        if (range == fit::above)
            return detail::write_hop_lengths<Distance, wide_integer>(
                arcs, root, count, write);
    if (range != fit::within)
        fail_out_of_range();
    for (vertex_id v = 0; !arithmetic<Sum>::rounds && v < arcs.size(); ++v)
        if (rounds.is_reached(v))
            lengths[v] = detail::narrowed<Distance>(rounds.distance(v));
    for (vertex_id v = 0; v < arcs.size(); ++v)
        write(v, lengths[v]);
}

} // namespace boost::label_correcting::detail

#endif
