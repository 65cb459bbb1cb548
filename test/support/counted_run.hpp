// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef GRAPH_ZDO_TEST_SUPPORT_COUNTED_RUN_HPP
#define GRAPH_ZDO_TEST_SUPPORT_COUNTED_RUN_HPP

// Solves generated graphs, counts the checks, and holds the answer to its
// certificate.

#include "csr.hpp"
#include "families.hpp"

#include <boost/graph/verify_negative_cycle.hpp>
#include <boost/graph/verify_shortest_paths.hpp>
#include <boost/test/unit_test.hpp>

#include <numeric>

namespace graph_zdo::test
{

struct counted_run
{
    boost::relaxation_check_counts checks;
    // Empty after a negative cycle.
    std::vector<std::int64_t> distance;
};

// Without a source, all vertices start at zero.
template <class Solver>
counted_run run_verified(Solver solver, const instance& graph)
{
    const csr_graph g = make_csr(graph);
    counted_run run{{}, std::vector<std::int64_t>(graph.vertex_count)};
    std::vector<std::uint32_t> pred(graph.vertex_count);
    std::iota(pred.begin(), pred.end(), 0U);
    if (graph.source)
    {
        std::fill(run.distance.begin(), run.distance.end(), no_label);
        run.distance[*graph.source] = 0;
    }
    std::vector<csr_graph::edge_descriptor> cycle;
    const bool result = solver(g, num_vertices(g), lengths_of(g), pred.data(),
        run.distance.data(), std::plus<>(), std::less<>(),
        boost::make_bellman_visitor(
            std::pair(boost::count_relaxation_checks(run.checks),
                boost::record_negative_cycle(cycle))));
    if (!result)
        BOOST_TEST(boost::verify_negative_cycle(g, cycle, lengths_of(g)));
    else if (graph.source)
        BOOST_TEST(boost::verify_shortest_paths(
            g, *graph.source, pred.data(), run.distance.data(), lengths_of(g)));
    else
        BOOST_TEST(boost::verify_shortest_paths(
            g, pred.data(), run.distance.data(), lengths_of(g)));
    if (!result)
        run.distance.clear();
    return run;
}

inline instance published(
    const char* family, std::int64_t parameter, std::uint32_t seed)
{
    instance graph = generate(family, parameter, seed);
    add_source_if_none(graph);
    sort_as_published(graph);
    return graph;
}

} // namespace graph_zdo::test

#endif
