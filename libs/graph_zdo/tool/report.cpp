// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

// The solve command's output: "key: value" lines, and Graphviz.

#include "job.hpp"

#include <boost/graph/shortest_path_to.hpp>
#include <boost/multiprecision/cpp_int.hpp>

#include <algorithm>
#include <array>
#include <cstdio>
#include <cstdlib>
#include <iomanip>
#include <limits>

namespace graph_zdo::tool
{

namespace
{

// Holds the sum of 2^32 weights.
template <class Weight>
using total = std::conditional_t<std::is_integral_v<Weight>,
    boost::multiprecision::int128_t, long double>;

std::string text_of(std::int64_t x)
{
    return std::to_string(x);
}

std::string text_of(const total<std::int64_t>& x)
{
    return x.str();
}

// The fewest digits that give the nearest double back.
std::string text_of(long double x)
{
    const bool is_double = std::abs(x) <= std::numeric_limits<double>::max();
    std::array<char, 40> text{};
    for (int digits = 15; digits <= 17; ++digits)
        if (std::snprintf(text.data(), text.size(), "%.*Lg", digits, x) > 0
            && is_double
            && std::strtod(text.data(), nullptr) == static_cast<double>(x))
            break;
    return text.data();
}

std::string text_of(double x)
{
    return text_of(static_cast<long double>(x));
}

template <class Weight>
bool is_reached(const solution<Weight>& found, vertex v)
{
    return found.distance[v] != std::numeric_limits<Weight>::max();
}

template <class Weight>
bool is_unbounded(const solution<Weight>& found, vertex v)
{
    return !found.is_unbounded.empty() && found.is_unbounded[v] != 0;
}

template <class Weight>
std::string distance_text(const solution<Weight>& found, vertex v)
{
    if (is_unbounded(found, v))
        return "unbounded";
    return is_reached(found, v) ? text_of(found.distance[v]) : "unreached";
}

template <class Weight>
void write_cycle(
    std::ostream& out, const graph<Weight>& g, const solution<Weight>& found)
{
    total<Weight> length = 0;
    out << "negative cycle: " << source(found.cycle.front(), g) + 1;
    for (const auto& e : found.cycle)
    {
        out << " -> " << target(e, g) + 1;
        length += g[e].weight;
    }
    out << "\ncycle length: " << text_of(length) << '\n';
}

template <class Weight>
void write_summary(std::ostream& out, const solution<Weight>& found)
{
    std::size_t reached = 0;
    std::size_t unbounded = 0;
    total<Weight> sum = 0;
    for (vertex v = 0; v < found.distance.size(); ++v)
    {
        reached += std::size_t(is_reached(found, v));
        unbounded += std::size_t(is_unbounded(found, v));
        if (is_reached(found, v) && !is_unbounded(found, v))
            sum += found.distance[v];
    }
    out << "reached: " << reached << '\n';
    if (!found.is_unbounded.empty())
        out << "unbounded: " << unbounded << '\n';
    out << "distance sum: " << text_of(sum) << '\n';
}

template <class Weight>
void write_path(std::ostream& out, vertex source, vertex target,
    const solution<Weight>& found)
{
    out << "target distance: " << distance_text(found, target) << '\n';
    if (found.pred.empty() || is_unbounded(found, target))
        return;
    if (const auto path
        = boost::shortest_path_to(source, target, found.pred.data()))
    {
        const char* separator = "path: ";
        for (const vertex v : *path)
            out << std::exchange(separator, " -> ") << v + 1;
        out << '\n';
    }
}

// The cycle's arcs, or else the lightest arc from each vertex's predecessor.
template <class Weight>
std::vector<bool> highlighted_arcs(
    const graph<Weight>& g, const solution<Weight>& found)
{
    std::vector<bool> is_marked(num_edges(g));
    for (const auto& e : found.cycle)
        is_marked[e.idx] = true;
    for (vertex v = 0; v < found.pred.size(); ++v)
    {
        std::optional<typename graph<Weight>::edge_descriptor> best;
        for (const auto e : boost::make_iterator_range(in_edges(v, g)))
            if (source(e, g) == found.pred[v] && found.pred[v] != v
                && (!best || g[e].weight < g[*best].weight))
                best = e;
        if (best)
            is_marked[best->idx] = true;
    }
    return is_marked;
}

} // namespace

template <class Weight>
void write_report(std::ostream& out, const graph<Weight>& g,
    const request& asked, const solution<Weight>& found)
{
    out << "vertices: " << num_vertices(g) << "\narcs: " << num_edges(g)
        << '\n';
    if (asked.what == task::shortest_paths)
        out << "algorithm: " << asked.algorithm << '\n';
    if (asked.what != task::cycle_anywhere)
        out << "source: " << asked.source + 1 << '\n';

    if (!found.cycle.empty())
        write_cycle(out, g, found);
    else if (asked.what == task::cycle_anywhere)
        out << "cycles found: 0\n";
    else
        write_summary(out, found);

    out << std::fixed << std::setprecision(3)
        << "time: " << found.seconds * 1000 << " ms\n";
    const auto arcs = double(std::max<std::size_t>(num_edges(g), 1));
    if (asked.wants_counts)
        out << "main checks per arc: " << double(found.checks.main) / arcs
            << "\nauxiliary checks per arc: "
            << double(found.checks.auxiliary) / arcs << '\n';
    if (asked.target && !found.distance.empty())
        write_path(out, asked.source, *asked.target, found);
    for (vertex v = 0; asked.wants_distances && v < found.distance.size(); ++v)
        out << "distance " << v + 1 << ": " << distance_text(found, v) << '\n';
}

template <class Weight>
void write_graphviz(
    std::ostream& out, const graph<Weight>& g, const solution<Weight>& found)
{
    out << "digraph {\n  edge [color=gray];\n";
    for (vertex v = 0; v < num_vertices(g); ++v)
    {
        out << "  " << v + 1;
        if (!found.distance.empty())
            out << " [xlabel=\"" << distance_text(found, v) << '"'
                << (is_unbounded(found, v) ? ", color=red]" : "]");
        out << ";\n";
    }
    const std::vector<bool> is_marked = highlighted_arcs(g, found);
    const char* const mark = found.cycle.empty() ? ", color=blue, penwidth=2"
                                                 : ", color=red, penwidth=2";
    for (const auto e : boost::make_iterator_range(edges(g)))
        out << "  " << source(e, g) + 1 << " -> " << target(e, g) + 1
            << " [label=\"" << text_of(g[e].weight) << '"'
            << (is_marked[e.idx] ? mark : "") << "];\n";
    out << "}\n";
}

template void write_report(std::ostream&, const graph<std::int64_t>&,
    const request&, const solution<std::int64_t>&);
template void write_report(std::ostream&, const graph<double>&, const request&,
    const solution<double>&);
template void write_graphviz(
    std::ostream&, const graph<std::int64_t>&, const solution<std::int64_t>&);
template void write_graphviz(
    std::ostream&, const graph<double>&, const solution<double>&);

} // namespace graph_zdo::tool
