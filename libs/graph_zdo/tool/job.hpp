// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef GRAPH_ZDO_TOOL_JOB_HPP
#define GRAPH_ZDO_TOOL_JOB_HPP

// What the solve command is asked, and what it finds. Vertices count from 0.

#include <boost/graph/compressed_sparse_row_graph.hpp>
#include <boost/graph/label_correcting/visitors.hpp>

#include <cstdint>
#include <optional>
#include <ostream>
#include <string>
#include <vector>

namespace graph_zdo::tool
{

using vertex = std::uint32_t;

template <class Weight>
struct weighted
{
    Weight weight;
};

template <class Weight>
using graph = boost::compressed_sparse_row_graph<boost::bidirectionalS,
    boost::no_property, weighted<Weight>, boost::no_property, vertex,
    std::size_t>;

enum class task
{
    shortest_paths,
    cycle_anywhere,
    unbounded,
    hop_limited
};

struct request
{
    task what = task::shortest_paths;
    std::string algorithm;
    vertex source = 0;
    std::optional<vertex> target;
    std::int64_t max_edges = 0;
    std::optional<double> tolerance;
    bool wants_counts = false;
    bool wants_distances = false;
};

// A task leaves empty what it does not find.
template <class Weight>
struct solution
{
    std::vector<Weight> distance;
    std::vector<vertex> pred;
    std::vector<unsigned char> is_unbounded;
    std::vector<typename graph<Weight>::edge_descriptor> cycle;
    boost::relaxation_check_counts checks;
    double seconds = 0;
};

std::vector<std::string> algorithm_names();

// These exist for std::int64_t and double.
template <class Weight>
solution<Weight> solve(const graph<Weight>& g, const request& asked);

template <class Weight>
void write_report(std::ostream& out, const graph<Weight>& g,
    const request& asked, const solution<Weight>& found);

template <class Weight>
void write_graphviz(
    std::ostream& out, const graph<Weight>& g, const solution<Weight>& found);

} // namespace graph_zdo::tool

#endif
