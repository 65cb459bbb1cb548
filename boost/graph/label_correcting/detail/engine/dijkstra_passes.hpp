// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_LABEL_CORRECTING_DETAIL_DIJKSTRA_PASSES_HPP
#define BOOST_GRAPH_LABEL_CORRECTING_DETAIL_DIJKSTRA_PASSES_HPP

// The scan order of Dinitz and Itzhak, "Hybrid Bellman-Ford-Dijkstra algorithm"
// (2017): passes of Dijkstra's algorithm. A vertex that drops after its scan
// waits for the next pass, so there are at most n of them.

#include <boost/graph/label_correcting/detail/engine/scan_orders.hpp>
#include <boost/graph/label_correcting/detail/support/vertex_heap.hpp>
#include <boost/graph/label_correcting/detail/support/vertex_list.hpp>

namespace boost::label_correcting::detail
{

template <class Labeling>
class dijkstra_passes
{
public:
    explicit dijkstra_passes(Labeling& labels)
        : m_labels(labels), m_heap(labels.size()), m_next_pass(labels.size()),
          m_scanned(labels.size()), m_is_scanned(labels.size())
    {
    }

    bool empty() const { return m_heap.empty() && m_next_pass.empty(); }
    static vertex_id peek(std::size_t) { return no_vertex; }

    void scanned(vertex_id v)
    {
        m_scanned.push(v);
        m_is_scanned.insert(v);
    }

    BOOST_FORCEINLINE void push(vertex_id v)
    {
        if (m_is_scanned.contains(v))
            m_next_pass.push(v);
        else
            m_heap.push(v, key_of(v));
    }

    vertex_id pop()
    {
        if (m_heap.empty())
        {
            while (!m_scanned.empty())
                m_is_scanned.erase(m_scanned.pop());
            while (!m_next_pass.empty())
                push(m_next_pass.pop());
        }
        return m_heap.pop();
    }

private:
    using arithmetic_type = typename Labeling::arithmetic_type;

    // A label in the caller's own order.
    struct ranked
    {
        typename Labeling::value label;
        arithmetic_type* numbers;

        bool operator<(const ranked& other) const
        {
            return numbers->prefers(label, other.label);
        }
    };

    using key = std::conditional_t<arithmetic_type::is_standard,
        typename Labeling::value, ranked>;

    key key_of(vertex_id v) const
    {
        if constexpr (arithmetic_type::is_standard)
            return m_labels.distance(v);
        else
            return {m_labels.distance(v), &m_labels.numbers()};
    }

    Labeling& m_labels;
    vertex_heap<key> m_heap;
    fifo_queue m_next_pass;
    vertex_list m_scanned;
    vertex_set m_is_scanned;
};

// Stands for the order until the labels' type is known.
struct dijkstra_passes_order
{
    template <class Labeling>
    static dijkstra_passes<Labeling> make(Labeling& labels)
    {
        return dijkstra_passes<Labeling>(labels);
    }
};

} // namespace boost::label_correcting::detail

#endif
