// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_READ_DIMACS_SHORTEST_PATHS_HPP
#define BOOST_GRAPH_READ_DIMACS_SHORTEST_PATHS_HPP

#include <boost/graph/label_correcting/detail/dimacs/dimacs_parser.hpp>

#include <istream>

namespace boost
{

// Reads a DIMACS shortest-path file; open it in binary mode. Throws
// dimacs_error, which calls the input `name`. A header is refused at once if
// its graph could not be solved in `memory` bytes.
inline dimacs_shortest_paths_problem read_dimacs_shortest_paths(
    std::istream& in, const std::string& name = "input",
    std::uintmax_t memory = (std::numeric_limits<std::size_t>::max)())
{
    if (!in)
        label_correcting::detail::fail<dimacs_error>(
            name, std::size_t(1), "the stream cannot be read");
    return label_correcting::detail::dimacs_parser(*in.rdbuf(), name, memory)
        .parse();
}

namespace graph
{
using boost::read_dimacs_shortest_paths;
} // namespace graph

} // namespace boost

#endif
