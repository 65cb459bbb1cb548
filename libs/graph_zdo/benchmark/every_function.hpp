// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef GRAPH_ZDO_BENCHMARK_EVERY_FUNCTION_HPP
#define GRAPH_ZDO_BENCHMARK_EVERY_FUNCTION_HPP

// One job for each public function, all on one shape of graph.

#include "pair_graphs.hpp"
#include "solvers.hpp"

#include <boost/graph/graph_zdo.hpp>
#include <boost/property_map/function_property_map.hpp>

#include <cmath>
#include <sstream>

namespace graph_zdo::benchmark
{

template <class OutEdges>
class every_function
{
public:
    every_function(
        const instance& cyclic, std::uint32_t seed, std::uint32_t cycle_limit)
        : m_cyclic(build(cyclic)), m_solvable(build(solvable(cyclic, seed))),
          m_pred(cyclic.vertex_count), m_distance(cyclic.vertex_count),
          m_cycle_limit(cycle_limit)
    {
        std::ostringstream text;
        write_dimacs(text, cyclic);
        m_text = text.str();
    }

    // time(name, job) runs a job, which gives a digest of its answer.
    template <class Time>
    void run(Time time)
    {
        run_solvers(time);
        run_on_answer(time);
        run_on_cycles(time);
    }

private:
    using graph = boost::adjacency_list<OutEdges, boost::vecS, boost::directedS,
        boost::no_property, with_length<std::int64_t>>;
    using cycle = std::vector<typename graph::edge_descriptor>;

    static graph build(const instance& arcs)
    {
        graph g(arcs.vertex_count);
        for (const arc& a : arcs.arcs)
            add_edge(a.tail, a.head, with_length<std::int64_t>{a.length}, g);
        return g;
    }

    std::uint64_t digest() const
    {
        return boost::hash_range(m_distance.begin(), m_distance.end());
    }

    std::uint64_t sum_of(const cycle& edges) const
    {
        std::uint64_t sum = edges.size();
        for (const auto& e : edges)
            sum += std::uint64_t(m_cyclic[e].length) << 20U;
        return sum;
    }

    template <class Time>
    void run_solvers(Time& time)
    {
        const graph& g = m_solvable;
        const auto weight = lengths_of(g);
        require(bool(boost::tarjan_shortest_paths(
            g, 0, m_pred.data(), m_distance.data(), weight)));
        const auto is_right = [&, right = digest()](const auto& result)
        { return require(result && digest() == right); };
        time("verify_shortest_paths",
            [&]
            {
                return require(boost::verify_shortest_paths(
                    g, 0, m_pred.data(), m_distance.data(), weight));
            });
        time("shortest_path_to",
            [&]
            {
                return boost::shortest_path_to(
                    0, m_pred.size() - 1, m_pred.data())
                    .value()
                    .size();
            });
        for_each_solver(
            [&](auto solver)
            {
                time(solver.name,
                    [&] {
                        return is_right(solver(
                            g, 0, m_pred.data(), m_distance.data(), weight));
                    });
            });
        namespace lc = boost::label_correcting;
        time("label_correcting",
            [&]
            {
                return is_right(
                    boost::label_correcting_shortest_paths<lc::fifo_order,
                        lc::subtree_disassembly>(
                        g, 0, m_pred.data(), m_distance.data(), weight));
            });
        time("parallel",
            [&]
            {
                return is_right(boost::parallel_shortest_paths(
                    g, 0, m_pred.data(), m_distance.data(), weight, 2));
            });
        time("many_source",
            [&]
            {
                return is_right(
                    boost::many_source_shortest_paths(g, {2, 1, 0}, weight,
                        [&](std::size_t, const auto& distance, const auto&)
                        {
                            for (std::size_t v = 0; v < m_distance.size(); ++v)
                                m_distance[v] = get(distance, v);
                        }));
            });
    }

