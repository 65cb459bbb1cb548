// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

// Calls every function with types of the program's own. It is compiled beside
// rivals that fail as soon as a lookup finds them.

#include "../support/lean_graph.hpp"

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/compressed_sparse_row_graph.hpp>

namespace lean
{

struct road
{
    int length;
};

struct watcher : boost::default_bellman_visitor
{
};

// Every rule on numbers meets a type of this namespace too.
struct number
{
    number() = default;
    explicit number(int) { }
    friend number operator+(number a, number) { return a; }
    friend bool operator<(number, number) { return false; }
};

template <class Graph, class Vertex, class Pred, class Distance, class Weight>
void try_solvers(const Graph& g, Vertex v, Pred p, Distance d, Weight w)
{
    (void)boost::zdo_shortest_paths(g, v, p, d, w, watcher());
    (void)boost::zdo_bits_shortest_paths(g, v, p, d, w, watcher());
    boost::adaptive_shortest_paths(
        g, boost::root_vertex(v).weight_map(w).distance_map(d));
    (void)boost::verify_shortest_paths(g, v, p, d, w);
}

void ask(const graph& g, vertex v, edge e,
    boost::associative_property_map<std::map<vertex, vertex>> p,
    boost::associative_property_map<std::map<vertex, double>> d,
    boost::associative_property_map<std::map<vertex, number>> numbers)
{
    namespace tags = boost::label_correcting;
    const weights<double> w;
    const auto ignore = [](const auto&...) {};
    try_solvers(g, v, p, d, w);
    (void)boost::goldberg_radzik_shortest_paths(
        g, v, p, numbers, weights<number>());
    (void)boost::label_correcting_shortest_paths<tags::dijkstra_order,
        tags::admissible_graph_search>(g, v, p, d, w);
    (void)boost::parallel_feasible_potentials(g, d, w);
    (void)boost::verify_negative_cycle(
        g, boost::find_negative_cycle(g, w, 0.5), w);
    (void)boost::find_minimum_ratio_cycle(g, w, w);
    boost::unbounded_shortest_paths(g, v, p, d, w, boost::dummy_property_map());
    boost::hop_limited_shortest_paths(g, v, 1, d, w);
    (void)boost::hop_limited_shortest_walk(g, v, v, 1, w);
    (void)boost::many_source_shortest_paths(g, {v}, w, ignore);
    (void)boost::k_shortest_paths(g, v, v, w, 1, ignore);
    boost::for_each_negative_cycle(g, w, 1, ignore);
    boost::for_each_negative_cycle_through_edge(g, e, w, 1, ignore);
    (void)boost::difference_constraints<double>(g, w, d).implied(0, 0);
    std::map<vertex, std::map<vertex, double>> table;
    (void)boost::adaptive_all_pairs_shortest_paths(g, table, w);
    (void)boost::shortest_path_index(g, w).path(v, v);
    boost::dynamic_shortest_paths paths(g, v, w);
    paths.set_weight(e, 1);
    paths.set_weights(w);
    (void)paths.solve();
    (void)paths.path_to(v);
}

template <template <class...> class Graph, class... Kinds>
void solve_stock(std::size_t* p, int* d)
{
    const Graph<Kinds..., boost::bidirectionalS, boost::no_property, road> g;
    try_solvers(g, 0, p, d, get(&road::length, g));
}

template void solve_stock<boost::compressed_sparse_row_graph>(
    std::size_t*, int*);
template void solve_stock<boost::adjacency_list, boost::vecS, boost::vecS>(
    std::size_t*, int*);

} // namespace lean
