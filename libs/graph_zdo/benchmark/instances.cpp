// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#include "families.hpp"
#include "input/block_stream.hpp"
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

instance read_real_instance(const std::filesystem::path& file)
{
    std::ifstream packed(file, std::ios::binary);
    tool::block_stream bytes([&](std::string& text)
        { return tool::append_block(*packed.rdbuf(), text); });
    tool::block_stream plain(tool::unpacked(bytes));
    std::istream in(&plain);
    const auto problem = boost::read_dimacs_shortest_paths(in, file.string());
    const auto* const lengths
        = std::get_if<std::vector<std::int64_t>>(&problem.weights);
    if (lengths == nullptr || problem.edges.empty())
        throw std::runtime_error(
            file.string() + ": the benchmark needs arcs with integer weights");

    instance graph{problem.vertex_count, problem.source, {}};
    for (std::size_t i = 0; i < lengths->size(); ++i)
        graph.arcs.push_back(
            {problem.edges[i].first, problem.edges[i].second, (*lengths)[i]});
    return graph;
}

instance read_instance(const std::filesystem::path& file)
{
    instance graph = read_real_instance(file);
    graph.source = graph.source.value_or(0);
    return graph;
}

std::string bare_name(const std::filesystem::path& file)
{
    return (file.extension() == ".gr" ? file : file.stem()).stem().string();
}

} // namespace graph_zdo::benchmark
