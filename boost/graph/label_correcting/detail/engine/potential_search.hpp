// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_LABEL_CORRECTING_DETAIL_POTENTIAL_SEARCH_HPP
#define BOOST_GRAPH_LABEL_CORRECTING_DETAIL_POTENTIAL_SEARCH_HPP

// Dijkstra's algorithm in the order of length less potential, which lets it
// serve where arcs are negative. The labels are true lengths and no reduced
// cost is formed, so large potentials can blur only the order.

#include <boost/graph/label_correcting/detail/engine/prefetching.hpp>
#include <boost/graph/label_correcting/detail/engine/vertex_labels.hpp>
#include <boost/graph/label_correcting/detail/graph/arcs.hpp>
#include <boost/graph/label_correcting/detail/numbers/reduced_lengths.hpp>
#include <boost/graph/label_correcting/detail/support/bit_set.hpp>
#include <boost/graph/label_correcting/detail/support/vertex_heap.hpp>

#include <vector>

namespace boost::label_correcting::detail
{

// The members of a guide, but for key(v, length), which gives the order.
struct search_guide
{
    // The least key that is waiting.
    template <class Key>
    static bool stops_at(const Key&)
    {
        return false;
    }

    // Whether an arc that improves its head may do so. A head that this pass
    // has scanned can improve only by rounding, and waits for the next pass.
    template <class Arc, class Length>
    static bool admits(const Arc&, const Length&, bool is_scanned)
    {
        return !is_scanned;
    }

    static void prefetch_vertex(vertex_id) { }
};

template <class Length, class Key = reduced_length<Length>>
class potential_search
{
public:
    using labels_type = vertex_labels<arithmetic<Length>>;

    explicit potential_search(vertex_id size)
        : m_labels(size), m_heap(size), m_is_scanned(size)
    {
    }

    const labels_type& labels() const { return m_labels; }

    // Whether it has passed over a length that does not fit its type.
    bool saw_out_of_range() const { return m_saw_out_of_range; }

    // Forgets the last search, in time proportional to what that reached.
    void start_at(vertex_id root, const Length& length)
    {
        m_heap.clear();
        for (const vertex_id v : m_reached)
        {
            m_labels.forget(v);
            m_is_scanned.erase(v);
        }
        m_reached.assign(1, root);
        m_next_pass.assign(1, root);
        m_labels.set_label(root, length, no_arc);
        m_saw_out_of_range = false;
    }

    // Goes on until the guide stops it or nothing waits. Returns whether a
    // further pass is due, as in Dinitz and Itzhak's algorithm.
    template <class Arcs, class Guide>
    bool run_pass(const Arcs& arcs, Guide& guide)
    {
        for (const vertex_id v : m_reached)
            m_is_scanned.erase(v);
        for (; !m_next_pass.empty(); m_next_pass.pop_back())
            enqueue(m_next_pass.back(), guide);
        while (!m_heap.empty() && !guide.stops_at(m_heap.least()))
        {
            const vertex_id u = m_heap.size() < fewest_uncached
                ? m_heap.pop()
                : pop_with_prefetch(arcs, guide);
            m_is_scanned.insert(u);
            const Length from = m_labels.distance(u);
            detail::for_each_arc(arcs, u,
                [&](const auto& arc) BOOST_GRAPH_ZDO_INLINED
                { this->relax(from, arc, guide); });
        }
        return !m_next_pass.empty();
    }

private:
    // A smaller frontier stays in the cache, where prefetching only costs.
    static constexpr std::size_t fewest_uncached = 1U << 14U;

    template <class Guide>
    BOOST_FORCEINLINE void enqueue(vertex_id v, Guide& guide)
    {
        m_heap.push(v, guide.key(v, m_labels.distance(v)));
    }

    template <class Arc, class Guide>
    BOOST_FORCEINLINE void relax(
        const Length& from, const Arc& arc, Guide& guide)
    {
        const vertex_id v = arc.head;
        Length length{};
        const relaxation_result result
            = arithmetic<Length>().template check_arc<false>(
                from, arc.weight, m_labels.label(v), length);
        if (result != relaxation_result::better)
        {
            if (BOOST_UNLIKELY(result != relaxation_result::worse))
                m_saw_out_of_range = true;
            return;
        }
        const bool is_scanned = m_is_scanned.contains(v);
        if (!guide.admits(arc, length, is_scanned))
            return;
        if (!m_labels.is_reached(v))
            m_reached.push_back(v);
        m_labels.set_label(v, std::move(length), arc);
        if (BOOST_UNLIKELY(is_scanned))
            m_next_pass.push_back(v);
        else
            enqueue(v, guide);
    }

    // What the next scans will touch arrives while the heap is put in order.
    template <class Arcs, class Guide>
    vertex_id pop_with_prefetch(const Arcs& arcs, const Guide& guide)
    {
        detail::for_first_heads(arcs, m_heap.top(),
            [&](vertex_id v) BOOST_GRAPH_ZDO_INLINED
            {
                m_labels.prefetch_vertex(v);
                m_labels.prefetch_parent(v);
                guide.prefetch_vertex(v);
                m_heap.prefetch_vertex(v);
            });
        const vertex_id u = m_heap.pop();
        arcs.prefetch_row(m_heap.top());
        m_heap.for_each_runner_up(
            [&](vertex_id v) BOOST_GRAPH_ZDO_INLINED
            {
                arcs.prefetch_vertex(v);
                m_labels.prefetch_vertex(v);
            });
        return u;
    }

    labels_type m_labels;
    vertex_heap<Key> m_heap;
    vertex_set m_is_scanned;
    std::vector<vertex_id> m_reached;
    std::vector<vertex_id> m_next_pass;
    bool m_saw_out_of_range = false;
};

} // namespace boost::label_correcting::detail

#endif
