// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

// A program for unusual builds. With an argument it ends in an error, which
// HANDLER, if defined, takes as the program's own boost::throw_exception.

#include <boost/graph/compressed_sparse_row_graph.hpp>
#include <boost/graph/graph_zdo.hpp>

#include <array>
#include <iostream>
#include <sstream>

#ifdef HANDLER
namespace boost
{
HANDLER
{
    std::cout << "handled: " << error.what() << std::endl;
    std::_Exit(3);
}
} // namespace boost
#endif

struct road
{
    std::int64_t length;
};

int main(int argc, char**)
{
    std::istringstream file(
        "p sp 3 2\na 1 2 -5000000000000000000\na 2 3 -5000000000000000000\n");
    const auto problem = boost::read_dimacs_shortest_paths(file);
    const auto& lengths = *std::get_if<0>(&problem.weights);
    const std::array<road, 2> roads{{{lengths[0]}, {lengths[1]}}};
    const boost::compressed_sparse_row_graph<boost::bidirectionalS,
        boost::no_property, road>
        g(boost::edges_are_unsorted_multi_pass, problem.edges.begin(),
            problem.edges.end(), roads.begin(), 3);

    // The search outgrows 64 bits, and must go on without an exception.
    const auto weight = get(&road::length, g);
    std::cout << "cycle " << boost::find_negative_cycle(g, weight).size()
              << '\n';
    std::array<std::int64_t, 3> distance{};
    std::array<std::size_t, 3> pred{};
    if (boost::zdo_shortest_paths(g, argc == 1 ? 1 : 0,
            boost::dummy_property_map(), distance.data(), weight,
            boost::make_bellman_visitor(boost::record_predecessors(
                pred.data(), boost::on_edge_relaxed())))
        && pred[2] == 1)
        std::cout << "distance " << distance[2] << '\n';
}
