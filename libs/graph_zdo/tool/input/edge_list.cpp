// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

// The rows of an edge list. Its vertices are names, even where they look like
// numbers.

#include "edge_layout.hpp"
#include "rows.hpp"

#include <boost/graph/label_correcting/detail/support/basics.hpp>

#include <algorithm>
#include <unordered_map>

namespace graph_zdo::tool
{

namespace
{

class name_table
{
public:
    explicit name_table(std::vector<std::string>& names) : m_names(names) { }

    // What the names take beyond a numbered vertex.
    std::uintmax_t bytes() const { return m_bytes; }

    // A name, with its place in the table if it is a plain small number.
    struct lookup
    {
        std::string_view name;
        std::optional<std::size_t> place;
    };

    // Apart from id_of(), so that other work can hide the cache miss.
    lookup start(std::string_view field, const char* role)
    {
        if (field.empty())
            throw bad_input(std::string("missing ") + role);
        const auto number = whole_number(field);
        if (!number || *number >= most_direct
            || (field[0] == '0' && field.size() > 1))
            return {field, std::nullopt};
        const auto place = static_cast<std::size_t>(*number);
        if (place >= m_by_number.capacity())
            reserve_in_huge_pages(m_by_number, 2 * place + 1);
        if (place >= m_by_number.size())
            m_by_number.resize(place + 1, unseen);
        boost::label_correcting::detail::prefetch(&m_by_number[place]);
        return {field, place};
    }

    vertex id_of(const lookup& wanted)
    {
        vertex& id = wanted.place
            ? m_by_number[*wanted.place]
            : m_by_name.try_emplace(as_utf8(wanted.name), unseen).first->second;
        return id == unseen ? id = add(wanted.name) : id;
    }

private:
    // A table for names that are numbers fills up to 64 MB, and is several
    // times as fast as hashing them.
    static constexpr std::uint64_t most_direct = 1 << 24;
    static constexpr vertex unseen = ~vertex(0);

    vertex add(std::string_view name)
    {
        m_bytes += 2 * (name.size() + sizeof(std::string));
        if (m_names.size() == m_names.capacity())
            reserve_in_huge_pages(m_names, 3 * m_names.size() + 1);
        m_names.push_back(as_utf8(name));
        return static_cast<vertex>(m_names.size() - 1);
    }

    std::vector<std::string>& m_names;
    std::vector<vertex> m_by_number;
    std::unordered_map<std::string, vertex> m_by_name;
    std::uintmax_t m_bytes = 0;
};

// Turns decimal commas and the minus sign U+2212 into ASCII. Where a mark might
// group thousands instead, it refuses unless something in the file tells.
class number_speller
{
public:
    number_speller(line_source& lines, bool has_decimal_comma, char separator)
        : m_lines(lines),
          m_is_comma_certain(has_decimal_comma || separator == ';'),
          m_has_comma(has_decimal_comma)
    {
    }

    std::string_view plain(std::string_view field)
    {
        constexpr std::string_view minus = "\xE2\x88\x92";
        const bool has_comma
            = std::find(field.begin(), field.end(), ',') != field.end();
        m_has_comma = m_has_comma || has_comma;
        m_has_point = m_has_point
            || std::find(field.begin(), field.end(), '.') != field.end();
        if (m_has_comma && m_has_point)
            throw bad_input("the number " + in_quotes(field)
                + " is in a file with both commas and points in its numbers; "
                  "write them without marks between thousands");
        if (!has_comma && (field.empty() || field[0] != minus[0]))
            return field;
        m_text = field.substr(0, minus.size()) == minus
            ? '-' + std::string(field.substr(minus.size()))
            : std::string(field);
        if (has_comma)
            take_comma(field);
        return m_text;
    }

