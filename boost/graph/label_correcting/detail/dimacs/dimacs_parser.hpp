// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_LABEL_CORRECTING_DETAIL_DIMACS_PARSER_HPP
#define BOOST_GRAPH_LABEL_CORRECTING_DETAIL_DIMACS_PARSER_HPP

// The grammar of a DIMACS shortest-path file, and a cause for each refusal.

#include <boost/graph/label_correcting/detail/dimacs/line_reader.hpp>
#include <boost/graph/label_correcting/detail/dimacs/number_text.hpp>
#include <boost/graph/label_correcting/detail/numbers/numbers.hpp>
#include <boost/graph/label_correcting/detail/support/basics.hpp>
#include <boost/graph/label_correcting/dimacs.hpp>

#include <functional>
#include <ios>

namespace boost::label_correcting::detail
{

class dimacs_parser
{
public:
    // What reading, storing and solving a graph takes, with any solver.
    static constexpr std::uintmax_t bytes_per_vertex = 80;
    static constexpr std::uintmax_t bytes_per_arc = 48;

    // Requires at most most_vertices.
    static bool fits_in(
        std::uintmax_t memory, std::uintmax_t vertices, std::uintmax_t arcs)
    {
        const std::uintmax_t for_vertices = vertices * bytes_per_vertex;
        return for_vertices <= memory
            && arcs <= (memory - for_vertices) / bytes_per_arc;
    }

    // Takes each arc's weight, as a word and parsed, and its further number, in
    // place of the problem's weights.
    using number_taker = std::function<void(
        std::string_view, const parsed_number&, std::string_view)>;

    dimacs_parser(std::streambuf& source, std::string name,
        std::uintmax_t memory, number_taker take_numbers = {})
        : m_lines(source), m_name(std::move(name)), m_memory(memory),
          m_take_numbers(std::move(take_numbers))
    {
    }

    std::size_t line_number() const { return m_lines.line_number(); }
    bool has_header() const { return m_has_header; }

    dimacs_shortest_paths_problem parse()
    {
        catching<std::bad_alloc>([&] { parse_lines(); },
            [&](const std::bad_alloc&)
            {
                m_problem = {};
                refuse("the graph does not fit in memory");
            });
        if (!m_has_header)
            refuse("no problem line (\"p sp VERTICES ARCS\") before the end of "
                   "the file");
        if (m_problem.edges.size() != m_arc_count)
            refuse("the file ends after "
                + std::to_string(m_problem.edges.size()) + " of the "
                + std::to_string(m_arc_count)
                + " arcs in its header; is it cut off?");
        return std::move(m_problem);
    }

private:
    using integers = std::vector<std::int64_t>;
    using decimals = std::vector<double>;

    [[noreturn]] void refuse(
        const std::string& cause, std::size_t line = 0) const
    {
        if (line == 0)
            line = (std::max<std::size_t>)(m_lines.line_number(), 1);
        fail<dimacs_error>(m_name, line, cause);
    }

    static std::string quoted(std::string_view word)
    {
        constexpr std::size_t longest = 40;
        std::string text(word.substr(0, longest));
        std::replace_if(
            text.begin(), text.end(), [](char c) { return c < ' ' || c > '~'; },
            '?');
        return '"' + text + (word.size() > longest ? "...\"" : "\"");
    }

    static char lower(char c)
    {
        return c >= 'A' && c <= 'Z' ? static_cast<char>(c - 'A' + 'a') : c;
    }

    static bool is_one_of(
        std::string_view word, std::initializer_list<std::string_view> names)
    {
        return std::any_of(names.begin(), names.end(),
            [&](std::string_view name)
            {
                return std::equal(word.begin(), word.end(), name.begin(),
                    name.end(), [](char a, char b) { return lower(a) == b; });
            });
    }

    // Empty at the end of the line.
    std::string_view next_word()
    {
        const auto is_blank = [](char c)
        { return c == ' ' || c == '\t' || c == '\f' || c == '\v'; };
        std::size_t begin = 0;
        while (begin != m_rest.size() && is_blank(m_rest[begin]))
            ++begin;
        std::size_t end = begin;
        while (end != m_rest.size() && !is_blank(m_rest[end]))
            ++end;
        const std::string_view word(m_rest.data() + begin, end - begin);
        m_rest.remove_prefix(end);
        return word;
    }

