// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_LABEL_CORRECTING_DETAIL_STRATEGIES_HPP
#define BOOST_GRAPH_LABEL_CORRECTING_DETAIL_STRATEGIES_HPP

// The adaptive solver's strategies. Each only lowers tentative distances, so
// the next can go on from where the last stopped.

#include <boost/graph/label_correcting/detail/engine/component_scan.hpp>
#include <boost/graph/label_correcting/detail/solvers/adaptive/binned_sweep.hpp>
#include <boost/graph/label_correcting/detail/solvers/adaptive/frontier_rounds.hpp>
#include <boost/graph/label_correcting/detail/solvers/adaptive/resumed_tarjan.hpp>
#include <boost/graph/label_correcting/detail/solvers/adaptive/situation.hpp>
#include <boost/graph/label_correcting/detail/solvers/adaptive/sweeps.hpp>
#include <boost/graph/label_correcting/detail/solvers/adaptive/topological_scan.hpp>
#include <boost/graph/label_correcting/detail/solvers/goldberg_radzik.hpp>

namespace boost::label_correcting::detail
{

enum class strategy
{
    careful_sweep,
    plain_sweep,
    topological_order,
    components,
    rounds,
    by_tarjan,
    by_goldberg_radzik,
    bins,
    earlier_order
};

// What a caller may add to the problem.
struct adaptive_options
{
    team* workers = nullptr;
    // Vertices in an order that the shortest paths are likely to follow.
    const std::vector<vertex_id>* earlier_order = nullptr;
};

template <class Labeling>
outcome scan_in_order(Labeling& labels, const std::vector<vertex_id>& order)
{
    const vertex_id* const end = order.data() + order.size();
    for (const vertex_id* at = order.data(); at != end; ++at)
    {
        detail::prefetch_upcoming(upcoming_in_list{at, end}, labels.arcs());
        if (detail::scan_if_pending(labels, *at))
            return outcome::found_cycle;
    }
    return outcome::completed_pass;
}

// Gives up after about `allowance` checks that make no progress.
template <class Labeling>
BOOST_NOINLINE outcome run_strategy(Labeling& labels, strategy chosen,
    std::size_t allowance, situation<Labeling>& seen,
    const adaptive_options& options)
{
    switch (chosen)
    {
    case strategy::careful_sweep:
        return sweep(labels, true, seen.scattered()).run(allowance);
    case strategy::plain_sweep:
        return sweep(labels, false).run(allowance);
    case strategy::topological_order:
        return topological_scan(labels).run();
    case strategy::components:
        // They gain nothing where one of them is much of the graph.
        if (component_order found(
                labels.arcs(), labels.pending(), labels.size() / 64 + 64);
            found.is_complete())
            return component_scan<Labeling, hubs_last<Labeling>>(
                labels, std::move(found))
                .run(allowance);
        break;
    case strategy::rounds:
        return frontier_rounds(labels, seen.without_negative_arcs())
            .run(allowance);
    case strategy::by_tarjan:
        return detail::resume_tarjan(labels, allowance);
    case strategy::by_goldberg_radzik:
        return goldberg_radzik::run(labels, allowance);
    case strategy::earlier_order:
        return detail::scan_in_order(labels, *options.earlier_order);
    case strategy::bins:
        if constexpr (can_prefilter_arcs<Labeling>)
        {
            team alone;
            return binned_sweep(
                labels, options.workers != nullptr ? *options.workers : alone)
                .run(allowance, labels.size() / 1024);
        }
    }
    return outcome::gave_up;
}

} // namespace boost::label_correcting::detail

#endif
