// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

// difference_constraints against other ways to follow changing constraints.

#include "cases.hpp"
#include "constraints/script.hpp"

#include <boost/graph/difference_constraints.hpp>
#include <boost/graph/dijkstra_shortest_paths.hpp>
#include <boost/graph/feasible_potentials.hpp>

#include <random>

namespace graph_zdo::benchmark
{

namespace
{

using system_type = boost::difference_constraints<std::int64_t>;

std::uint64_t come_and_go(std::uint64_t rounds, stopwatch& watch)
{
    std::uint64_t accepted = 0;
    watch.time(
        [&]
        {
            constexpr std::size_t size = 1000;
            system_type system(size);
            for (std::uint64_t round = accepted = 0; round < rounds; ++round)
            {
                system.push();
                accepted += std::uint64_t(
                    system.add(round % size, (round + 1) % size, -1).accepted);
                system.pop();
            }
        });
    if (accepted != rounds)
        throw std::runtime_error("a lone constraint was refused");
    return accepted;
}

// The slow peers seldom finish a whole script, so they are checked on a part.
void require_same_verdicts(script steps)
{
    steps.changes.resize(2000);
    const auto run = [&](auto player)
    {
        return measure_once(
            [&](stopwatch& watch) { return player(steps, watch); }, no_cap);
    };
    require_agreement(run(play_ours), run(play_warm_starts));
#ifdef GRAPH_ZDO_HAS_Z3
    require_agreement(run(play_ours), run(play_z3));
#endif
}

struct stop_at_target : boost::default_dijkstra_visitor
{
    struct arrived
    {
    };

    std::uint32_t goal;

    void examine_vertex(std::uint32_t v, const csr_graph&) const
    {
        if (v == goal)
            throw arrived();
    }
};

// Sums length_of(from, to) over the same random pairs for everyone.
template <class LengthOf>
std::uint64_t sum_routes(std::uint32_t size, LengthOf length_of)
{
    std::mt19937 random(1);
    std::size_t digest = 0;
    for (int route = 0; route < 100; ++route)
    {
        const auto from = std::uint32_t(random() % size);
        boost::hash_combine(
            digest, length_of(from, std::uint32_t(random() % size)));
    }
    return digest;
}

std::uint64_t our_routes(const csr_graph& g, stopwatch& watch)
{
    std::uint64_t digest = 0;
    watch.time(
        [&]
        {
            std::vector<std::int64_t> potential(num_vertices(g));
            if (!boost::feasible_potentials(g, potential.data(), lengths_of(g)))
                throw std::runtime_error("the roads have a negative cycle");
            system_type system(g, lengths_of(g), potential.data());
            digest = sum_routes(num_vertices(g),
                [&](std::uint32_t from, std::uint32_t to)
                {
                    const auto route = system.implied(from, to);
                    return route ? route->bound : no_label;
                });
        });
    return digest;
}

std::uint64_t dijkstras_routes(instance graph,
    const std::vector<std::int64_t>& potential, stopwatch& watch)
{
    for (arc& a : graph.arcs)
        a.length += potential[a.tail] - potential[a.head];
    const csr_graph g = make_csr(graph);
    answer found(graph.vertex_count);
    const auto length_of = [&](std::uint32_t from, std::uint32_t to)
    {
        try
        {
            boost::dijkstra_shortest_paths(g, from,
                boost::weight_map(lengths_of(g))
                    .distance_map(boost::make_iterator_property_map(
                        found.distance.begin(), get(boost::vertex_index, g)))
                    .predecessor_map(found.pred.data())
                    .visitor(stop_at_target{{}, to}));
        }
        catch (const stop_at_target::arrived&)
        {
            return found.distance[to] - potential[from] + potential[to];
        }
        return no_label;
    };
    std::uint64_t digest = 0;
    watch.time([&] { digest = sum_routes(graph.vertex_count, length_of); });
    return digest;
}

} // namespace

void constraints_case(const settings& chosen, const case_log& log)
{
    for (const auto make :
        {&backtracking_script, &stream_script, &chain_script})
        require_same_verdicts(make(100));

    for (const auto& [name, make] : {std::pair("search", &backtracking_script),
             std::pair("stream", &stream_script),
             std::pair("chain", &chain_script)})
        for (std::uint32_t size = 100;
             size <= (chosen.is_full ? 1000000 : 1000); size *= 10)
        {
            const script steps = make(size);
            const auto run = [&](auto player, double cap)
            {
                return measure([&](stopwatch& watch)
                    { return player(steps, watch); },
                    cap);
            };
            const measurement ours = run(play_ours, no_cap);
            const auto race
                = [&, subject = name + (' ' + std::to_string(size))](
                      const char* peer, auto player, double most_times)
            {
                if (chosen.algorithms.has(peer))
                    log.ratio(subject + ';' + peer, ours,
                        run(player, most_times * ours.seconds));
            };
            race("textbook", play_textbook, 100);
#ifdef GRAPH_ZDO_HAS_Z3
            race("z3", play_z3, 25);
#endif
            if (size == 100000)
                race("warm-start", play_warm_starts, 800);
        }
    for (const std::uint64_t rounds :
        {10000U, chosen.is_full ? 100000000U : 1000000U})
        log.value(std::to_string(rounds) + " rounds of push add pop",
            "kB of memory",
            double(measure_once([&](stopwatch& watch)
                { return come_and_go(rounds, watch); },
                no_cap)
                       .peak_bytes)
                / 1000);
}

void routes_case(const settings& chosen, const case_log& log)
{
    for (const auto& [name, graph] : named_graphs(chosen))
    {
        const csr_graph g = make_csr(graph);
        std::vector<std::int64_t> potential(graph.vertex_count);
        if (boost::feasible_potentials(g, potential.data(), lengths_of(g)))
            log.alternate(
                name, [&](stopwatch& watch) { return our_routes(g, watch); },
                [&, &arcs = graph](stopwatch& watch)
                { return dijkstras_routes(arcs, potential, watch); },
                3);
    }
}

} // namespace graph_zdo::benchmark
