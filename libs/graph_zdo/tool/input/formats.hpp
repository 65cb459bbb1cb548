// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef GRAPH_ZDO_TOOL_INPUT_FORMATS_HPP
#define GRAPH_ZDO_TOOL_INPUT_FORMATS_HPP

// What the readers of the formats share.

#include "block_stream.hpp"
#include "library_internals.hpp"
#include "problem.hpp"
#include "rows.hpp"
#include "text.hpp"

namespace graph_zdo::tool
{

// Gathers the arcs, with the options that apply to every format. Its members
// throw bad_input.
class arc_collector
{
public:
    explicit arc_collector(const read_options& options) : m_options(options) { }

    const read_options& options() const { return m_options; }
    void require_room(std::uintmax_t vertices, std::uintmax_t arcs,
        std::uintmax_t further_bytes = 0) const;

    void add_numbers(const typed_number& weight, const typed_number& transit,
        bool is_both_ways);
    // The weight of the way out along a quote, or of the way back.
    void add_rate(const typed_number& rate, bool is_inverse);
    // Whether it is a rate of zero, which then stands for no trade.
    bool skips_rate(const typed_number& weight) const;
    // Must follow its numbers.
    void add_ends(vertex u, vertex v, bool is_both_ways);

    // An entry of a full matrix, where some values stand for no arc.
    void add_cell(vertex u, vertex v, const typed_number& weight);

    void note(std::string text) { graph.notes.push_back(std::move(text)); }
    void note_once(const char* text);
    void note_converted(std::string_view example);
    void note_skipped_comment(std::size_t number, std::string_view line);

    problem graph;

private:
    const read_options& m_options;
    std::vector<const char*> m_noted;
};

// The number of the line that a refusal is about.
class line_source
{
public:
    explicit line_source(std::streambuf& text) : m_lines(text) { }

    bool next(std::string_view& line);
    std::size_t number() const
    {
        return m_blamed != 0 ? m_blamed : m_lines.line_number();
    }

    void blame(std::size_t line) { m_blamed = line; }

    [[noreturn]] void refuse_at(std::size_t line, const std::string& cause)
    {
        m_blamed = line;
        throw bad_input(cause);
    }

private:
    line_reader m_lines;
    std::size_t m_blamed = 0;
};

// The file's first lines.
struct first_lines
{
    std::vector<std::string_view> lines;
    bool is_whole = false;
};

struct table_layout;

void read_edge_list(
    const table_layout& layout, line_source& lines, arc_collector& arcs);
void read_quotes(
    const table_layout& layout, line_source& lines, arc_collector& arcs);
void read_matrix(
    const table_layout& layout, line_source& lines, arc_collector& arcs);
void read_matrix_market(line_source& lines, arc_collector& arcs);
bool is_networkx_list(const first_lines& first, const read_options& options);
void read_networkx_list(line_source& lines, arc_collector& arcs);
void read_graphml(block_stream& text, line_source& lines, arc_collector& arcs);

} // namespace graph_zdo::tool

#endif
