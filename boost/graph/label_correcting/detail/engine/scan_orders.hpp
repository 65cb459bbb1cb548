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

namespace boost::label_correcting::detail
{

// Pushes and pops are forced inline: in a large translation unit GCC runs out
// of budget and leaves calls in the inner loops, which costs about a tenth.

// Bellman, Ford and Moore: first in, first out, in a ring.
class fifo_queue
{
public:
    explicit fifo_queue(vertex_id size)
        : m_ring(std::size_t(size) + 1), m_capacity(std::size_t(size) + 1),
          m_places(size, place::outside)
    {
    }

    bool empty() const { return m_size == 0; }
    std::size_t size() const { return m_size; }
    vertex_id peek(std::size_t k) const
    {
        return k < m_size ? m_ring[wrap(m_front + k)] : no_vertex;
    }
    static void scanned(vertex_id) { }

    // Whether v is queued cannot be predicted. The ring has a spare item, so
    // nothing need branch on that.
    BOOST_FORCEINLINE void push(vertex_id v, bool goes_first = false)
    {
        const bool is_new
            = std::exchange(m_places[v], place::queued) == place::outside;
        goes_first = goes_first && is_new;
        if (goes_first)
            m_front = wrap(m_front + m_capacity - 1);
        m_ring[goes_first ? m_front : wrap(m_front + m_size)] = v;
        m_size += std::size_t(is_new);
    }

    BOOST_FORCEINLINE vertex_id pop()
    {
        BOOST_ASSERT(!empty());
        const vertex_id v = m_ring[m_front];
        m_front = wrap(m_front + 1);
        --m_size;
        m_places[v] = place::outside;
        return v;
    }

private:
    // Not bits, since the changes to one word would wait for one another.
    enum class place : char
    {
        outside,
        queued
    };

    std::size_t wrap(std::size_t at) const
    {
        return at < m_capacity ? at : at - m_capacity;
    }

    buffer<vertex_id> m_ring;
    std::size_t m_capacity;
    std::size_t m_front = 0;
    std::size_t m_size = 0;
    buffer<place> m_places;
};

// D'Esopo and Pape: a vertex that was scanned before goes to the front.
class pape_deque : public fifo_queue
{
public:
    explicit pape_deque(vertex_id size) : fifo_queue(size), m_scanned(size) { }

    void scanned(vertex_id v) { m_scanned.insert(v); }

    BOOST_FORCEINLINE void push(vertex_id v)
    {
        fifo_queue::push(v, m_scanned.contains(v));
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
