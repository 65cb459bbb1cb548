// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_LABEL_CORRECTING_DETAIL_ANCESTOR_REVIEW_HPP
#define BOOST_GRAPH_LABEL_CORRECTING_DETAIL_ANCESTOR_REVIEW_HPP

// Finds the queued vertices that have a queued ancestor. Their labels will drop
// again, so a scan would be wasted. Tarjan's subtree disassembly knows this at
// once but pays at every drop; a review pays only for the ancestors of the
// queue, whose paths soon merge. It meets any cycle among them too.

#include <boost/graph/label_correcting/detail/engine/labeling.hpp>
#include <boost/graph/label_correcting/detail/support/vertex_list.hpp>

namespace boost::label_correcting::detail
{

template <class Labeling>
class ancestor_review
{
public:
    explicit ancestor_review(Labeling& labels)
        : m_labels(labels), m_path(labels.size()), m_open(labels.size()),
          m_stale(labels.size())
    {
    }

    // `found` holds the pending vertices, and gains their ancestors. Once one
    // path is left, no pending vertex is above it, and it is followed only for
    // `further` steps in search of a cycle. True if there is one.
    bool run(vertex_list& found, std::size_t further)
    {
        const std::size_t pending_count = found.size();
        climb_side_by_side(found, further);
        for (std::size_t i = 0; i != pending_count; ++i)
            if (mark_path_above(found[i]))
                return true;
        return false;
    }

    bool is_stale(vertex_id v) const { return m_stale.contains(v); }

    void forget(const vertex_list& found)
    {
        for (const vertex_id v : found)
            m_stale.erase(v);
    }

private:
    // Breadth first, so that the cache misses of all paths overlap.
    void climb_side_by_side(vertex_list& found, std::size_t further)
    {
        constexpr std::size_t look_ahead = 8;
        for (const vertex_id v : found)
            m_open.insert(v);
        for (std::size_t i = 0;
             i != found.size() && (i + 1 != found.size() || further-- != 0);
             ++i)
        {
            if (i + look_ahead < found.size())
                m_labels.prefetch_parent(found[i + look_ahead]);
            if (const vertex_id u = m_labels.parent(found[i]); u != no_vertex)
            {
                found.push_if(!m_open.contains(u), u);
                m_open.insert(u);
            }
        }
    }

    bool mark_path_above(vertex_id top)
    {
        const vertex_set& pending = m_labels.pending();
        for (; top != no_vertex && m_open.contains(top);
             top = m_labels.parent(top))
        {
            m_open.erase(top);
            m_path.push(top);
        }
        bool will_drop
            = top != no_vertex && (is_stale(top) || pending.contains(top));
        while (!m_path.empty())
        {
            const vertex_id v = m_path.pop();
            if (v == top)
            {
                m_labels.note_cycle_at(v);
                return true;
            }
            if (will_drop)
                m_stale.insert(v);
            will_drop = will_drop || pending.contains(v);
        }
        return false;
    }

    Labeling& m_labels;
    vertex_list m_path;
    vertex_set m_open;
    vertex_set m_stale;
};

} // namespace boost::label_correcting::detail

#endif
