// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

// Our headers among all the stock shortest-path ones, with each function used.

#include <boost/graph/astar_search.hpp>
#include <boost/graph/bellman_ford_shortest_paths.hpp>
#include <boost/graph/compressed_sparse_row_graph.hpp>
#include <boost/graph/dag_shortest_paths.hpp>
#include <boost/graph/dijkstra_shortest_paths.hpp>
#include <boost/graph/dijkstra_shortest_paths_no_color_map.hpp>
#include <boost/graph/floyd_warshall_shortest.hpp>
#include <boost/graph/graph_zdo.hpp>
#include <boost/graph/johnson_all_pairs_shortest.hpp>
#include <boost/graph/r_c_shortest_paths.hpp>

template <class Graph, class WeightMap>
bool use_all(const Graph& g, WeightMap weight, std::size_t* pred,
    double* distance, bool* unbounded)
{
    using namespace boost;
    using namespace boost::graph;
    const auto params
        = weight_map(weight).distance_map(distance).root_vertex(0);
    unbounded_shortest_paths(g, 0, pred, distance, weight, unbounded);
    hop_limited_shortest_paths(g, 0, 3, distance, weight);
    difference_constraints<double> system(g, weight, distance);
    for_each_negative_cycle(g, weight, 3, [](const auto&) {});
    for_each_negative_cycle_through_edge(
        g, *edges(g).first, weight, 3, [](const auto&) {});
    return hop_limited_shortest_walk(g, 0, 1, 3, weight)
        && find_maximum_ratio_cycle(g, weight, weight).empty()
        && system.add(0, 1, 2) && system.implied(0, 1)
        && zdo_shortest_paths(g, params) && zdo_bits_shortest_paths(g, params)
        && tarjan_shortest_paths(g, params)
        && pallottino_shortest_paths(g, params)
        && goldberg_radzik_shortest_paths(g, params)
        && adaptive_shortest_paths(g, params)
        && feasible_potentials(g, distance, weight)
        && verify_negative_cycle(g, find_negative_cycle(g, weight), weight)
        && verify_shortest_paths(g, 0, pred, distance, weight)
        && shortest_path_to(0, 1, pred)
        && k_shortest_paths(g, 0, 1, weight, 3, [](const auto&) {})
        && k_shortest_walks(g, 0, 1, weight, 3, [](const auto&) {})
        && many_source_shortest_paths(g, {0}, weight, [](auto...) {});
}

// Each is reachable in boost::graph too.
// NOLINTBEGIN(misc-unused-using-decls)
namespace reachable
{
using boost::graph::adaptive_shortest_paths,
    boost::graph::count_relaxation_checks, boost::graph::difference_constraints,
    boost::graph::feasible_potentials, boost::graph::find_maximum_ratio_cycle,
    boost::graph::find_negative_cycle,
    boost::graph::for_each_negative_cycle_through,
    boost::graph::for_each_negative_cycle_through_edge,
    boost::graph::hop_limited_shortest_walk,
    boost::graph::goldberg_radzik_shortest_paths,
    boost::graph::hop_limited_shortest_paths, boost::graph::k_shortest_paths,
    boost::graph::k_shortest_walks, boost::graph::many_source_shortest_paths,
    boost::graph::pallottino_shortest_paths,
    boost::graph::read_dimacs_shortest_paths,
    boost::graph::record_negative_cycle, boost::graph::shortest_path_to,
    boost::graph::unbounded_shortest_paths, boost::graph::verify_shortest_paths,
    boost::graph::with_tolerance, boost::graph::zdo_bits_shortest_paths,
    boost::graph::zdo_shortest_paths;
} // namespace reachable
// NOLINTEND(misc-unused-using-decls)

// <sys/mman.h> would take these names.
enum mapping
{
    MAP_TYPE,
    PROT_NONE,
    MADV_NORMAL
};

struct road
{
    double length;
};

bool use_all_in_place(
    const boost::compressed_sparse_row_graph<boost::bidirectionalS,
        boost::no_property, road>& g)
{
    return use_all(g, get(&road::length, g), nullptr, nullptr, nullptr);
}
