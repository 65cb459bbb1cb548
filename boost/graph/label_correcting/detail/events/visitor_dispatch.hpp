// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_LABEL_CORRECTING_DETAIL_VISITOR_DISPATCH_HPP
#define BOOST_GRAPH_LABEL_CORRECTING_DETAIL_VISITOR_DISPATCH_HPP

// Which events a visitor listens to, and how each reaches it: through a member
// of that name, or through the event visitors inside a bellman_visitor.

#include <boost/graph/label_correcting/detail/support/basics.hpp>
#include <boost/graph/label_correcting/visitors.hpp>

#include <utility>

namespace boost::label_correcting::detail
{

// clang-format off
template <class V, class X, class G>
auto call_member(on_examine_edge, V& v, const X& x, G& g)
    -> decltype(v.examine_edge(x, g)) { return v.examine_edge(x, g); }
template <class V, class X, class G>
auto call_member(on_edge_relaxed, V& v, const X& x, G& g)
    -> decltype(v.edge_relaxed(x, g)) { return v.edge_relaxed(x, g); }
template <class V, class X, class G>
auto call_member(on_edge_not_relaxed, V& v, const X& x, G& g)
    -> decltype(v.edge_not_relaxed(x, g)) { return v.edge_not_relaxed(x, g); }
template <class V, class X, class G>
auto call_member(on_edge_minimized, V& v, const X& x, G& g)
    -> decltype(v.edge_minimized(x, g)) { return v.edge_minimized(x, g); }
template <class V, class X, class G>
auto call_member(on_edge_not_minimized, V& v, const X& x, G& g)
    -> decltype(v.edge_not_minimized(x, g))
    { return v.edge_not_minimized(x, g); }
template <class V, class X, class G>
auto call_member(on_probe_edge, V& v, const X& x, G& g)
    -> decltype(v.probe_edge(x, g)) { return v.probe_edge(x, g); }
template <class V, class X, class G>
auto call_member(on_examine_vertex, V& v, const X& x, G& g)
    -> decltype(v.examine_vertex(x, g)) { return v.examine_vertex(x, g); }
template <class V, class X, class G>
auto call_member(on_finish_vertex, V& v, const X& x, G& g)
    -> decltype(v.finish_vertex(x, g)) { return v.finish_vertex(x, g); }
template <class V, class X, class G>
auto call_member(on_defer_vertex, V& v, const X& x, G& g)
    -> decltype(v.defer_vertex(x, g)) { return v.defer_vertex(x, g); }
template <class V, class X, class G>
auto call_member(on_detach_vertex, V& v, const X& x, G& g)
    -> decltype(v.detach_vertex(x, g)) { return v.detach_vertex(x, g); }
template <class V, class X, class G>
auto call_member(on_negative_cycle, V& v, const X& x, G& g)
    -> decltype(v.negative_cycle(x, g)) { return v.negative_cycle(x, g); }
// clang-format on

template <class Tag, class Visitor, class Subject, class Graph>
using member_expression
    = decltype(detail::call_member(Tag(), std::declval<Visitor&>(),
        std::declval<const Subject&>(), std::declval<Graph&>()));

// bellman_visitor keeps its event visitors protected.
template <class List>
struct event_list_access : bellman_visitor<List>
{
    static List& of(bellman_visitor<List>& visitor)
    {
        return visitor.*(&event_list_access::m_vis);
    }
};

template <class List>
List& event_list(bellman_visitor<List>& visitor)
{
    return event_list_access<List>::of(visitor);
}

template <class Visitor>
using event_list_of = std::remove_reference_t<decltype(detail::event_list(
    std::declval<Visitor&>()))>;

template <class Tag, class List>
struct event_list_dispatch
{
    static constexpr bool by_filter
        = std::is_same_v<typename List::event_filter, Tag>;
    static constexpr bool by_name
        = std::is_same_v<List,
              relaxation_check_counter> && std::is_same_v<Tag, on_probe_edge>;
    static constexpr bool listens = by_filter || by_name;

    template <class Subject, class Graph>
    static void fire([[maybe_unused]] List& visitor,
        [[maybe_unused]] const Subject& x, [[maybe_unused]] Graph& g)
    {
        if constexpr (by_filter)
            visitor(x, g);
        else if constexpr (by_name)
            visitor.probe_edge(x, g);
    }
};

template <class Tag, class First, class Rest>
struct event_list_dispatch<Tag, std::pair<First, Rest>>
{
    using first = event_list_dispatch<Tag, First>;
    using rest = event_list_dispatch<Tag, Rest>;
    static constexpr bool listens = first::listens || rest::listens;

    template <class Subject, class Graph>
    static void fire(std::pair<First, Rest>& list, const Subject& x, Graph& g)
    {
        first::fire(list.first, x, g);
        rest::fire(list.second, x, g);
    }
};

template <class Visitor>
inline constexpr bool is_plain_bellman_visitor = false;

template <class List>
inline constexpr bool is_plain_bellman_visitor<bellman_visitor<List>> = true;

template <class Tag, class Visitor, class Subject, class Graph>
inline constexpr bool listens_by_member
    = !is_plain_bellman_visitor<
          Visitor> && is_detected<member_expression, Tag, Visitor, Subject, Graph>;

template <class Tag, class Visitor, class Subject, class Graph>
constexpr bool listens_to()
{
    if constexpr (listens_by_member<Tag, Visitor, Subject, Graph>)
        return true;
    else if constexpr (is_detected<event_list_of, Visitor>)
        return event_list_dispatch<Tag, event_list_of<Visitor>>::listens;
    else
        return false;
}

// Requires listens_to().
template <class Tag, class Visitor, class Subject, class Graph>
void fire(Tag tag, Visitor& visitor, const Subject& x, Graph& g)
{
    if constexpr (listens_by_member<Tag, Visitor, Subject, Graph>)
        detail::call_member(tag, visitor, x, g);
    else
        event_list_dispatch<Tag, event_list_of<Visitor>>::fire(
            detail::event_list(visitor), x, g);
}

template <class Visitor, class Edge, class Graph>
constexpr bool require_visitor()
{
    constexpr bool is_visitor = is_detected<member_expression, on_examine_edge,
                                    Visitor, Edge, Graph> && is_detected<member_expression, on_edge_relaxed, Visitor, Edge, Graph> && is_detected<member_expression, on_edge_not_relaxed, Visitor, Edge, Graph> && is_detected<member_expression, on_edge_minimized, Visitor, Edge, Graph> && is_detected<member_expression, on_edge_not_minimized, Visitor, Edge, Graph>;
    static_assert(is_visitor,
        "the visitor must model BellmanFordVisitor; wrap event visitors in "
        "make_bellman_visitor");
    return is_visitor;
}

} // namespace boost::label_correcting::detail

#endif
