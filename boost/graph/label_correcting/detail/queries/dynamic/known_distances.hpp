// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_LABEL_CORRECTING_DETAIL_KNOWN_DISTANCES_HPP
#define BOOST_GRAPH_LABEL_CORRECTING_DETAIL_KNOWN_DISTANCES_HPP

// The distances at the last success, and the vertices that may have moved
// since, each with the parent that it had.

#include <boost/graph/label_correcting/detail/engine/parent_graph.hpp>
#include <boost/graph/label_correcting/detail/graph/arcs.hpp>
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
            if (!detail::differ(now, m_labels[v]))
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

// While rounding makes some cycle look negative, the labels are rounded upward,
// and stay so for the next repair. The caller's distances are then these: the
// same paths, summed to nearest.
template <class Float>
class nearest_sums
{
public:
    bool is_in_use() const { return !m_sums.empty(); }
    Float operator[](vertex_id v) const { return m_sums[v]; }

    // Must precede known.update(). Calls on_change(v) for each distance that
    // differs from the last one given, which `known` has if these were unused.
    template <class Labeling, class Known, class OnChange>
    void update(const Labeling& labels, const Known& known, OnChange on_change)
    {
        for (auto v = vertex_id(m_sums.size()); v < labels.size(); ++v)
            m_sums.push_back(known[v]);
        m_states.resize(labels.size());
        if (known.is_all_touched())
        {
            for (vertex_id v = 0; v < labels.size(); ++v)
                if (labels.parents()(v) == no_vertex)
                    sum_again(labels, v);
            detail::for_each_top_down(labels.size(), labels.parents(),
                [&](vertex_id v) { sum_again(labels, v); });
        }
        else
            follow_touched(labels, known.touched());
        for (; !m_before.empty(); m_before.pop_back())
        {
            const auto [v, before] = m_before.back();
            m_states[v].has_changed = false;
            if (before != m_sums[v])
                on_change(v);
        }
        if (!labels.numbers().is_cautious())
            *this = {};
    }

private:
    struct state
    {
        bool is_due = false;
        bool has_changed = false;
    };

    // A touched vertex waits for a touched parent. A sum that changes where no
    // label did is passed down to the children.
    template <class Labeling, class Touched>
    void follow_touched(const Labeling& labels, const Touched& touched)
    {
        for (const auto& entry : touched)
            m_states[entry.first].is_due = true;
        std::vector<vertex_id> stack;
        for (const auto& entry : touched)
        {
            for (vertex_id v = entry.first;
                 v != no_vertex && m_states[v].is_due; v = labels.parents()(v))
                stack.push_back(v);
            while (!stack.empty())
            {
                const vertex_id u = stack.back();
                stack.pop_back();

                if (sum_again(labels, u))
                    detail::for_each_arc(labels.arcs(), u,
                        [&](const auto& arc)
                        {
                            if (labels.hangs_from(arc.head, arc)
                                && !m_states[arc.head].is_due)
                                stack.push_back(arc.head);
                        });
            }
        }
    }

    // True if the sum has changed.
    template <class Labeling>
    bool sum_again(const Labeling& labels, vertex_id v)
    {
        m_states[v].is_due = false;
        const Float sum = labels.parents()(v) == no_vertex
            ? labels.label(v)
            : detail::checked_sum(m_sums[labels.parent(v)],
                detail::weight_at(labels.arcs(), labels.parent_arc(v)));
        if (sum == m_sums[v])
            return false;
        if (!m_states[v].has_changed)
            m_before.emplace_back(v, m_sums[v]);
        m_states[v].has_changed = true;
        m_sums[v] = sum;
        return true;
    }

    std::vector<Float> m_sums;
    std::vector<state> m_states;
    // It outlasts an exception, so that no change goes untold.
    std::vector<std::pair<vertex_id, Float>> m_before;
};

} // namespace boost::label_correcting::detail

#endif
