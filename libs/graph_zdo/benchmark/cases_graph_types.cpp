// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

// What changing one function name gains, by graph type and on tiny graphs.

#include "cases.hpp"
#include "solvers.hpp"

#include <boost/graph/bellman_ford_shortest_paths.hpp>

#include <queue>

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

// A bare FIFO solver; for_each_arc(u, visit) calls visit(head, length).
template <class ForEachArc>
void solve_by_queue(
    answer& found, std::uint32_t source, ForEachArc for_each_arc)
{
    std::fill(found.distance.begin(), found.distance.end(), answer::unreached);
    std::vector<char> is_queued(found.distance.size());
    std::queue<std::size_t> queue({source});
    for (found.distance[source] = 0; !queue.empty(); queue.pop())
    {
        const std::int64_t from = found.distance[queue.front()];
        is_queued[queue.front()] = 0;
        for_each_arc(queue.front(),
            [&](std::size_t v, std::int64_t length)
            {
                if (from + length >= found.distance[v])
                    return;
                found.distance[v] = from + length;
                if (std::exchange(is_queued[v], 1) == 0)
                    queue.push(v);
            });
    }
    found.is_solved = true;
}

template <class Solve>
contestant answering(const list_graph& g, Solve solve)
{
    return [&g, solve](stopwatch& watch)
    {
        answer found(num_vertices(g));
        watch.time([&] { solve(found); });
        return found.digest();
    };
}

} // namespace

void drop_in_case(const settings& chosen, const case_log& log)
{
    for (const auto& named : named_graphs(chosen))
    {
        const std::uint32_t source = *named.second.source;
        const auto race = [&](const char* type, const auto& graphs)
        {
            const auto stock = solving(stock_solver(), graphs, source);
            log.alternate(named.first + " zdo " + type,
                solving(zdo_solver(), graphs, source), stock, 3);
            log.alternate(named.first + " adaptive " + type,
                solving(adaptive_solver(), graphs, source), stock, 3);
        };
        race("csr", std::vector{make_csr(named.second)});
        race("adjacency_list", std::vector{make_list(named.second)});
    }
}

// Copying the arcs first, against reading an adjacency_list in place.
void packing_case(const settings&, const case_log& log)
{
    namespace impl = boost::label_correcting::detail;
    for (const auto& [family, parameter] :
        {std::pair("s-grid", 256), std::pair("s-rand", 65536),
            std::pair("d-rand", 1024), std::pair("cube", 40)})
    {
        const instance graph = published_instance(family, parameter, 171);
        const list_graph g = make_list(graph);
        const auto packed = [&](answer& found)
        {
            const auto arcs = impl::make_arcs(g, lengths_of(g));
            arcs.expect_passes();
            solve_by_queue(found, *graph.source,
                [&](std::size_t u, auto visit)
                {
                    impl::for_each_arc(arcs, impl::vertex_id(u),
                        [&](const auto& arc) { visit(arc.head, arc.weight); });
                });
        };
        const auto in_place = [&](answer& found)
        {
            solve_by_queue(found, *graph.source,
                [&](std::size_t u, auto visit)
                {
                    for (const auto& e :
                        boost::make_iterator_range(out_edges(u, g)))
                        visit(target(e, g), get(boost::edge_weight, g, e));
                });
        };
        log.alternate(family, answering(g, packed), answering(g, in_place), 3);
    }
}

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

} // namespace graph_zdo::benchmark
