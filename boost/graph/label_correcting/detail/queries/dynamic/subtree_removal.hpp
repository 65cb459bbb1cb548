// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_LABEL_CORRECTING_DETAIL_SUBTREE_REMOVAL_HPP
#define BOOST_GRAPH_LABEL_CORRECTING_DETAIL_SUBTREE_REMOVAL_HPP

// The first step of a repair, after Ramalingam and Reps (1996). Below each tree
// arc that has risen, a vertex moves to an equally good parent if it has one,
// with all its descendants. If not, it loses its label.

#include <boost/graph/label_correcting/detail/engine/labeling.hpp>
#include <boost/graph/label_correcting/detail/engine/prefetching.hpp>
#include <boost/graph/label_correcting/detail/queries/dynamic/edge_lookup.hpp>
#include <boost/graph/label_correcting/detail/queries/dynamic/known_distances.hpp>
#include <boost/graph/label_correcting/detail/support/vertex_list.hpp>

namespace boost::label_correcting::detail
{

struct removal_memory
{
    explicit removal_memory(vertex_id size)
        : risen(size), removed(size), outside(size), inside(size)
    {
    }

    // The heads of the tree arcs that have risen.
    marked_vertices risen;
    marked_vertices removed;
    // Known not to lie below the one that is being dealt with.
    marked_vertices outside;
    // Known to lie below the one that seeks a parent, or below a removed one.
    marked_vertices inside;
    std::vector<vertex_id> path;
};

template <class Labeling>
class subtree_removal
{
public:
    // With no_vertex for the source, every vertex is one. No parent is sought
    // unless the parents are known to hold no cycle.
    subtree_removal(Labeling& labels, const in_arc_index& in_arcs,
        known_distances<typename Labeling::arithmetic_type>& known,
        removal_memory& memory, vertex_id source, bool is_forest)
        : m_labels(labels), m_arcs(labels.arcs()), m_in(in_arcs),
          m_known(known), m_memory(memory), m_source(source),
          m_is_forest(is_forest)
    {
    }

    // Returns its checks, and gives up once they pass the budget.
    std::size_t run(std::size_t budget)
    {
        const std::vector<vertex_id>& removed = m_memory.removed.list();
        m_memory.removed.clear();
        m_budget = budget;
        std::size_t at = 0;
        for (const vertex_id root : m_memory.risen.list())
        {
            if (m_memory.removed.contains(root) || m_work > budget)
                continue;
            m_memory.outside.clear();
            m_above_root = m_labels.parents()(root);
            m_known.touch(m_labels, root);
            if (!m_is_forest || m_above_root == no_vertex
                || !is_as_good(m_labels.parent_arc(root), root))
                move_or_remove(root);
            for (; at != removed.size() && m_work <= budget; ++at)
            {
                detail::prefetch_upcoming(upcoming_in_list{&removed[at],
                                              removed.data() + removed.size()},
                    m_arcs);
                m_work += m_arcs.degree(removed[at]) + 1;
                detail::for_each_arc(m_arcs, removed[at],
                    [&](const auto& arc)
                    {
                        if (m_labels.hangs_from(arc.head, arc))
                            move_or_remove(arc.head);
                    });
            }
        }
        return m_work;
    }

private:
    bool is_as_good(arc_place arc, vertex_id v)
    {
        if (!m_labels.is_reached(arc.tail))
            return false;
        const relaxation_result result = m_labels.template check_arc<true>(
            arc.tail, m_arcs.weight(arc.tail, m_arcs.id(arc)), v);
        return result == relaxation_result::tie
            || result == relaxation_result::better;
    }

    void move_or_remove(vertex_id v)
    {
        m_known.touch(m_labels, v);
        m_memory.inside.clear();
        for (arc_id a = m_in.first(v); m_is_forest && a != m_in.first(v + 1);
             ++a)
            if (const arc_place arc{m_in.head(a), m_in.origins()[a]};
                is_as_good(arc, v) && is_outside(arc.tail, v))
            {
                m_work += m_in.degree(v);
                return m_labels.set_label(v, m_labels.label(v), arc);
            }
        m_memory.removed.insert(v);
        if (m_source == no_vertex || v == m_source)
            return m_labels.set_label(v, typename Labeling::value(), no_arc);
        m_labels.forget(v);
        m_labels.pending().erase(v);
    }

    // Whether u lies neither below v, which a cycle of length zero allows, nor
    // below a removed vertex. A second walk, from above the root, goes twice as
    // fast. So the first ends soon after their paths have met.
    bool is_outside(vertex_id u, vertex_id v)
    {
        for (m_memory.path.clear();
             u != no_vertex && !m_memory.outside.contains(u);
             u = m_labels.parent(u))
        {
            if (++m_work > m_budget || u == v || m_memory.removed.contains(u)
                || m_memory.inside.contains(u))
                return mark_path(m_memory.inside), false;
            m_memory.path.push_back(u);
            for (int i = 0; i != 2 && m_above_root != no_vertex; ++i)
                m_memory.outside.insert(
                    std::exchange(m_above_root, m_labels.parent(m_above_root)));
        }
        return mark_path(m_memory.outside), true;
    }

    // So that no later walk repeats it.
    void mark_path(marked_vertices& marks)
    {
        for (const vertex_id passed : m_memory.path)
            marks.insert(passed);
    }

    Labeling& m_labels;
    const typename Labeling::arcs_type& m_arcs;
    const in_arc_index& m_in;
    known_distances<typename Labeling::arithmetic_type>& m_known;
    removal_memory& m_memory;
    vertex_id m_source;
    bool m_is_forest;
    vertex_id m_above_root = no_vertex;
    std::size_t m_work = 0;
    std::size_t m_budget = 0;
};

} // namespace boost::label_correcting::detail

#endif
