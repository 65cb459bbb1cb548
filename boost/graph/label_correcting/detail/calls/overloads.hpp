// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_LABEL_CORRECTING_DETAIL_OVERLOADS_HPP
#define BOOST_GRAPH_LABEL_CORRECTING_DETAIL_OVERLOADS_HPP

// The forms of bellman_ford_shortest_paths, written once for all solvers.

#include <boost/graph/label_correcting/detail/calls/solve.hpp>
#include <boost/graph/named_function_params.hpp>

namespace boost::label_correcting::detail
{

template <class Tag, class Params>
inline constexpr bool has_param
    = !std::is_same_v<typename get_param_type<Tag, Params>::type,
        param_not_found>;

template <class Tag, class Params, class Default>
auto param_or(const Params& params, const Default& fallback)
{
    return boost::choose_param(boost::get_param(params, Tag()), fallback);
}

template <class Tag, class Params, class Graph>
auto param_or_interior(
    [[maybe_unused]] const Params& params, [[maybe_unused]] Graph& g)
{
    if constexpr (has_param<Tag, Params>)
        return boost::get_param(params, Tag());
    else
        return get(Tag(), g);
}

// On a stock graph that lacks the map, this is an error in Boost's own headers,
// which precedes ours. Nothing else tells it from one whose map the caller has
// added by specialising property_map.
template <class Tag, class Graph>
using interior_map_expression = decltype(get(Tag(), std::declval<Graph&>()));

template <class Tag, class Params, class Graph>
constexpr bool is_given_or_interior()
{
    if constexpr (has_param<Tag, Params>)
        return true;
    else
        return is_detected<interior_map_expression, Tag, Graph>;
}

template <class Graph, class Params>
constexpr bool require_default_maps()
{
    if constexpr (detail::require_graph<Graph>())
    {
        constexpr bool has_weights = detail::is_given_or_interior<edge_weight_t,
            Params, const Graph>();
        constexpr bool has_distances
            = detail::is_given_or_interior<vertex_distance_t, Params, Graph>();
        static_assert(has_weights,
            "the graph has no edge_weight property: pass a weight map, as in "
            "weight_map(get(&Edge::weight, g))");
        static_assert(has_distances || !has_weights,
            "the graph has no vertex_distance property: pass a distance map, "
            "as in distance_map(distances.data())");
        return has_weights && has_distances;
    }
    else
        return false;
}

template <class Algorithm>
struct overloads
{
    // Only a graph that does not list its vertices heeds N.
    template <class Graph, class Size>
    static auto counted(vertex_hints<vertex_of<Graph>> hints, Size count)
    {
        hints.has_count = true;
        hints.count = count > Size() ? std::size_t(count) : 0;
        return hints;
    }

    template <class Graph, class Size, class WeightMap, class PredecessorMap,
        class DistanceMap, class Combine, class Compare, class Visitor>
    static bool form(Graph& g, Size count, WeightMap weight,
        PredecessorMap pred, DistanceMap distance, Combine combine,
        Compare compare, Visitor visitor)
    {
        if constexpr (detail::require_graph_and_maps<Graph, WeightMap,
                          PredecessorMap, DistanceMap>())
        {
            using value = distance_type<DistanceMap, WeightMap>;
            return bool(detail::solve<Algorithm>(g,
                problem{counted<Graph>({}, count), weight, pred, distance,
                    no_index_map(),
                    arithmetic<value, Combine, Compare>(combine, compare),
                    start_from_distances<value>()},
                visitor));
        }
        else
            return false;
    }

    template <class Graph, class Size, class P, class T, class R>
    static bool form(
        Graph& g, Size count, const bgl_named_params<P, T, R>& params)
    {
        if constexpr (detail::require_default_maps<Graph,
                          bgl_named_params<P, T, R>>())
            return call_named(g, count, params,
                detail::param_or_interior<edge_weight_t>(
                    params, std::as_const(g)),
                detail::param_or<vertex_predecessor_t>(
                    params, dummy_property_map()),
                detail::param_or_interior<vertex_distance_t>(params, g));
        else
            return false;
    }

    template <class Graph, class Size>
    static bool form(Graph& g, Size count)
    {
        return form(g, count, no_named_parameters());
    }

    template <class Graph, class P, class T, class R>
    static bool form(Graph& g, const bgl_named_params<P, T, R>& params)
    {
        if constexpr (detail::require_graph<Graph>())
        {
            static_assert(lists_vertices<Graph>,
                "a graph that does not list its vertices needs the form with "
                "N");
            return form(g, std::size_t(0), params);
        }
        else
            return false;
    }

    template <class Graph, class Size, class Params, class WeightMap,
        class PredecessorMap, class DistanceMap>
    static bool call_named(Graph& g, Size count, const Params& params,
        WeightMap weight, PredecessorMap pred, DistanceMap distance)
    {
        if constexpr (detail::require_graph_and_maps<Graph, WeightMap,
                          PredecessorMap, DistanceMap>())
        {
            using value = distance_type<DistanceMap, WeightMap>;
            const auto combine
                = detail::param_or<distance_combine_t>(params, std::plus<>());
            const auto compare
                = detail::param_or<distance_compare_t>(params, std::less<>());
            std::optional<value> infinity;
            if constexpr (has_param<distance_inf_t, Params>)
                infinity = static_cast<value>(
                    boost::get_param(params, distance_inf_t()));
            auto visitor = detail::param_or<graph_visitor_t>(
                params, default_bellman_visitor());

            const auto run = [&](auto hints, auto start)
            {
                using numbers
                    = arithmetic<value, std::decay_t<decltype(combine)>,
                        std::decay_t<decltype(compare)>>;
                return bool(detail::solve<Algorithm>(g,
                    problem{counted<Graph>(std::move(hints), count), weight,
                        pred, distance,
                        detail::param_or<vertex_index_t>(
                            params, no_index_map()),
                        numbers(combine, compare, infinity), std::move(start)},
                    visitor));
            };
            if constexpr (has_param<root_vertex_t, Params>)
            {
                const auto root = detail::as_vertex<Graph>(
                    boost::get_param(params, root_vertex_t()));
                const auto zero = static_cast<value>(
                    detail::param_or<distance_zero_t>(params, value()));
                return run(detail::hint_root<Graph>(root),
                    start_from_root<vertex_of<Graph>, value>{root, zero});
            }
            else
                return run(vertex_hints<vertex_of<Graph>>(),
                    start_from_distances<value>());
        }
        else
            return false;
    }

    template <class Graph, class... Args>
    using form_expression
        = decltype(form(std::declval<Graph&>(), std::declval<Args&>()...));

    // What the public functions call.
    template <class Graph, class... Args>
    static auto call(Graph& g, Args&... args)
    {
        if constexpr (is_detected<form_expression, Graph, Args...>)
            return form(g, args...);
        else
        {
            static_assert(sizeof...(Args) != 3,
                "the short form needs a weight map too: pass (g, source, pred, "
                "distance, weight)");
            static_assert(sizeof...(Args) == 3,
                "pass (g, source, pred, distance, weight), or the arguments of "
                "bellman_ford_shortest_paths");
            return shortest_paths_result<edge_type<Graph>>();
        }
    }
};

} // namespace boost::label_correcting::detail

#endif
