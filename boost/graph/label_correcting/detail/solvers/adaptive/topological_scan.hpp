// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_LABEL_CORRECTING_DETAIL_TOPOLOGICAL_SCAN_HPP
#define BOOST_GRAPH_LABEL_CORRECTING_DETAIL_TOPOLOGICAL_SCAN_HPP

// Scans in topological order all that the pending vertices reach along arcs
// that are not positive. In a schedule, a circuit or a dataflow graph those
// arcs have no cycle and carry most of the shortest paths.
//
// The order is Kahn's, and is found during the pass. Unlike a depth-first
// search it knows which vertices come next, so their cache misses overlap.

#include <boost/graph/label_correcting/detail/engine/prefetching.hpp>
#include <boost/graph/label_correcting/detail/engine/scan_orders.hpp>
#include <boost/graph/label_correcting/detail/solvers/adaptive/progress.hpp>
#include <boost/graph/label_correcting/detail/support/vertex_list.hpp>

namespace boost::label_correcting::detail
{

template <class Labeling>
class topological_scan
{
public:
    explicit topological_scan(Labeling& labels)
        : m_labels(labels), m_arcs(labels.arcs().expect_passes()),
          m_pending(labels.pending()), m_in_degree(labels.size(), 0),
          m_found(labels.size()), m_order(labels.size()),
          m_behind(labels.size())
    {
    }

    outcome run()
    {
        // The counts are narrow, to stay in the cache.
        if (m_arcs.arc_count() >= INT32_MAX)
            return outcome::gave_up;
        count_in_degrees();
        return run_pass() ? outcome::found_cycle : outcome::completed_pass;
    }

private:
    using numbers = typename Labeling::arithmetic_type;

    // In place of the in-degree, once the pass has been there. Arcs that were
    // passed over to break a cycle lower it further.
    static constexpr std::int32_t passed = -1;

    template <bool ExtendsOrder>
    struct listener : null_listener
    {
        topological_scan& owner;

        // The sign cannot be predicted, so nothing branches on it.
        template <class Arc>
        BOOST_FORCEINLINE void examining(const Arc& arc)
        {
            const vertex_id v = arc.head;
            const int follows = !numbers::may_be_positive(arc.weight);
            if (ExtendsOrder)
                owner.m_order.push_if(
                    follows & ((owner.m_in_degree[v] -= follows) == 0), v);
        }

        BOOST_FORCEINLINE bool labeled(vertex_id u, vertex_id v)
        {
            owner.m_pending.insert(v);
            if (owner.m_in_degree[v] > passed)
                return false;
            owner.m_behind.push(v);
            return detail::is_ancestor(owner.m_labels, v, u, short_cycle);
        }
    };

    // Breadth first. Meanwhile each root counts one more, to show it is found.
    void count_in_degrees()
    {
        const auto add_root = [&](vertex_id root)
        {
            m_found.push(root);
            m_in_degree[root] = 1;
        };
        // The rest would cost little more, and are then read in order.
        if (m_pending.count() > m_labels.size() / 2)
            for (vertex_id v = 0; v < m_labels.size(); ++v)
                add_root(v);
        else
            m_pending.for_each(add_root);
        const std::size_t roots = m_found.size();
        for (std::size_t at = 0; at != m_found.size(); ++at)
        {
            probe(take(m_found, at),
                [&](const auto& arc) BOOST_GRAPH_ZDO_INLINED
                {
                    const vertex_id v = arc.head;
                    const int follows = !numbers::may_be_positive(arc.weight);
                    m_found.push_if(follows & (m_in_degree[v] == 0), v);
                    m_in_degree[v] += follows;
                });
        }
        for (std::size_t at = 0; at != roots; ++at)
            m_order.push_if(--m_in_degree[m_found[at]] == 0, m_found[at]);
    }

    // These two return true if a cycle has closed.
    BOOST_NOINLINE bool run_pass()
    {
        listener<true> drops{{}, *this};
        for (std::size_t at = 0; at != m_order.size() || break_cycle(); ++at)
        {
            const vertex_id u = take(m_order, at);
            m_in_degree[u] = passed;
            if (m_pending.contains(u))
            {
                m_pending.erase(u);
                m_pass_checks += m_arcs.degree(u) + 1;
                if (m_labels.scan(u, drops, m_arcs)
                    || (!m_behind.empty() && correct_behind()))
                    return true;
            }
            else
                probe(u,
                    [&](const auto& arc) BOOST_GRAPH_ZDO_INLINED
                    { drops.examining(arc); });
        }
        return false;
    }

    // A deadline that moves a vertex already passed would spoil all ahead. The
    // corrections may cost as much as the pass itself.
    BOOST_NOINLINE bool correct_behind()
    {
        listener<false> drops{{}, *this};
        while (!m_behind.empty())
            if (const vertex_id u = m_behind.pop();
                m_correction_checks < m_pass_checks)
            {
                m_pending.erase(u);
                m_correction_checks += m_arcs.degree(u) + 1;
                if (m_labels.scan(u, drops, m_arcs))
                    return true;
            }
        return false;
    }

    template <class Visit>
    BOOST_FORCEINLINE void probe(vertex_id u, Visit visit) const
    {
        detail::for_each_arc(m_arcs, u,
            [&](const auto& arc) BOOST_GRAPH_ZDO_INLINED
            { m_labels.announce(on_probe_edge(), arc), visit(arc); });
    }

    // Where all that is left waits on a cycle, the earliest found goes first.
    bool break_cycle()
    {
        for (; m_order.size() != m_found.size() && m_earliest != m_found.size();
             ++m_earliest)
            if (const vertex_id v = m_found[m_earliest]; m_in_degree[v] > 0)
            {
                m_order.push(v);
                return true;
            }
        return false;
    }

    BOOST_FORCEINLINE vertex_id take(const vertex_list& queue, std::size_t at)
    {
        detail::prefetch_upcoming(
            upcoming_in_list{queue.begin() + at, queue.end()}, m_arcs);
        return queue[at];
    }

    Labeling& m_labels;
    rows_for_passes<typename Labeling::arcs_type> m_arcs;
    vertex_set& m_pending;
    // The arcs that a vertex waits for.
    buffer<std::int32_t> m_in_degree;
    vertex_list m_found;
    vertex_list m_order;
    fifo_queue m_behind;
    std::size_t m_pass_checks = 0;
    std::size_t m_correction_checks = 0;
    std::size_t m_earliest = 0;
};

} // namespace boost::label_correcting::detail

#endif
