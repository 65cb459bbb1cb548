// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

// The rows of an edge list.

#include "column_names.hpp"
#include "table_rows.hpp"

#include <algorithm>

namespace graph_zdo::tool
{

namespace
{

void require_counts(const table_layout::counts& promised, std::size_t vertices,
    std::uint64_t rows, line_source& lines)
{
    // A lone number may count either.
    if (promised.arcs
            ? rows != promised.arcs || vertices > promised.vertices
            : rows != promised.vertices && vertices > promised.vertices)
        lines.refuse_at(promised.line,
            "the counts say " + std::to_string(promised.vertices)
                + " vertices and "
                + (promised.arcs ? std::to_string(*promised.arcs) : "any")
                + " arcs, but the file has " + std::to_string(vertices)
                + " and " + std::to_string(rows)
                + "; is it cut off? If not, correct or remove them");
}

struct first_row
{
    std::size_t line = 0;
    std::size_t arcs = 0;
    bool counts_from_zero = true;
};

// What else the first row could be, in the light of the others, or null.
const char* other_reading(const first_row& first, const problem& graph,
    std::uint64_t rows, char separator)
{
    if (first.counts_from_zero && separator != ' ')
        return "the numbers of the columns";
    const vertex u = graph.ends[0].first;
    const vertex v = graph.ends[0].second;
    const auto a = whole_number(graph.names[u]);
    const auto b = whole_number(graph.names[v]);
    if (a && b && *a + 2 >= graph.vertex_count
        && (*b == rows - 1 || (u == v && graph.weights[0] == double(rows - 1)))
        && std::all_of(graph.ends.begin() + std::ptrdiff_t(first.arcs),
            graph.ends.end(),
            [&](const auto& ends)
            {
                return std::max(whole_number(graph.names[ends.first])
                                    .value_or(UINT64_MAX),
                           whole_number(graph.names[ends.second])
                               .value_or(UINT64_MAX))
                    <= *a;
            }))
        return "a line of sizes";
    const bool is_apart = std::none_of(
        graph.ends.begin() + std::ptrdiff_t(first.arcs), graph.ends.end(),
        [&](const auto& ends)
        { return std::min(ends.first, ends.second) <= v; });
    return is_apart && !(a && b)
            && (rows > 2 || whole_number(graph.names.back()))
        ? "a title"
        : nullptr;
}

} // namespace

void read_edge_list(
    const table_layout& layout, line_source& lines, arc_collector& arcs)
{
    name_table names(arcs);
    table_rows table(layout, lines, arcs, names);
    number_speller weights(layout, lines);
    number_speller transits = weights;
    std::string left;
    std::string right;
    first_row first;
    std::uint64_t rows = 0;
    std::uint64_t skipped = 0;
    while (const row* const next = table.next())
    {
        const row& fields = *next;
        const typed_number weight = weights.read(fields[layout.weight]);
        if (arcs.skips_rate(weight))
        {
            ++skipped;
            continue;
        }
        auto source = names.start(fields[layout.source], "source");
        auto target = names.start(fields[layout.target], "target");
        if (layout.is_bipartite)
        {
            source = names.start((left = 'L') += source.name, "source");
            target = names.start((right = 'R') += target.name, "target");
        }
        const bool is_both_ways = arcs.options().is_undirected
            || layout.is_undirected
            || (layout.direction
                && lower_case(fields[*layout.direction]) == "undirected");
        if (!is_both_ways && layout.direction
            && means_both_ways(fields[*layout.direction]))
            arcs.note_once(
                "in the column \"Type\" only \"Undirected\" makes an arc go "
                "both ways; write that, or add --undirected if all do");
        arcs.add_numbers(weight,
            layout.transit ? transits.read(fields[*layout.transit])
                           : typed_number(),
            is_both_ways);
        const vertex u = names.id_of(source);
        arcs.add_ends(u, names.id_of(target), is_both_ways);
        names.require_room();
        if (rows++ == 0)
            first = {lines.number(), arcs.graph.ends.size(),
                fields[layout.source] == "0" && fields[layout.target] == "1"
                    && fields[layout.weight] == "2"};
    }
    weights.finish(arcs);
    transits.finish(arcs);
    if (layout.promised)
        require_counts(
            *layout.promised, arcs.graph.names.size(), rows + skipped, lines);
    if (rows == 0)
        throw bad_input(arcs.graph.notes.empty()
                ? "the file has no arcs"
                : "the file has no arcs; " + arcs.graph.notes.back());
    names.finish();
    if (layout.doubts_first_row && rows > 1)
        if (const char* const other
            = other_reading(first, arcs.graph, rows, layout.separator))
            arcs.note("line " + std::to_string(first.line)
                + " is read as an arc, but may be " + other
                + "; if so, add --skip-lines " + std::to_string(first.line));
}

} // namespace graph_zdo::tool
