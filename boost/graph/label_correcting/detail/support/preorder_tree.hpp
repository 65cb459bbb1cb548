// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_LABEL_CORRECTING_DETAIL_PREORDER_TREE_HPP
#define BOOST_GRAPH_LABEL_CORRECTING_DETAIL_PREORDER_TREE_HPP

// The tree of parents as a circular list in preorder. A vertex's descendants
// follow it, and end where the depth is no longer greater than its own.

#include <boost/graph/label_correcting/detail/support/buffer.hpp>

namespace boost::label_correcting::detail
{

class preorder_tree
{
public:
    // The extra node is the parent of all roots and ends every subtree.
    explicit preorder_tree(vertex_id size)
        : m_nodes(std::size_t(size) + 1, node()), m_top(size)
    {
        start_afresh();
    }

    // Abandons the present members, which must not be used again.
    void start_afresh() { m_nodes[m_top] = {m_top, m_top, 0}; }

    bool contains(vertex_id v) const { return m_nodes[v].depth != 0; }
    void add_root(vertex_id v) { add_leaf(m_top, v); }
    BOOST_FORCEINLINE void prefetch_vertex(vertex_id v) const
    {
        prefetch(&m_nodes[v]);
    }

    // Makes v a leaf under u and removes its descendants, calling detach on
    // each. Returns true, leaving the tree unusable, if u is v or one of them.
    template <class Detach>
    BOOST_FORCEINLINE bool disassemble(vertex_id u, vertex_id v, Detach detach)
    {
        if (contains(v))
        {
            if (u == v)
                return true;
            const node old = m_nodes[v];
            vertex_id after = old.next;
            for (; m_nodes[after].depth > old.depth;
                 after = m_nodes[after].next)
            {
                if (after == u)
                    return true;
                m_nodes[after].depth = 0;
                detach(after);
            }
            link(old.previous, after);
        }
        add_leaf(u, v);
        return false;
    }

    // Moves v under u with its descendants. Returns as disassemble does.
    bool move_subtree(vertex_id u, vertex_id v)
    {
        if (!contains(v))
        {
            add_leaf(u, v);
            return false;
        }
        const vertex_id old_depth = m_nodes[v].depth;
        const vertex_id shift = m_nodes[u].depth + 1 - old_depth;
        vertex_id last = v;
        for (;; last = m_nodes[last].next)
        {
            if (last == u)
                return true;
            m_nodes[last].depth += shift;
            if (m_nodes[m_nodes[last].next].depth <= old_depth)
                break;
        }
        link(m_nodes[v].previous, m_nodes[last].next);
        link(last, m_nodes[u].next);
        link(u, v);
        return false;
    }

private:
    struct node
    {
        vertex_id previous;
        vertex_id next;
        vertex_id depth;
    };

    void link(vertex_id from, vertex_id to)
    {
        m_nodes[from].next = to;
        m_nodes[to].previous = from;
    }

    BOOST_FORCEINLINE void add_leaf(vertex_id u, vertex_id v)
    {
        BOOST_ASSERT(u == m_top || contains(u));
        m_nodes[v].depth = m_nodes[u].depth + 1;
        link(v, m_nodes[u].next);
        link(u, v);
    }

    buffer<node> m_nodes;
    vertex_id m_top;
};

} // namespace boost::label_correcting::detail

#endif
