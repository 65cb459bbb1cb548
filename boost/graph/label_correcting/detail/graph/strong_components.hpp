// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_LABEL_CORRECTING_DETAIL_STRONG_COMPONENTS_HPP
#define BOOST_GRAPH_LABEL_CORRECTING_DETAIL_STRONG_COMPONENTS_HPP

// The strong components that the pending vertices reach, in topological order,
// by Pearce's space-efficient form of Tarjan's search. boost::strong_components
// would need a graph type and twice the memory.

#include <boost/graph/label_correcting/detail/graph/arcs.hpp>
#include <boost/graph/label_correcting/detail/support/bit_set.hpp>

#include <algorithm>

namespace boost::label_correcting::detail
{

struct every_arc
{
    template <class Arc>
    bool operator()(const Arc&) const
    {
        return true;
    }
};

class component_order
{
public:
    // Stops, incomplete, on proof of a component of more than `largest`. Takes
    // only the arcs for which follows(arc).
    template <class Arcs, class Follows = every_arc>
    component_order(const Arcs& arcs, const vertex_set& roots,
        vertex_id largest = no_vertex, Follows follows = {})
        : m_rank(arcs.size(), 0), m_order(arcs.size()), m_begin(arcs.size())
    {
        buffer<frame> stack(arcs.size());
        roots.for_each(
            [&](vertex_id root)
            {
                if (m_is_complete && m_rank[root] == 0)
                    m_is_complete = search(arcs, root, stack, largest, follows);
            });
    }

    bool is_complete() const { return m_is_complete; }

    // The vertices found are at [begin(), n), each component together.
    vertex_id begin() const { return m_begin; }
    const vertex_id& operator[](vertex_id at) const { return m_order[at]; }

    // Equal for two vertices just when they share a component.
    vertex_id component_of(vertex_id v) const { return m_rank[v]; }

private:
    struct frame
    {
        vertex_id vertex;
        arc_slot next;
        vertex_id own_rank;
    };

    // Open vertices rank from 1 up and closed components from n down, so the
    // least rank that a vertex sees is never a closed one's.
    template <class Arcs, class Follows>
    bool search(const Arcs& arcs, vertex_id root, buffer<frame>& stack,
        vertex_id largest, Follows follows)
    {
        std::size_t depth = 0;
        vertex_id waiting = 0;
        const auto enter = [&](vertex_id v)
        {
            m_rank[v] = static_cast<vertex_id>(depth + waiting + 1);
            stack[depth++] = {v, 0, m_rank[v]};
        };
        for (enter(root); depth != 0;)
        {
            frame& top = stack[depth - 1];
            const vertex_id u = top.vertex;
            vertex_id least = m_rank[u];
            vertex_id unseen = no_vertex;
            arcs.any_arc(
                u,
                [&](const auto& arc) BOOST_GRAPH_ZDO_INLINED
                {
                    const vertex_id rank
                        = follows(arc) ? m_rank[arc.head] : least;
                    if (rank != 0)
                        return least = (std::min)(least, rank), false;
                    top.next = arc.slot;
                    unseen = arc.head;
                    return true;
                },
                top.next);
            m_rank[u] = least;
            // The open vertices from that rank up all share a component with u.
            if (top.own_rank - least > largest)
                return false;
            if (unseen != no_vertex)
            {
                enter(unseen);
                continue;
            }
            --depth;
            m_order[waiting++] = u;
            if (least == top.own_rank)
                close_component(
                    waiting, static_cast<vertex_id>(least - 1 - depth));
        }
        return true;
    }

    // Moves the waiting vertices from `keep` on to the back of m_order.
    void close_component(vertex_id& waiting, vertex_id keep)
    {
        const vertex_id count = waiting - keep;
        const vertex_id rank = m_begin - count + 1;
        for (; waiting != keep; --waiting)
        {
            const vertex_id v = m_order[waiting - 1];
            m_order[--m_begin] = v;
            m_rank[v] = rank;
        }
    }

    buffer<vertex_id> m_rank;
    buffer<vertex_id> m_order;
    vertex_id m_begin;
    bool m_is_complete = true;
};

// A test of whether an arc lies on a cycle of arcs for which follows(arc).
template <class Arcs, class Follows>
auto in_components(const Arcs& arcs, Follows follows)
{
    return [follows,
               components = component_order(arcs, vertex_set(arcs.size(), true),
                   no_vertex, follows)](const auto& arc)
    {
        return follows(arc)
            && components.component_of(arc.tail)
            == components.component_of(arc.head);
    };
}

} // namespace boost::label_correcting::detail

#endif
