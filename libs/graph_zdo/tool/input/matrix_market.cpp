// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

// A Matrix Market file. The entry in row i and column j is an arc from i to j.

#include "formats.hpp"

#include <algorithm>
#include <numeric>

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
        if (m_arcs.options().sums_duplicates)
            add_sums();
        else
            note_duplicates();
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
        if (!is(3, "real") && !is(3, "integer") && !is(3, "double")
            && !is(3, "unsigned-integer"))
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
        vertex u = vertex_in(0, "row");
        vertex v = vertex_in(1, "column");
        if (is_infinity(m_words[2]) && !m_is_skew)
            return;
        if (!m_arcs.options().sums_duplicates)
            add_entry(u, v, m_words[2]);
        const bool is_flipped = m_is_mirrored && u < v;
        m_places.emplace_back(is_flipped ? v : u, is_flipped ? u : v);
        if (m_arcs.options().sums_duplicates)
            m_values.add(
                number_in(m_words[2], is_flipped && m_is_skew), "weight");
    }

    void add_entry(vertex u, vertex v, std::string_view word)
    {
        if (m_arcs.skips_rate(number_in(word, false)))
            return;
        const bool is_both_ways = u != v && m_arcs.options().is_undirected;
        m_arcs.add_numbers(number_in(word, false), {}, is_both_ways);
        m_arcs.add_ends(u, v, is_both_ways);
        if (u == v || !m_is_mirrored || (is_both_ways && !m_is_skew))
            return;
        m_arcs.add_numbers(number_in(word, m_is_skew), {}, is_both_ways);
        m_arcs.add_ends(v, u, is_both_ways);
    }

    void add_sums()
    {
        std::vector<std::size_t> order(m_places.size());
        std::iota(order.begin(), order.end(), 0);
        std::stable_sort(order.begin(), order.end(),
            [&](std::size_t a, std::size_t b)
            { return m_places[a] < m_places[b]; });
        for (auto first = order.begin(), end = first; first != order.end();
             first = end)
        {
            const auto place = m_places[*first];
            end = std::find_if(first, order.end(),
                [&](std::size_t i) { return m_places[i] != place; });
            add_entry(
                place.first, place.second, m_values.sum_text({first, end}));
        }
    }

    void note_duplicates()
    {
        std::sort(m_places.begin(), m_places.end());
        const auto twice = std::adjacent_find(m_places.begin(), m_places.end());
        if (twice != m_places.end())
            m_arcs.note("the entry in row " + std::to_string(twice->first + 1)
                + " and column " + std::to_string(twice->second + 1)
                + " is given more than once, and is read as parallel arcs; "
                  "--sum-duplicates adds such entries up");
    }

    // Column by column, and only the lower triangle if the other mirrors it.
    void read_cell()
    {
        const bool is_arc = !is_infinity(m_words[0]) || m_is_skew;
        if (is_arc)
            m_arcs.add_cell(m_row, m_column, number_in(m_words[0], false));
        if (is_arc && m_is_mirrored && m_row != m_column)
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
    // Of the entries, in the lower triangle if the other mirrors it.
    std::vector<std::pair<vertex, vertex>> m_places;
    // Theirs, if they are to be summed.
    number_column m_values;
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
