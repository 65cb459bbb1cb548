// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

// What the solve command prints.

#include "machine.hpp"
#include "report_writer.hpp"

#include <cmath>
#include <iomanip>
#include <sstream>

namespace graph_zdo::tool
{

namespace
{

std::string with_digits(long double x, int digits, bool are_decimals)
{
    std::ostringstream text;
    text << (are_decimals ? std::fixed : std::defaultfloat)
         << std::setprecision(digits) << x;
    return text.str();
}

class report
{
public:
    report(std::ostream& out, const problem& graph, const request& asked)
        : m_write(out, graph, asked), m_graph(graph), m_asked(asked)
    {
    }

    void listed_cycle(const arc_list& arcs)
    {
        begin();
        const std::string name = "cycle " + std::to_string(++m_listed);
        cycle(name, name + ' ', arcs);
    }

    void finish(const solution& found)
    {
        begin();
        if (m_asked.what == task::best_cycle && !found.cycle.empty())
            best_cycle(found.cycle);
        else if (!found.cycle.empty())
            cycle("negative cycle", "cycle ", found.cycle);
        else if (m_asked.what == task::potentials)
            each_vertex("potential", found);
        else if (found.standings.empty())
            m_write.value("cycles found", found.cycles_listed);
        else
            summary(found);

        m_write.value(
            "time", with_digits(found.seconds * 1000, 3, true), " ms");
        if (m_asked.wants_counts)
        {
            const auto arcs
                = double(std::max<std::size_t>(m_graph.ends.size(), 1));
            m_write.value("main checks per arc",
                with_digits(double(found.checks.main) / arcs, 3, true));
            m_write.value("auxiliary checks per arc",
                with_digits(double(found.checks.auxiliary) / arcs, 3, true));
        }
        if (m_asked.target && !found.standings.empty())
            target(found);
        if (m_asked.wants_distances)
            each_vertex("distance", found);
        m_write.finish();
    }

private:
    // Put off, so that a run that fails has printed nothing.
    void begin()
    {
        if (std::exchange(m_has_begun, true))
            return;
        m_write.value("vertices", m_graph.vertex_count);
        m_write.value("arcs", m_graph.ends.size());
        if (m_asked.what == task::shortest_paths)
            m_write.value("algorithm", m_asked.algorithm);
        if (m_asked.source)
            m_write.name("source", *m_asked.source);
    }

    void cycle(
        const std::string& key, const std::string& prefix, const arc_list& arcs)
    {
        m_write.route(key, m_graph.ends[arcs.front()].first, arcs);
        m_write.value(prefix + "length", m_graph.weights.sum_text(arcs));
        if (m_asked.has_rates)
            m_write.value(prefix + "gain",
                with_digits(
                    100 * std::expm1(-m_graph.weights.sum(arcs)), 6, false),
                "%");
    }

    void best_cycle(const arc_list& arcs)
    {
        cycle("cycle", "cycle ", arcs);
        if (m_asked.is_ratio)
            m_write.value("cycle transit", m_graph.transits.sum_text(arcs));
        m_write.value(m_asked.is_ratio ? "cycle ratio" : "cycle mean",
            text_of(m_graph.weights.sum(arcs)
                / (m_asked.is_ratio ? m_graph.transits.sum(arcs)
                                    : double(arcs.size()))));
    }

    void summary(const solution& found)
    {
        std::vector<std::size_t> bounded;
        for (vertex v = 0; v < found.standings.size(); ++v)
            if (found.standings[v] == standing::reached)
                bounded.push_back(v);
        const auto unbounded = std::size_t(std::count(found.standings.begin(),
            found.standings.end(), standing::unbounded));
        m_write.value("reached", bounded.size() + unbounded);
        if (m_asked.what == task::unbounded)
            m_write.value("unbounded", unbounded);
        m_write.value("distance sum", found.distance.sum_text(bounded));
    }

    void target(const solution& found)
    {
        const bool is_raised = found.route && m_asked.tolerance != 0;
        m_write.value("target distance",
            is_raised ? m_graph.weights.sum_text(*found.route)
                      : distance_text(found, *m_asked.target));
        if (found.is_route_too_long)
            m_write.value("path", "too long to list");
        if (!found.route)
            return;
        if (m_asked.has_rates)
            m_write.value("target rate",
                with_digits(
                    std::exp(-m_graph.weights.sum(*found.route)), 12, false));
        m_write.route("path", *m_asked.source, *found.route);
    }

    void each_vertex(const char* key, const solution& found)
    {
        for (vertex v = 0; v < found.standings.size(); ++v)
            m_write.value({key, m_graph.name_of(v)}, distance_text(found, v));
    }

    report_writer m_write;
    const problem& m_graph;
    const request& m_asked;
    std::size_t m_listed = 0;
    bool m_has_begun = false;
};

} // namespace

solution solve_and_report(
    std::ostream& out, const problem& graph, const request& asked)
{
    report lines(out, graph, asked);
    solution found;
    {
        // Listed cycles show the progress themselves.
        const progress shown("solving", asked.what != task::list_cycles);
        found = solve(graph, asked,
            [&](const arc_list& cycle)
            {
                lines.listed_cycle(cycle);
                if (!out)
                    throw std::runtime_error(
                        "cannot write to the standard output");
            });
    }
    lines.finish(found);
    return found;
}

} // namespace graph_zdo::tool