    // A comment may end any line.
    static bool ends_line(std::string_view word)
    {
        return word.empty() || is_one_of(word, {"c"});
    }

    void expect_end(const char* line_kind)
    {
        if (const std::string_view word = next_word(); !ends_line(word))
            refuse(
                "unexpected " + quoted(word) + " at the end of " + line_kind);
    }

    void parse_lines()
    {
        catching<std::ios_base::failure>(
            [&]
            {
                while (m_lines.next(m_rest))
                    parse_line();
            },
            [&](const std::ios_base::failure& error)
            { refuse("cannot read: " + error.code().message()); });
    }

    void parse_line()
    {
        if (m_rest.size() > line_reader::longest_line)
            refuse(
                "a line of more than 16 MiB; this is not a DIMACS text file");
        const std::string_view word = next_word();
        if (word.empty() || lower(word[0]) == 'c')
            return;
        switch (word.size() == 1 ? lower(word[0]) : '?')
        {
        case 'a':
            return parse_arc();
        case 'p':
            return parse_header();
        case 'n':
            return parse_source();
        case 't':
            return; // a title
        default:
            refuse(describe_foreign_line(word));
        }
    }

    static std::string describe_foreign_line(std::string_view word)
    {
        if (std::any_of(word.begin(), word.end(),
                [](char c) { return c >= 0 && c < ' '; }))
            return "binary data, not DIMACS text; unpack a compressed file, or "
                   "convert a Galois .gr file";
        if (is_one_of(word, {"section", "33d32945"}))
            return "a Steiner tree (STP) file, not a DIMACS shortest-path file";
        if (is_digit(word[0]) || is_one_of(word, {"e"}))
            return "an edge list, as in PACE or colouring files; an arc line "
                   "reads \"a TAIL HEAD WEIGHT\"";
        return "a line starts with " + quoted(word)
            + ", not with c, p, n, t or a";
    }

    parsed_number to_number(std::string_view word, const char* what) const
    {
        const parsed_number number = parse_number(word);
        if (number.kind == parsed_number::integer
            || number.kind == parsed_number::decimal)
            return number;
        if (word.empty())
            refuse(std::string("missing ") + what);
        refuse(what + (' ' + quoted(word)) + number.fault());
    }

    std::uint64_t next_count(const char* what)
    {
        const parsed_number number = to_number(next_word(), what);
        if (number.kind != parsed_number::integer || number.as_integer < 0)
            refuse(
                what + std::string(" must be a whole number and not negative"));
        return static_cast<std::uint64_t>(number.as_integer);
    }

    std::uint32_t to_vertex(
        std::uint64_t id, const char* what, std::size_t line = 0) const
    {
        if (id == 0 || id > m_problem.vertex_count)
            refuse(what + (' ' + std::to_string(id))
                    + " is out of range: vertices are 1 to "
                    + std::to_string(m_problem.vertex_count)
                    + (id == 0 ? "; DIMACS counts from 1, so add 1 to each "
                                 "vertex, or write an edge list"
                               : ""),
                line);
        return static_cast<std::uint32_t>(id - 1);
    }

    void parse_header()
    {
        if (m_has_header)
            refuse("a second problem line");
        m_has_header = true;
        const std::string_view kind = next_word();
        if (is_one_of(kind,
                {"tw", "td", "tdp", "cep", "tww", "ocr", "ds", "hs", "edge",
                    "col"}))
            refuse(quoted(kind)
                + " marks an unweighted PACE or colouring graph, not a "
                  "shortest-path problem");
        if (is_one_of(kind, {"max", "min", "asn"}))
            refuse(quoted(kind)
                + " marks a flow problem, not a shortest-path problem");
        if (is_one_of(kind, {"aux"}))
            refuse_companion();

        const std::uint64_t vertex_count = next_count("vertex count");
        m_arc_count = next_count("arc count");
        expect_end("the problem line");
        if (vertex_count > most_vertices)
            refuse("the header promises " + std::to_string(vertex_count)
                + " vertices; the limit is " + std::to_string(most_vertices));
        if (!fits_in(m_memory, vertex_count, m_arc_count))
            refuse("the header promises " + std::to_string(vertex_count)
                + " vertices and " + std::to_string(m_arc_count)
                + " arcs, more than " + std::to_string(m_memory >> 20)
                + " MiB of memory holds");
        m_problem.vertex_count = static_cast<std::uint32_t>(vertex_count);
        adopt_source();
    }

