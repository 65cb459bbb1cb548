// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_LABEL_CORRECTING_DETAIL_JOHNSON_ROW_HPP
#define BOOST_GRAPH_LABEL_CORRECTING_DETAIL_JOHNSON_ROW_HPP

// One row of Johnson's method: Dijkstra's algorithm in the order of distance
// less potential. The labels are true distances and no reduced cost is ever
// formed, so rounding cannot push one below zero. If it upsets the order, the
// adaptive solver does the row.

#include <boost/graph/label_correcting/detail/engine/checked_run.hpp>
#include <boost/graph/label_correcting/detail/numbers/reduced_lengths.hpp>
#include <boost/graph/label_correcting/detail/solvers/adaptive/adaptive.hpp>
#include <boost/graph/label_correcting/detail/support/vertex_heap.hpp>

namespace boost::label_correcting::detail
{

template <class Labeling>
class johnson_row
{
    using value = typename Labeling::value;
    using key = reduced_length<value>;

public:
    // The potentials must cover all that a source reaches.
    explicit johnson_row(const Labeling& potentials)
        : m_potentials(potentials),
          m_labels(potentials.arcs(), typename Labeling::arithmetic_type()),
          m_settled(potentials.size()), m_heap(potentials.size())
    {
    }

    const Labeling& labels() const { return m_labels; }

    // False on a cycle that rounding hid from the potentials.
    bool solve(vertex_id root)
    {
        const auto start = [&]
        {
            m_labels.clear();
            m_labels.start_at(root, value());
        };
        m_labels.numbers().round_cautiously(false);
        start();
        if (scan_nearest_first(root))
            require_distances_fit(m_labels, [](vertex_id) { return false; });
        else if (solve_or_fail<adaptive>(m_labels, start))
            restore_nearest_sums(m_labels);
        else
            return false;
        return true;
    }

    // Stops the scan, as a cycle would, when a settled vertex drops.
    BOOST_FORCEINLINE bool labeled(vertex_id, vertex_id v)
    {
        m_heap.push(v, excess(m_labels.distance(v), m_potentials.distance(v)));
        return m_settled.contains(v);
    }

private:
    bool scan_nearest_first(vertex_id root)
    {
        m_settled.clear();
        m_heap.clear();
        for (labeled(root, root); !m_heap.empty();)
        {
            const vertex_id u = m_heap.size() < fewest_uncached
                ? m_heap.pop()
                : pop_with_prefetch();
            m_settled.insert(u);
            if (m_labels.scan(u, *this))
                return false;
        }
        return true;
    }

    // What the next scans will touch arrives while the heap is put in order. A
    // vertex's offset must arrive before its arcs, and those before its heads.
    vertex_id pop_with_prefetch()
    {
        const auto& arcs = m_labels.arcs();
        const vertex_id u = m_heap.top();
        for (arc_id a = arcs.first(u); a != prefetch_end(arcs, u); ++a)
        {
            const vertex_id v = arcs.head(a);
            m_labels.prefetch_label(v);
            m_labels.prefetch_parent(v);
            m_potentials.prefetch_label(v);
            m_heap.prefetch_position(v);
        }
        m_heap.pop();
        arcs.prefetch_arcs(m_heap.top());
        m_heap.for_each_runner_up(
            [&](vertex_id v) BOOST_GRAPH_ZDO_INLINED
            {
                arcs.prefetch_offset(v);
                m_labels.prefetch_label(v);
            });
        return u;
    }

    // A smaller frontier stays in the cache, where prefetching only costs.
    static constexpr std::size_t fewest_uncached = 1U << 14U;

    const Labeling& m_potentials;
    Labeling m_labels;
    vertex_set m_settled;
    vertex_heap<key> m_heap;
};

} // namespace boost::label_correcting::detail

#endif
