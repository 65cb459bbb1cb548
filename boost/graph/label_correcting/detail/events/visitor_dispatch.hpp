// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_LABEL_CORRECTING_DETAIL_VISITOR_DISPATCH_HPP
#define BOOST_GRAPH_LABEL_CORRECTING_DETAIL_VISITOR_DISPATCH_HPP

// Which events a visitor listens to, and how each reaches it: through a member
// of that name, or through the event visitors inside a bellman_visitor.

#include <boost/graph/label_correcting/detail/graph/boost_internals.hpp>
#include <boost/graph/label_correcting/visitors.hpp>

#include <utility>

namespace boost::label_correcting::detail
{

#define BOOST_GRAPH_ZDO_CALL_MEMBER(event)                                     \
    template <class Visitor, class Subject, class Graph>                       \
    auto call_member(on_##event, Visitor& visitor, Subject&& x, Graph& g)      \
        ->decltype(visitor.event(std::forward<Subject>(x), g))                 \
    {                                                                          \
        return visitor.event(std::forward<Subject>(x), g);                     \
    }

BOOST_GRAPH_ZDO_CALL_MEMBER(examine_edge)
BOOST_GRAPH_ZDO_CALL_MEMBER(edge_relaxed)
BOOST_GRAPH_ZDO_CALL_MEMBER(edge_not_relaxed)
BOOST_GRAPH_ZDO_CALL_MEMBER(edge_minimized)
BOOST_GRAPH_ZDO_CALL_MEMBER(edge_not_minimized)
BOOST_GRAPH_ZDO_CALL_MEMBER(probe_edge)
BOOST_GRAPH_ZDO_CALL_MEMBER(examine_vertex)
BOOST_GRAPH_ZDO_CALL_MEMBER(finish_vertex)
BOOST_GRAPH_ZDO_CALL_MEMBER(defer_vertex)
BOOST_GRAPH_ZDO_CALL_MEMBER(detach_vertex)
BOOST_GRAPH_ZDO_CALL_MEMBER(negative_cycle)

#undef BOOST_GRAPH_ZDO_CALL_MEMBER

template <class Tag, class Visitor, class Argument, class Graph>
using member_expression
    = decltype(detail::call_member(Tag(), std::declval<Visitor&>(),
        std::declval<Argument>(), std::declval<Graph&>()));

template <class Tag, class Visitor, class Argument, class Graph>
inline constexpr bool member_takes
    = is_detected<member_expression, Tag, Visitor, Argument, Graph>;

// The stock function passes its members whatever the edge iterator gives, so
// they may also take an edge as Edge& or Edge&&.
template <class Tag, class Visitor, class Subject, class Graph>
constexpr bool has_member()
{
    if constexpr (member_takes<Tag, Visitor, const Subject&, Graph>)
        return true;
    else if constexpr (is_among<Tag, on_examine_edge, on_edge_relaxed,
                           on_edge_not_relaxed, on_edge_minimized,
                           on_edge_not_minimized>)
        return member_takes<Tag, Visitor, Subject&,
                   Graph> || member_takes<Tag, Visitor, Subject, Graph>;
    else
        return false;
}

// Never defined.
template <class List>
List event_list(bellman_visitor<List>&);
template <class Visitor>
using event_list_of = decltype(detail::event_list(std::declval<Visitor&>()));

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
        if constexpr (by_filter && std::is_same_v<Tag, on_negative_cycle>)
            visitor(x, g);
        else if constexpr (by_filter)
        {
            // As in invoke_visitors, each gets a copy that it may change.
            Subject copy = x;
            visitor(copy, g);
        }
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
          Visitor> && detail::has_member<Tag, Visitor, Subject, Graph>();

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

template <class Visitor>
using open_list_of = open_event_list<event_list_of<Visitor>>;

// Requires listens_to().
template <class Tag, class Visitor, class Subject, class Graph>
void fire(Tag tag, Visitor& visitor, const Subject& x, Graph& g)
{
    if constexpr (!listens_by_member<Tag, Visitor, Subject,
                      Graph> && is_detected<open_list_of, Visitor>)
        event_list_dispatch<Tag, event_list_of<Visitor>>::fire(
            open_visitor<event_list_of<Visitor>>::list_of(visitor), x, g);
    else if constexpr (std::is_same_v<Tag, on_negative_cycle>)
        detail::call_member(tag, visitor, x, g);
    else if constexpr (member_takes<Tag, Visitor, Subject&, Graph>)
    {
        Subject copy = x;
        detail::call_member(tag, visitor, copy, g);
    }
    else
        detail::call_member(tag, visitor, Subject(x), g);
}

template <class Visitor, class Edge, class Graph, class... Tags>
inline constexpr bool has_members
    = (detail::has_member<Tags, Visitor, Edge, Graph>() && ...);

template <class Visitor, class Edge, class Graph>
constexpr bool require_visitor()
{
    constexpr bool is_visitor
        = has_members<Visitor, Edge, Graph, on_examine_edge, on_edge_relaxed,
            on_edge_not_relaxed, on_edge_minimized, on_edge_not_minimized>;
    static_assert(is_visitor,
        "the visitor must model BellmanFordVisitor; wrap event visitors in "
        "make_bellman_visitor");
    return is_visitor;
}

} // namespace boost::label_correcting::detail

#endif
