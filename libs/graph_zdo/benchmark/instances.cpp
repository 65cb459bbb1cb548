// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#include "families.hpp"
#include "suites.hpp"

#include <boost/graph/read_dimacs_shortest_paths.hpp>

#include <fstream>

namespace graph_zdo::benchmark
{

instance published_instance(
    const std::string& family, std::int64_t parameter, std::uint32_t seed)
{
    instance graph = generate(family, parameter, seed);
    sort_as_published(graph);
    return graph;
}

instance read_instance(const std::filesystem::path& file)
{
    std::ifstream in(file, std::ios::binary);
    const auto problem = boost::read_dimacs_shortest_paths(in, file.string());
    const auto* const lengths
        = std::get_if<std::vector<std::int64_t>>(&problem.weights);
    if (lengths == nullptr || problem.edges.empty())
        throw std::runtime_error(
            file.string() + ": the benchmark needs arcs with integer weights");

    instance graph{problem.vertex_count, problem.source.value_or(0), {}};
    for (std::size_t i = 0; i < lengths->size(); ++i)
        graph.arcs.push_back(
            {problem.edges[i].first, problem.edges[i].second, (*lengths)[i]});
    return graph;
}

} // namespace graph_zdo::benchmark
