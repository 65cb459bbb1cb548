// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_LABEL_CORRECTING_DETAIL_GRAPH_KINDS_HPP
#define BOOST_GRAPH_LABEL_CORRECTING_DETAIL_GRAPH_KINDS_HPP

// What a graph type offers, and a short message when that is not enough.

#include <boost/graph/graph_traits.hpp>
#include <boost/graph/label_correcting/detail/graph/maps.hpp>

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
inline constexpr bool lists_vertices
    = traverses_as<Graph, vertex_list_graph_tag>;

template <class Graph>
inline constexpr bool lists_out_edges
    = lists_vertices<Graph>&& traverses_as<Graph, incidence_graph_tag>;

template <class Graph>
inline constexpr bool lists_in_edges
    = lists_out_edges<Graph>&& traverses_as<Graph, bidirectional_graph_tag>;

template <class Graph>
using edges_expression = decltype(edges(std::declval<const Graph&>()));

// Not by tag: compressed_sparse_row_graph has edges() and does not say so.
template <class Graph>
inline constexpr bool lists_edges = is_detected<edges_expression, Graph>;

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

template <class Graph>
using out_edges_expression
    = decltype(out_edges(*vertices(std::declval<const Graph&>()).first,
        std::declval<const Graph&>()));

// Callers branch on the result, so that one message is the only one.
template <class Graph>
constexpr bool require_graph()
{
    constexpr bool is_graph
        = lists_edges<Graph> || is_detected<out_edges_expression, Graph>;
    static_assert(is_graph,
        "the graph must model EdgeListGraph, or VertexListGraph and "
        "IncidenceGraph");
    return is_graph;
}

template <class Graph, class WeightMap>
constexpr bool require_weighted_graph()
{
    if constexpr (require_graph<Graph>())
    {
        constexpr bool is_readable
            = is_detected<get_expression, WeightMap, edge_of<Graph>>;
        static_assert(is_readable,
            "the weight map must be readable, with the graph's edges as keys");
        return is_readable;
    }
    else
        return false;
}

template <class Map, class Key>
using put_own_value_expression = put_expression<Map, Key, map_value<Map>>;

template <class Graph, class WeightMap, class PredecessorMap, class DistanceMap>
constexpr bool require_graph_and_maps()
{
    if constexpr (require_weighted_graph<Graph, WeightMap>())
    {
        using vertex = vertex_of<Graph>;
        constexpr bool takes_vertices
            = std::is_same_v<PredecessorMap,
                  dummy_property_map> || is_detected<put_expression, PredecessorMap, vertex, vertex>;
        constexpr bool takes_distances
            = std::is_same_v<DistanceMap,
                  dummy_property_map> || is_detected<put_own_value_expression, DistanceMap, vertex>;
        static_assert(takes_vertices,
            "the predecessor map must be writable, from vertices to vertices");
        static_assert(takes_distances,
            "the distance map must be writable, with the graph's vertices as "
            "keys");
        return takes_vertices && takes_distances;
    }
    else
        return false;
}

} // namespace boost::label_correcting::detail

#endif
