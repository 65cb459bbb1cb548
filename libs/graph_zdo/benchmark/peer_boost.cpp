// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

// Boost's two functions, and one plain pass over the arcs as the floor.

#include "workload.hpp"

#include <boost/graph/bellman_ford_shortest_paths.hpp>
#include <boost/graph/dijkstra_shortest_paths.hpp>

namespace graph_zdo::benchmark
{

namespace
{

template <class Graph>
auto maps_of(const Graph& g, answer_for<Graph>& found)
{
    const auto index = get(boost::vertex_index, g);
    return boost::weight_map(lengths_of(g))
        .predecessor_map(
            boost::make_iterator_property_map(found.pred.begin(), index))
        .distance_map(
            boost::make_iterator_property_map(found.distance.begin(), index));
}

} // namespace

std::uint64_t run_boost(const workload& work, stopwatch& watch)
{
    return with_graph(work,
        [&](const auto& g, auto& found)
        {
            const auto maps = maps_of(g, found);
            return time_solving(work, watch, found,
                [&]
                {
                    return work.source ? boost::bellman_ford_shortest_paths(
                               g, maps.root_vertex(vertex(*work.source, g)))
                                       : boost::bellman_ford_shortest_paths(
                                           g, num_vertices(g), maps);
                });
        });
}

std::uint64_t run_dijkstra(const workload& work, stopwatch& watch)
{
    return with_graph(work,
        [&](const auto& g, auto& found)
        {
            return time_solving(work, watch, found,
                [&]
                {
                    boost::dijkstra_shortest_paths(
                        g, vertex(work.source.value(), g), maps_of(g, found));
                    return true;
                });
        });
}

std::uint64_t run_one_pass(const workload& work, stopwatch& watch)
{
    return with_graph(work,
        [&](const auto& g, auto& found)
        {
            auto& label = found.distance;
            std::iota(label.begin(), label.end(), 0);
            std::uint64_t relaxable = 0;
            watch.time(
                [&]
                {
                    std::uint64_t count = 0;
                    for_each_edge(g,
                        [&](auto u, auto v, auto length) {
                            count
                                += std::uint64_t(label[u] + length < label[v]);
                        });
                    relaxable = count;
                });
            return relaxable;
        });
}

} // namespace graph_zdo::benchmark
