// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef GRAPH_ZDO_TOOL_SOLVE_HPP
#define GRAPH_ZDO_TOOL_SOLVE_HPP

// Each weight type is instantiated in a file of its own, to compile in
// parallel.

#include "job.hpp"
#include "solvers.hpp"

#include <boost/graph/compressed_sparse_row_graph.hpp>
#include <boost/graph/graph_zdo.hpp>
#include <boost/iterator/counting_iterator.hpp>
#include <boost/iterator/transform_iterator.hpp>
#include <boost/property_map/function_property_map.hpp>

#include <chrono>
#include <numeric>

namespace graph_zdo::tool
{

template <class Weight>
class typed_job
{
public:
    typed_job(const problem& graph, const std::vector<Weight>& weights,
        const request& asked)
        : m_problem(graph), m_asked(asked),
          m_graph(boost::edges_are_unsorted_multi_pass, graph.ends.begin(),
              graph.ends.end(),
              boost::make_transform_iterator(
                  boost::counting_iterator<std::size_t>(0), bundler{&weights}),
              graph.vertex_count),
          m_weight(get(&arc::weight, std::as_const(m_graph)))
    {
    }

    void run(
        const std::vector<Weight>& transits, const listing_listener& on_listed)
    {
        switch (m_asked.what)
        {
        case task::shortest_paths:
            if (m_asked.wants_counts)
                return run_named_solver(
                    boost::count_relaxation_checks(found.checks));
            if (m_asked.threads != 1)
                return run_on_threads();
            return run_named_solver(boost::null_visitor());
        case task::cycle_anywhere:
            found.cycle
                = positions(boost::find_negative_cycle(m_graph, m_weight));
            return;
        case task::unbounded:
            m_is_unbounded.resize(num_vertices(m_graph));
            return boost::unbounded_shortest_paths(m_graph, m_asked.sources[0],
                pred(), distance(), m_weight, m_is_unbounded.data());
        case task::hop_limited:
            return run_hops();
        case task::potentials:
            found.cycle = positions(boost::parallel_feasible_potentials(
                m_graph, distance(), m_weight, std::size_t(m_asked.threads))
                                        .negative_cycle);
            return;
        case task::best_cycle:
            return find_best_cycle(transits);
        case task::list_cycles:
            return list_cycles(on_listed);
        case task::list_paths:
        case task::list_walks:
            return list_routes(on_listed);
        }
    }

    void keep_distances(const number_column& weights)
    {
        if (!found.cycle.empty())
            return found.pred.clear();
        for (std::size_t v = 0; v < m_distance.size(); ++v)
            if (!m_is_unbounded.empty() && m_is_unbounded[v] != 0)
                found.standings.push_back(standing::unbounded);
            else
                found.standings.push_back(
                    m_distance[v] == std::numeric_limits<Weight>::max()
                        ? standing::unreached
                        : standing::reached);
        found.distance = {std::move(m_distance), weights};
    }

    solution found;

private:
    struct arc
    {
        Weight weight;
        std::size_t position;
    };

    struct bundler
    {
        const std::vector<Weight>* weights;

        arc operator()(std::size_t position) const
        {
            return {(*weights)[position], position};
        }
    };

    using graph_type = boost::compressed_sparse_row_graph<boost::bidirectionalS,
        boost::no_property, arc, boost::no_property, vertex, std::size_t>;
    using edge = typename graph_type::edge_descriptor;

    Weight* distance()
    {
        m_distance.resize(num_vertices(m_graph));
        return m_distance.data();
    }

    vertex* pred()
    {
        found.pred.resize(num_vertices(m_graph));
        return found.pred.data();
    }

    arc_list positions(const std::vector<edge>& edges) const
    {
        arc_list arcs(edges.size());
        std::transform(edges.begin(), edges.end(), arcs.begin(),
            [&](const edge& e) { return m_graph[e].position; });
        return arcs;
    }

    template <class Visitor>
    void run_named_solver(Visitor visitor)
    {
        m_distance.assign(
            num_vertices(m_graph), std::numeric_limits<Weight>::max());
        for (const vertex v : m_asked.sources)
            m_distance[v] = 0;
        vertex* const parents = pred();
        std::iota(parents, parents + m_distance.size(), vertex());
        std::vector<edge> cycle;
        for_each_solver(
            [&](auto solver)
            {
                if (m_asked.algorithm == solver.name)
                    solver(m_graph, m_distance.size(), m_weight, parents,
                        distance(), std::plus<>(), std::less<>(),
                        boost::make_bellman_visitor(std::pair(
                            visitor, boost::record_negative_cycle(cycle))));
            });
        found.cycle = positions(cycle);
    }

