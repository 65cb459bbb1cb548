// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_LABEL_CORRECTING_DETAIL_ADAPTIVE_HPP
#define BOOST_GRAPH_LABEL_CORRECTING_DETAIL_ADAPTIVE_HPP

// The adaptive solver: look at the graph, run the strategies that suit it, and
// if they all give up, look again and allow them twice as much. Allowances
// count checks and never time, so runs repeat exactly.

#include <boost/graph/label_correcting/detail/solvers/adaptive/strategies.hpp>

namespace boost::label_correcting::detail
{

// Observer::tried(strategy, outcome) hears of each move.
template <class Observer, class Labeling>
outcome run_adaptively(Labeling& labels, team& workers)
{
    outcome result = outcome::gave_up;
    const auto ends = [&](strategy chosen, std::size_t allowance)
    {
        result = run_strategy(labels, chosen, allowance, workers);
        if (result == outcome::gave_up)
            result = look_for_cycle(labels);
        Observer::tried(chosen, result);
        return result != outcome::gave_up;
    };
    const std::size_t pass = pass_cost(labels.arcs());
    // From this degree on, Tarjan's tree costs less than the scans it saves.
    const bool is_dense = mean_scan_cost(labels.arcs()) > 32;
    // Then nearly every check would wait for a label from memory.
    const bool is_scattered
        = can_prefilter_arcs<Labeling> && labels.size() >= 1U << 18U
        && sample_graph(labels).is_scattered();

    // No sample shows that short cycles abound, or that the paths follow the
    // numbering. A short trial of the strategy for each does.
    const bool has_many_starts = is_mostly_pending(labels);
    if (has_many_starts && ends(strategy::by_goldberg_radzik, pass / 24 + 256))
        return result;
    if (has_many_starts && !is_dense && !is_scattered
        && sample_graph(labels).is_mostly_idle()
        && ends(strategy::plain_sweep, 0))
        return result;
    if (!is_scattered && ends(strategy::sweep, pass / 256 + 256))
        return result;

    std::size_t allowance = pass;
    for (unsigned turn = 0;; ++turn)
    {
        allowance = 2 * (std::min<std::size_t>)(allowance, PTRDIFF_MAX / 32);
        const graph_sample seen = sample_graph(labels);
        // Uneven ground also has negative paths, but fewer negative arcs, and
        // their order is of little use. Random potentials score up to 23.
        const unsigned depth
            = seen.negative_arcs == 0 ? 0 : sample_depth(labels);
        const bool is_deep = turn == 0
            ? depth * seen.negative_arcs > 27 * seen.arcs
            : depth > 50;
        const bool suits_dijkstra = Labeling::arithmetic_type::is_native
            && !seen.is_mostly_pending && seen.negative_arcs == 0;

        // The components order the positive arcs too, but by a slower search.
        // Long scans hide its cost, and so does a whole turn that has failed.
        const bool suits_components = is_deep
            ? seen.has_many_positive_arcs()
            : is_dense && !suits_dijkstra && !seen.is_mostly_pending;
        if ((turn == 0 ? suits_components : turn == 1)
            && ends(strategy::components, 8 * allowance))
            return result;
        if (is_deep ? ends(strategy::topological_order, allowance)
                : is_scattered && turn == 0
                ? ends(strategy::bins, 2 * allowance)
                : seen.is_mostly_idle() && ends(strategy::plain_sweep, 0))
            return result;
        // A heap is slower than the rounds, unless they repeat their scans.
        if (turn == 1 && suits_dijkstra && ends(strategy::by_dijkstra, pass))
            return result;
        // This needs O(nm) checks from any labels, so its share bounds the run.
        if (turn >= 3
            && ends(strategy::by_goldberg_radzik,
                allowance / 4 + entry_cost * labels.size()))
            return result;
        if (suits_dijkstra ? ends(strategy::rounds_by_label, allowance)
                : is_dense ? ends(strategy::by_tarjan, 2 * allowance)
                           : ends(strategy::rounds, allowance))
            return result;
    }
}

template <class Observer>
struct observed_adaptive
{
    template <class Labeling>
    static constexpr bool keeps_tree = false;

    template <class Labeling, class Team = team>
    static outcome run(Labeling& labels, Team&& workers = {})
    {
        // Up to here, a dozen sweeps cost about as much as setting up the rest.
        constexpr std::size_t small_graph = 2048;
        if (pass_cost(labels.arcs()) <= small_graph)
            for (unsigned sweeps = 1; sweeps <= 12; ++sweeps)
            {
                if (const outcome result = plain_sweep<false>(labels);
                    result != outcome::gave_up)
                    return result;
                if (sweeps % 8 == 4 && find_parent_cycle(labels))
                    return outcome::found_cycle;
            }
        return run_adaptively<Observer>(labels, workers);
    }
};

struct no_observer
{
    static void tried(strategy, outcome) { }
};

using adaptive = observed_adaptive<no_observer>;

// Wide and class-type sums are too slow for the choice of solver to be worth
// compiling the larger one.
template <class Distance>
using solver_for
    = std::conditional_t<is_machine_number<Distance>, adaptive, tarjan>;

} // namespace boost::label_correcting::detail

#endif
