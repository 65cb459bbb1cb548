// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_LABEL_CORRECTING_DETAIL_SWEEP_HPP
#define BOOST_GRAPH_LABEL_CORRECTING_DETAIL_SWEEP_HPP

// Scans the pending vertices in the order of their numbers, up or down. Memory
// is read in order, and a graph that is numbered along its paths (by time,
// layer or row) is solved in one sweep.

#include <boost/graph/label_correcting/detail/solvers/adaptive/credit.hpp>
#include <boost/graph/label_correcting/detail/solvers/adaptive/shared_rules.hpp>

#include <algorithm>

namespace boost::label_correcting::detail
{

template <class Labeling, bool IsUpward>
class sweep
{
public:
    sweep(Labeling& labels, std::size_t allowance)
        : m_labels(labels), m_pending(labels.pending()), m_credit(allowance)
    {
    }

    // Going forward earns credit. Stepping back to a vertex that drops just
    // behind the front spends it, as does leaving one further behind.
    outcome run()
    {
        // A source that is numbered last takes a lap, as does one after it.
        for (int lap = 0; lap < 3 && !m_credit.is_spent(); ++lap)
        {
            if (run_lap())
                return outcome::found_cycle;
            if (m_pending.empty())
                return outcome::finished;
        }
        return outcome::gave_up;
    }

private:
    // A sweep that repeats this much is as slow as the rounds.
    static constexpr std::size_t steps_back_per_step = 3;
    // A drop that is left behind spoils the labels ahead, at about this cost.
    static constexpr std::size_t scans_per_left_behind = 32;
    // New ground behind the front shows that the paths do not follow the
    // numbering. Only the sources are excused.
    static constexpr unsigned most_turns_back = 2;

    struct listener : null_listener
    {
        sweep& owner;
        vertex_id front;
        vertex_id lowest;
        bool turns_back = false;

        BOOST_FORCEINLINE void dropping(vertex_id v)
        {
            if (BOOST_UNLIKELY(owner.turned(v) < front)
                && !owner.m_labels.is_reached(v))
                turns_back = true;
        }

        BOOST_FORCEINLINE bool labeled(vertex_id u, vertex_id v)
        {
            owner.m_pending.insert(v);
            const vertex_id at = owner.turned(v);
            if (BOOST_LIKELY(at >= front))
                return false;
            lowest = (std::min)(lowest, at);
            return is_ancestor(owner.m_labels, v, u, short_cycle);
        }
    };

    // True if a cycle has closed.
    BOOST_NOINLINE bool run_lap()
    {
        const vertex_id size = m_labels.size();
        const vertex_id longest_step_back = size / 128 + 64;
        const std::size_t left_behind_cost
            = scans_per_left_behind * mean_scan_cost(m_labels.arcs());
        const auto& rows = m_labels.arcs().in_order(IsUpward);
        credit left = m_credit;
        vertex_id front = 0;
        for (vertex_id at = next(0); at != size && !left.is_spent();)
        {
            const vertex_id u = turned(at);
            const std::size_t cost = m_labels.arcs().degree(u) + 1;
            if (at < front)
                left.spend(cost);
            else
            {
                left.earn(steps_back_per_step * cost);
                front = at + 1;
            }

            listener drops{{}, *this, front, at + 1};
            m_pending.erase(u);
            if (m_labels.scan(u, drops, rows))
                return true;
            if (BOOST_UNLIKELY(drops.lowest <= at))
            {
                if (drops.turns_back && ++m_turns_back > most_turns_back)
                    left.forfeit();
                if (at - drops.lowest > longest_step_back)
                {
                    left.spend(left_behind_cost);
                    drops.lowest = at + 1;
                }
            }
            // The test is predicted, so the next scan need not wait for it.
            at = drops.lowest;
            if (BOOST_UNLIKELY(at == size || !m_pending.contains(turned(at))))
                at = next(at);
        }
        m_credit = left;
        return false;
    }

    // From a vertex to its place in the sweep, and back.
    vertex_id turned(vertex_id v) const
    {
        return IsUpward ? v : m_labels.size() - 1 - v;
    }

    // The first place from `at` on that is pending, or the size.
    vertex_id next(vertex_id at) const
    {
        const vertex_id size = m_labels.size();
        if (IsUpward || at == size)
            return m_pending.next(at);
        const vertex_id v = m_pending.previous(turned(at));
        return v == size ? size : turned(v);
    }

    Labeling& m_labels;
    vertex_set& m_pending;
    credit m_credit;
    unsigned m_turns_back = 0;
};

// True only if a scan of u would change nothing. It stores nothing, and so is
// the faster where that is likely.
template <class Labeling>
BOOST_FORCEINLINE bool is_idle(
    [[maybe_unused]] const Labeling& labels, [[maybe_unused]] vertex_id u)
{
    if constexpr (can_prefilter_arcs<Labeling>)
        return !labels.arcs().in_order(true).any_arc(u,
            [&, from = labels.distance(u)](const auto& arc)
                BOOST_GRAPH_ZDO_INLINED
            { return BOOST_UNLIKELY(may_improve(labels, from, arc)); });
    else
        return false;
}

// A sweep that never steps back, as the stock function makes them. On a small
// graph, the means that speed a large one would only cost.
template <bool IsLarge, class Labeling>
outcome plain_sweep(Labeling& labels)
{
    struct : null_listener
    {
        Labeling& labels;

        BOOST_FORCEINLINE bool labeled(vertex_id u, vertex_id v) const
        {
            labels.pending().insert(v);
            return IsLarge ? v <= u && is_ancestor(labels, v, u, short_cycle)
                           : u == v;
        }
    } listener{{}, labels};
    vertex_set& pending = labels.pending();
    const auto& rows = labels.arcs().in_order(true);
    for (vertex_id u = pending.next(0); u != labels.size();)
    {
        pending.erase(u);
        if (!(IsLarge && is_idle(labels, u)) && labels.scan(u, listener, rows))
            return outcome::found_cycle;
        u = IsLarge && pending.contains(u + 1) ? u + 1 : pending.next(u + 1);
    }
    return pending.empty() ? outcome::finished : outcome::gave_up;
}

} // namespace boost::label_correcting::detail

#endif
