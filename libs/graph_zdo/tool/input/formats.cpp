// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

// Tells a file's format, and reads it.

#include "formats.hpp"

#include "rows.hpp"

#include <boost/graph/label_correcting/detail/dimacs/dimacs_parser.hpp>

#include <cmath>
#include <cstring>

namespace graph_zdo::tool
{

namespace
{

namespace impl = boost::label_correcting::detail;

// Empty if the lines do not tell. DIMACS takes any that starts with c for a
// comment, so those alone do not.
std::string format_of(const std::vector<std::string_view>& sample)
{
    row words;
    for (const std::string_view text : sample)
    {
        if (text.empty())
            continue;
        // As DIMACS would split it.
        std::string line(text);
        std::replace_if(
            line.begin(), line.end(),
            [](char c) { return c == '\f' || c == '\v'; }, ' ');
        std::replace(line.begin(), line.end(), '"', '\'');
        words.split(line, ' ');
        const std::string first = lower_case(words[0]);
        if (first == "%%matrixmarket")
            return "mtx";
        const bool has_numbers
            = impl::parse_number(words[2]).kind == impl::parsed_number::integer
            && words.size() >= 4;
        if ((first == "p"
                && (has_numbers || words[1] == "aux" || words[1] == "sp"))
            || (first == "a" && has_numbers && whole_number(words[1]))
            || first == "section" || first == "33d32945")
            return "dimacs";
        if (!first.empty() && first[0] != 'c' && first != "t" && first != "n"
            && !is_comment(line))
            return "edges";
    }
    return "";
}

void read_dimacs(
    block_stream& text, const std::string& name, arc_collector& arcs)
{
    const bool is_both_ways = arcs.options().is_undirected;
    impl::dimacs_parser parser(text, name, arcs.options().memory,
        [&](std::string_view weight, std::string_view transit)
        { arcs.add_numbers(weight, transit, is_both_ways); });
    try
    {
        auto read = parser.parse();
        arcs.graph.vertex_count = read.vertex_count;
        arcs.graph.source = read.source;
        if (!is_both_ways)
            arcs.graph.ends = std::move(read.edges);
        else
            for (const auto& [u, v] : read.edges)
                arcs.add_ends(u, v, true);
    }
    catch (const bad_input& error)
    {
        throw boost::dimacs_error(name, parser.line_number(), error.what());
    }
    catch (const boost::dimacs_error& error)
    {
        // Before the problem line, the format was only a guess.
        if (parser.has_header() || !arcs.options().format.empty())
            throw;
        const std::size_t cause_at
            = std::strlen(boost::dimacs_error(name, error.line(), "").what());
        throw boost::dimacs_error(name, error.line(),
            std::string(error.what()).substr(cause_at)
                + " (if this is an edge list, add --format edges)");
    }
}

problem read_text(
    block_stream& text, const std::string& name, const read_options& options)
{
    // The most that comments may hold before the first line that tells.
    constexpr std::size_t longest_sample = 64 << 20;
    std::string sample;
    std::vector<std::string_view> first_lines;
    std::string format;
    for (std::size_t size = 1 << 16; format.empty() && size <= longest_sample;
         size *= 4)
    {
        sample = text.peek(size).substr(0, size);
        first_lines = lines_of(sample, sample.size() < size);
        format = format_of(first_lines);
        if (sample.size() < size
            || (first_lines.empty() && sample.find('\0') != sample.npos))
            break;
    }
    if (!options.format.empty())
        format = options.format;

    arc_collector arcs(options);
    line_source lines(text);
    try
    {
        if (format != "edges" && !format.empty()
            && !(options.source_column + options.target_column
                + options.weight_column + options.transit_column)
                    .empty())
            throw bad_input("only an edge list has columns to choose; if this "
                            "is one, add --format edges");
        if (format == "dimacs")
            read_dimacs(text, name, arcs);
        else if (sample.find('\0') != sample.npos)
            throw bad_input(
                "binary data; save the graph as CSV or another text format");
        else if (format == "mtx")
            read_matrix_market(lines, arcs);
        else
            read_edge_list(first_lines, lines, arcs);
    }
    catch (const bad_input& error)
    {
        throw boost::dimacs_error(
            name, std::max<std::size_t>(lines.number(), 1), error.what());
    }
    return std::move(arcs.graph);
}

} // namespace

bool line_source::next(std::string_view& line)
{
    if (!m_lines.next(line))
        return false;
    if (line.size() > impl::line_reader::longest_line)
        throw bad_input(
            "a line of more than 16 MiB; this is not a graph in text");
    return true;
}

void arc_collector::require_room(std::uintmax_t vertices, std::uintmax_t arcs,
    std::uintmax_t further_bytes) const
{
    if (vertices > impl::most_vertices)
        throw bad_input(
            "more than " + std::to_string(impl::most_vertices) + " vertices");
    if (further_bytes > m_options.memory
        || !impl::dimacs_parser::fits_in(
            m_options.memory - further_bytes, vertices, arcs))
        throw bad_input(std::to_string(vertices) + " vertices and "
            + std::to_string(arcs) + " arcs are more than "
            + std::to_string(m_options.memory >> 20) + " MiB of memory holds");
}

void arc_collector::add_numbers(
    std::string_view weight, std::string_view transit, bool is_both_ways)
{
    if (m_options.has_rates)
    {
        const double rate = to_double(weight, "rate");
        if (rate <= 0)
            throw bad_input("the rate " + in_quotes(weight)
                + " is not positive; leave out the pairs that have no rate");
        graph.weights.add(0 - std::log(rate));
        if (is_both_ways)
            graph.weights.add(std::log(rate));
    }
    else
    {
        graph.weights.add(weight, "weight");
        if (is_both_ways)
            graph.weights.repeat_last();
    }
    if (!m_options.wants_transits)
        return;
    if (transit.empty())
        throw bad_input("missing transit; a ratio needs one after each weight");
    graph.transits.add(transit, "transit");
    if (is_both_ways)
        graph.transits.repeat_last();
}

void arc_collector::add_ends(vertex u, vertex v, bool is_both_ways)
{
    // Room that is never touched costs nothing, while each move touches all.
    if (const std::size_t size = graph.ends.size();
        size + 2 > graph.ends.capacity())
    {
        const auto room = static_cast<std::size_t>(
            std::min<std::uintmax_t>(8 * std::uintmax_t(size) + 8,
                m_options.memory / impl::dimacs_parser::bytes_per_arc + 2));
        reserve_in_huge_pages(graph.ends, room);
        graph.weights.reserve(room + 2);
    }
    graph.ends.emplace_back(u, v);
    if (is_both_ways)
        graph.ends.emplace_back(v, u);
}

problem read_problem(
    std::streambuf& bytes, const std::string& name, const read_options& options)
{
    try
    {
        block_stream raw(
            [&](std::string& text) { return append_block(bytes, text); });
        block_stream plain(unpacked(raw));
        block_stream text(decoded_to_utf8(plain));
        return read_text(text, name, options);
    }
    catch (const std::ios_base::failure& error)
    {
        throw bad_input(name + ": cannot read: " + error.code().message());
    }
    catch (const bad_input& error)
    {
        throw bad_input(name + ": " + error.what());
    }
}

} // namespace graph_zdo::tool
