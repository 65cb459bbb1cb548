// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_LABEL_CORRECTING_DETAIL_REQUIREMENTS_HPP
#define BOOST_GRAPH_LABEL_CORRECTING_DETAIL_REQUIREMENTS_HPP

// One short message for each kind of wrong argument. Callers branch on the
// results, so that no other error follows it.

#include <boost/graph/label_correcting/detail/graph/graph_kinds.hpp>

#include <iterator>

namespace boost::label_correcting::detail
{

template <class T>
using elements_expression = decltype(*std::begin(std::declval<T&>()));

template <class T>
using data_expression = decltype(std::data(std::declval<T&>()));

template <class T>
using element_of = typename T::value_type;

// For an argument that has failed as a map. True unless it is a container,
// which gets a remedy of its own.
template <class Map>
constexpr bool refuse_containers()
{
    if constexpr (is_detected<elements_expression,
                      Map> && is_detected<element_of, Map>)
    {
        constexpr bool is_array = is_detected<data_expression, Map>;
        constexpr bool is_bits
            = !is_array && std::is_same_v<element_of<Map>, bool>;
        static_assert(!is_array,
            "a vector or array is not a property map: pass v.data(), or "
            "make_iterator_property_map(v.begin(), index_map)");
        static_assert(!is_bits,
            "a std::vector<bool> is not a property map: use a "
            "std::vector<char> and pass v.data()");
        static_assert(is_array || is_bits,
            "a container is not a property map: wrap it in "
            "make_assoc_property_map or make_iterator_property_map");
        return false;
    }
    else
        return true;
}

template <class Graph>
constexpr bool require_graph()
{
    static_assert(is_graph<Graph>,
        "the graph must model EdgeListGraph, or VertexListGraph and "
        "IncidenceGraph");
    if constexpr (!is_graph<Graph>)
        return false;
    else if constexpr (lists_out_edges<Graph>)
    {
        constexpr bool has_heads = is_detected<target_expression, Graph>;
        static_assert(has_heads, "an IncidenceGraph must have target(e, g)");
        return has_heads;
    }
    else
    {
        constexpr bool has_ends
            = is_detected<source_expression,
                  Graph> && is_detected<target_expression, Graph>;
        static_assert(has_ends,
            "an EdgeListGraph must have source(e, g) and target(e, g)");
        return has_ends;
    }
}

template <class WeightMap, class Edge>
constexpr bool require_weights()
{
    constexpr bool is_readable = is_detected<get_expression, WeightMap, Edge>;
    if constexpr (!is_readable)
        static_assert(!detail::refuse_containers<WeightMap>(),
            "the weight map must be readable, with the graph's edges as keys");
    return is_readable;
}

template <class Graph, class WeightMap>
constexpr bool require_weighted_graph()
{
    if constexpr (detail::require_graph<Graph>())
        return detail::require_weights<WeightMap, edge_of<Graph>>();
    else
        return false;
}

template <class Graph, class WeightMap, class TransitMap>
constexpr bool require_timed_graph()
{
    if constexpr (!detail::require_weighted_graph<Graph, WeightMap>())
        return false;
    else if constexpr (is_detected<get_expression, TransitMap, edge_of<Graph>>)
        return true;
    else
    {
        static_assert(!detail::refuse_containers<TransitMap>(),
            "the transit map must be readable, with the graph's edges as keys");
        return false;
    }
}

template <class Map, class Vertex>
constexpr bool require_readable()
{
    constexpr bool is_readable = is_detected<get_expression, Map, Vertex>;
    if constexpr (!is_readable)
        static_assert(!detail::refuse_containers<Map>(),
            "the predecessor and distance maps must be readable, with vertices "
            "as keys");
    return is_readable;
}

template <class Map, class Key, class Value>
inline constexpr bool accepts
    = std::is_same_v<Map,
          dummy_property_map> || is_detected<put_expression, Map, Key, Value>;

template <class Map, class Key>
using put_own_value_expression = put_expression<Map, Key, map_value<Map>>;

template <class Map, class Vertex>
constexpr bool require_predecessors()
{
    if constexpr (!accepts<Map, Vertex, Vertex>)
        static_assert(!detail::refuse_containers<Map>(),
            "the predecessor map must be writable, from vertices to vertices");
    return accepts<Map, Vertex, Vertex>;
}

template <class Map, class Vertex>
constexpr bool require_distances()
{
    constexpr bool is_writable
        = std::is_same_v<Map,
              dummy_property_map> || is_detected<put_own_value_expression, Map, Vertex>;
    if constexpr (!is_writable)
        static_assert(!detail::refuse_containers<Map>(),
            "the distance map must be writable, with the graph's vertices as "
            "keys");
    return is_writable;
}

template <class Map, class Vertex>
constexpr bool require_flags()
{
    if constexpr (!accepts<Map, Vertex, bool>)
        static_assert(!detail::refuse_containers<Map>(),
            "the unbounded map must be writable, from vertices to bool");
    return accepts<Map, Vertex, bool>;
}

// These two stop at the first fault: one mistake often spoils several maps.
template <class Graph, class WeightMap, class PredecessorMap, class DistanceMap>
constexpr bool require_graph_and_maps()
{
    if constexpr (!detail::require_weighted_graph<Graph, WeightMap>())
        return false;
    else if constexpr (!detail::require_predecessors<PredecessorMap,
                           vertex_of<Graph>>())
        return false;
    else
        return detail::require_distances<DistanceMap, vertex_of<Graph>>();
}

template <class Graph, class WeightMap, class PredecessorMap, class DistanceMap>
constexpr bool require_graph_and_answer()
{
    if constexpr (!detail::require_weighted_graph<Graph, WeightMap>())
        return false;
    else if constexpr (!detail::require_readable<PredecessorMap,
                           vertex_of<Graph>>())
        return false;
    else
        return detail::require_readable<DistanceMap, vertex_of<Graph>>();
}

} // namespace boost::label_correcting::detail

#endif
