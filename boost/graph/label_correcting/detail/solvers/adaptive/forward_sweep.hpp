// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_LABEL_CORRECTING_DETAIL_FORWARD_SWEEP_HPP
#define BOOST_GRAPH_LABEL_CORRECTING_DETAIL_FORWARD_SWEEP_HPP

// One sweep in index order that steps back whenever a scanned vertex drops. It
// solves a graph numbered along its paths (by time, layer or row) at the speed
// of reading it, and soon gives up on any other.

#include <boost/graph/label_correcting/detail/engine/labeling.hpp>
#include <boost/graph/label_correcting/detail/engine/parent_graph.hpp>

#include <algorithm>

namespace boost::label_correcting::detail
{

template <class Labeling>
class forward_sweep
{
public:
    // Going forward earns credit for steps back. No more than most_credit is
    // saved up, which bounds the loss when the order breaks down.
    forward_sweep(Labeling& labels, std::size_t most_credit)
        : m_labels(labels), m_most_credit(most_credit),
          m_pending(labels.pending()), m_first(m_pending.next(0))
    {
    }

    // Ahead of the front, every reached vertex counts as pending. So a step
    // forward keeps no record.
    outcome run()
    {
        const vertex_id size = m_labels.size();
        if (m_first == size)
            return outcome::finished;
        m_pending.clear();
        outcome result = scan_start();
        vertex_id front = 0;
        while (front != size && result == outcome::finished)
        {
            const vertex_id u = front++;
            if (awaits_scan(u))
                result = scan(u, front);
        }
        for (; front != size && result == outcome::gave_up; ++front)
            if (awaits_scan(front))
                m_pending.insert(front);
        return result;
    }

private:
    // Steps back may cost this many times the way forward, about what a queue
    // and a tree would cost.
    static constexpr std::size_t most_repeats = 6;

    // For a vertex ahead of the front. The first start has had its scan.
    bool awaits_scan(vertex_id v) const
    {
        return m_labels.is_reached(v)
            && (v != m_first || m_labels.parent(v) != no_vertex);
    }

    // Wherever they are numbered, the first start goes first and its nearest
    // neighbour next, which sees through an artificial source.
    BOOST_NOINLINE outcome scan_start()
    {
        if (scan(m_first, 0) == outcome::found_cycle)
            return outcome::found_cycle;
        vertex_id nearest = m_first;
        if constexpr (Labeling::arithmetic_type::is_standard)
            for_each_arc(m_labels.arcs(), m_first,
                [&](arc_id a)
                {
                    const vertex_id v = m_labels.arcs().head(a);
                    if (m_labels.is_reached(v)
                        && (nearest == m_first
                            || m_labels.distance(v)
                                < m_labels.distance(nearest)))
                        nearest = v;
                });
        return nearest == m_first ? outcome::finished : scan(nearest, 0);
    }

    BOOST_FORCEINLINE bool closes_cycle(
        vertex_id u, vertex_id front, vertex_id& lowest)
    {
        auto listener = on_each_label(
            [&](vertex_id v)
            {
                if (v < front)
                {
                    m_pending.insert(v);
                    lowest = (std::min)(lowest, v);
                }
            });
        return m_labels.scan(u, listener);
    }

    BOOST_FORCEINLINE outcome scan(vertex_id u, vertex_id front)
    {
        vertex_id lowest = front;
        if (closes_cycle(u, front, lowest))
            return outcome::found_cycle;
        return lowest == front ? outcome::finished : step_back(lowest, front);
    }

    // Long jumps mean that there is no order to follow, so they cost more.
    std::size_t jump_cost(vertex_id to, vertex_id from) const
    {
        return from - to
            + (m_labels.arcs().first(from) - m_labels.arcs().first(to)) / 8;
    }

    // Scans the lowest pending vertex until none is left behind the front.
    BOOST_NOINLINE outcome step_back(vertex_id u, vertex_id front)
    {
        const auto& arcs = m_labels.arcs();
        const std::size_t progress = arcs.first(front) + front + 16;
        const std::size_t credit = (std::min)(
            m_credit + most_repeats * (progress - m_progress), m_most_credit);
        std::size_t work = jump_cost(u, front);
        while (u != front)
        {
            if (work > credit)
            {
                vertex_set seen(m_labels.size());
                return climbs_into_cycle(m_labels, u, seen)
                    ? outcome::found_cycle
                    : outcome::gave_up;
            }
            m_pending.erase(u);
            vertex_id lowest = u + 1;
            if (closes_cycle(u, front, lowest))
                return outcome::found_cycle;
            work += degree_of(arcs, u) + jump_cost(lowest, u + 1);
            u = m_pending.next(lowest, front);
        }
        m_credit = credit - (std::min)(work, credit);
        m_progress = progress;
        return outcome::finished;
    }

    Labeling& m_labels;
    std::size_t m_most_credit;
    vertex_set& m_pending;
    vertex_id m_first;
    std::size_t m_credit = 0;
    std::size_t m_progress = 0;
};

} // namespace boost::label_correcting::detail

#endif
