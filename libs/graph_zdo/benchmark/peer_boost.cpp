// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

// The stock function, and one plain pass over the arcs as the floor.

#include "workload.hpp"

#include <boost/graph/bellman_ford_shortest_paths.hpp>

namespace graph_zdo::benchmark
{

std::uint64_t run_boost(const workload& work, stopwatch& watch)
{
    const csr_graph& g = work.graph;
    answer found(num_vertices(g));
    const auto index = get(boost::vertex_index, g);
    const auto maps = boost::weight_map(lengths_of(g))
                          .predecessor_map(boost::make_iterator_property_map(
                              found.pred.begin(), index))
                          .distance_map(boost::make_iterator_property_map(
                              found.distance.begin(), index));
    watch.time(
        [&]
        {
            if (!work.source)
                found.start_all_at_zero();
            found.is_solved = work.source
                ? boost::bellman_ford_shortest_paths(
                    g, maps.root_vertex(*work.source))
                : boost::bellman_ford_shortest_paths(g, num_vertices(g), maps);
        });
    return found.digest();
}

std::uint64_t run_one_pass(const workload& work, stopwatch& watch)
{
    const csr_graph& g = work.graph;
    std::vector<std::int64_t> label(num_vertices(g));
    std::iota(label.begin(), label.end(), 0);
    std::uint64_t relaxable = 0;
    watch.time(
        [&]
        {
            std::uint64_t count = 0;
            for (std::uint32_t u = 0; u < num_vertices(g); ++u)
                for (auto [e, end] = out_edges(u, g); e != end; ++e)
                    count += std::uint64_t(
                        label[u] + g[*e].length < label[target(*e, g)]);
            relaxable = count;
        });
    return relaxable;
}

} // namespace graph_zdo::benchmark
