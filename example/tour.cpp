// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

// The remaining functions, on one small graph.

#include <boost/graph/compressed_sparse_row_graph.hpp>
#include <boost/graph/graph_zdo.hpp>

#include <iostream>
#include <sstream>
#include <vector>

struct arc
{
    std::int64_t weight;
};

using graph = boost::compressed_sparse_row_graph<boost::directedS,
    boost::no_property, arc>;

int main()
try
{
    // tag::read[]
    std::istringstream file("p sp 5 6\n"
                            "a 1 2 7\na 1 3 4\na 3 2 -1\n"
                            "a 4 4 -1\na 4 2 0\na 5 1 3\n");
    const auto problem = boost::read_dimacs_shortest_paths(file);
    std::vector<arc> arcs;
    for (const auto w : std::get<std::vector<std::int64_t>>(problem.weights))
        arcs.push_back({w});
    const graph g(boost::edges_are_unsorted_multi_pass, problem.edges.begin(),
        problem.edges.end(), arcs.begin(), problem.vertex_count);
    std::cout << "read: " << num_edges(g) << " arcs\n";
    // end::read[]

    const auto weight = get(&arc::weight, g);
    std::vector<std::int64_t> distance(5);
    std::vector<std::size_t> pred(5);

    // tag::pair[]
    namespace lc = boost::label_correcting;
    if (boost::label_correcting_shortest_paths<lc::deque_order,
            lc::walk_to_root>(g, 0, pred.data(), distance.data(), weight))
        std::cout << "pair: " << distance[1] << '\n';
    // end::pair[]

    // tag::verify[]
    if (boost::verify_shortest_paths(
            g, 0, pred.data(), distance.data(), weight))
        std::cout << "verify: the tree holds\n";
    if (boost::verify_negative_cycle(
            g, std::vector{*out_edges(std::size_t(3), g).first}, weight))
        std::cout << "verify: the loop is negative\n";
    // end::verify[]

    // tag::path[]
    if (const auto path = boost::shortest_path_to(0, 1, pred.data()))
        for (const std::size_t v : *path)
            std::cout << "path: " << v << '\n';
    // end::path[]

    // tag::hops[]
    boost::hop_limited_shortest_paths(g, 0, 1, distance.data(), weight);
    std::cout << "hops: " << distance[1] << " with one edge\n";
    // end::hops[]

    // tag::unbounded[]
    std::vector<char> unbounded(5);
    boost::unbounded_shortest_paths(
        g, 3, pred.data(), distance.data(), weight, unbounded.data());
    for (std::size_t v = 0; v < 5; ++v)
        if (unbounded[v] != 0)
            std::cout << "unbounded: " << v << '\n';
    // end::unbounded[]

    // tag::rows[]
    const auto on_row = [](std::size_t source, auto row, auto)
    { std::cout << "rows: " << source << " to 1 is " << row[1] << '\n'; };
    if (!boost::many_source_shortest_paths(g, {0, 4}, weight, on_row))
        std::cout << "rows: a negative cycle\n";
    // end::rows[]
}
catch (const std::exception& error)
{
    std::cerr << error.what() << '\n';
    return 1;
}
