// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_LABEL_CORRECTING_DETAIL_PARENT_GRAPH_HPP
#define BOOST_GRAPH_LABEL_CORRECTING_DETAIL_PARENT_GRAPH_HPP

// Walks over the graph of parent links.

#include <boost/graph/label_correcting/detail/engine/labeling.hpp>
#include <boost/graph/label_correcting/detail/numbers/exact_sum.hpp>

#include <algorithm>
#include <vector>

namespace boost::label_correcting::detail
{

// Climbs from v until it meets `seen`, which it extends. Returns true, and
// notes the cycle, if it has met its own trail.
template <class Labeling>
bool climbs_into_cycle(Labeling& labels, vertex_id v, vertex_set& seen)
{
    vertex_id top = v;
    vertex_id steps = 0;
    for (; top != no_vertex && !seen.contains(top); ++steps)
    {
        seen.insert(top);
        top = labels.parent(top);
    }
    for (; top != no_vertex && steps != 0; --steps, v = labels.parent(v))
        if (v == top)
        {
            labels.note_cycle_at(top);
            return true;
        }
    return false;
}

// The same with no earlier trail.
template <class Labeling>
bool climbs_into_cycle(Labeling& labels, vertex_id v)
{
    vertex_set seen(labels.size());
    return climbs_into_cycle(labels, v, seen);
}

// The same by Brent's method, which needs no memory, but up to three times the
// steps. It counts them down, and gives up at zero.
template <class Labeling>
bool climbs_into_cycle_within(Labeling& labels, vertex_id v, std::size_t& steps)
{
    vertex_id mark = v;
    for (std::size_t taken = 1; steps != 0; ++taken)
    {
        --steps;
        v = labels.parent(v);
        if (v == no_vertex)
            return false;
        if (v == mark)
        {
            labels.note_cycle_at(v);
            return true;
        }
        if ((taken & (taken - 1)) == 0)
            mark = v;
    }
    return false;
}

// Climbing this far at every drop is affordable.
inline constexpr unsigned short_cycle = 4;

// Whether v, whose parent is u, lies on a cycle of at most `most_arcs`.
template <class Labeling>
BOOST_FORCEINLINE bool is_on_short_cycle(
    const Labeling& labels, vertex_id u, vertex_id v, unsigned most_arcs)
{
    while (u != v && u != no_vertex && --most_arcs != 0)
        u = labels.parent(u);
    return u == v;
}

template <class Labeling, class IsStart>
bool any_climbs_into_cycle(Labeling& labels, IsStart is_start)
{
    vertex_set seen(labels.size());
    for (vertex_id v = 0; v < labels.size(); ++v)
        if (labels.is_reached(v) && is_start(v)
            && climbs_into_cycle(labels, v, seen))
            return true;
    return false;
}

// Notes the cycle above the lowest vertex that has one. O(n). Some vertex of
// each cycle has a parent numbered no higher, so few climbs show that there is
// none.
template <class Labeling>
bool find_parent_cycle(Labeling& labels)
{
    return any_climbs_into_cycle(
               labels, [&](vertex_id v) { return labels.parent(v) <= v; })
        && any_climbs_into_cycle(labels, [](vertex_id) { return true; });
}

// Where each vertex points to next(v), or to no_vertex, calls visit(v) for one
// vertex of each cycle. O(n).
template <class Next, class Visit>
void for_each_pointer_cycle(vertex_id size, Next next, Visit visit)
{
    buffer<vertex_id> first_met_from(size, no_vertex);
    for (vertex_id start = 0; start < size; ++start)
    {
        vertex_id v = start;
        for (; v != no_vertex && first_met_from[v] == no_vertex; v = next(v))
            first_met_from[v] = start;
        if (v != no_vertex && first_met_from[v] == start)
            visit(v);
    }
}

// Calls visit(tail, arc) backward round the noted cycle.
template <class Labeling, class Visit>
void for_each_cycle_arc(const Labeling& labels, Visit visit)
{
    vertex_id v = labels.cycle_vertex();
    do
    {
        visit(labels.parent(v), labels.parent_arc(v));
        v = labels.parent(v);
    } while (v != labels.cycle_vertex());
}

template <class Labeling>
auto cycle_edges(const Labeling& labels)
{
    std::vector<edge_of<typename Labeling::arcs_type::graph_type>> cycle;
    for_each_cycle_arc(labels,
        [&](vertex_id u, arc_id a)
        { cycle.push_back(labels.arcs().edge(u, a)); });
    std::reverse(cycle.begin(), cycle.end());
    return cycle;
}

// Whether rounding alone has made the noted cycle look negative.
template <class Labeling>
bool is_cycle_invented([[maybe_unused]] Labeling& labels)
{
    if constexpr (Labeling::arithmetic_type::rounds)
    {
        if (labels.numbers().is_cautious())
            return false;
        exact_sum<typename Labeling::arcs_type::weight_type> sum;
        for_each_cycle_arc(labels,
            [&](vertex_id u, arc_id a)
            {
                labels.arcs().open(u);
                sum.add(labels.arcs().weight(u, a));
            });
        return sum.sign() != (labels.numbers().prefers_low() ? -1 : 1);
    }
    else
        return false;
}

// Calls visit(v) for each vertex that has a parent, after its parent. Returns
// false if the parents hold a cycle. parent_of(v) is no_vertex for a root.
template <class ParentOf, class Visit>
bool for_each_top_down(vertex_id size, ParentOf parent_of, Visit visit)
{
    vertex_set done(size);
    std::vector<vertex_id> path;
    for (vertex_id start = 0; start < size; ++start)
    {
        for (vertex_id v = start;
             !done.contains(v) && parent_of(v) != no_vertex; v = parent_of(v))
        {
            if (path.size() == size)
                return false;
            path.push_back(v);
        }
        for (; !path.empty(); path.pop_back())
        {
            done.insert(path.back());
            visit(path.back());
        }
    }
    return true;
}

template <class Labeling, class Visit>
bool for_each_top_down(const Labeling& labels, Visit visit)
{
    return for_each_top_down(
        labels.size(),
        [&](vertex_id v)
        { return labels.is_reached(v) ? labels.parent(v) : no_vertex; },
        visit);
}

} // namespace boost::label_correcting::detail

#endif