    void run_on_threads()
    {
        found.cycle = positions(
            boost::parallel_shortest_paths(m_graph, m_asked.sources[0], pred(),
                distance(), m_weight, std::size_t(m_asked.threads))
                .negative_cycle);
    }

    void run_hops()
    {
        boost::hop_limited_shortest_paths(m_graph, m_asked.sources[0],
            m_asked.max_edges, distance(), m_weight);
        if (!m_asked.target)
            return;
        try
        {
            if (const auto walk
                = boost::hop_limited_shortest_walk(m_graph, m_asked.sources[0],
                    *m_asked.target, m_asked.max_edges, m_weight))
                found.route = positions(*walk);
        }
        catch (const std::length_error&)
        {
            // The distances stand without it.
            found.is_route_too_long = true;
        }
    }

    // A mean goes as a ratio, which halves the time to compile.
    void find_best_cycle(const std::vector<Weight>& transits)
    {
        const auto transit = boost::make_function_property_map<edge>(
            [&](const edge& e) {
                return m_asked.is_ratio ? transits[m_graph[e].position]
                                        : Weight(1);
            });
        try
        {
            found.cycle = positions(m_asked.is_greatest
                    ? boost::find_maximum_ratio_cycle(
                        m_graph, m_weight, transit)
                    : boost::find_minimum_ratio_cycle(
                        m_graph, m_weight, transit));
        }
        catch (const boost::zero_transit_error<edge>& error)
        {
            std::string names
                = m_problem.name_of(source(error.cycle().front(), m_graph));
            for (const edge& e : error.cycle())
                names += " -> " + m_problem.name_of(target(e, m_graph));
            throw std::domain_error(error.what() + (": " + names));
        }
    }

    void list_cycles(const listing_listener& on_listed)
    {
        const auto tell = [&](const std::vector<edge>& cycle)
        {
            ++found.listed;
            on_listed(positions(cycle));
        };
        if (!m_asked.sources.empty())
            boost::for_each_negative_cycle_through(
                m_graph, m_asked.sources[0], m_weight, m_asked.max_edges, tell);
        else
            boost::for_each_negative_cycle(
                m_graph, m_weight, m_asked.max_edges, tell);
    }

    void list_routes(const listing_listener& on_route)
    {
        found.is_on_route.resize(
            m_asked.wants_drawing ? m_problem.ends.size() : 0);
        const auto tell = [&](const auto& path)
        {
            const arc_list arcs = positions(path.edges());
            if (found.listed++ == 0)
                found.route = arcs;
            for (std::size_t i = 0; m_asked.wants_drawing && i < arcs.size();
                 ++i)
                found.is_on_route[arcs[i]] = true;
            on_route(arcs);
        };
        const vertex from = m_asked.sources[0];
        found.cycle = positions((m_asked.what == task::list_paths
                ? boost::k_shortest_paths(m_graph, from, *m_asked.target,
                    m_weight, m_asked.route_count, tell)
                : boost::k_shortest_walks(m_graph, from, *m_asked.target,
                    m_weight, m_asked.route_count, tell))
                                    .negative_cycle);
    }

    const problem& m_problem;
    const request& m_asked;
    const graph_type m_graph;
    decltype(get(&arc::weight, std::declval<const graph_type&>())) m_weight;
    std::vector<Weight> m_distance;
    std::vector<unsigned char> m_is_unbounded;
};

template <class Weight>
solution solve_as(const problem& graph, const std::vector<Weight>& weights,
    const std::vector<Weight>& transits, const request& asked,
    const listing_listener& on_listed)
{
    typed_job<Weight> job(graph, weights, asked);
    const auto start = std::chrono::steady_clock::now();
    job.run(transits, on_listed);
    job.found.seconds = std::chrono::duration<double>(
        std::chrono::steady_clock::now() - start)
                            .count();
    job.keep_distances(graph.weights);
    return std::move(job.found);
}

} // namespace graph_zdo::tool

#endif
