// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_VERIFY_SHORTEST_PATHS_HPP
#define BOOST_GRAPH_VERIFY_SHORTEST_PATHS_HPP

#include <boost/graph/label_correcting/detail/queries/certificate.hpp>

namespace boost
{

// Whether the maps hold shortest paths from `source`: the predecessors form a
// tree of tight edges over all that it reaches, and no edge can be relaxed by
// more than the labels' rounding error. O(n + m).
template <class Graph, class Source, class PredecessorMap, class DistanceMap,
    class WeightMap>
[[nodiscard]] bool verify_shortest_paths(const Graph& g, Source source,
    PredecessorMap pred, DistanceMap distance, WeightMap weight)
{
    namespace impl = label_correcting::detail;
    if constexpr (impl::require_graph_and_answer<Graph, WeightMap,
                      PredecessorMap, DistanceMap>())
    {
        const auto root = impl::as_vertex<Graph>(source);
        const auto arcs
            = impl::make_arcs(g, weight, impl::hint_root<Graph>(root));
        return impl::tree_certificate(
            arcs, pred, distance, impl::root_id(arcs.numbering(), root))
            .holds();
    }
    else
        return false;
}

// The same for a run with no root. Each reached vertex that is its own
// predecessor counts as a source, and its distance is taken on trust.
template <class Graph, class PredecessorMap, class DistanceMap, class WeightMap>
[[nodiscard]] bool verify_shortest_paths(
    const Graph& g, PredecessorMap pred, DistanceMap distance, WeightMap weight)
{
    namespace impl = label_correcting::detail;
    if constexpr (impl::require_graph_and_answer<Graph, WeightMap,
                      PredecessorMap, DistanceMap>())
    {
        const auto arcs = impl::make_arcs(g, weight);
        return impl::tree_certificate(arcs, pred, distance, impl::no_vertex)
            .holds();
    }
    else
        return false;
}

namespace graph
{
using boost::verify_shortest_paths;
} // namespace graph

} // namespace boost

#endif
