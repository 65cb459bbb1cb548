// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#include "workload.hpp"

namespace graph_zdo::benchmark
{

namespace
{

template <class Length, class Variant>
void build(const instance& arcs, bool is_adjacency_list, Variant& graph)
{
    if (!is_adjacency_list)
    {
        graph = make_csr<Length>(arcs);
        return;
    }
    auto& g = graph.template emplace<list_of<Length>>(arcs.vertex_count);
    for (const arc& a : arcs.arcs)
        add_edge(a.tail, a.head,
            with_length<Length>{length_as<Length>(a.length)}, g);
}

} // namespace

workload::workload(
    const instance& arcs, bool is_adjacency_list, bool has_doubles)
    : arc_count(arcs.arcs.size()),
      has_negative_arc(std::any_of(arcs.arcs.begin(), arcs.arcs.end(),
          [](const arc& a) { return a.length < 0; })),
      source(arcs.source), labels(arcs.labels)
{
    if (has_doubles)
        build<double>(arcs, is_adjacency_list, graph);
    else
        build<std::int64_t>(arcs, is_adjacency_list, graph);
}

} // namespace graph_zdo::benchmark
