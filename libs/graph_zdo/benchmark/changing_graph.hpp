// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef GRAPH_ZDO_BENCHMARK_CHANGING_GRAPH_HPP
#define GRAPH_ZDO_BENCHMARK_CHANGING_GRAPH_HPP

// dynamic_shortest_paths and the adaptive solver from scratch, which take turns
// on one graph and must agree.

#include "cases.hpp"

#include <boost/graph/adaptive_shortest_paths.hpp>
#include <boost/graph/dynamic_shortest_paths.hpp>
#include <boost/graph/verify_negative_cycle.hpp>

namespace graph_zdo::benchmark
{

template <class Graph>
class changing_graph
{
public:
    using edge = typename Graph::edge_descriptor;
    using paths_type = boost::dynamic_shortest_paths<Graph, std::int64_t>;

    explicit changing_graph(const instance& arcs)
        : m_work(arcs, std::is_same_v<Graph, list_of<std::int64_t>>),
          m_graph(std::get<Graph>(m_work.graph)), m_fresh(arcs.vertex_count)
    {
        std::vector<typename std::iterator_traits<
            typename Graph::out_edge_iterator>::difference_type>
            taken(arcs.vertex_count);
        for (const arc& a : arcs.arcs)
            m_edges.push_back(
                *(out_edges(a.tail, m_graph).first + taken[a.tail]++));
    }

    auto lengths() const { return lengths_of(m_graph); }

    paths_type solved_paths() const
    {
        paths_type paths = m_work.source
            ? paths_type(m_graph, *m_work.source, lengths())
            : paths_type(m_graph, lengths());
        (void)paths.solve();
        return paths;
    }

    struct seconds
    {
        double set_up = 0;
        double our_step = 0;
        double fresh_step = 0;
    };

    // next_changes(change) calls change(arc, length), with the arc's position
    // in the instance. Where all weights change, both solvers find them in the
    // graph. Only some steps are solved from scratch, or a run would take
    // hours.
    template <class NextChanges>
    seconds race(std::size_t steps, bool sets_all, NextChanges next_changes)
    {
        const std::size_t stride = (steps + 19) / 20;
        seconds taken;
        std::optional<paths_type> paths;
        taken.set_up = seconds_of([&] { paths.emplace(solved_paths()); });
        std::vector<double> fresh_times;
        for (std::size_t step = 1; step <= steps; ++step)
        {
            std::vector<std::pair<edge, std::int64_t>> changes;
            next_changes(
                [&](std::size_t arc, std::int64_t length)
                {
                    m_graph[m_edges[arc]].length = length;
                    if (!sets_all)
                        changes.emplace_back(m_edges[arc], length);
                });

            // Whoever goes second finds the graph in the cache.
            const bool is_judged = step % stride == 0;
            const bool is_fresh_first = fresh_times.size() % 2 == 0;
            if (is_judged && is_fresh_first)
                fresh_times.push_back(solve_afresh());
            boost::shortest_paths_result<edge> result;
            taken.our_step += seconds_of(
                [&]
                {
                    if (sets_all)
                        paths->set_weights(lengths());
                    else
                        for (const auto& [e, length] : changes)
                            paths->set_weight(e, length);
                    result = paths->solve();
                });
            if (is_judged && !is_fresh_first)
                fresh_times.push_back(solve_afresh());
            require(result
                || boost::verify_negative_cycle(
                    m_graph, result.negative_cycle, lengths()));
            if (is_judged)
                compare(*paths, bool(result));
        }
        taken.our_step /= double(steps);
        taken.fresh_step
            = std::accumulate(fresh_times.begin(), fresh_times.end(), 0.0)
            / double(fresh_times.size());
        return taken;
    }

private:
    double solve_afresh()
    {
        auto* const pred = m_fresh.pred.data();
        auto* const distance = m_fresh.distance.data();
        return seconds_of(
            [&]
            {
                if (!m_work.source)
                    m_fresh.start(m_work);
                m_fresh.is_solved = m_work.source
                    ? bool(boost::adaptive_shortest_paths(
                        m_graph, *m_work.source, pred, distance, lengths()))
                    : boost::adaptive_shortest_paths(m_graph, 0, lengths(),
                        pred, distance, std::plus<>(), std::less<>(),
                        boost::default_bellman_visitor());
            });
    }

    void compare(const paths_type& paths, bool is_solved) const
    {
        require(is_solved == m_fresh.is_solved);
        for (std::uint32_t v = 0; is_solved && v < m_fresh.distance.size(); ++v)
            require(paths.distance(v) == m_fresh.distance[v]);
    }

    workload m_work;
    Graph& m_graph;
    std::vector<edge> m_edges;
    answer_for<Graph> m_fresh;
};

} // namespace graph_zdo::benchmark

#endif
