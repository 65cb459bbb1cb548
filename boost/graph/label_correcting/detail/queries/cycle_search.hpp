// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_LABEL_CORRECTING_DETAIL_CYCLE_SEARCH_HPP
#define BOOST_GRAPH_LABEL_CORRECTING_DETAIL_CYCLE_SEARCH_HPP

// The search for a negative cycle anywhere. The caller names no distance type,
// so one is chosen that has room.

#include <boost/graph/label_correcting/detail/engine/settle.hpp>
#include <boost/graph/label_correcting/detail/numbers/wide_integer.hpp>
#include <boost/graph/label_correcting/detail/solvers/adaptive/adaptive.hpp>

#include <stdexcept>
#include <type_traits>
#include <vector>

namespace boost::label_correcting::detail
{

template <class Algorithm, class Distance, class Graph, class WeightMap>
std::vector<edge_of<Graph>> cycle_anywhere(
    const Graph& g, const WeightMap& weight)
{
    const auto arcs = make_arcs(g, weight);
    labeling labels(arcs, arithmetic<Distance>());
    if (settle<Algorithm>(labels, [&] { start_all_at_zero(labels); }))
        return {};
    return cycle_edges(labels);
}

// weights_for(zero) gives the weight map to use with the type of that zero.
template <class Number, class Graph, class WeightsFor>
std::vector<edge_of<Graph>> cycle_anywhere_with_room(
    const Graph& g, WeightsFor weights_for)
{
    if constexpr (can_widen<Number>)
    {
        try
        {
            return cycle_anywhere<adaptive, std::int64_t>(
                g, weights_for(std::int64_t()));
        }
        catch (const std::overflow_error&)
        {
            // Too rare to be worth compiling the adaptive solver twice.
            return cycle_anywhere<tarjan, wide_integer>(
                g, weights_for(wide_integer()));
        }
    }
    else
    {
        using distance
            = std::conditional_t<std::is_same_v<Number, float>, double, Number>;
        return cycle_anywhere<adaptive, distance>(g, weights_for(distance()));
    }
}

template <class Weight, class Tolerance>
using number_for_raised = typename std::conditional_t<is_machine_number<Weight>,
    std::common_type<Weight, Tolerance>, std::decay<Weight>>::type;

// weight + tolerance, never rounded down, so a negative cycle of such weights
// has a mean truly below minus the tolerance.
template <class Sum, class Weight, class Tolerance>
Sum raise_weight(const Weight& weight, const Tolerance& tolerance)
{
    if constexpr (has_max<Weight> && has_max<Sum>)
        if (means_no_edge(weight))
            return (limits<Sum>::max)();
    Sum sum = Sum();
    if constexpr (std::is_floating_point_v<Sum>)
        sum = add_directed(add_directed(sum, weight, true), tolerance, true);
    else if (detail::add(Sum(), weight, sum) != fit::within
        || detail::add(Sum(sum), tolerance, sum) != fit::within)
        fail_out_of_range();
    if (is_infinite(sum) || is_undefined(sum))
        fail_out_of_range();
    return sum;
}

} // namespace boost::label_correcting::detail

#endif
