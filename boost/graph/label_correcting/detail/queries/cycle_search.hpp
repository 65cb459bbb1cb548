// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_LABEL_CORRECTING_DETAIL_CYCLE_SEARCH_HPP
#define BOOST_GRAPH_LABEL_CORRECTING_DETAIL_CYCLE_SEARCH_HPP

// The search for a negative cycle anywhere. The caller names no distance type,
// so one is chosen that has room.

#include <boost/graph/label_correcting/detail/engine/checked_run.hpp>
#include <boost/graph/label_correcting/detail/graph/graph_arcs.hpp>
#include <boost/graph/label_correcting/detail/graph/raised_weights.hpp>
#include <boost/graph/label_correcting/detail/numbers/wide_integer.hpp>
#include <boost/graph/label_correcting/detail/solvers/adaptive/adaptive.hpp>
#include <boost/property_map/function_property_map.hpp>

#include <optional>
#include <type_traits>
#include <vector>

namespace boost::label_correcting::detail
{

// Nothing if a path is too short for the Distance.
template <class Algorithm, class Distance, class Graph, class WeightMap>
std::optional<std::vector<edge_of<Graph>>> cycle_within(
    const Graph& g, const WeightMap& weight)
{
    const auto arcs = detail::make_arcs(g, weight);
    labeling labels(arcs, arithmetic<Distance>());
    const verdict found = detail::try_to_solve<Algorithm>(
        labels, [&] { detail::start_all_at_zero(labels); });
    if (found == verdict::out_of_range)
        return std::nullopt;
    return found == verdict::solved ? std::vector<edge_of<Graph>>()
                                    : detail::cycle_edges(labels);
}

template <class Distance, class Graph, class WeightMap>
std::vector<edge_of<Graph>> cycle_anywhere(
    const Graph& g, const WeightMap& weight)
{
    auto cycle = detail::cycle_within<adaptive, Distance>(g, weight);
    if (!cycle)
        fail_out_of_range();
    return std::move(*cycle);
}

// weights_for(zero, fits) gives the weight map to use with the type of that
// zero, which clears `fits` if a weight does not.
template <class Graph, class WeightsFor>
std::vector<edge_of<Graph>> integer_cycle_anywhere(
    const Graph& g, WeightsFor weights_for)
{
    bool fits = true;
    auto cycle = detail::cycle_within<adaptive, std::int64_t>(
        g, weights_for(std::int64_t(), fits));
    // Too rare to be worth compiling the adaptive solver twice.
    if (!cycle || !fits)
        cycle = detail::cycle_within<tarjan, wide_integer>(
            g, weights_for(wide_integer(), fits));
    return std::move(*cycle);
}

template <class Graph, class WeightMap>
std::vector<edge_of<Graph>> cycle_with_room(
    const Graph& g, const WeightMap& weight)
{
    using number = map_value<WeightMap>;
    if constexpr (can_widen<number>)
        return detail::integer_cycle_anywhere(
            g, [&](auto, bool&) { return weight; });
    else
        return detail::cycle_anywhere<std::conditional_t<
            is_machine_integer<number>, number, usual_sum<number>>>(g, weight);
}

// Integers stay exact, which the floating point of raised_weights is not.
template <class Graph, class WeightMap, class Tolerance>
std::vector<edge_of<Graph>> cycle_below(
    const Graph& g, const WeightMap& weight, const Tolerance& tolerance)
{
    using number = map_value<WeightMap>;
    if constexpr (is_machine_integer<number> && is_machine_integer<Tolerance>)
    {
        detail::require_finite(tolerance);
        const auto raised = [&](auto zero, bool& fits)
        {
            return boost::make_function_property_map<edge_of<Graph>>(
                [&](const edge_of<Graph>& e)
                {
                    decltype(zero) sum{};
                    if (detail::raise_weight(
                            detail::read_map(weight, e), tolerance, sum))
                        return sum;
                    if (!can_widen<decltype(zero)>)
                        fail_out_of_range();
                    fits = false;
                    return (limits<decltype(zero)>::max)();
                });
        };
        using both = std::common_type_t<number, Tolerance>;
        if constexpr (can_widen<both>)
            return detail::integer_cycle_anywhere(g, raised);
        else
        {
            bool fits = true;
            return detail::cycle_anywhere<both>(g, raised(both(), fits));
        }
    }
    else
        return detail::cycle_with_room(g, raised_weights(weight, tolerance));
}

} // namespace boost::label_correcting::detail

#endif
