// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_LABEL_CORRECTING_DETAIL_SWEEPS_HPP
#define BOOST_GRAPH_LABEL_CORRECTING_DETAIL_SWEEPS_HPP

// Sweeps scan the pending vertices in the order of their numbers, and so read
// memory in order.
//
// A plain sweep goes up and down in turn, and suits labels that are nearly
// right. A careful one steps back to a vertex that drops just behind its front,
// so a graph that is numbered along its paths (by time, layer or row) is solved
// in one lap. It gives up as soon as the paths do not seem to follow the
// numbers.

#include <boost/graph/label_correcting/detail/solvers/adaptive/progress.hpp>

namespace boost::label_correcting::detail
{

template <class Labeling>
class sweep
{
public:
    // A drop that is left behind spoils the labels ahead, and counts as many
    // scans. Where neighbours are scattered, few of the early drops land
    // behind.
    sweep(Labeling& labels, bool is_careful, bool is_scattered = false)
        : m_labels(labels), m_pass(labels.arcs().arc_count() + labels.size()),
          m_left_behind_cost(
              (is_scattered ? 64 : 12) * detail::mean_scan_cost(labels.arcs())),
          m_is_careful(is_careful)
    {
    }

    // Goes on while the pending vertices halve within the allowance. The first
    // lap is free, since any strategy would have to make it.
    outcome run(std::size_t allowance)
    {
        credit left(allowance, m_labels.size());
        for (bool is_first = true; !left.is_spent(); is_first = false)
        {
            // Even an empty lap reads the pending set a few times.
            std::size_t work = m_labels.size() / 16 + 1;
            outcome result = lap(work);
            // If it fails at once, the paths may run the other way.
            if (result == outcome::gave_up && m_flip == 0
                && work < m_pass / 6 + 512)
            {
                m_flip = no_vertex;
                result = lap(work);
            }
            const std::size_t count = m_labels.pending().count();
            if (result != outcome::completed_pass)
                return result;
            if (count == 0)
                return outcome::finished;
            if (detail::climbs_to_cycle(m_labels, work))
                return outcome::found_cycle;
            if (work > m_pass / 2)
                after_full_lap();
            if (!m_is_careful)
                m_flip = ~m_flip;
            left.spend(is_first ? 0 : work);
            left.note_pending(count);
        }
        return outcome::gave_up;
    }

private:
    // A sweep that repeats this much is as slow as the rounds.
    static constexpr std::size_t steps_back_per_step = 3;

    // A vertex's number, with its bits flipped on the way down.
    using place = std::uint64_t;
    static constexpr place nowhere = ~place(0);

    // It is seldom used, and so leaves the registers to the scans.
    struct lap_state
    {
        credit left{0};
        // The part of the lap's work that has earned its credit, or earns none.
        std::size_t counted = 0;
        // Of the drops behind the front, in the last scan.
        place lowest = nowhere;
        bool reached_new_vertex_behind = false;
    };

    struct listener : null_listener
    {
        Labeling& labels;
        lap_state& lap;
        vertex_id flip;
        place front;

        BOOST_FORCEINLINE void dropping(vertex_id v)
        {
            labels.pending().insert(v);
            if (BOOST_UNLIKELY((v ^ flip) < front))
            {
                lap.lowest = (std::min)(lap.lowest, place(v ^ flip));
                lap.reached_new_vertex_behind
                    = lap.reached_new_vertex_behind || !labels.is_reached(v);
            }
        }

        BOOST_FORCEINLINE bool labeled(vertex_id u, vertex_id v) const
        {
            return BOOST_UNLIKELY((v ^ flip) < front)
                && detail::is_ancestor(labels, v, u, short_cycle);
        }
    };

