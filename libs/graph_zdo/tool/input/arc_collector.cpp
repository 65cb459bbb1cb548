// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#include "formats.hpp"

#include <cmath>

namespace graph_zdo::tool
{

namespace
{

double logarithm_of(const typed_number& word)
{
    const double rate = to_double(word, "rate");
    if (rate <= 0)
        throw bad_input("the rate " + in_quotes(word.typed)
            + " is not positive; leave out the pairs that have no rate");
    return std::log(rate);
}

} // namespace

void arc_collector::require_room(std::uintmax_t vertices, std::uintmax_t arcs,
    std::uintmax_t further_bytes) const
{
    if (vertices > most_vertices)
        throw bad_input(
            "more than " + std::to_string(most_vertices) + " vertices");
    if (further_bytes > m_options.memory
        || !dimacs_parser::fits_in(
            m_options.memory - further_bytes, vertices, arcs))
        throw bad_input(std::to_string(vertices) + " vertices and "
            + std::to_string(arcs) + " arcs are more than "
            + std::to_string(m_options.memory >> 20) + " MiB of memory holds");
}

void arc_collector::add_numbers(
    const typed_number& weight, const typed_number& transit, bool is_both_ways)
{
    if (m_options.has_rates)
    {
        const double logarithm = logarithm_of(weight);
        graph.weights.add(0 - logarithm);
        if (is_both_ways)
            graph.weights.add(logarithm);
    }
    else
    {
        graph.weights.add(weight, "weight");
        if (is_both_ways)
            graph.weights.repeat_last();
    }
    if (!m_options.wants_transits)
        return;
    if (transit.typed.empty())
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
                m_options.memory / dimacs_parser::bytes_per_arc + 2));
        reserve_in_huge_pages(graph.ends, room);
        graph.weights.reserve(room + 2);
    }
    graph.ends.emplace_back(u, v);
    if (is_both_ways)
        graph.ends.emplace_back(v, u);
}

void arc_collector::add_rate(const typed_number& rate, bool is_inverse)
{
    if (m_options.wants_transits)
        throw bad_input("quotes have no transits, which a ratio needs");
    graph.weights.add(is_inverse ? logarithm_of(rate) : 0 - logarithm_of(rate));
}

bool arc_collector::skips_rate(const typed_number& weight) const
{
    if (!m_options.has_rates || !weight.equals(0))
        return false;
    if (!m_options.skips_zeros)
        throw bad_input("the rate " + in_quotes(weight.typed)
            + " is not positive; if a rate of zero means no trade, add "
              "--skip-zeros");
    return true;
}

void arc_collector::note_once(const char* text)
{
    if (std::find(m_noted.begin(), m_noted.end(), text) == m_noted.end())
        note(m_noted.emplace_back(text));
}

void arc_collector::note_converted(std::string_view example)
{
    note("text that is not UTF-8 is read as Windows-1252, as in "
        + in_quotes(example) + "; if that is wrong, convert the file to UTF-8");
}

void arc_collector::note_skipped_comment(
    std::size_t number, std::string_view line)
{
    note("line " + std::to_string(number) + ", " + in_quotes(line)
        + ", is skipped as a comment, though it would fit as a row; if it is "
          "one, remove its mark, or add --no-comments to keep the mark in the "
          "name");
}

void arc_collector::add_cell(vertex u, vertex v, const typed_number& weight)
{
    if (u == v && weight.equals(m_options.has_rates ? 1 : 0))
        return;
    if (weight.equals(0))
    {
        if (skips_rate(weight) || m_options.skips_zeros)
            return;
        note_once(
            "each 0 off the diagonal is read as an arc of length 0; if it "
            "means no arc, add --skip-zeros");
    }
    const bool is_both_ways = m_options.is_undirected && u != v;
    add_numbers(weight, {}, is_both_ways);
    add_ends(u, v, is_both_ways);
    require_room(graph.vertex_count, graph.ends.size());
}

} // namespace graph_zdo::tool
