// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_LABEL_CORRECTING_DETAIL_FRONTIER_ROUNDS_HPP
#define BOOST_GRAPH_LABEL_CORRECTING_DETAIL_FRONTIER_ROUNDS_HPP

// Rounds over the frontier, with no tree to keep. A review now and then
// postpones the vertices that will drop again, and finds the cycles.

#include <boost/graph/label_correcting/detail/solvers/adaptive/ancestor_review.hpp>
#include <boost/graph/label_correcting/detail/solvers/adaptive/credit.hpp>
#include <boost/graph/label_correcting/detail/solvers/adaptive/round_scan.hpp>

namespace boost::label_correcting::detail
{

template <class Labeling>
class frontier_rounds
{
public:
    frontier_rounds(Labeling& labels, bool goes_by_label)
        : m_labels(labels), m_pending(labels.pending()),
          m_postponed(labels.size()), m_round(labels.size()),
          m_frontier(labels, goes_by_label), m_review(labels),
          m_scan(labels, m_frontier, m_postponed)
    {
    }

    // Every check spends credit. With `widest`, it stops at a frontier wider
    // than that. Without, each vertex reached earns a few scans.
    outcome run(std::size_t allowance, std::size_t widest = no_vertex)
    {
        const std::size_t reward = widest != no_vertex
            ? 0
            : scans_per_vertex * mean_scan_cost(m_labels.arcs());
        credit account(allowance);
        while (m_frontier.size() != 0 || requeue_postponed())
        {
            if (account.is_spent() || m_frontier.size() > widest)
            {
                m_postponed.drain([&](vertex_id v) { m_pending.insert(v); });
                return outcome::gave_up;
            }
            const std::size_t work = m_scan.work();
            const std::size_t reached = m_frontier.newly_reached();
            m_frontier.take_round(m_round);
            if (m_scan.run(m_round) || (is_review_due() && review()))
                return outcome::found_cycle;
            account.spend(m_scan.work() - work);
            account.earn((m_frontier.newly_reached() - reached) * reward);
        }
        return outcome::finished;
    }

private:
    // About what a front needs on a grid with lengths that vary widely.
    static constexpr std::size_t scans_per_vertex = 5;

    // Any are left only where a drop was absorbed, or they are hubs.
    bool requeue_postponed()
    {
        m_postponed.drain([&](vertex_id v) { m_pending.insert(v); });
        m_pending.for_each([&](vertex_id v) { m_frontier.add(v); });
        m_scan.refund_hubs();
        return m_frontier.size() != 0;
    }

    bool is_review_due() const
    {
        return m_scan.work() - m_reviewed_at > m_review_interval
                * ((std::min)(
                       m_review_cost, m_steps_per_vertex * m_frontier.size())
                    + m_frontier.size())
            + 64;
    }

    // True on a cycle. Reviews grow rarer while they find little.
    BOOST_NOINLINE bool review()
    {
        const std::size_t before = m_frontier.size();
        m_frontier.copy_to(m_round);
        if (m_review.run(m_round, (m_scan.work() - m_reviewed_at) / 32))
            return true;
        m_frontier.keep_if(
            [&](vertex_id v)
            {
                if (!m_review.is_stale(v))
                    return true;
                m_pending.erase(v);
                m_postponed.insert(v);
                return false;
            });
        m_review.forget(m_round);
        m_review_cost = m_round.size();
        m_steps_per_vertex = m_review_cost / (before + 1) + 1;
        m_reviewed_at = m_scan.work();
        const bool has_paid = 4 * m_frontier.size() <= 3 * before;
        m_review_interval = std::clamp<std::size_t>(
            has_paid ? m_review_interval / 2 : m_review_interval * 2, 16, 256);
        return false;
    }

    Labeling& m_labels;
    vertex_set& m_pending;
    // Vertices whose scan waits until they drop again, or all else is done.
    vertex_set m_postponed;
    vertex_list m_round;
    frontier<Labeling> m_frontier;
    ancestor_review<Labeling> m_review;
    round_scan<Labeling> m_scan;
    std::size_t m_reviewed_at = 0;
    // The steps of the last review. The next is cheaper if the frontier
    // shrinks.
    std::size_t m_review_cost = 0;
    std::size_t m_steps_per_vertex = 0;
    // The checks between two reviews, for each step of one.
    std::size_t m_review_interval = 32;
};

} // namespace boost::label_correcting::detail

#endif
