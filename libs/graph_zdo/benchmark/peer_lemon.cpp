// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

// LEMON's BellmanFord and HowardMmc, on a graph built outside the timer: its
// static one in place of a CSR graph, and its fastest growing one in place of
// an adjacency_list.

#include "workload.hpp"

#include <lemon/bellman_ford.h>
#include <lemon/howard_mmc.h>
#include <lemon/smart_graph.h>
#include <lemon/static_graph.h>

namespace graph_zdo::benchmark
{

namespace
{

using arc_ends = std::vector<std::pair<int, int>>;

void build(lemon::StaticDigraph& g, int size, const arc_ends& ends)
{
    g.build(size, ends.begin(), ends.end());
}

void build(lemon::SmartDigraph& g, int size, const arc_ends& ends)
{
    for (int v = 0; v < size; ++v)
        g.addNode();
    for (const auto& [u, v] : ends)
        g.addArc(g.nodeFromId(u), g.nodeFromId(v));
}

template <class Graph, class Digraph, class ArcMap>
void copy_graph(const Graph& ours, Digraph& g, ArcMap& lengths)
{
    arc_ends ends;
    for_each_edge(ours, [&](auto u, auto v, auto) { ends.emplace_back(u, v); });
    build(g, static_cast<int>(num_vertices(ours)), ends);
    int id = 0;
    for_each_edge(ours,
        [&](auto, auto, auto length) { lengths[g.arcFromId(id++)] = length; });
}

template <class Graph>
std::uint64_t run_on_digraph(const Graph& ours, answer_for<Graph>& found,
    const workload& work, stopwatch& watch)
{
    using length = length_of<Graph>;
    using digraph = std::conditional_t<std::is_same_v<Graph, csr_of<length>>,
        lemon::StaticDigraph, lemon::SmartDigraph>;
    using arc_lengths = typename digraph::template ArcMap<length>;
    const auto size = static_cast<int>(num_vertices(ours));

    digraph g;
    arc_lengths lengths(g);
    copy_graph(ours, g, lengths);

    typename digraph::template NodeMap<length> distance(g);
    typename digraph::template NodeMap<typename digraph::Arc> pred(g);
    watch.time(
        [&]
        {
            lemon::BellmanFord<digraph, arc_lengths> solver(g, lengths);
            solver.distMap(distance).predMap(pred);
            if (work.source || !work.labels.empty())
                solver.init();
            else
                solver.init(0);
            if (work.source)
                solver.addSource(g.nodeFromId(static_cast<int>(*work.source)));
            for (std::size_t v = 0; v < work.labels.size(); ++v)
                if (work.labels[v] != no_label)
                    solver.addSource(g.nodeFromId(static_cast<int>(v)),
                        length_as<length>(work.labels[v]));
            found.is_solved = solver.checkedStart();
        });
    for (int v = 0; v < size; ++v)
        found.distance[std::size_t(v)]
            = std::min(distance[g.nodeFromId(v)], found.unreached);
    return found.digest();
}

} // namespace

std::uint64_t run_lemon(const workload& work, stopwatch& watch)
{
    return with_graph(work,
        [&](const auto& g, auto& found)
        { return run_on_digraph(g, found, work, watch); });
}

std::uint64_t run_lemon_howard(const workload& work, stopwatch& watch)
{
    lemon::StaticDigraph g;
    lemon::StaticDigraph::ArcMap<std::int64_t> lengths(g);
    copy_graph(work.csr(), g, lengths);
    std::uint64_t digest = 0;
    watch.time(
        [&]
        {
            lemon::HowardMmc<lemon::StaticDigraph, decltype(lengths)> solver(
                g, lengths);
            digest = solver.run()
                ? mean_digest(solver.cycleCost(), solver.cycleSize())
                : mean_digest(0, 0);
        });
    return digest;
}

} // namespace graph_zdo::benchmark
