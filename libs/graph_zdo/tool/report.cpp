// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

// What the solve command prints.

#include "machine.hpp"
#include "report_writer.hpp"

#include <cmath>
#include <iomanip>
#include <map>
#include <numeric>

namespace graph_zdo::tool
{

namespace
{

std::string with_digits(long double x, int digits, bool are_decimals)
{
    std::ostringstream text = whole_text();
    text << (are_decimals ? std::fixed : std::defaultfloat)
         << std::setprecision(digits) << (x == 0 ? 0 : x);
    return text.str();
}

class report
{
public:
    report(std::ostream& out, const problem& graph, const request& asked)
        : m_write(out, graph, asked), m_graph(graph), m_asked(asked)
    {
    }

    void list(const arc_list& arcs)
    {
        const auto write = [&](report_writer& to, const std::string& key,
                               const std::string& prefix)
        {
            m_asked.lists_routes() ? route(to, key, prefix, arcs)
                                   : cycle(to, key, prefix, arcs);
            if (const auto places = parallel_places(arcs); !places.empty())
                to.numbers(prefix + "parallel arcs", places);
        };
        begin();
        const std::string name
            = listed_kind() + ' ' + std::to_string(++m_listed);
        write(m_write, name, name + ' ');
        if (!m_asked.wants_json)
            return;
        report_writer item(m_items << (m_listed == 1 ? "\n    " : ",\n    "),
            m_graph, m_asked);
        item.nest();
        write(item, listed_kind(), "");
        m_items << '}';
    }

    void finish(const solution& found)
    {
        begin();
        if (m_asked.what == task::best_cycle && !found.cycle.empty())
            best_cycle(found.cycle);
        else if (!found.cycle.empty())
            cycle(m_write, "negative cycle", "cycle ", found.cycle);
        else if (m_asked.what == task::potentials)
            each_vertex("potential", found);
        else if (found.standings.empty())
            m_write.value(listed_kind() + "s found", found.listed);
        else
            summary(found);
        if (m_asked.wants_json
            && (m_asked.what == task::list_cycles || m_asked.lists_routes()))
            m_write.array(listed_kind() + 's', m_items.str());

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
        if (m_asked.sources.size() == 1)
            m_write.name("source", m_asked.sources[0]);
        else if (!m_asked.sources.empty())
            m_write.names("sources", m_asked.sources);
    }

    std::string listed_kind() const
    {
        if (!m_asked.lists_routes())
            return "cycle";
        return m_asked.what == task::list_paths ? "path" : "walk";
    }

    // Empty unless some step could have taken another arc.
    std::vector<std::size_t> parallel_places(const arc_list& arcs)
    {
        const auto& ends = m_graph.ends;
        if (m_places.empty())
        {
            arc_list order(ends.size());
            std::iota(order.begin(), order.end(), std::size_t(0));
            std::stable_sort(order.begin(), order.end(),
                [&](std::size_t a, std::size_t b)
                { return ends[a] < ends[b]; });
            m_places.resize(ends.size());
            for (std::size_t i = 1; i < order.size(); ++i)
                if (std::size_t& before = m_places[order[i - 1]];
                    ends[order[i]] == ends[order[i - 1]])
                    m_places[order[i]]
                        = (before = std::max<std::size_t>(before, 1)) + 1;
        }
        std::vector<std::size_t> places;
        if (std::any_of(arcs.begin(), arcs.end(),
                [&](std::size_t a) { return m_places[a] != 0; }))
            for (const std::size_t a : arcs)
                places.push_back(std::max<std::size_t>(m_places[a], 1));
        return places;
    }

    std::string rate_of(const arc_list& arcs) const
    {
        return with_digits(std::exp(-m_graph.weights.sum(arcs)), 12, false);
    }

    vertex start_of(const arc_list& route) const
    {
        return route.empty() ? *m_asked.target : m_graph.ends[route[0]].first;
    }

    void route(report_writer& write, const std::string& key,
        const std::string& prefix, const arc_list& arcs) const
    {
        write.route(key, start_of(arcs), arcs);
        write.value(prefix + "length", m_graph.weights.sum_text(arcs));
        if (m_asked.has_rates)
            write.value(prefix + "rate", rate_of(arcs));
    }

    void cycle(report_writer& write, const std::string& key,
        const std::string& prefix, const arc_list& arcs) const
    {
        write.route(key, m_graph.ends[arcs.front()].first, arcs);
        write.value(prefix + "length", m_graph.weights.sum_text(arcs));
        if (m_asked.has_rates)
            write.value(prefix + "gain",
                with_digits(
                    100 * std::expm1(-m_graph.weights.sum(arcs)), 6, false),
                "%");
    }

    void best_cycle(const arc_list& arcs)
    {
        cycle(m_write, "cycle", "cycle ", arcs);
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
            m_write.value("target rate", rate_of(*found.route));
        m_write.route("path", start_of(*found.route), *found.route);
    }

    void each_vertex(const char* key, const solution& found)
    {
        for (vertex v = 0; v < found.standings.size(); ++v)
            m_write.value({key, m_graph.name_of(v)}, distance_text(found, v));
        if (m_asked.wants_json)
            m_write.by_vertex(key + std::string("s"), found.standings.size(),
                [&](vertex v) { return distance_text(found, v); });
    }

    report_writer m_write;
    const problem& m_graph;
    const request& m_asked;
    std::size_t m_listed = 0;
    std::ostringstream m_items = whole_text();
    // For each arc, its place from 1 among those with its ends, or 0 if alone.
    std::vector<std::size_t> m_places;
    bool m_has_begun = false;
};

} // namespace

solution solve_and_report(
    std::ostream& out, const problem& graph, const request& asked)
{
    report lines(out, graph, asked);
    solution found;
    // Among equals, those found first.
    std::multimap<long double, arc_list> best;
    {
        // What is listed shows the progress itself.
        const progress shown("solving",
            !asked.lists_routes()
                && (asked.what != task::list_cycles || asked.best_count != 0));
        found = solve(graph, asked,
            [&](const arc_list& cycle)
            {
                if (asked.best_count != 0)
                {
                    best.emplace(graph.weights.sum(cycle), cycle);
                    if (best.size() > std::uint64_t(asked.best_count))
                        best.erase(std::prev(best.end()));
                    return;
                }
                lines.list(cycle);
                if (!out)
                    throw std::runtime_error(
                        "cannot write to the standard output");
            });
    }
    for (const auto& [length, cycle] : best)
        lines.list(cycle);
    lines.finish(found);
    return found;
}

} // namespace graph_zdo::tool
