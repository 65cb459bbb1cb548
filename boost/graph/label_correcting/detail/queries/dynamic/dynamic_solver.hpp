// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_LABEL_CORRECTING_DETAIL_DYNAMIC_SOLVER_HPP
#define BOOST_GRAPH_LABEL_CORRECTING_DETAIL_DYNAMIC_SOLVER_HPP

// Keeps shortest paths up to date. It reports a cycle that still stands, or
// else repairs the labels, or else leaves them to the adaptive solver.

#include <boost/graph/label_correcting/detail/engine/checked_run.hpp>
#include <boost/graph/label_correcting/detail/queries/dynamic/earlier_order.hpp>
#include <boost/graph/label_correcting/detail/queries/dynamic/known_distances.hpp>
#include <boost/graph/label_correcting/detail/queries/dynamic/reported_cycle.hpp>
#include <boost/graph/label_correcting/detail/queries/dynamic/tree_repair.hpp>
#include <boost/graph/label_correcting/detail/solvers/adaptive/adaptive.hpp>

namespace boost::label_correcting::detail
{

template <class Distance>
class dynamic_solver
{
    using numbers = arithmetic<Distance>;
    using labeling_type = labeling<arc_table<Distance>, numbers>;

public:
    // With no_vertex for the source, every vertex starts at zero. write(buffer)
    // sets all the weights. The index must outlive this.
    template <class Arcs, class Write>
    dynamic_solver(const Arcs& arcs, const in_arc_index& in_arcs,
        vertex_id source, Write write)
        : m_arcs(arcs.size(), arcs.arc_count(), without_origins,
            [&](vertex_id u, const auto& add)
            {
                detail::for_each_arc(arcs.in_order(true), u,
                    [&](const auto& arc) { add(arc.head, Distance()); });
            }),
          m_in(in_arcs), m_labels(m_arcs, numbers()), m_known(arcs.size()),
          m_memory(arcs.size()), m_source(source)
    {
        write(m_arcs.weights());
    }

    dynamic_solver(const dynamic_solver& other)
        : m_arcs(detail::copy_of(other.m_arcs, other.m_arcs.arc_count())),
          m_in(other.m_in), m_labels(other.m_labels, m_arcs),
          m_known(other.m_known), m_sums(other.m_sums),
          m_memory(other.m_memory), m_cycle(other.m_cycle),
          m_order(other.m_order), m_source(other.m_source),
          m_state(other.m_state)
    {
    }
    dynamic_solver& operator=(const dynamic_solver&) = delete;

    bool is_solved() const { return m_state.is_solved; }
    const labeling_type& labels() const { return m_labels; }
    const std::vector<arc_place>& cycle() const { return m_cycle.arcs(); }

    // Requires a reached vertex.
    Distance distance(vertex_id v) const
    {
        if constexpr (numbers::rounds)
            if (m_sums.is_in_use())
                return m_sums[v];
        return m_labels.distance(v);
    }

    // Requires a weight that is defined.
    void set_weight(arc_place place, const Distance& weight)
    {
        note_change(place, weight);
        m_arcs.weights()[m_arcs.id(place)] = weight;
    }

    // new_weight(place) gives one of the weights that write sets.
    template <class NewWeight, class Write>
    void set_weights(NewWeight new_weight, Write write)
    {
        if (gives_up_for(new_weight))
            return write(m_arcs.weights());
        detail::for_each_arc(m_arcs,
            [&](const auto& arc)
            {
                if (const Distance weight = new_weight(arc);
                    detail::differ(weight, arc.weight))
                    set_weight(arc, weight);
            });
    }

    // The same by way of a second buffer: if write throws, nothing has changed.
    template <class Write>
    void set_weights_or_none(Write write)
    {
        if (m_spare.data() == nullptr)
            m_spare = buffer<Distance>(m_arcs.arc_count());
        write(m_spare);
        set_weights([&](arc_place place) { return m_spare[m_arcs.id(place)]; },
            [&](buffer<Distance>& weights) { std::swap(m_spare, weights); });
    }

    // False on a cycle. Otherwise calls on_change(v) for each vertex whose
    // distance differs from that at the last success.
    template <class OnChange>
    bool solve(OnChange on_change)
    {
        if (m_state.is_solved && m_state.changes == 0)
            return true;
        // If the way to it may have been closed, a repair of a tree soon tells.
        if (!cycle().empty() && m_cycle.is_negative(m_arcs)
            && (m_state.has_labels && m_memory.is_forest() ? !may_be_cut_off()
                                                           : is_in_reach()))
            return false;

        // An exception leaves these two, and so the next solve starts afresh.
        const bool was_solved = std::exchange(m_state.is_solved, false);
        const bool has_labels = std::exchange(m_state.has_labels, false);
        m_cycle.clear();
        const bool is_solved = has_labels
            ? repair()
            : solve_afresh(false,
                was_solved ? m_order.prepare(m_labels, m_state.has_moved_far)
                           : nullptr);
        if (is_solved)
        {
            detail::require_distances_fit(
                m_labels, [](vertex_id) { return false; });

            m_labels.note_overflow(false);
            report_changes(on_change);
            m_memory.forget_changes();
            m_memory.checks_to_undo = budget();
            m_state.has_closed_arc = false;
        }
        m_state.has_labels = true;
        m_state.changes = 0;
        m_state.has_moved_far = false;
        return m_state.is_solved = is_solved;
    }

private:
    // This many of a repair's checks take about as long as a fresh solve.
    std::size_t budget() const { return detail::pass_cost(m_arcs) / 2 + 16; }

