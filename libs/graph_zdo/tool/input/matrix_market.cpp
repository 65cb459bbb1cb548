// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

// A Matrix Market file. The entry in row i and column j is an arc from i to j.

#include "formats.hpp"
#include "rows.hpp"

#include <algorithm>

namespace graph_zdo::tool
{

namespace
{

std::uint64_t count_in(std::string_view word, const char* what)
{
    if (const auto count = whole_number(word))
        return *count;
    throw bad_input(what + (' ' + in_quotes(word)) + " is not a whole number");
}

class matrix_market_reader
{
public:
    matrix_market_reader(line_source& lines, arc_collector& arcs)
        : m_lines(lines), m_arcs(arcs)
    {
    }

    void run()
    {
        read_banner();
        if (!next_row(m_is_array ? 2 : 3))
            throw bad_input(
                "the file ends before the line of sizes; is it cut off?");
        m_size = count_in(m_words[0], "the row count");
        if (m_size != count_in(m_words[1], "the column count"))
            throw bad_input("the matrix is not square, so its rows and columns "
                            "are not the same vertices");
        m_arcs.require_room(m_size, 0);
        m_arcs.graph.vertex_count = static_cast<vertex>(m_size);
        const std::uint64_t entries = !m_is_array
            ? count_in(m_words[2], "the entry count")
            : m_is_skew     ? m_size * (m_size - 1) / 2
            : m_is_mirrored ? m_size * (m_size + 1) / 2
                            : m_size * m_size;
        m_arcs.require_room(m_size, entries);

        std::uint64_t count = 0;
        for (m_row = vertex(m_is_skew); next_row(m_is_array ? 1 : 3); ++count)
        {
            if (count == entries)
                throw bad_input("more entries than the "
                    + std::to_string(entries) + " in the header");
            if (m_is_array)
                read_cell();
            else
                read_entry();
        }
        if (count != entries)
            throw bad_input("the file ends after " + std::to_string(count)
                + " of its " + std::to_string(entries)
                + " entries; is it cut off?");
    }

private:
    void read_banner()
    {
        std::string_view line;
        while (m_lines.next(line) && m_words.split(line, ' ')
            && m_words.size() == 0)
            continue;
        const auto is = [&](std::size_t i, const char* word)
        { return lower_case(m_words[i]) == word; };
        if (!(is(0, "%%matrixmarket") || is(0, "%matrixmarket"))
            || !is(1, "matrix") || !(is(2, "coordinate") || is(2, "array")))
            throw bad_input("a Matrix Market file starts with \"%%MatrixMarket "
                            "matrix\", and \"coordinate\" or \"array\"");
        if (!is(3, "real") && !is(3, "integer") && !is(3, "double"))
            throw bad_input("a matrix of kind " + in_quotes(m_words[3])
                + " has no real weights; give each entry one");
        m_is_array = is(2, "array");
        m_is_skew = is(4, "skew-symmetric");
        m_is_mirrored = m_is_skew || is(4, "symmetric");
        if (!m_is_mirrored && !is(4, "general"))
            throw bad_input("a matrix that is " + in_quotes(m_words[4])
                + " is not read; save it as general");
    }

    bool next_row(std::size_t count)
    {
        for (std::string_view line; m_lines.next(line);)
            if (!is_comment(line))
            {
                if (!m_words.split(line, ' ') || m_words.has_stray_text()
                    || m_words.size() != count)
                    throw bad_input(
                        std::string("this Matrix Market line should have ")
                        + (count == 1        ? "one number"
                                : count == 2 ? "two numbers"
                                             : "three numbers")
                        + ", not " + in_quotes(line));
                return true;
            }
        return false;
    }

    // Fortran writes 1.5D+01.
    typed_number number_in(std::string_view word, bool is_negated)
    {
        const auto is_fortran = [](char c) { return c == 'D' || c == 'd'; };
        if (!is_negated && std::none_of(word.begin(), word.end(), is_fortran))
            return word;
        m_text = word;
        std::replace_if(m_text.begin(), m_text.end(), is_fortran, 'e');
        if (is_negated)
            m_text.replace(0, word[0] == '-' || word[0] == '+' ? 1 : 0,
                word[0] == '-' ? "" : "-");
        return {word, m_text};
    }

    vertex vertex_in(std::size_t field, const char* what) const
    {
        const std::uint64_t id = count_in(m_words[field], what);
        if (id == 0 || id > m_size)
            throw bad_input(what + (' ' + std::to_string(id))
                + " is out of range: they are 1 to " + std::to_string(m_size));
        return static_cast<vertex>(id - 1);
    }

    void read_entry()
    {
        const vertex u = vertex_in(0, "row");
        const vertex v = vertex_in(1, "column");
        const bool is_both_ways = u != v && m_arcs.options().is_undirected;
        m_arcs.add_numbers(number_in(m_words[2], false), {}, is_both_ways);
        m_arcs.add_ends(u, v, is_both_ways);
        if (u == v || !m_is_mirrored || (is_both_ways && !m_is_skew))
            return;
        m_arcs.add_numbers(number_in(m_words[2], m_is_skew), {}, is_both_ways);
        m_arcs.add_ends(v, u, is_both_ways);
    }

    // Column by column, and only the lower triangle if the other mirrors it.
    void read_cell()
    {
        m_arcs.add_cell(m_row, m_column, number_in(m_words[0], false));
        if (m_is_mirrored && m_row != m_column)
            m_arcs.add_cell(m_column, m_row, number_in(m_words[0], m_is_skew));
        if (++m_row != m_size)
            return;
        ++m_column;
        m_row = m_is_mirrored ? m_column + vertex(m_is_skew) : 0;
    }

    line_source& m_lines;
    arc_collector& m_arcs;
    row m_words;
    std::string m_text;
    std::uint64_t m_size = 0;
    vertex m_row = 0;
    vertex m_column = 0;
    bool m_is_array = false;
    bool m_is_mirrored = false;
    bool m_is_skew = false;
};

} // namespace

void read_matrix_market(line_source& lines, arc_collector& arcs)
{
    matrix_market_reader(lines, arcs).run();
}

} // namespace graph_zdo::tool
