// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

// What changing one function name gains on small graphs.

#include "cases.hpp"
#include "composed.hpp"
#include "solvers.hpp"

#include <boost/graph/bellman_ford_shortest_paths.hpp>

#include <cmath>

namespace graph_zdo::benchmark
{

namespace
{

struct stock_solver
{
    template <class Graph, class Params>
    bool operator()(const Graph& g, const Params& params) const
    {
        return boost::bellman_ford_shortest_paths(g, params);
    }
};

using graph_zdo::lengths_of;

auto lengths_of(const list_graph& g)
{
    return get(boost::edge_weight, g);
}

// Solves each graph from the source, as often as `laps` says.
template <class Solver, class Graph>
contestant solving(Solver solver, const std::vector<Graph>& graphs,
    std::uint32_t source, int laps = 1)
{
    return [=, &graphs](stopwatch& watch)
    {
        const auto index = get(boost::vertex_index, graphs.front());
        std::vector<answer> answers(
            graphs.size(), answer(num_vertices(graphs.front())));
        std::vector<typename Graph::vertex_descriptor> pred(
            num_vertices(graphs.front()));
        watch.time(
            [&]
            {
                for (int lap = 0; lap < laps; ++lap)
                    for (std::size_t i = 0; i < graphs.size(); ++i)
                        answers[i].is_solved = solver(graphs[i],
                            boost::root_vertex(vertex(source, graphs[i]))
                                .weight_map(lengths_of(graphs[i]))
                                .predecessor_map(
                                    boost::make_iterator_property_map(
                                        pred.begin(), index))
                                .distance_map(boost::make_iterator_property_map(
                                    answers[i].distance.begin(), index)));
            });
        std::size_t digest = 0;
        for (const answer& found : answers)
            boost::hash_combine(digest, found.digest());
        return digest;
    };
}

} // namespace

void tiny_case(const settings&, const case_log& log)
{
    for (const char* const family : {"s-rand", "residual", "schedule"})
    {
        std::vector<csr_graph> rows;
        std::vector<list_graph> lists;
        for (std::uint32_t seed = 1; seed < 2000; seed += 2)
        {
            const instance graph = published_instance(family, 20, seed);
            rows.push_back(make_csr(graph));
            lists.push_back(make_list(graph));
        }
        const auto race = [&](const char* type, const auto& graphs)
        {
            log.alternate(family + std::string(type),
                solving(adaptive_solver(), graphs, 0, 5),
                solving(stock_solver(), graphs, 0, 5), 3);
        };
        race(" csr", rows);
        race(" adjacency_list", lists);
    }
}

void small_lists_case(const settings& chosen, const case_log& log)
{
    const std::uint32_t count = chosen.is_full ? 100 : 30;
    const std::uint32_t first_seed = 3001;
    for (const std::size_t arcs : {80U, 800U, 8000U})
    {
        double log_sum = 0;
        double worst = 0;
        int losses = 0;
        for (std::uint32_t seed = first_seed; seed < first_seed + count; ++seed)
        {
            const composed_problem problem = compose(seed, arcs);
            workload work(problem.graph, true, problem.has_doubles);
            work.laps = 8000 / arcs;
            const measurement ours
                = measure(our_solvers().front().on(work), no_cap);
            const measurement stock
                = measure(algorithm{"", run_boost}.on(work), no_cap);
            require_agreement(ours, stock);
            const double ratio = ours.seconds / stock.seconds;
            log_sum += std::log(ratio);
            worst = std::max(worst, ratio);
            losses += int(ratio > 1.25);
        }
        const std::string subject = std::to_string(count) + " graphs of "
            + std::to_string(arcs) + " arcs";
        log.value(
            subject, "of the stock function's time", std::exp(log_sum / count));
        log.value(subject, "of its time at worst", worst);
        log.value(subject, "take over 1.25 times as long", losses);
    }
}

} // namespace graph_zdo::benchmark
