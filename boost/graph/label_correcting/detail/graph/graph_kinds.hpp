// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_LABEL_CORRECTING_DETAIL_GRAPH_KINDS_HPP
#define BOOST_GRAPH_LABEL_CORRECTING_DETAIL_GRAPH_KINDS_HPP

// Which of Boost.Graph's concepts a graph type models. They are detected, and
// only as far as we use them. BOOST_CONCEPT_ASSERT would refuse a graph that
// lacks no more than out_degree, and would print pages for the others.

#include <boost/graph/graph_traits.hpp>
#include <boost/graph/label_correcting/detail/graph/maps.hpp>
#include <boost/iterator/iterator_categories.hpp>

namespace boost::label_correcting::detail
{

template <class Graph>
using traits_of
    = graph_traits<std::remove_cv_t<std::remove_reference_t<Graph>>>;

template <class Graph>
using vertex_of = typename traits_of<Graph>::vertex_descriptor;

template <class Graph>
using edge_of = typename traits_of<Graph>::edge_descriptor;

template <class Graph, class Tag>
inline constexpr bool traverses_as
    = std::is_convertible_v<typename traits_of<Graph>::traversal_category, Tag>;

template <class Graph>
using vertices_expression
    = decltype(*vertices(std::declval<const Graph&>()).first);

template <class Graph>
using edges_expression = decltype(edges(std::declval<const Graph&>()));

template <class Graph>
using out_edges_expression = decltype(out_edges(
    std::declval<vertices_expression<Graph>>(), std::declval<const Graph&>()));

template <class Graph>
using in_edges_expression
    = decltype(source(*in_edges(std::declval<vertices_expression<Graph>>(),
                          std::declval<const Graph&>())
                           .first,
        std::declval<const Graph&>()));

template <class Graph>
using source_expression = decltype(vertex_of<Graph>(source(
    std::declval<const edge_of<Graph>&>(), std::declval<const Graph&>())));

template <class Graph>
using target_expression = decltype(vertex_of<Graph>(target(
    std::declval<const edge_of<Graph>&>(), std::declval<const Graph&>())));

// The stock function goes by the functions that a graph has, so its tags may
// claim too much or too little.
template <class Graph>
inline constexpr bool lists_vertices = is_detected<vertices_expression, Graph>;

template <class Graph>
inline constexpr bool lists_edges = is_detected<edges_expression, Graph>;

// A view declares these two whether or not its base has them, so the tag
// counts.
template <class Graph>
constexpr bool has_out_edges()
{
    if constexpr (lists_edges<
                      Graph> && !traverses_as<Graph, incidence_graph_tag>)
        return false;
    else
        return is_detected<out_edges_expression, Graph>;
}

template <class Graph>
constexpr bool has_in_edges()
{
    if constexpr (detail::has_out_edges<Graph>()
        && traverses_as<Graph, bidirectional_graph_tag>)
        return is_detected<in_edges_expression,
                   Graph> && is_detected<source_expression, Graph>;
    else
        return false;
}

template <class Graph>
inline constexpr bool lists_out_edges = detail::has_out_edges<Graph>();

template <class Graph>
inline constexpr bool lists_in_edges = detail::has_in_edges<Graph>();

template <class Graph>
inline constexpr bool is_undirected
    = std::is_convertible_v<typename traits_of<Graph>::directed_category,
        undirected_tag>;

template <class Iterator, class Visit>
void for_each_in(std::pair<Iterator, Iterator> range, Visit&& visit)
{
    for (; range.first != range.second; ++range.first)
        visit(*range.first);
}

template <class Iterator>
using random_access_expression = std::enable_if_t<std::is_convertible_v<
    typename iterators::iterator_category_to_traversal<
        typename std::iterator_traits<Iterator>::iterator_category>::type,
    iterators::random_access_traversal_tag>>;

// By Boost's traversal: an iterator that yields values has no standard category
// above input.
template <class Iterator>
inline constexpr bool is_random_access
    = is_detected<random_access_expression, Iterator>;

// The length of a range. Where that takes a walk, it stops at the limit.
template <class Iterator>
std::size_t count_up_to(std::pair<Iterator, Iterator> range,
    [[maybe_unused]] std::size_t limit = ~std::size_t(0))
{
    std::size_t count = 0;
    if constexpr (is_random_access<Iterator>)
        count = static_cast<std::size_t>(range.second - range.first);
    else
        for (; range.first != range.second && count != limit; ++range.first)
            ++count;
    return count;
}

template <bool IsIncoming, class Graph>
auto incident_edges(const vertex_of<Graph>& v, const Graph& g)
{
    if constexpr (IsIncoming)
        return in_edges(v, g);
    else
        return out_edges(v, g);
}

template <bool IsIncoming, class Graph>
vertex_of<Graph> far_end(const edge_of<Graph>& e, const Graph& g)
{
    if constexpr (IsIncoming)
        return source(e, g);
    else
        return target(e, g);
}

// Calls visit(tail, head, edge), and for an undirected edge both ways.
template <class Graph, class Visit>
void for_each_listed_arc(const Graph& g, Visit visit)
{
    detail::for_each_in(edges(g),
        [&](const edge_of<Graph>& e)
        {
            visit(source(e, g), target(e, g), e);
            if constexpr (is_undirected<Graph>)
                visit(target(e, g), source(e, g), e);
        });
}

template <class Graph>
inline constexpr bool is_graph
    = lists_edges<Graph> || is_detected<out_edges_expression, Graph>;

template <class Graph, bool = is_graph<std::decay_t<Graph>>>
struct edge_if_graph
{
    using type = edge_of<Graph>;
};

template <class Graph>
struct edge_if_graph<Graph, false>
{
    using type = int;
};

// edge_of for signatures, which must stand even when Graph is no graph: the
// function's body then says what is wrong.
template <class Graph>
using edge_type = typename edge_if_graph<Graph>::type;

} // namespace boost::label_correcting::detail

#endif
