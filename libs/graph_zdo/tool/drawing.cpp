// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

// The graph and its answer in Graphviz's DOT language.

#include "input/text.hpp"
#include "job.hpp"

#include <cmath>

namespace graph_zdo::tool
{

namespace
{

std::string label_text(const std::string& name)
{
    std::string text;
    for (const char c : printable(name))
        if (c == '&')
            text += "&amp;";
        else if (c == '"' || c == '\\')
            (text += '\\') += c;
        else
            text += c;
    return text;
}

std::string short_text(double x)
{
    std::ostringstream text = whole_text();
    text << x;
    return text.str();
}

// A second line inside the box, where it cannot pass for a weight.
std::string note_on(vertex v, const request& asked, const solution& found)
{
    if (found.standings.empty())
        return "";
    if (found.standings[v] != standing::reached)
        return "\\n" + distance_text(found, v);
    if (asked.what == task::potentials)
        return "\\npotential " + found.distance.text(v);
    return asked.has_rates
        ? "\\nbest rate " + short_text(std::exp(-found.distance[v]))
        : "\\ndistance " + found.distance.text(v);
}

} // namespace

void write_graphviz(std::ostream& out, const problem& graph,
    const request& asked, const solution& found)
{
    out << "digraph {\n  node [shape=box, style=rounded];\n  edge "
           "[color=gray];\n";
    std::vector<bool> is_end(graph.vertex_count);
    for (const vertex v : asked.sources)
        is_end[v] = true;
    for (vertex v = 0; v < graph.vertex_count; ++v)
    {
        out << "  " << v + 1 << " [label=\"" << label_text(graph.name_of(v))
            << note_on(v, asked, found) << '"';
        if (!found.standings.empty()
            && found.standings[v] == standing::unbounded)
            out << ", color=red";
        out << (is_end[v] || asked.target == v ? ", peripheries=2];\n"
                                               : "];\n");
    }

    std::vector<const char*> styles(graph.ends.size(), "");
    const auto mark = [&](const arc_list& arcs, const char* style)
    {
        for (const std::size_t a : arcs)
            if (a != no_arc)
                styles[a] = style;
    };
    mark(tree_arcs(graph, found.pred), ", color=blue, penwidth=2");
    for (std::size_t a = 0; a < found.is_on_route.size(); ++a)
        if (found.is_on_route[a])
            styles[a] = ", color=darkorange, penwidth=2";
    mark(found.route.value_or(arc_list()), ", color=darkorange, penwidth=4");
    mark(found.cycle, ", color=red, penwidth=2");
    for (std::size_t a = 0; a < graph.ends.size(); ++a)
        out << "  " << graph.ends[a].first + 1 << " -> "
            << graph.ends[a].second + 1 << " [label=\""
            << (asked.has_rates ? short_text(std::exp(-graph.weights[a]))
                                : graph.weights.text(a))
            << '"' << styles[a] << "];\n";
    out << "}\n";
}

} // namespace graph_zdo::tool
