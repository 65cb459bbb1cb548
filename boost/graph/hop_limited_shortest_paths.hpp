// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_HOP_LIMITED_SHORTEST_PATHS_HPP
#define BOOST_GRAPH_HOP_LIMITED_SHORTEST_PATHS_HPP

#include <boost/graph/label_correcting/detail/graph/graph_arcs.hpp>
#include <boost/graph/label_correcting/detail/graph/requirements.hpp>
#include <boost/graph/label_correcting/detail/queries/walks/hop_lengths.hpp>
#include <boost/graph/label_correcting/detail/support/callbacks.hpp>

namespace boost
{

// The lengths of the shortest walks of at most max_edges edges, which negative
// cycles leave well defined. O(max_edges * m), and it stops once nothing
// changes. Throws std::overflow_error if a length does not fit, and
// std::length_error if a negative cycle would keep it busy for over 10^12
// checks.
template <class Graph, class Source, class Count, class DistanceMap,
    class WeightMap>
void hop_limited_shortest_paths(const Graph& g, Source source, Count max_edges,
    DistanceMap distance, WeightMap weight)
{
    namespace impl = label_correcting::detail;
    if constexpr (impl::require_graph_and_maps<Graph, WeightMap,
                      dummy_property_map, DistanceMap>())
    {
        const std::uintmax_t count = impl::as_count(max_edges, "max_edges");
        const auto root = impl::as_vertex<Graph>(source);
        const auto arcs
            = impl::make_arcs(g, weight, impl::hint_root<Graph>(root));
        impl::write_hop_lengths<impl::distance_type<DistanceMap, WeightMap>>(
            arcs, impl::root_id(arcs.numbering(), root), count,
            [&](impl::vertex_id v, const auto& length) {
                impl::write_map(
                    distance, arcs.numbering().descriptor(v), length);
            });
    }
}

namespace graph
{
using boost::hop_limited_shortest_paths;
} // namespace graph

} // namespace boost

#endif
