// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_VERIFY_NEGATIVE_CYCLE_HPP
#define BOOST_GRAPH_VERIFY_NEGATIVE_CYCLE_HPP

#include <boost/graph/label_correcting/detail/graph/requirements.hpp>
#include <boost/graph/label_correcting/detail/graph/vertex_arguments.hpp>
#include <boost/graph/label_correcting/detail/numbers/binary_fraction.hpp>

#include <vector>

namespace boost
{

// Whether `cycle`, which must hold edges of g, is a closed walk whose weights
// have a negative exact sum. Linear in its length.
template <class Graph, class Edge, class WeightMap>
[[nodiscard]] bool verify_negative_cycle(
    const Graph& g, const std::vector<Edge>& cycle, WeightMap weight)
{
    namespace impl = label_correcting::detail;
    if constexpr (impl::require_weights<WeightMap, Edge>())
    {
        const auto weight_of
            = [&](const Edge& e) { return impl::read_map(weight, e); };
        for (const Edge& e : cycle)
            if (impl::is_infinite(weight_of(e))
                || impl::is_undefined(weight_of(e)))
                return false;

        const auto closes_from = [&](const auto& start)
        {
            auto at = start;
            const auto is_at = [&](const decltype(at)& v)
            { return impl::is_same_vertex(v, at); };
            for (const Edge& e : cycle)
            {
                if (is_at(source(e, g)))
                    at = target(e, g);
                else if (impl::is_undirected<Graph> && is_at(target(e, g)))
                    at = source(e, g);
                else
                    return false;
            }
            return is_at(start);
        };
        return impl::sign_of_sum(cycle, weight_of) < 0
            && (closes_from(source(cycle.front(), g))
                || closes_from(target(cycle.front(), g)));
    }
    else
        return false;
}

namespace graph
{
using boost::verify_negative_cycle;
} // namespace graph

} // namespace boost

#endif
