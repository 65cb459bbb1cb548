// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_LABEL_CORRECTING_DETAIL_ADAPTIVE_HPP
#define BOOST_GRAPH_LABEL_CORRECTING_DETAIL_ADAPTIVE_HPP

// The adaptive solver: a table of strategies and their conditions, and one loop
// over it. Allowances count checks and never time, so runs repeat exactly.

#include <boost/graph/label_correcting/detail/solvers/adaptive/strategies.hpp>

#include <iterator>

namespace boost::label_correcting::detail
{

template <class Labeling>
struct adaptive_plan
{
    using is = situation<Labeling>;

    struct step
    {
        strategy chosen;
        bool (is::*condition)();
        // The allowance, in passes over the graph.
        double passes;
    };

    static constexpr step steps[] = {
        {strategy::earlier_order, &is::ordered_before, 0},
        // Trials, which meet a cycle that is near a start before any step reads
        // the whole graph. Longer ones would slow the easiest graphs, and
        // together would read enough to have a graph copied.
        {strategy::by_goldberg_radzik, &is::any, 1.0 / 32},
        {strategy::by_tarjan, &is::narrow, 1.0 / 48},
        // The rest repeat, with twice the allowance each time: the part of the
        // graph that is left may be unlike the part that was seen.
        // The graph's own order, which costs nothing to find.
        {strategy::by_tarjan, &is::at_scattered_hub, 1.25},
        {strategy::plain_sweep, &is::nearly_solved, 1.0 / 3},
        {strategy::careful_sweep, &is::cached, 1.0 / 4},
        {strategy::plain_sweep, &is::wide_and_shallow, 1.0 / 8},
        {strategy::bins, &is::uncached_and_shallow, 12},
        // An order that must be found. Beside that, a longer trial is cheap.
        {strategy::by_tarjan, &is::narrow_and_chained, 1.0 / 8},
        {strategy::components, &is::deep_and_mixed, 16},
        {strategy::topological_order, &is::chained, 0},
        // No order is in sight. If the rounds fail, one is sought all the same.
        {strategy::rounds, &is::sparse_and_shallow, 3.0 / 4},
        {strategy::components, &is::any, 16},
        {strategy::topological_order, &is::loosely_chained, 0},
        // The last needs O(nm) checks from any labels, so its share bounds the
        // run.
        {strategy::by_tarjan, &is::any, 6},
        {strategy::by_goldberg_radzik, &is::any, 3}};
    static constexpr std::size_t first_repeated = 3;
};

// run_step(strategy, allowance, situation) does as run_strategy does.
template <class Labeling, class RunStep>
outcome run_adaptively(
    Labeling& labels, bool has_earlier_order, RunStep run_step)
{
    using plan = adaptive_plan<Labeling>;
    situation<Labeling> seen(labels, has_earlier_order);
    auto pass = double(detail::pass_cost(labels.arcs()));
    for (std::size_t at = 0; !labels.pending().empty(); ++at)
    {
        if (at == std::size(plan::steps))
        {
            at = plan::first_repeated;
            pass = (std::min)(2 * pass, double(PTRDIFF_MAX / 64));
        }
        const auto& [chosen, condition, passes] = plan::steps[at];
        if (!(seen.*condition)())
            continue;
        // No strategy is set up in less time than this many checks take.
        const std::size_t allowance = std::size_t(passes * pass) + 256;
        if (const outcome result = run_step(chosen, allowance, seen);
            result == outcome::finished || result == outcome::found_cycle)
            return result;
        if (detail::climbs_to_cycle(labels, allowance))
            return outcome::found_cycle;
        // A shorter step does not repay a new sample.
        if (passes > 0.5)
            seen.forget_depths();
    }
    return outcome::finished;
}

struct adaptive : adaptive_options
{
    template <class Labeling>
    static constexpr bool keeps_tree = false;

    template <class Labeling>
    outcome run(Labeling& labels) const
    {
        // Up to here, a dozen sweeps cost about as much as setting up the rest.
        constexpr std::size_t small_graph = 2048;
        if (detail::pass_cost(labels.arcs()) <= small_graph
            && detail::sweeps_meet_cycle(labels))
            return outcome::found_cycle;
        return detail::run_adaptively(labels, earlier_order != nullptr,
            [&](strategy chosen, std::size_t allowance, auto& seen) {
                return detail::run_strategy(
                    labels, chosen, allowance, seen, *this);
            });
    }
};

// Wide and class-type sums are too slow for the choice of solver to be worth
// compiling the larger one.
template <class Distance>
using solver_for
    = std::conditional_t<is_machine_number<Distance>, adaptive, tarjan>;

} // namespace boost::label_correcting::detail

#endif
