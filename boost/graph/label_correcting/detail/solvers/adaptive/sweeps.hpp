// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_LABEL_CORRECTING_DETAIL_SWEEPS_HPP
#define BOOST_GRAPH_LABEL_CORRECTING_DETAIL_SWEEPS_HPP

// Sweeps scan the pending vertices in the order of their numbers, and so read
// memory in order. Each lap returns `finished` if it comes to its end, and adds
// its checks to `work`.

#include <boost/graph/label_correcting/detail/solvers/adaptive/progress.hpp>

namespace boost::label_correcting::detail
{

// The first pending vertex from u on, in that direction, or else the size.
template <class Labeling>
BOOST_FORCEINLINE vertex_id next_pending(
    Labeling& labels, vertex_id u, bool is_upward)
{
    const vertex_set& pending = labels.pending();
    // The test is predicted, so the next scan need not wait for it.
    if (BOOST_LIKELY(u < labels.size() && pending.contains(u)))
        return u;
    return u >= labels.size() ? labels.size()
        : is_upward           ? pending.next(u)
                              : pending.previous(u);
}

// Goes up and down in turn. It suits labels that are nearly right.
template <class Labeling>
class plain_sweep
{
public:
    explicit plain_sweep(Labeling& labels) : m_labels(labels) { }

    BOOST_NOINLINE outcome lap(std::size_t& work)
    {
        const bool is_upward = m_is_upward = !m_is_upward;
        const auto& rows = m_labels.arcs().in_order(is_upward);
        listener drops{{}, m_labels, is_upward};
        std::size_t checks = 0;
        for (vertex_id u = is_upward ? 0 : m_labels.size() - 1;
             (u = next_pending(m_labels, u, is_upward)) != m_labels.size();
             u += is_upward ? 1 : no_vertex)
        {
            m_labels.pending().erase(u);
            checks += m_labels.arcs().degree(u) + 1;
            if (!is_idle(rows, u) && m_labels.scan(u, drops, rows))
                return outcome::found_cycle;
        }
        work += checks;
        return outcome::finished;
    }

private:
    struct listener : null_listener
    {
        Labeling& labels;
        bool is_upward;

        BOOST_FORCEINLINE bool labeled(vertex_id u, vertex_id v) const
        {
            labels.pending().insert(v);
            return (is_upward ? v <= u : u <= v)
                && is_ancestor(labels, v, u, short_cycle);
        }
    };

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

    Labeling& m_labels;
    bool m_is_upward = false;
};

// Steps back to a vertex that drops just behind its front, so a graph that is
// numbered along its paths (by time, layer or row) is solved in one lap. It
// gives up as soon as the paths do not seem to follow the numbers.
template <class Labeling>
class careful_sweep
{
public:
    // A drop that is left behind spoils the labels ahead, and counts as many
    // scans. Where neighbours are scattered, few of the early drops land
    // behind.
    careful_sweep(Labeling& labels, bool is_scattered)
        : m_labels(labels), m_pass(pass_cost(labels.arcs())),
          m_left_behind_cost(
              (is_scattered ? 64 : 12) * mean_scan_cost(labels.arcs()))
    {
    }

    outcome lap(std::size_t& work)
    {
        outcome result = scan_all(work);
        // If it fails at once, the paths may run the other way.
        if (result == outcome::gave_up && m_flip == 0
            && work < m_pass / 6 + 512)
        {
            m_flip = no_vertex;
            result = scan_all(work);
        }
        // After a full lap, only corrections are left.
        if (work > m_pass / 2)
            m_left_behind_cost = 0;
        return result;
    }

private:
    // A sweep that repeats this much is as slow as the rounds.
    static constexpr std::size_t steps_back_per_step = 3;
    // New ground behind the front shows that the paths do not follow the
    // numbers. Only the sources are excused.
    static constexpr unsigned most_strays = 2;

    // A vertex's number, with its bits flipped on the way down.
    using place = std::uint64_t;

    struct listener : null_listener
    {
        Labeling& labels;
        vertex_id flip;
        place front;
        place lowest;
        bool strays = false;

        BOOST_FORCEINLINE void dropping(vertex_id v)
        {
            if (BOOST_UNLIKELY((v ^ flip) < front) && !labels.is_reached(v))
                strays = true;
        }

        BOOST_FORCEINLINE bool labeled(vertex_id u, vertex_id v)
        {
            labels.pending().insert(v);
            if (BOOST_LIKELY((v ^ flip) >= front))
                return false;
            lowest = (std::min)(lowest, place(v ^ flip));
            return is_ancestor(labels, v, u, short_cycle);
        }
    };

    BOOST_NOINLINE outcome scan_all(std::size_t& total)
    {
        const vertex_id flip = m_flip;
        const vertex_id size = m_labels.size();
        const vertex_id longest_step_back = size / 128 + 64;
        const auto& rows = m_labels.arcs().in_order(flip == 0);
        credit left(m_pass / 32 + 256);
        unsigned strays = 0;
        place front = 0;
        std::size_t work = 0;
        // The part of it that has earned its credit, or earns none.
        std::size_t counted = 0;
        for (vertex_id u = flip == 0 ? 0 : size - 1;
             (u = next_pending(m_labels, u, flip == 0)) != size;)
        {
            const place at = u ^ flip;
            const std::size_t cost = m_labels.arcs().degree(u) + 1;
            work += cost;
            if (BOOST_UNLIKELY(at < front))
            {
                left.spend(cost);
                counted += cost;
            }
            else
                front = at + 1;

            listener drops{{}, m_labels, flip, front, at + 1};
            m_labels.pending().erase(u);
            if (m_labels.scan(u, drops, rows))
                return outcome::found_cycle;
            if (BOOST_UNLIKELY(drops.lowest <= at))
            {
                left.earn(steps_back_per_step
                    * (work - std::exchange(counted, work)));
                if (at - drops.lowest > longest_step_back)
                {
                    left.spend(m_left_behind_cost);
                    drops.lowest = at + 1;
                }
                if (left.is_spent() || (drops.strays && ++strays > most_strays))
                    return total += work, outcome::gave_up;
            }
            u = vertex_id(drops.lowest) ^ flip;
        }
        total += work;
        return outcome::finished;
    }

    Labeling& m_labels;
    std::size_t m_pass;
    std::size_t m_left_behind_cost;
    vertex_id m_flip = 0;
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
            if (scan_if_pending(labels, u))
                return true;
        if (sweeps % 8 == 4 && !pending.empty() && find_parent_cycle(labels))
            return true;
    }
    return false;
}

// Goes on while the pending vertices halve within the allowance. The first lap
// is free, since any strategy would have to make it.
template <class Labeling, class Sweep>
outcome run_laps(Labeling& labels, Sweep sweep, std::size_t allowance)
{
    credit left(allowance, labels.size());
    for (bool is_first = true; !left.is_spent(); is_first = false)
    {
        // Even an empty lap reads the pending set a few times.
        std::size_t work = labels.size() / 16 + 1;
        if (const outcome result = sweep.lap(work); result != outcome::finished)
            return result;
        const std::size_t count = labels.pending().count();

        if (count == 0)
            return outcome::finished;
        if (climbs_to_cycle(labels, work))
            return outcome::found_cycle;
        left.spend(is_first ? 0 : work);
        left.note_pending(count);
    }
    return outcome::gave_up;
}

} // namespace boost::label_correcting::detail

#endif
