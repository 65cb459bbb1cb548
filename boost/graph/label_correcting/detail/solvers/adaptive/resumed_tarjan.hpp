// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_LABEL_CORRECTING_DETAIL_RESUMED_TARJAN_HPP
#define BOOST_GRAPH_LABEL_CORRECTING_DETAIL_RESUMED_TARJAN_HPP

// Tarjan's algorithm, going on from the labels of another strategy.

#include <boost/graph/label_correcting/detail/engine/component_scan.hpp>
#include <boost/graph/label_correcting/detail/solvers/adaptive/progress.hpp>

namespace boost::label_correcting::detail
{

// A FIFO order, but a hub that keeps dropping waits until all else is done. At
// the end of a long chain it would be scanned once for each link, and make all
// below it drop as often.
template <class Labeling>
class hubs_last : public fifo_queue
{
public:
    explicit hubs_last(const Labeling& labels)
        : fifo_queue(labels.size()), m_arcs(labels.arcs()),
          m_hubs(labels.size()),
          m_hub_degree(16 * detail::mean_scan_cost(m_arcs))
    {
        release_hubs();
    }

    static hubs_last make(Labeling& labels) { return hubs_last(labels); }

    bool empty() const { return fifo_queue::empty() && m_hubs.empty(); }

    BOOST_FORCEINLINE vertex_id pop()
    {
        for (;;)
        {
            if (BOOST_UNLIKELY(fifo_queue::empty()))
                release_hubs();
            const vertex_id v = fifo_queue::pop();
            const std::size_t degree = m_arcs.degree(v);
            if (BOOST_LIKELY(degree <= m_hub_degree))
                return v;
            if (m_hub_checks != 0)
            {
                m_hub_checks -= (std::min)(degree, m_hub_checks);
                return v;
            }
            m_hubs.push(v);
        }
    }

private:
    BOOST_NOINLINE void release_hubs()
    {
        m_hub_checks = detail::pass_cost(m_arcs) / 16 + 1;
        while (!m_hubs.empty())
            push(m_hubs.pop());
    }

    const typename Labeling::arcs_type& m_arcs;
    fifo_queue m_hubs;
    std::size_t m_hub_degree;
    // What the hubs may still use before they have to wait.
    std::size_t m_hub_checks = 0;
};

// Requires a pending vertex.
template <class Labeling>
outcome resume_tarjan(Labeling& labels, std::size_t allowance)
{
    // The tree takes O(n) to set up, in vain if not even one scan can follow.
    if (labels.arcs().degree(labels.pending().next(0)) >= allowance)
        return outcome::gave_up;
    tarjan_loop<Labeling, hubs_last<Labeling>> loop(labels);
    // Without the old tree, many doomed labels spread before they are caught.
    // Taking it over is O(n), which only a long run repays.
    if (allowance < 3 * detail::pass_cost(labels.arcs()))
        loop.add_pending();
    else if (!loop.add_pending_with_tree() && detail::find_parent_cycle(labels))
        return outcome::found_cycle;
    std::size_t work = 0;
    const outcome result = loop.run_within(allowance, work);
    if (result == outcome::gave_up)
        loop.leave_queue_pending();
    // The old tree may leave a detached vertex pending.
    return result == outcome::finished ? outcome::completed_pass : result;
}

} // namespace boost::label_correcting::detail

#endif
