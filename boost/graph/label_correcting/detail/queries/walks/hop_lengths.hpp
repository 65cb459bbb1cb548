// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_LABEL_CORRECTING_DETAIL_HOP_LENGTHS_HPP
#define BOOST_GRAPH_LABEL_CORRECTING_DETAIL_HOP_LENGTHS_HPP

// The lengths of the shortest walks of at most k arcs.

#include <boost/graph/label_correcting/detail/graph/graph_arcs.hpp>
#include <boost/graph/label_correcting/detail/graph/requirements.hpp>
#include <boost/graph/label_correcting/detail/numbers/wide_integer.hpp>
#include <boost/graph/label_correcting/detail/queries/walks/hop_budget.hpp>

namespace boost::label_correcting::detail
{

// The rounds choose the walks by sums that are rounded upward. The caller gets
// the same walks summed to nearest, as a loop of its own would sum them.
template <class Distance, class Arcs>
std::vector<Distance> hop_limited_rounded_lengths(
    const Arcs& arcs, vertex_id root, std::uintmax_t count)
{
    std::vector<Distance> lengths(
        arcs.size(), arithmetic<Distance>().infinity());
    lengths[root] = 0;
    hop_rounds<Arcs, Distance> rounds(arcs);

    std::vector<Distance> sums;
    const auto follow_round = [&]
    {
        const auto& front = rounds.front();
        sums.resize(front.size());
        for (std::size_t i = 0; i != front.size(); ++i)
        {
            const arc_place arc = rounds.parent_arc(front[i].first);
            sums[i] = checked_sum(lengths[arc.tail], weight_at(arcs, arc));
        }
        for (std::size_t i = 0; i != front.size(); ++i)
            lengths[front[i].first] = sums[i];
    };
    if (run_hops(
            rounds, root, no_vertex, count, [](vertex_id) { return true; },
            follow_round)
        != fit::within)
        fail_out_of_range();
    return lengths;
}

template <class Distance, class Arcs>
std::vector<Distance> hop_limited_exact_lengths(
    const Arcs& arcs, vertex_id root, std::uintmax_t count)
{
    std::vector<Distance> lengths(
        arcs.size(), arithmetic<Distance>().infinity());
    const auto solves = [&](auto zero, auto narrow)
    {
        hop_rounds<Arcs, decltype(zero)> rounds(arcs);

        const fit range = run_hops(
            rounds, root, no_vertex, count, [](vertex_id) { return true; },
            [] {});
        if (range == fit::below)
            fail_out_of_range();
        for (vertex_id v = 0; v < arcs.size() && range == fit::within; ++v)
            if (rounds.is_reached(v))
                lengths[v] = narrow(rounds.distance(v));
        return range == fit::within;
    };
    if (solves(Distance(), [](const Distance& d) { return d; }))
        return lengths;
    if constexpr (can_widen<Distance>)
        if (solves(wide_integer(),
                [](wide_integer d) { return d.narrow<Distance>(); }))
            return lengths;
    fail_out_of_range();
}

template <class Distance, class Arcs>
std::vector<Distance> hop_limited_lengths(
    const Arcs& arcs, vertex_id root, std::uintmax_t count)
{
    if constexpr (arithmetic<Distance>::rounds)
        return hop_limited_rounded_lengths<Distance>(arcs, root, count);
    else
        return hop_limited_exact_lengths<Distance>(arcs, root, count);
}

} // namespace boost::label_correcting::detail

#endif
