// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_LABEL_CORRECTING_DETAIL_ADAPTIVE_HPP
#define BOOST_GRAPH_LABEL_CORRECTING_DETAIL_ADAPTIVE_HPP

// The adaptive solver. Each strategy only lowers tentative distances, so the
// next can go on from where the last stopped.
//
// The rounds over the frontier do the work. Whenever they stop making progress,
// a strategy that needs some structure gets a short trial, and keeps the work
// only while it finds that structure. All allowances count checks and never
// time, so runs repeat exactly.

#include <boost/graph/label_correcting/detail/engine/component_scan.hpp>
#include <boost/graph/label_correcting/detail/solvers/adaptive/frontier_rounds.hpp>
#include <boost/graph/label_correcting/detail/solvers/adaptive/sweep.hpp>
#include <boost/graph/label_correcting/detail/solvers/goldberg_radzik.hpp>

#include <cmath>
#include <utility>

namespace boost::label_correcting::detail
{

// The last two are one depth-first search, led by the labels or by the weights.
enum class strategy
{
    rounds,
    sweep,
    plain_sweeps,
    components,
    search,
    chains
};

inline constexpr unsigned strategy_count = 6;

// Observer::tried(strategy, outcome) hears of each move.
template <class Labeling, class Observer>
class adaptive_run
{
public:
    explicit adaptive_run(Labeling& labels)
        : m_labels(labels), m_rounds(labels.arcs())
    {
    }

    outcome run()
    {
        const bool has_new_ground
            = m_labels.pending().next_absent(0, m_labels.size())
            != m_labels.size();
        if (ends(strategy::search, trial(search_trial_share))
            || ends(strategy::sweep, trial(sweep_trial_share))
            || (has_new_ground
                && ends(strategy::rounds, trial(rounds_trial_share))))
            return m_result;
        for (;;)
            if (ends_in_topological_order()
                || ends(strategy::rounds, pass() + m_rounds.work / 2)
                || ends_in_overdue_turns())
                return m_result;
    }

    BOOST_NOINLINE outcome attempt(strategy chosen, std::size_t allowance)
    {
        switch (chosen)
        {
        case strategy::rounds:
            return frontier_rounds(m_labels, m_rounds).run(allowance);
        case strategy::sweep:
            return sweep_either_way(m_labels, allowance);
        case strategy::plain_sweeps:
            m_rounds.asleep.clear();
            return plain_sweeps(m_labels, allowance / pass() + 1);
        case strategy::components:
            return by_components(allowance);
        case strategy::search:
            return by_search(allowance);
        default:
            return by_chains(allowance);
        }
    }

private:
    using search_rounds = topological_rounds<Labeling, false>;

    // A first trial may waste one part in this many of a pass. The search meets
    // a cycle in its trial if short ones abound; the other two earn more as
    // they advance.
    static constexpr std::size_t search_trial_share = 24;
    static constexpr std::size_t sweep_trial_share = 256;
    static constexpr std::size_t rounds_trial_share = 16;
    // The passes after which the rounds must share the work. Sooner slows the
    // many runs that they are about to end.
    static constexpr std::size_t plain_sweeps_due = 4;
    static constexpr std::size_t search_due = 16;
    // Entering a vertex is a chain of cache misses that nothing overlaps, and
    // takes as long as this many checks of a row in order.
    static constexpr std::size_t entry_cost = 48;

    struct search_limit
    {
        const admissible_search<Labeling, false>& search;
        std::size_t allowance;
        std::size_t long_chain = ~std::size_t(0);
        bool follows_long_chain = false;

        bool operator()() const
        {
            if (search.longest_chain() > long_chain)
                return !follows_long_chain;
            return search.probes()
                + std::uintmax_t(entry_cost) * search.entered()
                > allowance;
        }
    };

    std::size_t pass() const { return m_rounds.pass; }
    std::size_t trial(std::size_t share) const { return pass() / share + 256; }

    // Longer than the paths of a front that crosses a square grid.
    std::size_t long_chain() const
    {
        return static_cast<std::size_t>(2 * std::sqrt(double(m_labels.size())))
            + 16;
    }

