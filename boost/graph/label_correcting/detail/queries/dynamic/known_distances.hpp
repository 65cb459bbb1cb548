// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_LABEL_CORRECTING_DETAIL_KNOWN_DISTANCES_HPP
#define BOOST_GRAPH_LABEL_CORRECTING_DETAIL_KNOWN_DISTANCES_HPP

// The distances at the last success, and the vertices that may have moved
// since, each with the parent that it had.

#include <boost/graph/label_correcting/detail/numbers/numbers.hpp>
#include <boost/graph/label_correcting/detail/support/bit_set.hpp>

#include <vector>

namespace boost::label_correcting::detail
{

template <class Arithmetic>
class known_distances
{
public:
    using label = typename Arithmetic::label;

    explicit known_distances(vertex_id size)
        : m_labels(size, Arithmetic::unreached()), m_is_touched(size)
    {
    }

    const label& operator[](vertex_id v) const { return m_labels[v]; }

    bool is_all_touched() const { return m_is_all_touched; }
    const auto& touched() const { return m_touched; }

    // Must precede any change to v.
    template <class Labeling>
    BOOST_FORCEINLINE void touch(const Labeling& labels, vertex_id v)
    {
        if (m_is_touched.contains(v))
            return;
        m_touched.push_back(
            {v, labels.is_reached(v) ? labels.parent_arc(v) : arc_place()});
        m_is_touched.insert(v);
    }

    void touch_all()
    {
        m_is_all_touched = true;
        m_is_touched.clear();
        m_touched = decltype(m_touched)();
    }

    // Requires that all changes were told to touch().
    template <class Labeling>
    void restore(Labeling& labels)
    {
        for (const auto& [v, parent] : m_touched)
        {
            labels.set_label(v, m_labels[v], parent);
            labels.pending().erase(v);
            m_is_touched.erase(v);
        }
        m_touched.clear();
    }

    // Takes over the labels, and calls on_change(v) for each that differs.
    template <class Labeling, class OnChange>
    BOOST_FORCEINLINE void update(const Labeling& labels, OnChange on_change)
    {
        const auto take = [&](vertex_id v) BOOST_GRAPH_ZDO_INLINED
        {
            const label& now = labels.label(v);
            if (!differ(now, m_labels[v]))
                return;
            m_labels[v] = now;
            on_change(v);
        };
        if (m_is_all_touched)
            for (vertex_id v = 0, size = labels.size(); v < size; ++v)
                take(v);
        for (const auto& [v, parent] : m_touched)
        {
            take(v);
            m_is_touched.erase(v);
        }
        m_touched.clear();
        m_is_all_touched = false;
    }

private:
    small_buffer<label> m_labels;
    vertex_set m_is_touched;
    std::vector<std::pair<vertex_id, arc_place>> m_touched;
    bool m_is_all_touched = false;
};

} // namespace boost::label_correcting::detail

#endif
