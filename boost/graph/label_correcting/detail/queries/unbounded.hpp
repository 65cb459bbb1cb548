// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_LABEL_CORRECTING_DETAIL_UNBOUNDED_HPP
#define BOOST_GRAPH_LABEL_CORRECTING_DETAIL_UNBOUNDED_HPP

// Goes on past negative cycles. One cycle makes unbounded its strong component
// and all that follows it, so no vertex is solved or marked twice.

#include <boost/graph/label_correcting/detail/engine/checked_run.hpp>
#include <boost/graph/label_correcting/detail/engine/component_scan.hpp>
#include <boost/graph/label_correcting/detail/graph/reachable.hpp>
#include <boost/graph/label_correcting/detail/solvers/adaptive/adaptive.hpp>

namespace boost::label_correcting::detail
{

template <class Labeling>
class unbounded_search
{
public:
    unbounded_search(Labeling& labels, vertex_id root)
        : m_labels(labels), m_root(root), m_unbounded(labels.size())
    {
    }

    // Leaves the unbounded vertices unreached, and returns them.
    vertex_set run()
    {
        if (!detail::solve_or_fail<adaptive>(m_labels, [&] { start(); }))
        {
            while (!solve_by_components())
                m_labels.numbers().round_cautiously(true);
            m_unbounded.for_each([&](vertex_id v) { m_labels.forget(v); });
            detail::require_distances_fit(
                m_labels, [&](vertex_id v) { return m_unbounded.contains(v); });
        }
        detail::restore_nearest_sums(m_labels);
        return m_unbounded;
    }

private:
    void start() { m_labels.start_at(m_root, typename Labeling::value()); }

    // False if rounding has invented a cycle.
    bool solve_by_components()
    {
        m_labels.clear();
        m_unbounded.clear();
        start();
        component_scan components(m_labels,
            component_order(m_labels.arcs(), m_labels.pending(), no_vertex,
                [](const auto& arc)
                { return !detail::means_no_edge(arc.weight); }));
        for (vertex_id v = components.next_component(); v != no_vertex;
             v = components.next_component())
        {
            if (m_unbounded.contains(v)
                || components.solve_component() == outcome::finished)
                continue;
            if (m_labels.cycle_vertex() == no_vertex)
                fail_out_of_range();
            if (detail::is_cycle_invented(m_labels))
                return false;
            detail::mark_reachable(m_labels.arcs(), v, m_unbounded);
        }
        return true;
    }

    Labeling& m_labels;
    vertex_id m_root;
    vertex_set m_unbounded;
};

template <class Distance>
Distance unbounded_distance()
{
    if constexpr (limits<Distance>::has_infinity)
        return -limits<Distance>::infinity();
    else if constexpr (has_max<Distance>)
        return limits<Distance>::lowest();
    else
        return Distance();
}

} // namespace boost::label_correcting::detail

#endif
