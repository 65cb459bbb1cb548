// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

// Bytes become a file for the tool. It must be refused with a cause, or give a
// graph that is whole.

#include "input/problem.hpp"
#include "input/text.hpp"

#include <boost/graph/label_correcting/dimacs.hpp>

#include <cmath>
#include <cstdlib>
#include <sstream>

namespace
{

using namespace graph_zdo::tool;

bool is_whole(const problem& graph, const read_options& options)
{
    for (std::size_t a = 0; a < graph.ends.size(); ++a)
        if (std::max(graph.ends[a].first, graph.ends[a].second)
                >= graph.vertex_count
            || !std::isfinite(graph.weights[a])
            || std::strtod(graph.weights.text(a).c_str(), nullptr)
                != graph.weights[a])
            return false;
    for (const std::string& name : graph.names)
        if (name.empty() || as_utf8(name) != name
            || printable(printable(name)) != printable(name))
            return false;
    return graph.weights.size() == graph.ends.size()
        && graph.transits.size()
        == (options.wants_transits ? graph.ends.size() : 0)
        && graph.names.size() == (graph.has_names ? graph.vertex_count : 0);
}

} // namespace

extern "C" int LLVMFuzzerTestOneInput(
    const std::uint8_t* bytes, std::size_t size)
{
    if (size == 0)
        return 0;
    // The last byte, a line feed in the samples, chooses the options.
    const unsigned choice = bytes[--size] ^ unsigned('\n');
    read_options options;
    options.memory = 1 << 24;
    options.is_undirected = (choice & 1) != 0;
    options.has_rates = (choice & 2) != 0;
    options.wants_transits = (choice & 4) != 0;
    options.has_decimal_comma = (choice & 8) != 0;
    options.weight_column = (choice & 16) != 0 ? "4" : "";
    options.format = choice >> 5 == 1 ? "edges"
        : choice >> 5 == 2            ? "matrix"
        : choice >> 5 == 3            ? "quotes"
                                      : "";
    options.folds_names = options.skips_zeros = choice >> 5 == 4;
    options.has_no_comments = choice >> 5 == 5;
    options.skipped_lines = choice >> 5 == 6 ? 1 : 0;
    options.sums_duplicates = choice == 7U << 5U;
    if (choice > 7U << 5U)
        options.has_row_names = true;
    std::stringbuf file(std::string(bytes, bytes + size));
    try
    {
        if (!is_whole(read_problem(file, "input", options), options))
            std::abort();
    }
    catch (const boost::dimacs_error& error)
    {
        if (error.line() == 0)
            std::abort();
    }
    catch (const bad_input&)
    {
        return 0;
    }
    return 0;
}
