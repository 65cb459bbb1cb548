// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

// shortest_path_index, against the one search of difference_constraints.

#include "pair_graphs.hpp"

#include <boost/graph/difference_constraints.hpp>
#include <boost/graph/shortest_path_index.hpp>

#include <malloc.h>

namespace graph_zdo::benchmark
{
namespace
{

using index_type = boost::shortest_path_index<csr_graph, std::int64_t>;
using pair_list = std::vector<std::pair<std::uint32_t, std::uint32_t>>;

double megabytes_in_use()
{
    const auto heap = ::mallinfo2();
    return double(heap.uordblks + heap.hblkhd) / 1e6;
}

// Each pair is asked once, since a second time it would be in the cache.
template <class Ask>
double seconds_each(
    const pair_list& pairs, std::vector<std::int64_t>& answers, Ask ask)
{
    answers.clear();
    return seconds_of(
               [&]
               {
                   for (const auto& [u, v] : pairs)
                       answers.push_back(ask(u, v));
               })
        / double(pairs.size());
}

// A search that starts at every vertex, so that it reads all of them.
double seconds_of_whole_search(instance graph)
{
    composed::dice random(1);
    for (std::uint32_t v = 0; v != graph.vertex_count; ++v)
        graph.arcs.push_back({graph.vertex_count, v, random.between(0, 1000)});
    const std::uint32_t root = graph.vertex_count++;
    adjusted_dijkstra peer(graph);
    return seconds_of([&] { peer.row(root); });
}

void race_table(const std::string& name, const index_type& index,
    std::uint32_t size, double single, const case_log& log)
{
    constexpr std::size_t side = 1000;
    composed::dice random(2);
    std::vector<std::uint32_t> sources(side), targets(side);
    for (std::size_t i = 0; i != side; ++i)
        sources[i] = random.below(size), targets[i] = random.below(size);
    std::vector table(side, std::vector<std::int64_t>(side));
    const double seconds
        = seconds_of([&] { index.distances(sources, targets, table); });
    for (std::size_t i = 0; i != 20 * side; ++i)
        require(table[i % side][i / 20]
            == index.distance(sources[i % side], targets[i / 20]));
    log.value(name, "times faster as a table", single * side * side / seconds);
}

void race_on(const std::string& name, const instance& graph,
    const case_log& log, bool has_table = false)
{
    const csr_graph g = make_csr(graph);
    std::vector<std::int64_t> potential(graph.vertex_count);
    if (!boost::feasible_potentials(g, potential.data(), lengths_of(g)))
        return;
    boost::difference_constraints<std::int64_t> system(
        g, lengths_of(g), potential.data());
    composed::dice random(1);
    pair_list pairs(std::clamp<std::size_t>(
        (has_table ? 150000000 : 15000000) / graph.arcs.size(), 10, 1000));
    for (auto& [u, v] : pairs)
        u = random.below(graph.vertex_count),
        v = random.below(graph.vertex_count);

    std::optional<index_type> index;
    const double before = megabytes_in_use();
    const double preparing
        = seconds_of([&] { index.emplace(g, lengths_of(g)); });
    // Both make their working memory at the first question.
    require(index->path(0, 1).has_value() || index->distance(0, 1) == no_label);
    log.value(name, "MB", megabytes_in_use() - before);
    (void)system.implied(0, 1);

    std::vector<std::int64_t> known, found;
    const double distance = seconds_each(
        pairs, found, [&](auto u, auto v) { return index->distance(u, v); });
    const double search = seconds_each(pairs, known,
        [&](auto u, auto v)
        {
            const auto chain = system.implied(u, v);
            return chain ? chain->bound : no_label;
        });
    require(found == known);
    const double path = seconds_each(pairs, found,
        [&](auto u, auto v)
        {
            const auto edges = index->path(u, v);
            std::int64_t length = edges ? 0 : no_label;
            for (std::size_t i = 0; edges && i != edges->size(); ++i)
                length += g[(*edges)[i]].length;
            return length;
        });
    require(found == known);

    log.value(name, "our seconds", distance);
    log.value(name, "times faster", search / distance);
    log.value(name, "times faster for a path", search / path);
    log.value(name, "seconds to prepare", preparing);
    log.value(name, "questions to prepare", preparing / search);
    log.value(name, "whole searches to prepare",
        preparing / seconds_of_whole_search(graph));
    if (has_table)
        race_table(name, *index, graph.vertex_count, distance, log);
}

// The ends of one arc, in one corner of ever larger graphs.
void time_near_pairs(
    const std::string& name, const instance& graph, const case_log& log)
{
    const csr_graph g = make_csr(graph);
    const index_type index(g, lengths_of(g));
    pair_list pairs;
    for (std::size_t i = 0; i != 4000; ++i)
        pairs.emplace_back(graph.arcs[i].tail, graph.arcs[i].head);
    std::vector<std::int64_t> found;
    (void)index.distance(0, 0);
    const double seconds = seconds_each(
        pairs, found, [&](auto u, auto v) { return index.distance(u, v); });
    adjusted_dijkstra peer(graph);
    for (std::size_t i = 0; i != pairs.size(); i += 1000)
        require(found[i] == peer.row(pairs[i].first)[pairs[i].second]);
    log.value(name, "microseconds when near", 1e6 * seconds);
}

} // namespace

void index_case(const settings& chosen, const case_log& log)
{
    for (const auto& [name, graph] : named_graphs(chosen))
        race_on(name + ";road", graph, log, true);
    for_each_real_graph(chosen,
        [&](const std::string& name, const instance& graph)
        { race_on(name, graph, log); });
    // With the pairs' seed, each pair would be an arc.
    race_on("random;generated", random_arcs(100000, 4, 7), log);
    race_on("3-D grid;generated", box_grid(46, 47), log);
    for (const std::uint32_t height : {200U, 2000U, 20000U})
        time_near_pairs(
            std::to_string(25 * height) + ";tube", box_grid(5, height), log);
    for (const std::uint32_t side : {70U, 220U, 700U})
        time_near_pairs(
            std::to_string(side * side) + ";plane", box_grid(side, 1), log);
}

} // namespace graph_zdo::benchmark
