// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_LABEL_CORRECTING_DETAIL_STRATEGIES_HPP
#define BOOST_GRAPH_LABEL_CORRECTING_DETAIL_STRATEGIES_HPP

// The adaptive solver's strategies. Each only lowers tentative distances, so
// the next can go on from where the last stopped.

#include <boost/graph/label_correcting/detail/engine/component_scan.hpp>
#include <boost/graph/label_correcting/detail/engine/dijkstra_passes.hpp>
#include <boost/graph/label_correcting/detail/solvers/adaptive/binned_sweep.hpp>
#include <boost/graph/label_correcting/detail/solvers/adaptive/frontier_rounds.hpp>
#include <boost/graph/label_correcting/detail/solvers/adaptive/graph_sample.hpp>
#include <boost/graph/label_correcting/detail/solvers/adaptive/sweep.hpp>
#include <boost/graph/label_correcting/detail/solvers/adaptive/topological_scan.hpp>
#include <boost/graph/label_correcting/detail/solvers/goldberg_radzik.hpp>

namespace boost::label_correcting::detail
{

enum class strategy
{
    sweep,
    plain_sweep,
    topological_order,
    components,
    by_goldberg_radzik,
    by_tarjan,
    by_dijkstra,
    rounds,
    rounds_by_label,
    bins
};

// For a run with an allowance, which looks among the parents afterwards.
template <class Labeling>
struct no_check : cycle_check_base
{
    explicit no_check(Labeling&) { }
};

// Components gain nothing where one of them is much of the graph.
template <class Labeling>
outcome run_by_components(Labeling& labels, std::size_t allowance)
{
    component_order components(
        labels.arcs(), labels.pending(), labels.size() / 64 + 64);
    if (!components.is_complete())
        return outcome::gave_up;
    return component_scan(labels, std::move(components)).run(allowance);
}

// Bins suit a wide frontier. In a shallow graph a few rounds lead to one.
template <class Labeling>
outcome run_with_bins(Labeling& labels, std::size_t allowance, team& workers)
{
    const std::size_t wide = labels.size() / 256;
    if (labels.pending().count() <= wide)
        if (const outcome result
            = frontier_rounds(labels, false)
                  .run(pass_cost(labels.arcs()) / 64, wide);
            result != outcome::gave_up || labels.pending().count() <= wide)
            return result;
    if constexpr (can_prefilter_arcs<Labeling>)
        return binned_sweep(labels, workers).run(allowance, wide / 4);
    return outcome::gave_up;
}

// Gives up after about `allowance` checks that make no progress, or after the
// few passes that the strategy consists of.
template <class Labeling>
BOOST_NOINLINE outcome run_strategy(
    Labeling& labels, strategy chosen, std::size_t allowance, team& workers)
{
    switch (chosen)
    {
    case strategy::sweep:
        if (const outcome upward
            = sweep<Labeling, true>(labels, allowance).run();
            upward != outcome::gave_up)
            return upward;
        return sweep<Labeling, false>(labels, allowance).run();
    case strategy::plain_sweep:
        return plain_sweep<true>(labels);
    case strategy::topological_order:
        return topological_scan(labels).run();
    case strategy::components:
        return run_by_components(labels, allowance);
    case strategy::by_goldberg_radzik:
        return goldberg_radzik::run(labels, allowance);
    case strategy::by_tarjan:
        return tarjan::run(labels, allowance);
    case strategy::bins:
        return run_with_bins(labels, allowance, workers);
    case strategy::by_dijkstra:
        if constexpr (Labeling::arithmetic_type::is_native)
            return paired_algorithm<dijkstra_passes_order, no_check>::run(
                labels, allowance);
        [[fallthrough]];
    default:
        return frontier_rounds(labels, chosen == strategy::rounds_by_label)
            .run(allowance);
    }
}

// After a strategy has given up. A cycle among the parents soon has most of the
// pending vertices below it, so a few climbs meet it.
template <class Labeling>
outcome look_for_cycle(Labeling& labels)
{
    if (labels.pending().empty())
        return outcome::finished;
    vertex_set seen(labels.size());
    for (unsigned i = 0; i != 4; ++i)
        if (labels.note_cycle_at(new_cycle_above(labels.parents(),
                sample_member(i, labels.pending(), labels.size()), seen)))
            return outcome::found_cycle;
    return outcome::gave_up;
}

} // namespace boost::label_correcting::detail

#endif