    // Enough for a few false starts.
    std::size_t chain_trial() const
    {
        return 4 * long_chain() * (entry_cost + m_rounds.scan_cost);
    }

    bool ends(strategy chosen, std::size_t allowance)
    {
        m_result = attempt(chosen, allowance);
        Observer::tried(chosen, m_result);
        return m_result != outcome::gave_up;
    }

    // Small components settle a chain for good, so they have the first try.
    bool ends_in_topological_order()
    {
        const bool has_stalled = m_rounds.work != 0;
        if (m_rounds.work >= m_chains_due
            && ends(strategy::chains, chain_trial()))
            return true;
        if (m_tried_components || !(m_has_chain || has_stalled))
            return false;
        return ends(strategy::components, search_due * pass())
            || (m_has_chain && ends(strategy::chains, chain_trial()));
    }

    // The rounds have no bound of their own, so two algorithms that need O(nm)
    // checks from any labels get a fixed share of the work. A plain sweep takes
    // a drop any distance up the numbers, where a round takes it one arc.
    bool ends_in_overdue_turns()
    {
        const std::size_t passes = m_rounds.work / pass();
        if (passes >= plain_sweeps_due
            && ends(strategy::plain_sweeps, m_rounds.work / 2))
            return true;
        if (passes < search_due || m_rounds.work / 2 < m_searched_at)
            return false;
        m_searched_at = m_rounds.work;
        m_rounds.asleep.clear();
        return ends(
            strategy::search, m_rounds.work / 4 + entry_cost * m_labels.size());
    }

    outcome by_search(std::size_t allowance)
    {
        search_rounds rounds(m_labels);
        return rounds.run(search_limit{rounds.search(), allowance});
    }

    // One round in the order of the arcs that are not positive, if they form a
    // long chain.
    outcome by_chains(std::size_t allowance)
    {
        search_rounds rounds(m_labels);
        rounds.search().ignore_labels(m_rounds.hub_degree);
        search_limit limit{
            rounds.search(), allowance, long_chain(), m_tried_components};
        const outcome sorted = rounds.sort_admissible(limit);
        m_has_chain = rounds.search().longest_chain() > limit.long_chain;
        m_chains_due = 2 * m_rounds.work;
        if (sorted == outcome::found_cycle)
            return sorted;
        if (sorted == outcome::gave_up || !m_has_chain)
            return outcome::gave_up;
        m_chains_due += pass();
        m_rounds.asleep.clear();
        return rounds.scan_in_order() ? outcome::found_cycle : outcome::gave_up;
    }

    // Components gain nothing where one of them is much of the graph.
    outcome by_components(std::size_t allowance)
    {
        m_tried_components = true;
        component_order components(
            m_labels.arcs(), m_labels.pending(), m_labels.size() / 64 + 256);
        if (!components.is_complete())
            return outcome::gave_up;
        return component_scan(m_labels, std::move(components)).run(allowance);
    }

    Labeling& m_labels;
    rounds_memory m_rounds;
    // Both in the rounds' work.
    std::size_t m_chains_due = 0;
    std::size_t m_searched_at = 0;
    bool m_has_chain = false;
    bool m_tried_components = false;
    outcome m_result = outcome::gave_up;
};

template <class Observer>
struct observed_adaptive
{
    static constexpr bool opens_arcs = true;

    template <class Labeling>
    static constexpr bool keeps_tree = false;

    template <class Labeling>
    static outcome run(Labeling& labels)
    {
        // Up to here, a dozen sweeps cost about as much as setting up the rest.
        // Each group of them ends with a look for a cycle.
        constexpr std::size_t small_graph = 2048;
        if (pass_cost(labels.arcs()) <= small_graph)
            for (const unsigned count : {4U, 8U})
                if (const outcome result = plain_sweeps(labels, count);
                    result != outcome::gave_up)
                    return result;
        return adaptive_run<Labeling, Observer>(labels).run();
    }
};

struct no_observer
{
    static void tried(strategy, outcome) { }
};

using adaptive = observed_adaptive<no_observer>;

} // namespace boost::label_correcting::detail

#endif
