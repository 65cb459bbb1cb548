// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_LABEL_CORRECTING_DETAIL_FRONTIER_ROUNDS_HPP
#define BOOST_GRAPH_LABEL_CORRECTING_DETAIL_FRONTIER_ROUNDS_HPP

// Scans the pending vertices round by round, with no tree to keep.
//
// A wrong label that reaches new ground spreads, and its correction must then
// chase it. So new ground waits: for the lower labels if no arc is negative,
// as in Dijkstra's algorithm, and otherwise for a few rounds of corrections, as
// in Pallottino's.

#include <boost/graph/label_correcting/detail/engine/prefetching.hpp>
#include <boost/graph/label_correcting/detail/solvers/adaptive/progress.hpp>

namespace boost::label_correcting::detail
{

template <class Labeling>
class frontier_rounds
{
public:
    frontier_rounds(Labeling& labels, bool goes_by_label)
        : m_labels(labels), m_round(labels.size()), m_again(labels.size()),
          m_new(labels.size()),
          m_goes_by_label(goes_by_label && Labeling::arithmetic_type::is_native)
    {
        labels.pending().for_each([&](vertex_id v) { m_again.push(v); });
    }

    // Each vertex that it reaches for the first time earns a few scans.
    outcome run(std::size_t allowance)
    {
        const std::size_t reward
            = scans_per_new_vertex * detail::mean_scan_cost(m_labels.arcs());
        credit left(allowance);
        for (std::size_t climbed_at = 0; !m_again.empty() || !m_new.empty();)
        {
            if (left.is_spent())
                return outcome::gave_up;
            take_round();
            const std::size_t work = m_work;
            const std::size_t waiting = m_new.size();
            if (scan_round())
                return outcome::found_cycle;
            // A cycle is met at most a quarter later than it could be.
            if (m_work - climbed_at > m_work / 4 + m_labels.size() / 64
                && detail::climbs_to_cycle(
                    m_labels, m_work - std::exchange(climbed_at, m_work)))
                return outcome::found_cycle;
            left.spend(m_work - work);
            left.earn((m_new.size() - waiting) * reward);
        }
        return outcome::finished;
    }

private:
    // About what a front needs on a grid with lengths that vary widely.
    static constexpr std::size_t scans_per_new_vertex = 4;
    // With more, corrections catch up sooner but the rounds grow thin.
    static constexpr unsigned correcting_rounds = 6;
    // Fewer vertices are not worth ranking.
    static constexpr std::size_t fewest_ranked = 8;

    struct listener : null_listener
    {
        Labeling& labels;
        frontier_rounds& owner;
        bool seeks_cycles;
        bool is_new = false;

        // Neither test can be predicted, so nothing branches on them. A new
        // vertex is never pending yet.
        BOOST_FORCEINLINE void dropping(vertex_id v)
        {
            is_new = !labels.is_reached(v);
            owner.m_new.push_if(is_new, v);
            owner.m_again.push_if(is_new == labels.pending().contains(v), v);
            labels.pending().insert(v);
        }

        BOOST_FORCEINLINE bool labeled(vertex_id u, vertex_id v) const
        {
            return seeks_cycles && !is_new
                && detail::is_ancestor(labels, v, u, short_cycle);
        }
    };

    void take_round()
    {
        m_round.clear();
        const bool is_by_label
            = m_goes_by_label && m_again.size() + m_new.size() >= fewest_ranked;
        if (is_by_label || m_again.empty() || ++m_waited == correcting_rounds)
        {
            m_again.take_all(m_new);
            m_waited = 0;
        }
        if (is_by_label)
            take_lowest();
        else
            std::swap(m_round, m_again);
    }

    // About the lowest third: the median of three, each the lower of a pair.
    BOOST_NOINLINE void take_lowest()
    {
        if constexpr (Labeling::arithmetic_type::is_native)
        {
            const auto lower_of_pair
                = [&, step = m_again.size() / 6](std::size_t i)
            {
                return (std::min)(m_labels.distance(m_again[i * step]),
                    m_labels.distance(m_again[(i + 3) * step]));
            };
            const auto a = lower_of_pair(0);
            const auto b = lower_of_pair(1);
            const auto highest = std::clamp(
                lower_of_pair(2), (std::min)(a, b), (std::max)(a, b));
            m_again.keep_if(
                [&](vertex_id v)
                {
                    const bool waits = highest < m_labels.distance(v);
                    m_round.push_if(!waits, v);
                    return waits;
                });
        }
    }

    // True if a cycle has closed.
    BOOST_FORCEINLINE bool scan_round()
    {
        Labeling& labels = m_labels;
        const auto& arcs = labels.arcs();
        // A front may grow tenfold between two climbs. So at first every drop
        // looks for a short cycle, which later would only slow most runs.
        listener drops{{}, labels, *this, m_work < detail::pass_cost(arcs) / 4};
        for (const vertex_id *at = m_round.begin(), *last = m_round.end();
             at != last; ++at)
        {
            // On a thin front, only this hides the next round's cache misses.
            if (!detail::prefetch_upcoming(
                    upcoming_in_list{at, last}, arcs, labels))
                detail::for_first_heads(arcs, *at,
                    [&](vertex_id v) BOOST_GRAPH_ZDO_INLINED
                    { arcs.prefetch_vertex(v); });
            labels.pending().erase(*at);
            m_work += arcs.degree(*at) + 1;
            if (labels.scan(*at, drops, arcs))
                return true;
        }
        return false;
    }

    Labeling& m_labels;
    vertex_list m_round;
    vertex_list m_again;
    vertex_list m_new;
    bool m_goes_by_label;
    unsigned m_waited = 0;
    std::size_t m_work = 0;
};

} // namespace boost::label_correcting::detail

#endif
