// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_LABEL_CORRECTING_DETAIL_PARENT_GRAPH_HPP
#define BOOST_GRAPH_LABEL_CORRECTING_DETAIL_PARENT_GRAPH_HPP

// Walks up the parents. `labels` has parent(v) and parent_arc(v) for a reached
// vertex, and parent_of(v) takes any. Both give no_vertex for a root.

#include <boost/graph/label_correcting/detail/support/bit_set.hpp>
#include <boost/graph/label_correcting/detail/support/vertex_list.hpp>

#include <algorithm>
#include <vector>

namespace boost::label_correcting::detail
{

// Whether v is u, or fewer than `most_arcs` above it.
template <class Labels>
BOOST_FORCEINLINE bool is_ancestor(const Labels& labels, vertex_id v,
    vertex_id u, vertex_id most_arcs = no_vertex)
{
    while (u != v && u != no_vertex && --most_arcs != 0)
        u = labels.parent(u);
    return u == v;
}

// The arcs down to v in walking order, from `top` or else from a root. If top
// is v, they are the cycle through it.
template <class Labels>
std::vector<arc_place> parent_path(
    const Labels& labels, vertex_id v, vertex_id top = no_vertex)
{
    std::vector<arc_place> path;
    while (labels.parent(v) != no_vertex && (path.empty() || v != top))
    {
        path.push_back(labels.parent_arc(v));
        v = path.back().tail;
    }
    BOOST_ASSERT(top == no_vertex || v == top);
    std::reverse(path.begin(), path.end());
    return path;
}

// A vertex of the cycle above v, or no_vertex. Brent's method needs no memory,
// but up to three times the steps. It counts them down, and gives up at zero.
template <class Labels>
vertex_id cycle_above(const Labels& labels, vertex_id v, std::size_t& steps)
{
    vertex_id mark = v;
    for (std::size_t taken = 1; steps != 0; ++taken)
    {
        --steps;
        v = labels.parent(v);
        if (v == no_vertex || v == mark)
            return v;
        if ((taken & (taken - 1)) == 0)
            mark = v;
    }
    return no_vertex;
}

// The same for walks from many vertices, in O(n) for all. Each stops at `seen`
// and extends it, so no cycle is found twice.
template <class ParentOf>
vertex_id new_cycle_above(ParentOf parent_of, vertex_id v, vertex_set& seen)
{
    vertex_id top = v;
    vertex_id steps = 0;
    for (; top != no_vertex && !seen.contains(top);
         ++steps, top = parent_of(top))
        seen.insert(top);
    for (; top != no_vertex && steps != 0; --steps, v = parent_of(v))
        if (v == top)
            return top;
    return no_vertex;
}

// Calls visit(v) for one vertex of each cycle.
template <class ParentOf, class Visit>
void for_each_parent_cycle(vertex_id size, ParentOf parent_of, Visit visit)
{
    vertex_set seen(size);
    for (vertex_id start = 0; start < size; ++start)
        if (const vertex_id v = detail::new_cycle_above(parent_of, start, seen);
            v != no_vertex)
            visit(v);
}

// Notes the cycle above the lowest vertex that has one. O(n). Some vertex of
// each cycle has a parent numbered no higher, so few walks show that there is
// none.
template <class Labeling>
bool find_parent_cycle(Labeling& labels)
{
    const auto finds_from = [&, parent_of = labels.parents()](bool takes_all)
    {
        vertex_set seen(labels.size());
        for (vertex_id v = 0; v < labels.size(); ++v)
            if ((takes_all || parent_of(v) <= v)
                && labels.note_cycle_at(
                    detail::new_cycle_above(parent_of, v, seen)))
                return true;
        return false;
    };
    return finds_from(false) && finds_from(true);
}

// Calls visit(v) for each vertex that has a parent, after its parent. Returns
// false if the parents hold a cycle.
template <class ParentOf, class Visit>
bool for_each_top_down(vertex_id size, ParentOf parent_of, Visit visit)
{
    vertex_set done(size);
    vertex_list path(size);
    for (vertex_id start = 0; start < size; ++start)
    {
        for (vertex_id v = start;
             !done.contains(v) && parent_of(v) != no_vertex; v = parent_of(v))
        {
            if (path.size() == size)
                return false;
            path.push(v);
        }
        while (!path.empty())
        {
            const vertex_id v = path.pop();
            done.insert(v);
            visit(v);
        }
    }
    return true;
}

} // namespace boost::label_correcting::detail

#endif
