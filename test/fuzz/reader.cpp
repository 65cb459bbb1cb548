// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

// Any bytes give a dimacs_error, or a graph that reads back the same.

#include <boost/graph/read_dimacs_shortest_paths.hpp>

#include <cstdlib>
#include <iomanip>
#include <sstream>

namespace
{

boost::dimacs_shortest_paths_problem read(const std::string& text)
{
    std::istringstream in(text);
    return boost::read_dimacs_shortest_paths(in);
}

std::string written(const boost::dimacs_shortest_paths_problem& problem)
{
    std::ostringstream out;
    out << std::scientific << std::setprecision(17) << "p sp "
        << problem.vertex_count << ' ' << problem.edges.size() << '\n';
    if (problem.source)
        out << "n " << *problem.source + 1 << '\n';
    for (std::size_t i = 0; i < problem.edges.size(); ++i)
    {
        out << "a " << problem.edges[i].first + 1 << ' '
            << problem.edges[i].second + 1 << ' ';
        std::visit([&](const auto& weights) { out << weights.at(i) << '\n'; },
            problem.weights);
    }
    return out.str();
}

} // namespace

extern "C" int LLVMFuzzerTestOneInput(const char* bytes, std::size_t size)
{
    boost::dimacs_shortest_paths_problem first;
    try
    {
        first = read(std::string(bytes, size));
    }
    catch (const boost::dimacs_error&)
    {
        return 0;
    }
    const auto second = read(written(first));
    if (first.edges != second.edges || first.weights != second.weights
        || first.source != second.source)
        std::abort();
    return 0;
}
