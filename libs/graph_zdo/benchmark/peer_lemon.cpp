// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

// LEMON's BellmanFord on its fastest graph, built outside the timer.

#include "workload.hpp"

#include <lemon/bellman_ford.h>
#include <lemon/static_graph.h>

namespace graph_zdo::benchmark
{

std::uint64_t run_lemon(const workload& work, stopwatch& watch)
{
    using digraph = lemon::StaticDigraph;
    using lengths = digraph::ArcMap<std::int64_t>;
    const csr_graph& csr = work.graph;

    std::vector<std::pair<int, int>> ends;
    ends.reserve(num_edges(csr));
    for (const auto e : boost::make_iterator_range(edges(csr)))
        ends.emplace_back(source(e, csr), target(e, csr));
    digraph g;
    g.build(static_cast<int>(num_vertices(csr)), ends.begin(), ends.end());
    lengths length(g);
    for (const auto e : boost::make_iterator_range(edges(csr)))
        length[digraph::arc(static_cast<int>(e.idx))] = csr[e].length;

    digraph::NodeMap<std::int64_t> distance(g);
    digraph::NodeMap<digraph::Arc> pred(g);
    answer found(num_vertices(csr));
    watch.time(
        [&]
        {
            lemon::BellmanFord<digraph, lengths> solver(g, length);
            solver.distMap(distance).predMap(pred);
            solver.init(work.source ? answer::unreached : 0);
            if (work.source)
                solver.addSource(digraph::node(static_cast<int>(*work.source)));
            found.is_solved = solver.checkedStart();
        });
    for (std::size_t v = 0; v < found.distance.size(); ++v)
        found.distance[v] = distance[digraph::node(static_cast<int>(v))];
    return found.digest();
}

} // namespace graph_zdo::benchmark
