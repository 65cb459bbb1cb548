// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

// A Matrix Market coordinate file. The entry in row i and column j is an arc
// from i to j.

#include "formats.hpp"
#include "rows.hpp"

namespace graph_zdo::tool
{

namespace
{

// Returns whether the matrix is symmetric.
bool read_banner(const row& words)
{
    const auto is = [&](std::size_t i, const char* word)
    { return lower_case(words[i]) == word; };
    if (!is(0, "%%matrixmarket") || !is(1, "matrix"))
        throw bad_input(
            "a Matrix Market file starts with \"%%MatrixMarket matrix\"");
    if (!is(2, "coordinate"))
        throw bad_input("only the coordinate form of Matrix Market is read; "
                        "save the matrix as a sparse one");
    if (!is(3, "real") && !is(3, "integer") && !is(3, "double"))
        throw bad_input("a matrix of kind " + in_quotes(words[3])
            + " has no real weights; give each entry one");
    if (!is(4, "general") && !is(4, "symmetric"))
        throw bad_input("a matrix that is " + in_quotes(words[4])
            + " is not read; save it as general");
    return is(4, "symmetric");
}

std::uint64_t count_in(std::string_view word, const char* what)
{
    if (const auto count = whole_number(word))
        return *count;
    throw bad_input(what + (' ' + in_quotes(word)) + " is not a whole number");
}

} // namespace

void read_matrix_market(line_source& lines, arc_collector& arcs)
{
    row words;
    std::string_view line;
    const auto next_row = [&]
    {
        while (lines.next(line))
            if (!is_comment(line))
            {
                if (!words.split(line, ' ') || words.size() != 3)
                    throw bad_input(
                        "a Matrix Market line has three numbers, not "
                        + in_quotes(line));
                return true;
            }
        return false;
    };
    while (lines.next(line) && words.split(line, ' ') && words.size() == 0)
        continue;
    const bool is_symmetric = read_banner(words);
    if (!next_row())
        throw bad_input(
            "the file ends before the line of sizes; is it cut off?");
    const std::uint64_t size = count_in(words[0], "the row count");
    const std::uint64_t entries = count_in(words[2], "the entry count");
    if (size != count_in(words[1], "the column count"))
        throw bad_input("the matrix is not square, so its rows and columns are "
                        "not the same vertices");
    arcs.require_room(size, entries);
    arcs.graph.vertex_count = static_cast<vertex>(size);

    const auto vertex_in = [&](std::size_t field, const char* what)
    {
        const std::uint64_t id = count_in(words[field], what);
        if (id == 0 || id > size)
            throw bad_input(what + (' ' + std::to_string(id))
                + " is out of range: they are 1 to " + std::to_string(size));
        return static_cast<vertex>(id - 1);
    };
    std::uint64_t count = 0;
    for (; next_row(); ++count)
    {
        if (count == entries)
            throw bad_input("more entries than the " + std::to_string(entries)
                + " in the header");
        const vertex u = vertex_in(0, "row");
        const vertex v = vertex_in(1, "column");
        const bool is_both_ways
            = u != v && (is_symmetric || arcs.options().is_undirected);
        arcs.add_numbers(words[2], {}, is_both_ways);
        arcs.add_ends(u, v, is_both_ways);
    }
    if (count != entries)
        throw bad_input("the file ends after " + std::to_string(count)
            + " of its " + std::to_string(entries)
            + " entries; is it cut off?");
}

} // namespace graph_zdo::tool
