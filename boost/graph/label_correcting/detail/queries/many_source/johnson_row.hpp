// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_LABEL_CORRECTING_DETAIL_JOHNSON_ROW_HPP
#define BOOST_GRAPH_LABEL_CORRECTING_DETAIL_JOHNSON_ROW_HPP

// One row of Johnson's method: Dijkstra's algorithm in the order of distance
// less potential. The labels are true distances and no reduced cost is ever
// formed, so rounding cannot push one below zero. If it upsets the order, the
// adaptive solver does the row.

#include <boost/graph/label_correcting/detail/engine/settle.hpp>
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
        else if (settle<adaptive>(m_labels, start))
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
            const vertex_id u = m_heap.pop();
            m_settled.insert(u);
            if (m_labels.scan(u, *this))
                return false;
        }
        return true;
    }

    const Labeling& m_potentials;
    Labeling m_labels;
    vertex_set m_settled;
    vertex_heap<key> m_heap;
};

} // namespace boost::label_correcting::detail

#endif
