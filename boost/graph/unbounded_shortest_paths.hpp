// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_UNBOUNDED_SHORTEST_PATHS_HPP
#define BOOST_GRAPH_UNBOUNDED_SHORTEST_PATHS_HPP

#include <boost/graph/label_correcting/detail/calls/caller_maps.hpp>
#include <boost/graph/label_correcting/detail/graph/graph_arcs.hpp>
#include <boost/graph/label_correcting/detail/graph/requirements.hpp>
#include <boost/graph/label_correcting/detail/queries/unbounded.hpp>

namespace boost
{

// Shortest paths that carry on past negative cycles. A vertex that such a cycle
// leads to gets true in `unbounded`, itself for predecessor, and -infinity or
// lowest() for distance. All others get false and are solved. O(nm).
template <class Graph, class Source, class PredecessorMap, class DistanceMap,
    class WeightMap, class UnboundedMap>
void unbounded_shortest_paths(const Graph& g, Source source,
    PredecessorMap pred, DistanceMap distance, WeightMap weight,
    UnboundedMap unbounded)
{
    namespace impl = label_correcting::detail;
    if constexpr (!impl::require_graph_and_maps<Graph, WeightMap,
                      PredecessorMap, DistanceMap>())
        return;
    else if constexpr (impl::require_flags<UnboundedMap,
                           impl::vertex_of<Graph>>())
    {
        using value = impl::distance_type<DistanceMap, WeightMap>;
        const auto root = impl::as_vertex<Graph>(source);
        const auto arcs
            = impl::make_arcs(g, weight, impl::hint_root<Graph>(root));
        impl::labeling labels(arcs, impl::arithmetic<value>());
        const impl::vertex_set marked = impl::unbounded_search(
            labels, impl::root_id(arcs.numbering(), root))
                                            .run();

        impl::caller_maps maps(arcs.numbering(), pred, distance);
        maps.write_all(labels);
        marked.for_each([&](impl::vertex_id v)
            { maps.write(v, v, impl::unbounded_distance<value>()); });
        for (impl::vertex_id v = 0; v < arcs.size(); ++v)
            impl::write_map(unbounded, maps.descriptor(v), marked.contains(v));
    }
}

namespace graph
{
using boost::unbounded_shortest_paths;
} // namespace graph

} // namespace boost

#endif
