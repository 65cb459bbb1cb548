// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

// Tells a file's format, and reads it.

#include "formats.hpp"

#include "table_layout.hpp"

#include <boost/algorithm/string/predicate.hpp>

#include <cstring>

namespace graph_zdo::tool
{

namespace
{

using boost::algorithm::contains;
using boost::algorithm::starts_with;

[[noreturn]] void refuse_text(const std::string& name)
{
    throw bad_input("this looks like " + name
        + ", which is not read; save the graph as CSV or GraphML");
}

// Formats that are not read, but that a refusal should name.
void refuse_binary_formats(std::string_view start)
{
    const bool is_zip = starts_with(start, "PK\3\4");
    if (starts_with(start, "\xD0\xCF\x11\xE0")
        || (is_zip
            && (contains(start, "[Content_Types].xml")
                || contains(start, "xl/worksheets/")
                || contains(start, "opendocument.spreadsheet"))))
        throw bad_input(
            "binary data, from a spreadsheet; save the sheet as CSV");
    if (is_zip)
        throw bad_input("binary data, a zip archive; unpack it first");
    if (start.size() >= 512 && start.substr(257, 5) == "ustar"
        && start.find('\0') < 257)
        throw bad_input("binary data, a tar archive; unpack it first");
}

void refuse_text_formats(std::string_view start)
{
    // The start in lower case, without its blanks and comments.
    std::string text;
    bool is_comment = false;
    for (const char c : lower_case(start.substr(0, 4096)))
    {
        is_comment
            = is_comment ? c != '\n' : text.empty() && (c == '#' || c == '%');
        if (!is_comment && !contains(" \t\r\n", std::string{c}))
            text += c;
    }
    const auto starts_with_any
        = [&](std::initializer_list<std::string_view> marks)
    {
        return std::any_of(marks.begin(), marks.end(),
            [&](std::string_view mark) { return starts_with(text, mark); });
    };
    if (starts_with_any({"*vertices", "*network", "*arcs", "*edges"}))
        refuse_text("Pajek");
    if (starts_with(text, "graph[")
        || (starts_with_any({"creator\"", "version"})
            && contains(text, "graph[")))
        refuse_text("GML");
    if (starts_with_any({"{\"", "[{", "[[", "[\""})
        || starts_with(start, "[\n"))
        refuse_text("JSON");
    if (starts_with_any({"digraph", "strictdigraph", "strictgraph", "graph"})
        && text.find('{') < 80
        && (contains(text, "->") || contains(text, "--")))
        refuse_text("Graphviz DOT");
    if (starts_with_any({"<?xml", "<!doctype", "<html", "<gexf"}))
        refuse_text(contains(text, "<gexf") ? "GEXF" : "XML or HTML");
}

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
        if (first == "%%matrixmarket" || first == "%matrixmarket")
            return "mtx";
        const bool has_numbers
            = parse_number(words[2]).kind == parsed_number::integer
            && words.size() >= 4;
        if ((first == "p"
                && (has_numbers || words[1] == "aux" || words[1] == "sp"))
            || (first == "a" && has_numbers && whole_number(words[1]))
            || first == "section" || first == "33d32945")
            return "dimacs";
        if (!first.empty() && first[0] != 'c' && first != "t" && first != "n"
            && !is_comment(line))
            return "csv";
    }
    return "";
}

