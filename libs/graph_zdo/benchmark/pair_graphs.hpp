// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef GRAPH_ZDO_BENCHMARK_PAIR_GRAPHS_HPP
#define GRAPH_ZDO_BENCHMARK_PAIR_GRAPHS_HPP

// The graphs for all pairs and for the index, and the peer that both share.

#include "cases.hpp"
#include "composed/draft.hpp"

#include <boost/graph/dijkstra_shortest_paths.hpp>
#include <boost/graph/feasible_potentials.hpp>

namespace graph_zdo::benchmark
{

// The same arcs, many of them negative, with no negative cycle.
inline instance solvable(instance graph, std::uint32_t seed)
{
    composed::dice random(~seed);
    std::vector<std::int64_t> potential(graph.vertex_count);
    for (std::int64_t& p : potential)
        p = random.between(0, 300);
    for (arc& a : graph.arcs)
        a.length
            = random.between(1, 100) + potential[a.tail] - potential[a.head];
    return graph;
}

// With a degree of zero it is complete.
inline instance random_arcs(
    std::uint32_t size, std::uint32_t degree, std::uint32_t seed)
{
    composed::dice random(seed);
    instance graph{size, 0, {}};
    for (std::uint32_t u = 0; u != size; ++u)
        for (std::uint32_t i = 0; i != (degree == 0 ? size : degree); ++i)
            graph.arcs.push_back({degree == 0 ? u : random.below(size),
                degree == 0 ? i : random.below(size), 0});
    return solvable(graph, seed);
}

inline instance box_grid(std::uint32_t side, std::uint32_t height)
{
    instance graph{side * side * height, 0, {}};
    for (std::uint32_t v = 0; v != graph.vertex_count; ++v)
        for (const std::uint32_t step : {1U, side, side * side})
            if (v / step % (step == side * side ? height : side) != 0)
                graph.arcs.insert(
                    graph.arcs.end(), {{v - step, v, 0}, {v, v - step, 0}});
    return solvable(graph, 1);
}

// Calls visit("name;set", graph) for the real and the unseen graphs.
template <class Visit>
void for_each_real_graph(const settings& chosen, Visit visit)
{
    for (const auto& [set, files] : {std::pair(";real", chosen.real_files),
             {";unseen", chosen.unseen_files}})
        for (const auto& file : files)
            if (chosen.families.has(bare_name(file)))
                visit(bare_name(file) + set, read_real_instance(file));
}

// Boost's Dijkstra as its Johnson runs it, on a list with adjusted weights.
class adjusted_dijkstra
{
public:
    explicit adjusted_dijkstra(const instance& graph)
        : potential(graph.vertex_count), m_graph(graph.vertex_count),
          m_distance(graph.vertex_count)
    {
        const csr_graph g = make_csr(graph);
        has_cycle
            = !boost::feasible_potentials(g, potential.data(), lengths_of(g));
        for (const arc& a : graph.arcs)
            add_edge(a.tail, a.head,
                a.length + potential[a.tail] - potential[a.head], m_graph);
    }

    const std::vector<std::int64_t>& row(std::uint32_t u)
    {
        boost::dijkstra_shortest_paths(m_graph, u,
            boost::distance_map(boost::make_iterator_property_map(
                m_distance.begin(), get(boost::vertex_index, m_graph))));
        for (std::size_t v = 0; v != m_distance.size(); ++v)
            if (m_distance[v] != no_label)
                m_distance[v] += potential[v] - potential[u];
        return m_distance;
    }

    bool has_cycle;
    std::vector<std::int64_t> potential;

private:
    boost::adjacency_list<boost::vecS, boost::vecS, boost::directedS,
        boost::no_property, boost::property<boost::edge_weight_t, std::int64_t>>
        m_graph;
    std::vector<std::int64_t> m_distance;
};

} // namespace graph_zdo::benchmark

#endif
