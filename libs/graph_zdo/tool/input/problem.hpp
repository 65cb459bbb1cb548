// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef GRAPH_ZDO_TOOL_INPUT_PROBLEM_HPP
#define GRAPH_ZDO_TOOL_INPUT_PROBLEM_HPP

// A graph as read from a file of any format. Vertices count from 0.

#include "number_column.hpp"

#include <limits>
#include <optional>
#include <streambuf>

namespace graph_zdo::tool
{

using vertex = std::uint32_t;

struct problem
{
    vertex vertex_count = 0;
    std::optional<vertex> source;
    std::vector<std::pair<vertex, vertex>> ends;
    number_column weights;
    // Empty unless they were asked for.
    number_column transits;
    // If not, the file numbers them from 1.
    bool has_names = false;
    std::vector<std::string> names;
    // Further names, by which a vertex may be asked for.
    std::vector<std::pair<std::string, vertex>> labels;
    // What the reader had to guess, or left out though it may be data.
    std::vector<std::string> notes;

    std::string name_of(vertex v) const
    {
        return has_names ? names[v] : std::to_string(v + 1);
    }
};

struct read_options
{
    // One of format_names(); empty to tell from the content.
    std::string format;
    // Each a name in the header, a number from 1, or empty.
    std::string source_column;
    std::string target_column;
    std::string weight_column;
    std::string transit_column;
    // Zero to tell from the content. A space stands for any run of blanks.
    char separator = 0;
    std::size_t skipped_lines = 0;
    // Whether a table's first column only names the rows; unset to tell from
    // them.
    std::optional<bool> has_row_names;
    bool has_decimal_comma = false;
    bool has_decimal_point = false;
    bool has_no_comments = false;
    bool skips_zeros = false;
    bool sums_duplicates = false;
    bool folds_names = false;
    bool is_undirected = false;
    bool has_rates = false;
    bool wants_transits = false;
    std::uintmax_t memory = std::numeric_limits<std::size_t>::max();
};

std::vector<std::string> format_names();

// Throws boost::dimacs_error, which reads "name:line: cause", or bad_input.
problem read_problem(std::streambuf& bytes, const std::string& name,
    const read_options& options);

} // namespace graph_zdo::tool

#endif
