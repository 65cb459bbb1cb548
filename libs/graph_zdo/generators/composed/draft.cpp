// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#include "draft.hpp"

#include <numeric>
#include <queue>

namespace graph_zdo::composed
{

std::vector<vertex> dice::permutation(vertex size)
{
    std::vector<vertex> order(size);
    std::iota(order.begin(), order.end(), 0U);
    for (vertex left = size; left > 1; --left)
        std::swap(order[left - 1], order[below(left)]);
    return order;
}

void draft::reduce_by(std::vector<std::int64_t> feasible)
{
    potential = std::move(feasible);
    for (arc& a : arcs)
        a.length += potential[a.tail] - potential[a.head];
}

out_arcs::out_arcs(const draft& graph)
    : m_first(graph.size + 2), m_arcs(graph.arcs.size())
{
    for (const arc& a : graph.arcs)
        ++m_first[a.tail + 2];
    std::partial_sum(m_first.begin(), m_first.end(), m_first.begin());
    for (vertex i = 0; i < graph.arcs.size(); ++i)
        m_arcs[m_first[graph.arcs[i].tail + 1]++] = i;
}

path_tree shortest_tree(const draft& graph, const std::vector<vertex>& sources,
    const std::function<std::int64_t(std::size_t)>& length_of)
{
    const out_arcs out(graph);
    path_tree tree{std::vector(graph.size, no_label),
        std::vector<std::size_t>(graph.size)};
    using entry = std::pair<std::int64_t, vertex>;
    std::priority_queue<entry, std::vector<entry>, std::greater<>> heap;
    for (const vertex source : sources)
        heap.emplace(tree.distance[source] = 0, source);
    while (!heap.empty())
    {
        const auto [from, u] = heap.top();
        heap.pop();
        for (std::size_t i = 0; from == tree.distance[u] && i < out.degree(u);
             ++i)
        {
            const std::size_t a = out.at(u, i);
            const vertex v = graph.arcs[a].head;
            if (const std::int64_t offer = from + length_of(a);
                offer < tree.distance[v])
            {
                tree.parent[v] = a;
                heap.emplace(tree.distance[v] = offer, v);
            }
        }
    }
    return tree;
}

} // namespace graph_zdo::composed