    [[noreturn]] void refuse_companion()
    {
        next_word();
        const std::string_view kind = next_word();
        const char* const content = is_one_of(kind, {"co"}) ? "coordinates"
            : is_one_of(kind, {"p2p"}) ? "pairs of sources and targets"
                                       : "sources";
        refuse(std::string("this DIMACS file lists ") + content
            + ", not arcs; give the .gr file that goes with it");
    }

    void parse_source()
    {
        const std::uint64_t id = next_count("source");
        expect_end("the source line");
        if (m_source_line != 0 && id != m_source_id)
            refuse("a second source; line " + std::to_string(m_source_line)
                + " names another");
        m_source_id = id;
        m_source_line = m_lines.line_number();
        adopt_source();
    }

    // The source may come before the header or after it.
    void adopt_source()
    {
        if (m_has_header && m_source_line != 0)
            m_problem.source = to_vertex(m_source_id, "source", m_source_line);
    }

    void parse_arc()
    {
        if (!m_has_header)
            refuse("an arc before the problem line (\"p sp VERTICES ARCS\")");
        if (m_problem.edges.size() == m_arc_count)
            refuse("more arcs than the " + std::to_string(m_arc_count)
                + " in the header");
        const std::uint32_t tail = to_vertex(next_count("tail"), "tail");
        const std::uint32_t head = to_vertex(next_count("head"), "head");
        const std::string_view word = next_word();
        const parsed_number weight = to_number(word, "weight");

        // Cycle-ratio benchmarks add a transit time.
        std::string_view extra = next_word();
        if (ends_line(extra))
            extra = {};
        else
        {
            if (parse_number(extra).kind == parsed_number::malformed)
                refuse("unexpected " + quoted(extra) + " after the weight");
            expect_end("an arc line");
        }
        make_room();
        if (m_take_numbers)
            m_take_numbers(word, weight, extra);
        else
            add_weight(weight);
        m_problem.edges.emplace_back(tail, head);
    }

    // The header is trusted only as far as the file has borne it out.
    void make_room()
    {
        const std::size_t size = m_problem.edges.size();
        if (size != m_problem.edges.capacity())
            return;
        const auto room
            = static_cast<std::size_t>((std::min<std::uint64_t>)(m_arc_count,
                16 * std::uint64_t(size) + 4096));
        m_problem.edges.reserve(room);
        if (!m_take_numbers)
            std::visit([&](auto& weights) { weights.reserve(room); },
                m_problem.weights);
    }

    void add_weight(const parsed_number& weight)
    {
        const bool is_integer = weight.kind == parsed_number::integer;
        if (auto* const exact = std::get_if<integers>(&m_problem.weights))
        {
            if (is_integer)
                return exact->push_back(weight.as_integer);
            decimals converted;
            converted.reserve(exact->capacity());
            for (const std::int64_t earlier : *exact)
                converted.push_back(to_decimal(earlier));
            m_problem.weights = std::move(converted);
        }
        std::get<decimals>(m_problem.weights)
            .push_back(
                is_integer ? to_decimal(weight.as_integer) : weight.as_decimal);
    }

    double to_decimal(std::int64_t weight) const
    {
        const double decimal = stored(static_cast<double>(weight));
        if (decimal >= 0x1p63 || static_cast<std::int64_t>(decimal) != weight)
            refuse("decimal weights make all weights doubles, and the weight "
                + std::to_string(weight) + " does not fit in one exactly");
        return decimal;
    }

    line_reader m_lines;
    std::string m_name;
    std::uintmax_t m_memory;
    number_taker m_take_numbers;
    std::string_view m_rest;
    dimacs_shortest_paths_problem m_problem;
    std::uint64_t m_arc_count = 0;
    std::uint64_t m_source_id = 0;
    std::size_t m_source_line = 0;
    bool m_has_header = false;
};

} // namespace boost::label_correcting::detail

#endif
