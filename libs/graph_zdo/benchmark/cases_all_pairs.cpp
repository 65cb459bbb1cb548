// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

// All pairs, against the faster of Boost's two functions.

#include "pair_graphs.hpp"

#include <boost/graph/adaptive_all_pairs_shortest_paths.hpp>
#include <boost/graph/floyd_warshall_shortest.hpp>
#include <boost/graph/johnson_all_pairs_shortest.hpp>

namespace graph_zdo::benchmark
{
namespace
{

// One block of memory serves all sizes, since fresh memory is slow to touch.
struct flat_matrix
{
    std::int64_t* operator[](std::size_t row)
    {
        return entries.data() + row * size;
    }
    const std::int64_t* operator[](std::size_t row) const
    {
        return entries.data() + row * size;
    }

    void resize(std::size_t rows)
    {
        size = rows;
        entries.resize(rows * rows);
    }
    std::size_t digest() const
    {
        return boost::hash_range(entries.begin(), entries.end());
    }

    std::vector<std::int64_t> entries;
    std::size_t size = 0;
};

constexpr int turns = 2;
constexpr std::uint32_t most_vertices = 16000;

// The better of the turns.
measurement best_of(const std::function<void()>& run)
{
    std::array<measurement, turns> runs;
    for (measurement& one : runs)
        stopwatch(one, no_cap, false).time(run);
    runs[0].seconds = std::min(runs[0].seconds, runs[1].seconds);
    return runs[0];
}

void race_on(const std::string& name, const instance& graph, flat_matrix& found,
    const case_log& log)
{
    const std::uint32_t size = graph.vertex_count;
    if (size > most_vertices)
        return;
    adjusted_dijkstra peer(graph);
    if (peer.has_cycle)
        return;
    const csr_graph g = make_csr(graph);
    found.resize(size);
    const auto ours_on = [&](std::size_t threads)
    {
        return best_of(
            [&]
            {
                require(bool(boost::adaptive_all_pairs_shortest_paths(
                    g, found, lengths_of(g), threads)));
            });
    };

    const double fill = best_of(
        [&] {
            std::fill(found.entries.begin(), found.entries.end(), 1);
        }).seconds;
    const measurement ours = ours_on(1);
    const std::size_t digest = found.digest();
    const measurement shared = ours_on(2);
    require(found.digest() == digest);

    constexpr std::uint32_t sources = 64;
    const auto source
        = [&](std::uint32_t i) { return (2 * i + 1) * size / (2 * sources); };
    for (std::uint32_t i = 0; i != sources; ++i)
        require(std::equal(found[source(i)], found[source(i)] + size,
            peer.row(source(i)).begin()));
    double stock = size
        * best_of(
            [&]
            {
                for (std::uint32_t i = 0; i != sources; ++i)
                    std::copy_n(
                        peer.row(source(i)).begin(), size, found[source(i)]);
            }).seconds
        / sources;
    // On a sparser graph it is far behind.
    if (graph.arcs.size() > std::size_t(size) * size / 50 && size < 2100)
    {
        stock = std::min(stock,
            best_of(
                [&]
                {
                    boost::floyd_warshall_all_pairs_shortest_paths(
                        g, found, weight_map(lengths_of(g)));
                })
                .seconds);
        require(found.digest() == digest);
    }

    log.value(name, "our seconds", ours.seconds);
    log.value(name, "times faster", stock / ours.seconds);
    log.value(name, "times the fill", ours.seconds / fill);
    log.value(name, "gain of two threads", ours.seconds / shared.seconds);
    log.value(name, "matrices of memory",
        double(ours.peak_bytes) / (8.0 * size * size));
}

// Many graphs in turn, so that no branch is learnt.
void race_on_small(
    std::uint32_t size, std::uint32_t degree, const case_log& log)
{
    std::vector<list_graph> graphs;
    for (std::uint32_t seed = 1; seed <= 4000 / size; ++seed)
        graphs.push_back(make_list(random_arcs(size, degree, seed)));
    const auto time = [&](auto solve)
    {
        return measure(
            [&](stopwatch& watch)
            {
                std::vector found(size, std::vector<std::int64_t>(size));
                watch.time(
                    [&]
                    {
                        for (const list_graph& g : graphs)
                            solve(g, found);
                    });
                std::size_t digest = 0;
                for (const list_graph& g : graphs)
                    solve(g, found), boost::hash_combine(digest, found);
                return digest;
            },
            no_cap);
    };
    const measurement johnson = time(
        [](auto&... all) { boost::johnson_all_pairs_shortest_paths(all...); });
    const measurement floyd = time([](auto&... all)
        { boost::floyd_warshall_all_pairs_shortest_paths(all...); });
    require_agreement(johnson, floyd);
    log.ratio(std::to_string(size) + " of degree "
            + std::to_string(degree == 0 ? size : degree) + ";small",
        time([](auto&... all)
            { boost::adaptive_all_pairs_shortest_paths(all...); }),
        johnson.seconds < floyd.seconds ? johnson : floyd);
}

} // namespace

void all_pairs_case(const settings& chosen, const case_log& log)
{
    flat_matrix found;
    const std::uint32_t size = chosen.is_full ? 8000 : 1000;
    found.entries.reserve(std::size_t(most_vertices) * most_vertices);
    for_each_real_graph(chosen,
        [&](const std::string& name, const instance& graph)
        { race_on(name, graph, found, log); });
    race_on("random;generated", random_arcs(size, 4, 1), found, log);
    race_on("denser random;generated", random_arcs(size, 16, 1), found, log);
    race_on("complete;generated", random_arcs(size / 8, 0, 1), found, log);
    race_on("3-D grid;generated", box_grid(20, size / 400), found, log);
    found = {};
    // The last is just past the plain loops, where the set-up weighs most.
    for (const std::uint32_t few : {10U, 20U, 40U, 70U, 100U, 110U})
        for (const std::uint32_t degree : {1U, 3U, 0U})
            race_on_small(few, degree, log);
}

} // namespace graph_zdo::benchmark
