// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_LABEL_CORRECTING_DETAIL_INTERIOR_MAPS_HPP
#define BOOST_GRAPH_LABEL_CORRECTING_DETAIL_INTERIOR_MAPS_HPP

// Whether get(tag, g) gives a map. On the stock graphs the bare attempt is a
// hard error of many lines, so their lists of properties are searched instead.

#include <boost/graph/label_correcting/detail/graph/graph_kinds.hpp>
#include <boost/graph/label_correcting/detail/graph/stock_graphs.hpp>
#include <boost/graph/properties.hpp>

namespace boost::label_correcting::detail
{

// The braces keep out Boost's own templates, which deduce the tag.
template <class Tag, class Graph>
using overloaded_get_expression
    = decltype(get({Tag()}, std::declval<Graph&>()));

template <class Tag, class Graph>
using interior_map_expression = decltype(get(Tag(), std::declval<Graph&>()));

template <class Tag, class Graph>
constexpr bool has_interior_map();

template <class Tag, class VertexProperty, class EdgeProperty>
inline constexpr bool is_listed = lookup_one_property<
    std::conditional_t<
        std::is_same_v<typename property_kind<Tag>::type, edge_property_tag>,
        EdgeProperty, VertexProperty>,
    Tag>::found;

// False only for a stock graph, or a view of one, that lacks the property.
template <class Tag, class Graph>
inline constexpr bool may_store = true;

template <class Tag, class O, class S, class D, class V, class E, class... Rest>
inline constexpr bool may_store<Tag,
    adjacency_list<O, S, D, V, E, Rest...>> = is_listed<Tag, V, E>;

template <class Tag, class D, class V, class E, class... Rest>
inline constexpr bool
    may_store<Tag, adjacency_matrix<D, V, E, Rest...>> = is_listed<Tag, V, E>;

template <class Tag, class D, class V, class E, class... Rest>
inline constexpr bool may_store<Tag,
    compressed_sparse_row_graph<D, V, E, Rest...>> = is_listed<Tag, V, E>;

template <class Tag, class V, class E, class G>
inline constexpr bool
    may_store<Tag, directed_graph<V, E, G>> = is_listed<Tag, V, E>;

template <class Tag, class V, class E, class G>
inline constexpr bool
    may_store<Tag, undirected_graph<V, E, G>> = is_listed<Tag, V, E>;

template <class Tag, class Base, class... Rest>
inline constexpr bool may_store<Tag,
    filtered_graph<Base, Rest...>> = has_interior_map<Tag, Base>();

template <class Tag, class Base, class Reference>
inline constexpr bool may_store<Tag,
    reverse_graph<Base, Reference>> = has_interior_map<Tag, Base>();

template <class Tag, class Base>
inline constexpr bool
    may_store<Tag, subgraph<Base>> = has_interior_map<Tag, Base>();

template <class Tag, class Graph>
constexpr bool has_interior_map()
{
    if constexpr (may_store<Tag, std::remove_const_t<Graph>>)
        return is_detected<interior_map_expression, Tag, Graph>;
    else
        return is_detected<overloaded_get_expression, Tag, Graph>;
}

} // namespace boost::label_correcting::detail

#endif
