// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_FIND_NEGATIVE_CYCLE_HPP
#define BOOST_GRAPH_FIND_NEGATIVE_CYCLE_HPP

#include <boost/graph/label_correcting/detail/queries/cycle_search.hpp>
#include <boost/property_map/function_property_map.hpp>

#include <vector>

namespace boost
{

// A negative cycle anywhere in g, in walking order, or an empty vector. O(nm).
// Integer weights never overflow here.
template <class Graph, class WeightMap>
[[nodiscard]] auto find_negative_cycle(const Graph& g, WeightMap weight)
{
    namespace impl = label_correcting::detail;
    if constexpr (impl::require_weighted_graph<Graph, WeightMap>())
        return impl::cycle_anywhere_with_room<impl::map_value<WeightMap>>(
            g, [&](const auto&) { return weight; });
    else
        return std::vector<int>();
}

// The same, but only a cycle whose mean edge weight is below -tolerance.
template <class Graph, class WeightMap, class Tolerance>
[[nodiscard]] auto find_negative_cycle(
    const Graph& g, WeightMap weight, Tolerance tolerance)
{
    namespace impl = label_correcting::detail;
    if constexpr (impl::require_weighted_graph<Graph, WeightMap>())
    {
        if (impl::is_infinite(tolerance) || impl::is_undefined(tolerance))
            impl::fail<std::domain_error>(
                "find_negative_cycle: the tolerance is not finite");
        using edge = impl::edge_of<Graph>;
        using number
            = impl::number_for_raised<impl::map_value<WeightMap>, Tolerance>;
        return impl::cycle_anywhere_with_room<number>(g,
            [&](auto zero)
            {
                return make_function_property_map<edge>(
                    [&](const edge& e)
                    {
                        return impl::raise_weight<decltype(zero)>(
                            impl::read_map(weight, e), tolerance);
                    });
            });
    }
    else
        return std::vector<int>();
}

} // namespace boost

#endif
