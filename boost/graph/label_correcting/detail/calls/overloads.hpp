// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_LABEL_CORRECTING_DETAIL_OVERLOADS_HPP
#define BOOST_GRAPH_LABEL_CORRECTING_DETAIL_OVERLOADS_HPP

// The call forms, written once. Each public solver forwards to them.

#include <boost/graph/label_correcting/detail/calls/solve.hpp>
#include <boost/graph/named_function_params.hpp>

namespace boost::label_correcting::detail
{

template <class Graph, class Size>
vertex_hints<vertex_of<Graph>> hint_count(
    vertex_hints<vertex_of<Graph>> hints, [[maybe_unused]] Size count)
{
    if constexpr (!lists_vertices<Graph>)
    {
        hints.has_count = true;
        hints.count = count > Size() ? static_cast<std::size_t>(count) : 0;
    }
    return hints;
}

template <class Tag, class Params>
inline constexpr bool has_param
    = !std::is_same_v<typename get_param_type<Tag, Params>::type,
        param_not_found>;

// make_default() is instantiated only if the parameter is absent.
template <class Tag, class Params, class MakeDefault>
auto param_or([[maybe_unused]] const Params& params,
    [[maybe_unused]] MakeDefault make_default)
{
    if constexpr (has_param<Tag, Params>)
        return get_param(params, Tag());
    else
        return make_default(Tag());
}

template <class Tag, class Params, class Default>
auto param_or_value(const Params& params, Default fallback)
{
    return param_or<Tag>(params, [&](Tag) { return fallback; });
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
    if constexpr (require_graph<Graph>())
    {
        constexpr bool has_weights
            = is_given_or_interior<edge_weight_t, Params, const Graph>();
        constexpr bool has_distances
            = is_given_or_interior<vertex_distance_t, Params, Graph>();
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

template <class Graph, class Source, class PredecessorMap, class DistanceMap,
    class WeightMap, class Visitor, class Algorithm>
shortest_paths_result<edge_type<Graph>> solve_from(Graph& g, Source source,
    PredecessorMap pred, DistanceMap distance, WeightMap weight,
    Visitor visitor, Algorithm algorithm)
{
    if constexpr (require_graph_and_maps<Graph, WeightMap, PredecessorMap,
                      DistanceMap>())
    {
        using value = distance_type<DistanceMap, WeightMap>;
        const auto root = as_vertex<Graph>(source);
        return solve(g, hint_root<Graph>(root),
            problem{weight, pred, distance, no_index_map(), arithmetic<value>(),
                start_from_root<vertex_of<Graph>, value>{root, value()}},
            visitor, algorithm);
    }
    else
        return {};
}

template <class Algorithm>
struct overloads
{
    // The short form.
    template <class Graph, class Source, class PredecessorMap,
        class DistanceMap, class WeightMap,
        class Visitor = default_bellman_visitor>
    static shortest_paths_result<edge_type<Graph>> form(Graph& g, Source source,
        PredecessorMap pred, DistanceMap distance, WeightMap weight,
        Visitor visitor = {})
    {
        return solve_from(
            g, source, pred, distance, weight, visitor, Algorithm());
    }

    template <class Graph, class Size, class WeightMap, class PredecessorMap,
        class DistanceMap, class Combine, class Compare, class Visitor>
    static bool form(Graph& g, Size count, WeightMap weight,
        PredecessorMap pred, DistanceMap distance, Combine combine,
        Compare compare, Visitor visitor)
    {
        if constexpr (require_graph_and_maps<Graph, WeightMap, PredecessorMap,
                          DistanceMap>())
        {
            using value = distance_type<DistanceMap, WeightMap>;
            return bool(solve<Algorithm>(g, hint_count<Graph>({}, count),
                problem{weight, pred, distance, no_index_map(),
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
        if constexpr (require_default_maps<Graph, bgl_named_params<P, T, R>>())
            return call_named(g, count, params,
                param_or<edge_weight_t>(params,
                    [&](auto tag) { return get(tag, std::as_const(g)); }),
                param_or_value<vertex_predecessor_t>(
                    params, dummy_property_map()),
                param_or<vertex_distance_t>(
                    params, [&](auto tag) { return get(tag, g); }));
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
        if constexpr (require_graph<Graph>())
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
        if constexpr (require_graph_and_maps<Graph, WeightMap, PredecessorMap,
                          DistanceMap>())
        {
            using value = distance_type<DistanceMap, WeightMap>;
            const auto combine
                = param_or_value<distance_combine_t>(params, std::plus<>());
            const auto compare
                = param_or_value<distance_compare_t>(params, std::less<>());
            std::optional<value> infinity;
            if constexpr (has_param<distance_inf_t, Params>)
                infinity
                    = static_cast<value>(get_param(params, distance_inf_t()));
            auto visitor = param_or_value<graph_visitor_t>(
                params, default_bellman_visitor());

            const auto run = [&](auto hints, auto start)
            {
                using numbers
                    = arithmetic<value, std::decay_t<decltype(combine)>,
                        std::decay_t<decltype(compare)>>;
                return bool(solve<Algorithm>(g,
                    hint_count<Graph>(std::move(hints), count),
                    problem{weight, pred, distance,
                        param_or_value<vertex_index_t>(params, no_index_map()),
                        numbers(combine, compare, infinity), std::move(start)},
                    visitor));
            };
            if constexpr (has_param<root_vertex_t, Params>)
            {
                const auto root
                    = as_vertex<Graph>(get_param(params, root_vertex_t()));
                const auto zero = static_cast<value>(
                    param_or_value<distance_zero_t>(params, value()));
                return run(hint_root<Graph>(root),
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
