// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_LABEL_CORRECTING_DETAIL_FRONTIER_ROUNDS_HPP
#define BOOST_GRAPH_LABEL_CORRECTING_DETAIL_FRONTIER_ROUNDS_HPP

// Rounds over the frontier, with no tree to keep. A review now and then puts
// to sleep the vertices that will drop again, and finds the cycles.

#include <boost/graph/label_correcting/detail/solvers/adaptive/ancestor_review.hpp>
#include <boost/graph/label_correcting/detail/solvers/adaptive/credit.hpp>
#include <boost/graph/label_correcting/detail/solvers/adaptive/round_scan.hpp>

namespace boost::label_correcting::detail
{

template <class Labeling>
class frontier_rounds
{
public:
    frontier_rounds(Labeling& labels, rounds_memory& memory)
        : m_labels(labels), m_memory(memory), m_pending(labels.pending()),
          m_round(labels.size()), m_frontier(labels, goes_by_label()),
          m_review(labels), m_scan(labels, m_frontier, memory)
    {
    }

    // Every check spends credit, and each vertex reached earns a few scans.
    outcome run(std::size_t allowance)
    {
        // Between turns the sleepers are pending, and may have been scanned.
        vertex_set& asleep = m_memory.asleep;
        asleep.for_each(
            [&](vertex_id v)
            {
                if (!m_pending.contains(v))
                    asleep.erase(v);
                m_pending.erase(v);
            });
        list_pending();
        credit account(allowance);
        while (m_frontier.size() != 0 || wake())
        {
            if (account.is_spent())
                return leave();
            const std::size_t work = m_scan.work();
            const std::size_t reached = m_frontier.newly_reached();
            m_scan.look_for_cycles(is_early() ? short_cycle : 0);
            m_frontier.take_round(m_round);
            if (m_scan.run(m_round) || (is_review_due() && review()))
                return outcome::found_cycle;
            account.spend(m_scan.work() - work);
            account.earn((m_frontier.newly_reached() - reached)
                * m_memory.scan_cost * scans_per_vertex);
        }
        return outcome::finished;
    }

private:
    // About what a front needs on a grid with lengths that vary widely.
    static constexpr std::size_t scans_per_vertex = 5;

    bool goes_by_label()
    {
        if (!m_memory.goes_by_label)
            m_memory.goes_by_label = labels_are_a_guide(m_labels);
        return *m_memory.goes_by_label;
    }

    // A front may grow tenfold between two reviews. So at first every drop
    // looks for a short cycle, which later would only slow a run that has none.
    bool is_early() const
    {
        return m_memory.work + m_scan.work() < m_memory.pass / 4;
    }

    void list_pending()
    {
        m_pending.for_each([&](vertex_id v)
            { m_frontier.add(v, m_memory.is_new.contains(v)); });
        m_memory.is_new.clear();
    }

    // Sleepers are left only where a drop was absorbed, or they are hubs.
    bool wake()
    {
        m_memory.asleep.drain([&](vertex_id v) { m_pending.insert(v); });
        m_memory.refund_hubs();
        list_pending();
        return m_frontier.size() != 0;
    }

    // A review sees only so far up the last path, so a long cycle shows here.
    outcome leave()
    {
        m_memory.work += m_scan.work();
        for (const vertex_id v : m_frontier.new_vertices())
            m_memory.is_new.insert(v);
        const vertex_id any = m_pending.next(0);
        m_memory.asleep.for_each([&](vertex_id v) { m_pending.insert(v); });
        return climbs_into_cycle(m_labels, any) ? outcome::found_cycle
                                                : outcome::gave_up;
    }

    bool is_review_due() const
    {
        return m_scan.work() - m_reviewed_at
            > m_memory.patience * (m_review_cost + m_frontier.size()) + 64;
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
                m_memory.asleep.insert(v);
                return false;
            });
        m_review.forget(m_round);
        m_review_cost = m_round.size();
        m_reviewed_at = m_scan.work();
        const bool has_paid = 4 * m_frontier.size() <= 3 * before;
        m_memory.patience = std::clamp<std::size_t>(
            has_paid ? m_memory.patience / 2 : m_memory.patience * 2, 8, 256);
        return false;
    }

    Labeling& m_labels;
    rounds_memory& m_memory;
    vertex_set& m_pending;
    vertex_list m_round;
    frontier<Labeling> m_frontier;
    ancestor_review<Labeling> m_review;
    round_scan<Labeling> m_scan;
    std::size_t m_reviewed_at = 0;
    std::size_t m_review_cost = 0;
};

} // namespace boost::label_correcting::detail

#endif
