// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

// The functions built on the solvers, against Boost.Graph's counterparts.

#include "cases.hpp"

#include "random_stream.hpp"

#include <boost/graph/johnson_all_pairs_shortest.hpp>
#include <boost/graph/many_source_shortest_paths.hpp>
#include <boost/graph/unbounded_shortest_paths.hpp>

namespace graph_zdo::benchmark
{

namespace
{

using namespace boost;

// fill(table) writes every distance.
template <class Fill>
contestant filling_table(std::size_t size, Fill fill)
{
    return [=](stopwatch& watch)
    {
        std::vector<std::vector<std::int64_t>> table(
            size, std::vector<std::int64_t>(size));
        watch.time([&] { fill(table); });
        return hash_range(table.begin(), table.end());
    };
}

} // namespace

void all_pairs_case(const settings& chosen, const case_log& log)
{
    const std::uint32_t size = chosen.is_full ? 5000 : 1500;
    random_stream random(171);
    std::vector<std::int64_t> potential(size);
    std::generate(potential.begin(), potential.end(),
        [&] {
            return random.in({0, 1000});
        });
    list_graph g(size);
    for (std::uint32_t i = 0; i < 10 * size; ++i)
    {
        const auto [u, v] = random.distinct_pair(size);
        add_edge(u, v, random.in({0, 1000}) + potential[u] - potential[v], g);
    }

    const auto on_threads = [&](std::size_t threads)
    {
        return filling_table(size,
            [&g, threads](auto& table)
            {
                const auto copy_row
                    = [&](std::size_t source, auto distance, auto)
                {
                    for (std::size_t v = 0; v < table.size(); ++v)
                        table[source][v] = distance[v];
                };
                (void)many_source_shortest_paths(
                    g, vertices(g), get(edge_weight, g), copy_row, threads);
            });
    };
    log.alternate("one thread against johnson", on_threads(1),
        filling_table(size,
            [&](auto& table) { johnson_all_pairs_shortest_paths(g, table); }),
        3);
    log.alternate("two threads against one", on_threads(2), on_threads(1), 3);
}

void unbounded_case(const settings&, const case_log& log)
{
    for (const std::uint32_t cycles : {10000U, 100000U, 1000000U})
    {
        instance graph{2 * cycles + 1, 0, {}};
        for (std::uint32_t v = 1; v < graph.vertex_count; v += 2)
            graph.arcs.insert(
                graph.arcs.end(), {{0, v, 0}, {v, v + 1, -1}, {v + 1, v, 0}});
        const csr_graph g = make_csr(graph);
        const auto count_marks = [&](stopwatch& watch)
        {
            answer found(graph.vertex_count);
            std::vector<char> marks(graph.vertex_count);
            watch.time(
                [&]
                {
                    unbounded_shortest_paths(g, 0, found.pred.data(),
                        found.distance.data(), lengths_of(g), marks.data());
                });
            return std::uint64_t(std::count(marks.begin() + 1, marks.end(), 1));
        };
        const measurement run = measure(count_marks, no_cap);
        if (run.digest != graph.vertex_count - 1)
            throw std::runtime_error("the marks are wrong");
        log.value(std::to_string(cycles) + " cycles", "nanoseconds per cycle",
            1e9 * run.seconds / cycles);
    }
}

} // namespace graph_zdo::benchmark
