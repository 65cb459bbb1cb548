// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_LABEL_CORRECTING_DETAIL_CYCLE_CHECKS_HPP
#define BOOST_GRAPH_LABEL_CORRECTING_DETAIL_CYCLE_CHECKS_HPP

// Cycle checks: how a scan order notices a negative cycle.

#include <boost/graph/label_correcting/detail/engine/labeling.hpp>
#include <boost/graph/label_correcting/detail/support/preorder_tree.hpp>

#include <vector>

namespace boost::label_correcting::detail
{

// The members of a check, each doing nothing.
struct cycle_check_base
{
    static constexpr bool keeps_tree = true;

    static void add_root(vertex_id) { }
    static void prefetch_vertex(vertex_id) { }
    static bool is_detached(vertex_id) { return false; }

    // u has just become the parent of v.
    static bool closes_cycle(vertex_id, vertex_id) { return false; }

    template <class Listener>
    static bool finds_cycle_after_scan(vertex_id, Listener&)
    {
        return false;
    }
};

// Without a negative cycle a FIFO scans no vertex more than n times. Other
// orders may, so the time-out only prompts a look among the parents.
template <class Labeling>
class time_out_check : public cycle_check_base
{
public:
    static constexpr bool keeps_tree = false;

    explicit time_out_check(Labeling& labels)
        : m_labels(labels), m_scans(labels.size())
    {
    }

    template <class Listener>
    bool finds_cycle_after_scan(vertex_id u, Listener&)
    {
        if (++m_scans[u] <= m_labels.size())
            return false;
        m_scans[u] = 0;
        return detail::find_parent_cycle(m_labels);
    }

private:
    Labeling& m_labels;
    std::vector<vertex_id> m_scans;
};

template <class Labeling>
class walk_to_root_check : public cycle_check_base
{
public:
    explicit walk_to_root_check(Labeling& labels) : m_labels(labels) { }

    bool closes_cycle(vertex_id u, vertex_id v) const
    {
        return detail::is_ancestor(m_labels, v, u);
    }

private:
    Labeling& m_labels;
};

template <class Labeling>
class subtree_traversal_check : public cycle_check_base
{
public:
    explicit subtree_traversal_check(Labeling& labels) : m_tree(labels.size())
    {
    }

    void add_root(vertex_id v) { m_tree.add_root(v); }
    bool closes_cycle(vertex_id u, vertex_id v)
    {
        return m_tree.move_subtree(u, v);
    }

private:
    preorder_tree m_tree;
};

// Tarjan, "Shortest paths" (1981). The descendants of a vertex that drops will
// drop too, so they leave the tree and are not scanned until they have.
template <class Labeling>
class subtree_disassembly_check : public cycle_check_base
{
public:
    explicit subtree_disassembly_check(Labeling& labels)
        : m_labels(labels), m_tree(labels.size())
    {
    }

    void start_afresh() { m_tree.start_afresh(); }
    void add_root(vertex_id v) { m_tree.add_root(v); }
    BOOST_FORCEINLINE void prefetch_vertex(vertex_id v) const
    {
        m_tree.prefetch_vertex(v);
    }
    bool is_detached(vertex_id v) const { return !m_tree.contains(v); }

    BOOST_FORCEINLINE bool closes_cycle(vertex_id u, vertex_id v)
    {
        return m_tree.disassemble(u, v,
            [&](vertex_id descendant)
            { m_labels.events().on_vertex(on_detach_vertex(), descendant); });
    }

private:
    Labeling& m_labels;
    preorder_tree m_tree;
};

} // namespace boost::label_correcting::detail

#endif
