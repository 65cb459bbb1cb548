// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_LABEL_CORRECTING_DIMACS_HPP
#define BOOST_GRAPH_LABEL_CORRECTING_DIMACS_HPP

// What read_dimacs_shortest_paths returns and throws.

#include <cstddef>
#include <cstdint>
#include <optional>
#include <stdexcept>
#include <string>
#include <utility>
#include <variant>
#include <vector>

namespace boost
{

// Vertices count from 0, so each is one less than its id in the file.
struct dimacs_shortest_paths_problem
{
    std::uint32_t vertex_count = 0;
    std::optional<std::uint32_t> source;
    std::vector<std::pair<std::uint32_t, std::uint32_t>> edges;

    // One per edge: integers, unless the file has a decimal weight.
    std::variant<std::vector<std::int64_t>, std::vector<double>> weights;
};

// what() reads "name:line: cause".
class dimacs_error : public std::runtime_error
{
public:
    dimacs_error(
        const std::string& name, std::size_t line, const std::string& cause)
        : std::runtime_error(name + ':' + std::to_string(line) + ": " + cause),
          m_line(line)
    {
    }

    std::size_t line() const noexcept { return m_line; }

private:
    std::size_t m_line;
};

namespace graph
{
using boost::dimacs_error;
using boost::dimacs_shortest_paths_problem;
} // namespace graph

} // namespace boost

#endif