    // Adds its checks to `total`.
    BOOST_NOINLINE outcome lap(std::size_t& total)
    {
        Labeling& labels = m_labels;
        vertex_set& pending = labels.pending();
        const vertex_id flip = m_flip;
        const vertex_id size = labels.size();
        const bool is_careful = m_is_careful;
        const auto& rows = labels.arcs().in_order(flip == 0);
        m_lap = {credit(m_pass / 32 + 256)};
        std::size_t work = 0;
        listener drops{{}, labels, m_lap, flip, 0};
        for (vertex_id u = flip == 0 ? 0 : size - 1; u < size;
             u += flip == 0 ? 1 : no_vertex)
        {
            // The test is predicted, so the next scan need not wait for it.
            if (BOOST_UNLIKELY(!pending.contains(u))
                && (u = flip == 0 ? pending.next(u) : pending.previous(u))
                    == size)
                break;
            const std::size_t cost = labels.arcs().degree(u) + 1;
            work += cost;
            if (BOOST_UNLIKELY((u ^ flip) < drops.front))
            {
                m_lap.left.spend(cost);
                m_lap.counted += cost;
            }
            else
                drops.front = place(u ^ flip) + 1;
            pending.erase(u);
            if (!is_careful && is_idle(rows, u))
                continue;
            if (labels.scan(u, drops, rows))
                return outcome::found_cycle;
            if (is_careful && BOOST_UNLIKELY(m_lap.lowest != nowhere)
                && !step_back(u, work))
                return total += work, outcome::gave_up;
        }
        total += work;
        return outcome::completed_pass;
    }

    // If the corrections cover most arcs again, so many passes are likely that
    // a copy of the graph will pay.
    void after_full_lap()
    {
        if (m_labels.arcs().arc_count() < fewest_uncached_arcs)
            return;
        std::size_t due = 0;
        m_labels.pending().for_each(
            [&](vertex_id v) { due += m_labels.arcs().degree(v) + 1; });
        if (due > m_pass / 3 * 2)
            m_labels.arcs().expect_passes();
    }

    // True only if a scan of u would change nothing. It stores nothing, and so
    // is the faster where that is likely.
    template <class Rows>
    BOOST_FORCEINLINE bool is_idle(
        [[maybe_unused]] const Rows& rows, [[maybe_unused]] vertex_id u) const
    {
        if constexpr (can_prefilter_arcs<Labeling>)
            return !rows.any_arc(u,
                [&, from = m_labels.distance(u)](const auto& arc)
                    BOOST_GRAPH_ZDO_INLINED
                {
                    return BOOST_UNLIKELY(
                        Labeling::arithmetic_type::may_improve(
                            from, arc.weight, m_labels.label(arc.head)));
                });
        else
            return false;
    }

    // Moves u to just before the lowest drop, if that is near. False if the lap
    // should give up.
    BOOST_FORCEINLINE bool step_back(vertex_id& u, std::size_t work)
    {
        const place at = u ^ m_flip;
        const place lowest = std::exchange(m_lap.lowest, nowhere);
        if (lowest > at)
            return true;
        m_lap.left.earn(
            steps_back_per_step * (work - std::exchange(m_lap.counted, work)));
        if (at - lowest > m_labels.size() / 128 + 64)
            m_lap.left.spend(m_left_behind_cost);
        else
            u = vertex_id(lowest - 1) ^ m_flip;
        // New ground behind the front shows that the paths do not follow the
        // numbers. A few in a row spend all the credit.
        if (std::exchange(m_lap.reached_new_vertex_behind, false))
            m_lap.left.spend(m_pass / 64 + 64);
        return !m_lap.left.is_spent();
    }

    Labeling& m_labels;
    std::size_t m_pass;
    std::size_t m_left_behind_cost;
    bool m_is_careful;
    // All ones on the way down.
    vertex_id m_flip = 0;
    lap_state m_lap;
};

// A dozen sweeps upward, as the stock function makes them, for a graph so small
// that anything cleverer would only cost.
template <class Labeling>
bool sweeps_meet_cycle(Labeling& labels)
{
    const vertex_set& pending = labels.pending();
    for (unsigned sweeps = 1; sweeps <= 12 && !pending.empty(); ++sweeps)
    {
        for (vertex_id u = pending.next(0); u != labels.size();
             u = pending.next(u + 1))
            if (detail::scan_if_pending(labels, u))
                return true;
        if (sweeps % 8 == 4 && !pending.empty()
            && detail::find_parent_cycle(labels))
            return true;
    }
    return false;
}

} // namespace boost::label_correcting::detail

#endif
