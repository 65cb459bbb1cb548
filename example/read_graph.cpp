// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

// From a DIMACS file to the kind of graph that the solvers read fastest.

#include <boost/graph/compressed_sparse_row_graph.hpp>
#include <boost/graph/read_dimacs_shortest_paths.hpp>
#include <boost/range/iterator_range.hpp>

#include <iostream>
#include <sstream>
#include <vector>

struct road
{
    std::int64_t weight;
};

using graph = boost::compressed_sparse_row_graph<boost::directedS,
    boost::no_property, road>;

int main()
try
{
    std::istringstream file("p sp 3 3\na 1 2 7\na 1 3 4\na 3 2 -1\n");
    const auto problem = boost::read_dimacs_shortest_paths(file);
    std::vector<road> roads;
    for (const auto w : std::get<std::vector<std::int64_t>>(problem.weights))
        roads.push_back({w});
    const graph g(boost::edges_are_unsorted_multi_pass, problem.edges.begin(),
        problem.edges.end(), roads.begin(), problem.vertex_count);

    for (const auto& e : boost::make_iterator_range(edges(g)))
        std::cout << source(e, g) << " -> " << target(e, g) << " weighs "
                  << g[e].weight << '\n';
}
catch (const std::exception& error)
{
    std::cerr << error.what() << '\n';
    return 1;
}