    tree_repair<labeling_type> repairer()
    {
        return {m_labels, m_in, m_known, m_memory, m_source};
    }

    template <class OnChange>
    void report_changes(OnChange on_change)
    {
        if constexpr (numbers::rounds)
            if (m_labels.numbers().is_cautious() || m_sums.is_in_use())
            {
                m_sums.update(m_labels, m_known, on_change);
                return m_known.update(m_labels, [](vertex_id) {});
            }
        m_known.update(m_labels, on_change);
    }

    void note_change(arc_place place, const Distance& weight)
    {
        if (!detail::differ(weight, detail::weight_at(m_arcs, place)))
            return;
        if (!m_state.is_solved && detail::is_infinite(weight))
            m_state.has_closed_arc = true;
        // So many would move most of the tree.
        if (++m_state.changes > budget() / 8 + 512)
            give_up_labels(true);
        if (m_state.has_labels)
            repairer().note_change(place, weight);
    }

    // Gives up the labels if a sample shows too many changes for a repair.
    template <class NewWeight>
    bool gives_up_for(NewWeight new_weight)
    {
        constexpr std::size_t sampled = 61;
        const std::size_t count = m_arcs.arc_count();
        std::size_t changes = 0;
        double sizes = 0;
        double shifts = 0;
        for (arc_id a = 0; count > 256 && a < count; a += count / sampled + 1)
        {
            const Distance& old = m_arcs.weights()[a];
            const Distance weight = new_weight(m_arcs.place(a));
            changes += std::size_t(detail::differ(weight, old));
            if constexpr (numbers::is_native)
                if (!detail::is_infinite(old) && !detail::is_infinite(weight))
                {
                    sizes += std::abs(double(old));
                    shifts += std::abs(double(old) - double(weight));
                }
        }
        if (changes <= sampled / 12)
            return false;
        m_state.changes += changes;
        m_state.has_closed_arc = true;
        give_up_labels(shifts >= sizes / 10);
        return true;
    }

    void give_up_labels(bool has_moved_far)
    {
        m_state.has_labels = false;
        m_state.has_moved_far = m_state.has_moved_far || has_moved_far;
    }

    bool may_be_cut_off() const
    {
        return m_source != no_vertex && m_state.has_closed_arc;
    }

    // The labels below a cycle outlive the closing of the way to it.
    bool is_in_reach()
    {
        return !may_be_cut_off()
            || m_cycle.is_reachable(m_labels, m_in, m_source);
    }

    // These three return false on a cycle.
    bool repair()
    {
        // A repair of a tree removes all that a closed arc has cut off.
        if (m_memory.is_forest())
            m_state.has_closed_arc = false;
        auto attempt = repairer();
        switch (attempt.run(budget()))
        {
        case repair_result::finished:
            return true;
        case repair_result::found_cycle:
            if (detail::is_cycle_invented(m_labels))
                return solve_afresh(true);
            m_cycle.take_from(m_labels);
            attempt.undo_or_keep();
            break;
        case repair_result::too_costly:
            return carry_on();
        case repair_result::labels_lost:
            return solve_afresh();
        }
        return !is_in_reach() && solve_afresh();
    }

    bool carry_on()
    {
        const verdict found = hand_over(true);
        if (found == verdict::negative_cycle && is_in_reach())
            return false;
        return found == verdict::solved || solve_afresh();
    }

    bool solve_afresh(
        bool is_cautious = false, const std::vector<vertex_id>* order = nullptr)
    {
        m_state.has_closed_arc = false;
        m_labels.numbers().round_cautiously(is_cautious);
        const verdict found = hand_over(false, order);
        if (found == verdict::out_of_range)
            fail_out_of_range();
        return found == verdict::solved;
    }

    verdict hand_over(
        bool keeps_labels, const std::vector<vertex_id>* order = nullptr)
    {
        m_cycle.clear();
        m_memory.clear();
        m_known.touch_all();
        const verdict found = detail::try_to_solve(
            m_labels,
            [&]
            {
                if (!std::exchange(keeps_labels, false))
                    start();
            },
            adaptive{{nullptr, order}});
        if (found == verdict::negative_cycle)
        {
            m_cycle.take_from(m_labels);
            // The solver has dropped its queues.
            m_labels.pending().assign(
                [&](vertex_id v) { return m_labels.is_reached(v); });
            m_memory.has_backlog = true;
        }
        return found;
    }

    void start()
    {
        m_labels.clear();
        if (m_source == no_vertex)
            detail::start_all_at_zero(m_labels);
        else
            m_labels.start_at(m_source, Distance());
    }

    arc_table<Distance> m_arcs;
    const in_arc_index& m_in;
    labeling_type m_labels;
    known_distances<numbers> m_known;
    nearest_sums<std::conditional_t<numbers::rounds, Distance, float>> m_sums;
    repair_memory<Distance> m_memory;
    reported_cycle m_cycle;
    earlier_order m_order;
    buffer<Distance> m_spare;
    vertex_id m_source;

    struct
    {
        // Whether a repair can start from them.
        bool has_labels = false;
        bool is_solved = false;
        bool has_moved_far = false;
        std::uintmax_t changes = 0;
        // While the parents may have held a cycle.
        bool has_closed_arc = false;
    } m_state;
};

} // namespace boost::label_correcting::detail

#endif
