// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_LABEL_CORRECTING_DETAIL_SCAN_ORDERS_HPP
#define BOOST_GRAPH_LABEL_CORRECTING_DETAIL_SCAN_ORDERS_HPP

// Scan orders: which labeled vertex is scanned next.
//
// push(v) tells of a new label; a vertex already queued keeps its place.
// pop() requires !empty(). scanned(v) tells that a popped vertex was not
// skipped. peek(k) guesses the k-th vertex to come, or gives no_vertex.

#include <boost/graph/label_correcting/detail/support/bit_set.hpp>

#include <vector>

namespace boost::label_correcting::detail
{

// Pushes and pops are forced inline: in a large translation unit GCC runs out
// of budget and leaves calls in the inner loops, which costs about a tenth.

// A double-ended queue for at most `capacity` vertices.
class vertex_ring
{
public:
    explicit vertex_ring(vertex_id capacity)
        : m_items(capacity), m_capacity(capacity)
    {
    }

    std::size_t size() const { return m_size; }
    vertex_id peek(std::size_t k) const
    {
        return k < m_size ? m_items[wrap(m_front + k)] : no_vertex;
    }
    BOOST_FORCEINLINE void push_back(vertex_id v)
    {
        m_items[wrap(m_front + m_size++)] = v;
    }

    BOOST_FORCEINLINE void push_front(vertex_id v)
    {
        m_front = wrap(m_front + m_capacity - 1);
        m_items[m_front] = v;
        ++m_size;
    }

    BOOST_FORCEINLINE vertex_id pop_front()
    {
        const vertex_id v = m_items[m_front];
        m_front = wrap(m_front + 1);
        --m_size;
        return v;
    }

private:
    std::size_t wrap(std::size_t at) const
    {
        return at < m_capacity ? at : at - m_capacity;
    }

    buffer<vertex_id> m_items;
    std::size_t m_capacity;
    std::size_t m_front = 0;
    std::size_t m_size = 0;
};

// Bellman, Ford and Moore: first in, first out.
class fifo_queue
{
public:
    explicit fifo_queue(vertex_id size) : m_ring(size), m_queued(size) { }

    bool empty() const { return m_ring.size() == 0; }
    std::size_t size() const { return m_ring.size(); }
    bool contains(vertex_id v) const { return m_queued.contains(v); }
    vertex_id peek(std::size_t k) const { return m_ring.peek(k); }
    static void scanned(vertex_id) { }

    BOOST_FORCEINLINE void push(vertex_id v)
    {
        if (admit(v))
            m_ring.push_back(v);
    }

    BOOST_FORCEINLINE void push_front(vertex_id v)
    {
        if (admit(v))
            m_ring.push_front(v);
    }

    BOOST_FORCEINLINE vertex_id pop()
    {
        const vertex_id v = m_ring.pop_front();
        m_queued.erase(v);
        return v;
    }

private:
    BOOST_FORCEINLINE bool admit(vertex_id v)
    {
        if (m_queued.contains(v))
            return false;
        m_queued.insert(v);
        return true;
    }

    vertex_ring m_ring;
    vertex_set m_queued;
};

// D'Esopo and Pape: a vertex that was scanned before goes to the front.
class pape_deque : public fifo_queue
{
public:
    explicit pape_deque(vertex_id size) : fifo_queue(size), m_scanned(size) { }

    void scanned(vertex_id v) { m_scanned.insert(v); }

    BOOST_FORCEINLINE void push(vertex_id v)
    {
        if (m_scanned.contains(v))
            push_front(v);
        else
            fifo_queue::push(v);
    }

private:
    vertex_set m_scanned;
};

// Pallottino: vertices that were scanned before have a queue that goes first.
class two_queues
{
public:
    explicit two_queues(vertex_id size)
        : m_again(size), m_fresh(size), m_scanned(size)
    {
    }

    bool empty() const { return m_again.empty() && m_fresh.empty(); }
    vertex_id peek(std::size_t k) const
    {
        return (m_again.empty() ? m_fresh : m_again).peek(k);
    }
    void scanned(vertex_id v) { m_scanned.insert(v); }
    BOOST_FORCEINLINE void push(vertex_id v)
    {
        (m_scanned.contains(v) ? m_again : m_fresh).push(v);
    }
    BOOST_FORCEINLINE vertex_id pop()
    {
        return (m_again.empty() ? m_fresh : m_again).pop();
    }

private:
    fifo_queue m_again;
    fifo_queue m_fresh;
    vertex_set m_scanned;
};

// Goldfarb, Hao and Kai: round k scans only labels that are k arcs deep.
class level_queue : public fifo_queue
{
public:
    explicit level_queue(vertex_id size) : fifo_queue(size), m_level(size) { }

    BOOST_FORCEINLINE void push(vertex_id v)
    {
        m_level[v] = m_round + 1;
        fifo_queue::push(v);
    }

    BOOST_FORCEINLINE vertex_id pop()
    {
        for (;;)
        {
            if (m_left_in_round == 0)
            {
                ++m_round;
                m_left_in_round = size();
            }
            --m_left_in_round;
            const vertex_id v = fifo_queue::pop();
            if (m_level[v] == m_round)
                return v;
            fifo_queue::push(v);
        }
    }

private:
    buffer<vertex_id> m_level;
    vertex_id m_round = 0;
    std::size_t m_left_in_round = 0;
};

} // namespace boost::label_correcting::detail

#endif