    void finish() const
    {
        if (m_has_comma && !m_is_comma_certain)
            m_lines.refuse_at(m_doubtful_line,
                "the comma in " + in_quotes(m_doubtful)
                    + " may mark decimals or thousands; add --decimal-comma, "
                      "or write thousands without it");
    }

private:
    void take_comma(std::string_view field)
    {
        const std::size_t at = m_text.find(',');
        const std::size_t start = m_text.find_first_not_of("+-");
        m_text[at] = '.';
        if (m_text.size() - at != 4 || at == start || at - start > 3
            || m_text[start] == '0')
            m_is_comma_certain = true;
        else if (m_doubtful.empty())
        {
            m_doubtful = field;
            m_doubtful_line = m_lines.number();
        }
    }

    line_source& m_lines;
    bool m_is_comma_certain;
    bool m_has_comma;
    bool m_has_point = false;
    std::string m_text;
    std::string m_doubtful;
    std::size_t m_doubtful_line = 0;
};

// A quoted field may run over several lines, which `joined` then holds.
void split_row(std::string_view line, char separator, line_source& lines,
    std::string& joined, row& fields)
{
    if (fields.split(line, separator))
        return;
    constexpr std::size_t most_lines = 100;
    const std::size_t first = lines.number();
    joined = line;
    while (lines.number() - first < most_lines && joined.size() < 1U << 20
        && lines.next(line))
        if (fields.split((joined += '\n') += line, separator))
            return;
    lines.refuse_at(first,
        "a quote is not closed; inside a quoted field, write \" as \"\"");
}

// A stray separator would move the weight, or cut it in two.
void require_width(const row& fields, const edge_layout& layout)
{
    if (fields.size() > layout.width
        && (layout.separator == ',' || layout.separator == ' '))
        throw bad_input(std::to_string(fields.size()) + " fields, where the "
            + (layout.has_header ? "header" : "first row") + " has "
            + std::to_string(layout.width)
            + "; put quotes round a name or number that holds the separator");
    if (fields.size() < layout.width && !layout.has_header
        && layout.separator == ',')
        throw bad_input(std::to_string(fields.size())
            + " fields, where the first row has " + std::to_string(layout.width)
            + "; add a header, or put quotes round numbers with a decimal "
              "comma");
}

void require_counts(const edge_layout::counts& promised, std::size_t vertices,
    std::uint64_t rows, line_source& lines)
{
    if (rows != promised.arcs || vertices > promised.vertices)
        lines.refuse_at(promised.line,
            "the counts say " + std::to_string(promised.vertices)
                + " vertices and " + std::to_string(promised.arcs)
                + " arcs, but the file has " + std::to_string(vertices)
                + " and " + std::to_string(rows)
                + "; is it cut off? If not, correct or remove them");
}

} // namespace

void read_edge_list(const std::vector<std::string_view>& sample,
    line_source& lines, arc_collector& arcs)
{
    const read_options& options = arcs.options();
    const edge_layout layout = find_layout(sample, options, lines);
    name_table names(arcs.graph.names);
    number_speller weights(lines, options.has_decimal_comma, layout.separator);
    number_speller transits = weights;
    row fields;
    std::string joined;
    std::uint64_t rows = 0;
    for (std::string_view line; lines.next(line);)
    {
        if (lines.number() <= layout.last_skipped || is_comment(line))
            continue;
        split_row(line, layout.separator, lines, joined, fields);
        if (fields.size() == 0)
            continue;
        require_width(fields, layout);
        const auto source = names.start(fields[layout.source], "source");
        const auto target = names.start(fields[layout.target], "target");
        arcs.add_numbers(weights.plain(fields[layout.weight]),
            layout.transit ? transits.plain(fields[*layout.transit]) : "",
            options.is_undirected);
        const vertex u = names.id_of(source);
        arcs.add_ends(u, names.id_of(target), options.is_undirected);
        arcs.require_room(
            arcs.graph.names.size(), arcs.graph.ends.size(), names.bytes());
        ++rows;
    }
    weights.finish();
    transits.finish();
    if (layout.promised)
        require_counts(*layout.promised, arcs.graph.names.size(), rows, lines);
    if (rows == 0)
        throw bad_input("the file has no arcs");
    arcs.graph.has_names = true;
    arcs.graph.vertex_count = static_cast<vertex>(arcs.graph.names.size());
}

} // namespace graph_zdo::tool