    template <class Time>
    void run_on_answer(Time& time)
    {
        const graph& g = m_solvable;
        const auto solve = [&]
        {
            require(bool(boost::feasible_potentials(
                g, m_distance.data(), lengths_of(g))));
            return digest();
        };
        time("feasible_potentials", solve);
        solve();
        time("difference_constraints",
            [&]
            {
                boost::difference_constraints<std::int64_t> system(
                    g, lengths_of(g), m_distance.data());
                const std::size_t last = m_distance.size() - 1;
                const std::int64_t bound
                    = system.implied(0, last).value().bound;
                system.push();
                require(!system.add(last, 0, -bound - 1)
                    && system.add(last, 0, -bound));
                system.pop();
                return std::uint64_t(bound);
            });
        time("dynamic",
            [&]
            {
                boost::dynamic_shortest_paths paths(g, 0, lengths_of(g));
                require(bool(paths.solve()));
                for (auto [e, end] = out_edges(0, g); e != end; ++e)
                    paths.set_weight(*e, g[*e].length + 7);
                require(bool(paths.solve()));
                const std::size_t last = m_distance.size() - 1;
                require(paths.path_to(last).has_value());
                return std::uint64_t(paths.distance(last));
            });
        time("dynamic with ties",
            [&]
            {
                // Every path between two vertices is then as long as any other.
                boost::dynamic_shortest_paths paths(g, 0,
                    boost::make_function_property_map<
                        typename graph::edge_descriptor>(
                        [&](const auto& e) {
                            return m_distance[target(e, g)]
                                - m_distance[source(e, g)];
                        }));
                require(bool(paths.solve()));
                for (auto [e, end] = out_edges(0, g); e != end; ++e)
                    paths.set_weight(
                        *e, m_distance[target(*e, g)] - m_distance[0] + 7);
                require(bool(paths.solve()));
                return require(paths.distance(m_distance.size() - 1)
                    == m_distance.back() - m_distance[0] + 7);
            });
        const auto ranking = [&](auto rank)
        {
            return [&, rank]
            {
                std::size_t lengths = 0;
                require(
                    bool(rank(g, 0, m_distance.size() - 1, lengths_of(g), 33,
                        [&](const auto& path)
                        { boost::hash_combine(lengths, path.length()); })));
                return std::uint64_t(lengths);
            };
        };
        time("k_shortest_paths",
            ranking([](const auto&... all)
                { return boost::k_shortest_paths(all...); }));
        time("k_shortest_walks",
            ranking([](const auto&... all)
                { return boost::k_shortest_walks(all...); }));
        time("shortest_path_index",
            [&]
            {
                const boost::shortest_path_index index(g, lengths_of(g));
                require(index.path(0, m_distance.size() - 1).has_value());
                return std::uint64_t(index.distance(0, m_distance.size() - 1));
            });
        // Its job is the square of the vertices, so it takes only the first.
        const auto few = std::size_t(8 * std::sqrt(m_distance.size()));
        graph first(few);
        for (std::size_t u = 0; u != few; ++u)
            for (auto [e, end] = out_edges(u, g); e != end; ++e)
                add_edge(u, target(*e, g) % few,
                    with_length<std::int64_t>{std::abs(g[*e].length)}, first);
        time("all_pairs",
            [&]
            {
                std::vector table(few, std::vector<std::int32_t>(few));
                require(bool(boost::adaptive_all_pairs_shortest_paths(
                    first, table, lengths_of(first))));
                return std::uint64_t(boost::hash_value(table[few / 2]));
            });
        time("read_dimacs",
            [&]
            {
                std::istringstream in(m_text);
                return boost::read_dimacs_shortest_paths(in, "text")
                    .edges.size();
            });
    }

    template <class Time>
    void run_on_cycles(Time& time)
    {
        const graph& g = m_cyclic;
        const auto weight = lengths_of(g);
        const cycle found = boost::find_negative_cycle(g, weight);
        time("find_negative_cycle",
            [&] {
                return require(!boost::find_negative_cycle(g, weight).empty());
            });
        time("verify_negative_cycle",
            [&] {
                return require(boost::verify_negative_cycle(g, found, weight));
            });
        time("unbounded",
            [&]
            {
                boost::unbounded_shortest_paths(g, 0, m_pred.data(),
                    m_distance.data(), weight, boost::dummy_property_map());
                return digest();
            });
        time("hop_limited_paths",
            [&]
            {
                boost::hop_limited_shortest_paths(
                    g, 0, 4, m_distance.data(), weight);
                return digest();
            });
        time("hop_limited_walk",
            [&]
            {
                return sum_of(
                    boost::hop_limited_shortest_walk(g, 0, 1, 4, weight)
                        .value());
            });
        time("minimum_mean",
            [&] { return sum_of(boost::find_minimum_mean_cycle(g, weight)); });
        time("maximum_mean",
            [&] { return sum_of(boost::find_maximum_mean_cycle(g, weight)); });
        const auto transit = boost::make_function_property_map<
            typename graph::edge_descriptor>(
            [&](const auto& e) { return std::int64_t(1 + target(e, g) % 5); });
        time("minimum_ratio",
            [&] {
                return sum_of(
                    boost::find_minimum_ratio_cycle(g, weight, transit));
            });
        time("maximum_ratio",
            [&] {
                return sum_of(
                    boost::find_maximum_ratio_cycle(g, weight, transit));
            });
        const auto listing = [&](auto list)
        {
            return [&, list]
            {
                std::uint64_t sum = 0;
                list([&](const cycle& edges) { sum += sum_of(edges); });
                return sum;
            };
        };
        time("each_cycle",
            listing(
                [&](auto tell) {
                    boost::for_each_negative_cycle(
                        g, weight, m_cycle_limit, tell);
                }));
        time("each_cycle with_tolerance",
            listing(
                [&](auto tell)
                {
                    boost::for_each_negative_cycle(g,
                        boost::with_tolerance(weight, 1e-9), m_cycle_limit,
                        tell);
                }));
        time("each_cycle_through_edge",
            listing(
                [&](auto tell)
                {
                    boost::for_each_negative_cycle_through_edge(
                        g, *out_edges(0, g).first, weight, m_cycle_limit, tell);
                }));
        time("each_cycle_through",
            listing(
                [&](auto tell)
                {
                    boost::for_each_negative_cycle_through(
                        g, 0, weight, m_cycle_limit, tell);
                }));
    }

    graph m_cyclic;
    graph m_solvable;
    std::vector<std::size_t> m_pred;
    std::vector<std::int64_t> m_distance;
    std::uint32_t m_cycle_limit;
    std::string m_text;
};

} // namespace graph_zdo::benchmark

#endif
