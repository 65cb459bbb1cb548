// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_LABEL_CORRECTING_DETAIL_SCAN_LOOP_HPP
#define BOOST_GRAPH_LABEL_CORRECTING_DETAIL_SCAN_LOOP_HPP

// The label-correcting method: a scan order paired with a cycle check.

#include <boost/graph/label_correcting/detail/engine/cycle_checks.hpp>
#include <boost/graph/label_correcting/detail/engine/prefetching.hpp>
#include <boost/graph/label_correcting/detail/engine/scan_orders.hpp>

namespace boost::label_correcting::detail
{

struct whole_graph
{
    bool operator()(vertex_id) const { return true; }
};

struct no_budget
{
    template <class Arcs>
    static bool pays_for(const Arcs&, vertex_id)
    {
        return true;
    }
};

struct check_budget
{
    std::size_t limit;
    std::size_t work;

    template <class Arcs>
    bool pays_for(const Arcs& arcs, vertex_id u)
    {
        return (work += arcs.degree(u) + 1) <= limit;
    }
};

// Most orders need only the number of vertices.
template <class Order, class Labeling>
auto make_order(Labeling& labels)
{
    if constexpr (std::is_constructible_v<Order, vertex_id>)
        return Order(labels.size());
    else
        return Order::make(labels);
}

// A vertex out of scope is labeled and left pending.
template <class Labeling, class Order, class Check, class InScope = whole_graph>
class scan_loop : public null_listener
{
public:
    static constexpr bool detaches = true;

    explicit scan_loop(Labeling& labels)
        : m_labels(labels), m_order(detail::make_order<Order>(labels)),
          m_check(labels)
    {
    }

    // Forgets the queue and the tree, whose vertices must not come up again.
    void start_afresh(InScope in_scope)
    {
        m_in_scope = in_scope;
        while (!m_order.empty())
            m_order.pop();
        m_check.start_afresh();
    }

    void add_root(vertex_id v)
    {
        m_check.add_root(v);
        m_order.push(v);
    }

    void add_pending()
    {
        m_labels.pending().for_each([&](vertex_id v) { add_root(v); });
    }

    // The same, but with the tree that an earlier strategy has left in the
    // parents. A vertex below a pending one stays detached, and may be left
    // pending. False if the parents hold a cycle.
    bool add_pending_with_tree()
    {
        const vertex_set& pending = m_labels.pending();
        for (vertex_id v = 0; v < m_labels.size(); ++v)
            if (m_labels.is_reached(v) && m_labels.parent(v) == no_vertex)
                m_check.add_root(v);
        pending.for_each([&](vertex_id v) { m_order.push(v); });
        return detail::for_each_top_down(m_labels.size(), m_labels.parents(),
            [&](vertex_id v)
            {
                if (const vertex_id u = m_labels.parent(v);
                    !pending.contains(u) && !is_detached(u))
                    m_check.closes_cycle(u, v);
            });
    }

    template <class Budget>
    BOOST_FORCEINLINE outcome run(Budget&& budget)
    {
        while (!m_order.empty())
        {

            detail::prefetch_upcoming(
                m_order, m_labels.arcs(), m_labels, m_check);
            const vertex_id u = m_order.pop();
            if (m_check.is_detached(u))
            {
                m_labels.pending().insert(u);
                continue;
            }
            if (!budget.pays_for(m_labels.arcs(), u))
            {
                m_labels.pending().insert(u);
                return outcome::gave_up;
            }
            m_labels.pending().erase(u);
            m_order.scanned(u);
            if (m_labels.scan(u, *this, m_labels.arcs())
                || m_check.finds_cycle_after_scan(u, *this))
                return outcome::found_cycle;
        }
        return outcome::finished;
    }

    // Adds its checks to `work`, and gives up once that passes the limit.
    BOOST_NOINLINE outcome run_within(std::size_t limit, std::size_t& work)
    {
        check_budget in_registers{limit, work};
        const outcome result = run(in_registers);
        work = in_registers.work;
        return result;
    }

    // For another strategy to take over.
    void leave_queue_pending()
    {
        while (!m_order.empty())
            m_labels.pending().insert(m_order.pop());
    }

    BOOST_FORCEINLINE bool labeled(vertex_id u, vertex_id v)
    {
        if (!m_in_scope(v))
        {
            m_labels.pending().insert(v);
            return false;
        }
        m_order.push(v);
        return m_check.closes_cycle(u, v);
    }

    bool is_detached(vertex_id v) const { return m_check.is_detached(v); }

private:
    Labeling& m_labels;
    decltype(detail::make_order<Order>(std::declval<Labeling&>())) m_order;
    Check m_check;
    InScope m_in_scope{};
};

template <class Order, template <class> class Check>
struct paired_algorithm
{
    template <class Labeling>
    static constexpr bool keeps_tree = Check<Labeling>::keeps_tree;

    template <class Labeling>
    static outcome run(Labeling& labels)
    {
        scan_loop<Labeling, Order, Check<Labeling>> loop(labels);
        loop.add_pending();
        return loop.run(no_budget());
    }
};

using tarjan = paired_algorithm<fifo_queue, subtree_disassembly_check>;
using pallottino = paired_algorithm<two_queues, subtree_disassembly_check>;

} // namespace boost::label_correcting::detail

#endif
