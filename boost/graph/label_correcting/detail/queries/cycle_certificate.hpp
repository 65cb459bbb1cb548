// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_LABEL_CORRECTING_DETAIL_CYCLE_CERTIFICATE_HPP
#define BOOST_GRAPH_LABEL_CORRECTING_DETAIL_CYCLE_CERTIFICATE_HPP

// Checks a negative cycle without trusting whoever found it.

#include <boost/graph/label_correcting/detail/graph/requirements.hpp>
#include <boost/graph/label_correcting/detail/numbers/exact_sum.hpp>

#include <vector>

namespace boost::label_correcting::detail
{

template <class Graph, class Edge, class WeightMap>
bool is_negative_cycle(
    const Graph& g, const std::vector<Edge>& cycle, const WeightMap& weight)
{
    if (cycle.empty())
        return false;

    exact_sum<map_value<WeightMap>> sum;
    for (const Edge& e : cycle)
    {
        const auto w = read_map(weight, e);
        if (is_infinite(w) || is_undefined(w))
            return false;
        sum.add(w);
    }

    const auto closes_from = [&](const auto& start)
    {
        auto at = start;
        for (const Edge& e : cycle)
        {
            if (source(e, g) == at)
                at = target(e, g);
            else if (is_undirected<Graph> && target(e, g) == at)
                at = source(e, g);
            else
                return false;
        }
        return at == start;
    };
    return sum.sign() < 0
        && (closes_from(source(cycle.front(), g))
            || closes_from(target(cycle.front(), g)));
}

} // namespace boost::label_correcting::detail

#endif
