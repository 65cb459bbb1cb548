// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_LABEL_CORRECTING_DETAIL_ADAPTIVE_HPP
#define BOOST_GRAPH_LABEL_CORRECTING_DETAIL_ADAPTIVE_HPP

// The adaptive solver. Labels are upper bounds whoever made them, so a strategy
// that does not suit the graph gives up and the next goes on from its labels.
// Every budget counts checks, never time, so runs repeat exactly.
//
// Each opening move costs O(n + m). After them four strategies take turns with
// doubling budgets, and one of the four needs O(nm) checks from any labels.

#include <boost/graph/label_correcting/detail/engine/component_scan.hpp>
#include <boost/graph/label_correcting/detail/engine/scan_orders.hpp>
#include <boost/graph/label_correcting/detail/solvers/adaptive/forward_sweep.hpp>
#include <boost/graph/label_correcting/detail/solvers/adaptive/resume.hpp>
#include <boost/graph/label_correcting/detail/solvers/adaptive/sweeps.hpp>
#include <boost/graph/label_correcting/detail/solvers/goldberg_radzik.hpp>

#include <algorithm>
#include <cstddef>
#include <utility>

namespace boost::label_correcting::detail
{

enum class strategy
{
    forward_sweep,
    narrow_queue,
    small_components,
    sweeps,
    passes,
    queue,
    rounds,
    components
};

inline constexpr unsigned strategy_count = 8;

// Observer::tried(strategy, outcome) hears of each move.
template <class Labeling, class Observer>
class adaptive_run
{
public:
    explicit adaptive_run(Labeling& labels) : m_labels(labels) { }

    outcome run()
    {
        const std::size_t pass = arc_count(m_labels.arcs()) + m_labels.size();
        const bool is_small = m_labels.size() <= small_graph;
        if ((is_small && ends(strategy::sweeps, most_sweep_passes * pass))
            || ends(strategy::forward_sweep, pass / 32 + 256)
            || ends(strategy::rounds, pass / share)
            || ends(strategy::narrow_queue, pass / share + 512)
            || ends(strategy::small_components, 16 * pass)
            || (m_has_chain && ends(strategy::rounds, 2 * pass))
            || (m_is_wide && ends(strategy::sweeps, most_sweep_passes * pass)))
            return m_result;
        // The queue suits most graphs, so it gets the largest share.
        for (std::size_t budget = 2 * pass;; budget *= 2)
            if (ends(strategy::passes, budget)
                || ends(strategy::queue, 8 * budget)
                || ends(strategy::rounds, budget)
                || ends(strategy::components, 4 * budget))
                return m_result;
    }

    // The forward sweep and the narrow queue go on past their budget while they
    // do well.
    BOOST_NOINLINE outcome attempt(strategy chosen, std::size_t budget)
    {
        switch (chosen)
        {
        case strategy::forward_sweep:
            return forward_sweep(m_labels, budget).run();
        case strategy::narrow_queue:
            return by_narrow_queue(budget);
        case strategy::small_components:
            return by_components(budget, m_labels.size() / share + 256);
        case strategy::sweeps:
            return sweep_until_settled(m_labels, budget);
        case strategy::passes:
            return by_queue<once_per_pass_queue>(budget);
        case strategy::queue:
            return by_queue<fifo_queue>(budget);
        case strategy::rounds:
            return by_rounds(budget);
        default:
            return by_components(budget, no_vertex);
        }
    }

private:
    // Up to here, allocating a queue and a tree costs more than they save.
    static constexpr vertex_id small_graph = 64;
    // Random graphs settle within this many passes; grids would take hundreds.
    static constexpr std::size_t most_sweep_passes = 24;
    // A share of the graph: a probe of less is cheap, a queue of more is wide.
    static constexpr vertex_id share = 64;

    bool ends(strategy chosen, std::size_t budget)
    {
        m_result = attempt(chosen, budget);
        Observer::tried(chosen, m_result);
        return m_result != outcome::gave_up;
    }

    // Goldberg and Radzik's search meets a short cycle at once, and shows
    // whether a chain of drops runs through much of the graph.
    outcome by_rounds(std::size_t budget)
    {
        topological_rounds<Labeling, false> rounds(m_labels);
        const outcome result = rounds.run(budget);
        m_has_chain = rounds.deepest() > m_labels.size() / (8 * share) + 16;
        return result;
    }

    // Tarjan's algorithm is best while a thin front crosses the graph. It stops
    // if the queue outgrows what has been scanned, or if most work is done
    // over.
    outcome by_narrow_queue(std::size_t step)
    {
        constexpr double most_repeats = 5;
        const auto size = double(m_labels.size());
        const double pass = double(arc_count(m_labels.arcs())) + size;
        m_is_wide = m_labels.pending().has_more_than(
            4 * (m_labels.size() / share) + share);
        if (m_is_wide)
            return outcome::gave_up;
        return resume<fifo_queue>(m_labels, false, step,
            [&](std::size_t work, const fifo_queue& queue)
            {
                const double passes = double(work) / pass;
                m_is_wide = double(queue.size()) / size > passes + 1.0 / share;
                return m_is_wide
                    || passes > most_repeats * reached_share() + 2.0 / share;
            });
    }

    // From a sample, which spares the inner loop a count.
    double reached_share() const
    {
        constexpr std::size_t samples = 64;
        std::size_t reached = 0;
        for (std::size_t i = 0; i < samples; ++i)
            reached += std::size_t(
                m_labels.is_reached(vertex_id(i * m_labels.size() / samples)));
        return double(reached + 1) / samples;
    }

    // Components gain nothing where one of them is much of the graph.
    outcome by_components(std::size_t budget, vertex_id largest)
    {
        component_order components(
            m_labels.arcs(), m_labels.pending(), largest);
        if (!components.is_complete())
            return outcome::gave_up;
        m_is_wide = m_has_chain = false;
        return component_scan(m_labels, std::move(components)).run(budget);
    }

    template <class Order>
    outcome by_queue(std::size_t budget)
    {
        return resume<Order>(m_labels, true, budget,
            [](std::size_t, const Order&) { return true; });
    }

    Labeling& m_labels;

    bool m_has_chain = false;
    bool m_is_wide = false;
    outcome m_result = outcome::gave_up;
};

template <class Observer>
struct observed_adaptive
{
    template <class Labeling>
    static constexpr bool keeps_tree = false;

    template <class Labeling>
    static outcome run(Labeling& labels)
    {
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