void read_dimacs(
    block_stream& text, const std::string& name, arc_collector& arcs)
{
    const bool is_both_ways = arcs.options().is_undirected;
    dimacs_parser parser(text, name, arcs.options().memory,
        [&](std::string_view word, const parsed_number& weight,
            std::string_view transit)
        {
            arcs.add_numbers({word, weight},
                arcs.options().wants_transits ? transit : "", is_both_ways);
        });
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

void read_table(
    const first_lines& sample, line_source& lines, arc_collector& arcs)
{
    const table_layout layout = find_layout(sample, arcs.options(), lines);
    arcs.graph.notes = layout.notes;
    if (layout.kind == table_kind::matrix)
        read_matrix(layout, lines, arcs);
    else if (layout.kind == table_kind::quotes)
        read_quotes(layout, lines, arcs);
    else
        read_edge_list(layout, lines, arcs);
    if (layout.occasion.empty())
        return;
    auto ends = arcs.graph.ends;
    std::sort(ends.begin(), ends.end());
    if (std::adjacent_find(ends.begin(), ends.end()) != ends.end())
        arcs.note("some pairs repeat, and all their rows hold at once, since "
                  "the column "
            + layout.occasion
            + " is left out; keep only the rows that belong together");
}

bool is_graphml(std::string_view start)
{
    const std::size_t at = start.find_first_not_of(" \t\r\n");
    return at != start.npos && start[at] == '<'
        && (start.find("<graphml") != start.npos
            || start.find(":graphml") != start.npos);
}

// Fills `first` with views into `start`, and gives the format that they show.
std::string look_ahead(block_stream& text, std::size_t skipped_lines,
    std::string& start, first_lines& first)
{
    // The most that comments may hold before the first line that tells.
    constexpr std::size_t longest_sample = 64 << 20;
    std::string format;
    for (std::size_t size = 1 << 16; size <= longest_sample; size *= 4)
    {
        start = text.peek(size).substr(0, size);
        if (is_graphml(start))
            return "graphml";
        first.is_whole = start.size() < size;
        first.lines = lines_of(start, first.is_whole);
        std::fill_n(first.lines.begin(),
            std::min(skipped_lines, first.lines.size()), "");
        format = format_of(first.lines);
        // A matrix has long lines, and takes a few to be known.
        if (first.is_whole || (!format.empty() && first.lines.size() > 4)
            || (first.lines.empty() && start.find('\0') != start.npos))
            break;
    }
    return format.empty() ? "csv" : format;
}

void require_options_apply(
    const std::string& format, const read_options& options)
{
    if (options.sums_duplicates && format != "mtx")
        throw bad_input("--sum-duplicates is only for Matrix Market files");
    if (format != "dimacs" && format != "mtx" && format != "graphml"
        && format != "networkx")
        return;
    const bool has_attributes = format == "graphml" || format == "networkx";
    if (!(options.source_column + options.target_column).empty()
        || (!has_attributes
            && !(options.weight_column + options.transit_column).empty()))
        throw bad_input("only an edge list has columns to choose; if this "
                        "is one, add --format edges");
    if (options.has_row_names
        || (format != "networkx"
            && (options.separator != 0 || options.skipped_lines != 0)))
        throw bad_input("--separator, --skip-lines and --row-names are only "
                        "for tables; if this is one, add --format csv");
}

problem read_text(
    block_stream& text, const std::string& name, const read_options& options)
{
    std::string start;
    first_lines first;
    const std::string shown
        = look_ahead(text, options.skipped_lines, start, first);
    std::string format = options.format.empty() ? shown : options.format;
    if ((format == "csv" || format == "edges")
        && is_networkx_list(first, options))
        format = "networkx";

    arc_collector arcs(options);
    line_source lines(text);
    try
    {
        if (format != "dimacs" || start.find('\0') < 512)
            refuse_binary_formats(start);
        if (options.format.empty() && format == "csv"
            && options.skipped_lines == 0)
            refuse_text_formats(start);
        require_options_apply(format, options);
        if (format == "dimacs")
            read_dimacs(text, name, arcs);
        else if (start.find('\0') != start.npos)
            throw bad_input(
                "binary data; save the graph as CSV or another text format");
        else if (format == "mtx")
            read_matrix_market(lines, arcs);
        else if (format == "graphml")
            read_graphml(text, lines, arcs);
        else if (format == "networkx")
            read_networkx_list(lines, arcs);
        else
            read_table(first, lines, arcs);
    }
    catch (const bad_input& error)
    {
        throw boost::dimacs_error(
            name, std::max<std::size_t>(lines.number(), 1), error.what());
    }
    return std::move(arcs.graph);
}

} // namespace

std::vector<std::string> format_names()
{
    return {"csv", "edges", "matrix", "quotes", "dimacs", "mtx", "graphml"};
}

bool line_source::next(std::string_view& line)
{
    if (!m_lines.next(line))
        return false;
    if (line.size() > line_reader::longest_line)
        throw bad_input(
            "a line of more than 16 MiB; this is not a graph in text");
    return true;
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
