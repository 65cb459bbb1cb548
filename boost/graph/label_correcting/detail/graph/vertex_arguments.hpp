// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_LABEL_CORRECTING_DETAIL_VERTEX_ARGUMENTS_HPP
#define BOOST_GRAPH_LABEL_CORRECTING_DETAIL_VERTEX_ARGUMENTS_HPP

// Checks the vertices that a caller names.

#include <boost/graph/label_correcting/detail/graph/graph_kinds.hpp>
#include <boost/graph/label_correcting/detail/numbers/numbers.hpp>

#include <string>

namespace boost::label_correcting::detail
{

[[noreturn]] inline void fail_on_stray_vertex(const char* role)
{
    fail<std::out_of_range>(std::string("shortest paths: the ") + role
        + " is not a vertex of the graph");
}

template <class T>
inline constexpr bool is_whole = std::is_integral_v<T> || std::is_enum_v<T>;

template <class T>
using equal_expression
    = decltype(std::declval<const T&>() == std::declval<const T&>());

// A vertex need have no operator but <.
template <class Vertex>
bool is_same_vertex(const Vertex& a, const Vertex& b)
{
    if constexpr (is_detected<equal_expression, Vertex>)
        return a == b;
    else
        return !detail::differ(a, b);
}

// A root may come as any integer type: root_vertex(0) holds an int.
template <class Graph, class Root>
vertex_of<Graph> as_vertex(
    const Root& root, [[maybe_unused]] const char* role = "source")
{
    using vertex = vertex_of<Graph>;
    if constexpr (std::is_integral_v<vertex> && is_whole<Root>)
    {
        vertex v = 0;
        if (detail::add_overflows(vertex(0),
                static_cast<std::conditional_t<std::is_enum_v<Root>,
                    std::intmax_t, Root>>(root),
                v))
            fail_on_stray_vertex(role);
        return v;
    }
    else
        return root;
}

template <class Numbering, class Vertex>
vertex_id root_id(
    const Numbering& numbering, const Vertex& root, const char* role = "source")
{
    const vertex_id id = numbering.find(root);
    if (id == no_vertex)
        fail_on_stray_vertex(role);
    return id;
}

// The same in O(log n) at worst, for an object that is asked many times.
template <class Numbering, class Vertex>
vertex_id asked_id(const Numbering& numbering, const Vertex& v)
{
    const vertex_id id = numbering.id_or_none(v);
    if (id == no_vertex || !detail::is_same_vertex(numbering.descriptor(id), v))
        fail_on_stray_vertex("vertex asked for");
    return id;
}

// The same without a numbering, for a graph that lists its vertices. Returns
// their number. O(1) if they are 0, 1, ... in an array, and otherwise a walk.
template <class Graph>
std::size_t require_vertex(
    const Graph& g, const vertex_of<Graph>& v, const char* role)
{
    auto all = vertices(g);
    const std::size_t count = detail::count_up_to(all);
    if constexpr (std::is_integral_v<vertex_of<
                      Graph>> && is_random_access<decltype(all.first)>)
        if (static_cast<std::uintmax_t>(v) < count
            && *(all.first + static_cast<decltype(all.second - all.first)>(v))
                == v)
            return count;
    for (; all.first != all.second; ++all.first)
        if (detail::is_same_vertex<vertex_of<Graph>>(*all.first, v))
            return count;
    fail_on_stray_vertex(role);
}

} // namespace boost::label_correcting::detail

#endif
