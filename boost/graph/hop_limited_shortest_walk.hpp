// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_HOP_LIMITED_SHORTEST_WALK_HPP
#define BOOST_GRAPH_HOP_LIMITED_SHORTEST_WALK_HPP

#include <boost/graph/label_correcting/detail/graph/neighbourhood.hpp>
#include <boost/graph/label_correcting/detail/queries/walks/hop_walk.hpp>
#include <boost/graph/label_correcting/detail/support/callbacks.hpp>

#include <optional>
#include <vector>

namespace boost
{

// A shortest walk of at most max_edges edges, or nullopt if there is none.
// O(max_edges * m). Integer weights never overflow here. Throws
// std::length_error if a negative cycle would keep it busy for over 10^12
// checks, or make it store over 10^8 edges.
template <class Graph, class Source, class Target, class Count, class WeightMap>
[[nodiscard]] std::optional<
    std::vector<label_correcting::detail::edge_type<Graph>>>
hop_limited_shortest_walk(const Graph& g, Source source, Target target,
    Count max_edges, WeightMap weight)
{
    namespace impl = label_correcting::detail;
    if constexpr (impl::require_weighted_graph<Graph, WeightMap>())
    {
        const std::uintmax_t count = impl::as_count(max_edges, "max_edges");
        const auto root = impl::as_vertex<Graph>(source);
        const auto goal = impl::as_vertex<Graph>(target, "target");
        return impl::solve_between(g, weight, root, goal, count, "source",
            [&](const auto& arcs, impl::vertex_id from, impl::vertex_id to)
            { return impl::hop_limited_walk(arcs, from, to, count); });
    }
    else
        return std::nullopt;
}

namespace graph
{
using boost::hop_limited_shortest_walk;
} // namespace graph

} // namespace boost

#endif
