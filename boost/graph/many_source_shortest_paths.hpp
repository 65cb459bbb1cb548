// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_MANY_SOURCE_SHORTEST_PATHS_HPP
#define BOOST_GRAPH_MANY_SOURCE_SHORTEST_PATHS_HPP

#include <boost/graph/label_correcting/detail/queries/many_source/row_workers.hpp>
#include <boost/graph/label_correcting/result.hpp>
#include <boost/range/begin.hpp>
#include <boost/range/end.hpp>

#include <initializer_list>
#include <vector>

namespace boost
{

// Johnson's method. Calls on_row(source, distance, pred) for each source, one
// call at a time, with read-only maps that last for that call. Distances have
// the weights' type. Returns a negative cycle that a source reaches, if there
// is one. O(nm) once, then O(m log n) a source.
template <class Graph,
    class Sources
    = std::initializer_list<label_correcting::detail::vertex_of<Graph>>,
    class WeightMap, class OnRow>
[[nodiscard]] shortest_paths_result<label_correcting::detail::edge_type<Graph>>
many_source_shortest_paths(const Graph& g, const Sources& sources,
    WeightMap weight, OnRow&& on_row, std::size_t threads = 1)
{
    namespace impl = label_correcting::detail;
    if constexpr (impl::require_weighted_graph<Graph, WeightMap>())
    {
        // A negative int would arrive as a huge number.
        if (threads == 0 || threads > impl::most_vertices)
            impl::fail<std::invalid_argument>(
                "many_source_shortest_paths: threads must be positive");
        impl::vertex_hints<impl::vertex_of<Graph>> hints;
        for (auto s = boost::begin(sources); s != boost::end(sources); ++s)
            hints.roots.push_back(impl::as_vertex<Graph>(*s));
        // Always a copy, so that no other thread reads the caller's weights.
        const auto arcs = impl::make_copyable_arcs(g, weight, hints);
        arcs.expect_passes();
        std::vector<impl::vertex_id> roots;
        roots.reserve(hints.roots.size());
        for (const auto& root : hints.roots)
            roots.push_back(impl::root_id(arcs.numbering(), root));

        using value = impl::map_value<WeightMap>;
        impl::labeling potentials(arcs, impl::arithmetic<value>());
        const bool is_solved = impl::solve_or_fail<impl::adaptive>(potentials,
            [&]
            {
                for (const impl::vertex_id root : roots)
                    potentials.start_at(root, value());
            });
        return shortest_paths_result<impl::edge_of<Graph>>{is_solved
                ? impl::row_workers(potentials, roots, on_row).run(threads)
                : impl::cycle_edges(potentials)};
    }
    else
        return {};
}

namespace graph
{
using boost::many_source_shortest_paths;
} // namespace graph

} // namespace boost

#endif
