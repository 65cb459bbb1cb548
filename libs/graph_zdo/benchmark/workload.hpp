// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef GRAPH_ZDO_BENCHMARK_WORKLOAD_HPP
#define GRAPH_ZDO_BENCHMARK_WORKLOAD_HPP

// A graph to solve, the maps for its answer, and those who solve it.

#include "csr.hpp"
#include "measure.hpp"

#include <boost/container_hash/hash.hpp>
#include <boost/graph/adjacency_list.hpp>
#include <boost/range/iterator_range_core.hpp>

#include <algorithm>
#include <limits>
#include <numeric>
#include <string>
#include <variant>
#include <vector>

namespace graph_zdo::benchmark
{

template <class Length>
using list_of = boost::adjacency_list<boost::vecS, boost::vecS,
    boost::directedS, boost::no_property, with_length<Length>>;

struct workload
{
    explicit workload(const instance& arcs, bool is_adjacency_list = false,
        bool has_doubles = false);

    // Requires the default kind of graph.
    const csr_graph& csr() const { return std::get<csr_graph>(graph); }

    std::variant<csr_graph, csr_of<double>, list_of<std::int64_t>,
        list_of<double>>
        graph;
    std::size_t arc_count;
    bool has_negative_arc;
    // Without one, the vertices start at the labels, or else all at 0.
    std::optional<std::uint32_t> source;
    std::vector<std::int64_t> labels;
    // A graph too small for the clock is solved this often in each run.
    std::size_t laps = 1;
};

template <class Graph>
struct answer_for
{
    using length = length_of<Graph>;
    using vertex = typename Graph::vertex_descriptor;
    static constexpr length unreached = std::numeric_limits<length>::max();

    explicit answer_for(std::size_t size) : distance(size), pred(size) { }

    // Sets the labels of a workload that has no source.
    void start(const workload& work)
    {
        if (work.labels.empty())
            std::fill(distance.begin(), distance.end(), 0);
        std::transform(work.labels.begin(), work.labels.end(), distance.begin(),
            length_as<length>);
        std::iota(pred.begin(), pred.end(), vertex());
    }

    std::uint64_t digest() const
    {
        return is_solved
            ? boost::hash_range(distance.begin(), distance.end()) | 1U
            : 0;
    }

    bool is_solved = false;
    std::vector<length> distance;
    std::vector<vertex> pred;
};

using answer = answer_for<csr_graph>;

// Times solve(), which gives false on a cycle, and then digests the answer.
template <class Answer, class Solve>
std::uint64_t time_solving(
    const workload& work, stopwatch& watch, Answer& found, Solve solve)
{
    watch.time(
        [&]
        {
            for (std::size_t lap = 0; lap < work.laps; ++lap)
            {
                if (!work.source)
                    found.start(work);
                found.is_solved = solve();
            }
        });
    return found.digest();
}

// Calls run(graph, answer) with whichever kind of graph the workload has.
template <class Run>
std::uint64_t with_graph(const workload& work, Run run)
{
    return std::visit(
        [&](const auto& g) -> std::uint64_t
        {
            answer_for<std::decay_t<decltype(g)>> found(num_vertices(g));
            return run(g, found);
        },
        work.graph);
}

// For a solve(graph, answer) that knows no source, but only starting labels.
template <class Solve>
std::uint64_t run_from_labels(
    const workload& work, stopwatch& watch, Solve solve)
{
    return with_graph(work,
        [&](const auto& g, auto& found)
        {
            return time_solving(work, watch, found,
                [&]
                {
                    if (work.source)
                    {
                        std::fill(found.distance.begin(), found.distance.end(),
                            found.unreached);
                        found.distance[*work.source] = 0;
                    }
                    return solve(g, found);
                });
        });
}

template <class Graph, class Visit>
void for_each_edge(const Graph& g, Visit visit)
{
    for (typename Graph::vertex_descriptor u = 0; u < num_vertices(g); ++u)
        for (auto [e, end] = out_edges(u, g); e != end; ++e)
            visit(u, target(*e, g), g[*e].length);
}

struct algorithm
{
    std::string name;
    std::function<std::uint64_t(const workload&, stopwatch&)> run;

    contestant on(const workload& work) const
    {
        return [this, &work](stopwatch& watch) { return run(work, watch); };
    }
};

// Ours, the adaptive solver first. Each checks its answer's certificate.
std::vector<algorithm> our_solvers();
// The same with a visitor that counts their checks, on the default graph only.
std::vector<algorithm> our_counting_solvers();

std::uint64_t run_one_pass(const workload& work, stopwatch& watch);
std::uint64_t run_boost(const workload& work, stopwatch& watch);
std::uint64_t run_deque(const workload& work, stopwatch& watch);
std::uint64_t run_sweep(const workload& work, stopwatch& watch);
// Requires a source and no negative arc.
std::uint64_t run_dijkstra(const workload& work, stopwatch& watch);
std::uint64_t run_lemon(const workload& work, stopwatch& watch);
std::uint64_t run_igraph(const workload& work, stopwatch& watch);

// For the least mean cycle. Equal means have equal digests.
std::uint64_t mean_digest(std::int64_t sum, std::int64_t arcs);
std::uint64_t run_lemon_howard(const workload& work, stopwatch& watch);

struct route_question
{
    std::uint32_t from;
    std::uint32_t to;
    std::size_t count;
};

// The digest is that of the lengths, in order.
std::uint64_t run_igraph_yen(
    const csr_graph& g, route_question asked, stopwatch& watch);

} // namespace graph_zdo::benchmark

#endif
