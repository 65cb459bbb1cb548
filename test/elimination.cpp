// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

// All pairs and the index, on graphs large enough to have a core. Each way of
// solving it runs with each instruction set.

#include "support/random_graphs.hpp"
#include "support/table_promises.hpp"

namespace graph_zdo::test
{

BOOST_AUTO_TEST_SUITE(elimination)

namespace impl = boost::label_correcting::detail;
using plain = plain_graph<std::int64_t>;
using table = matrix<std::int64_t>;

// No negative cycle, but many of weight zero. Some are dense, and some have
// distances beyond 32 bits.
plain solvable_graph(dice& random)
{
    const std::size_t size = tiny_graph + 1 + random.below(70);
    std::vector<int> potential(size);
    for (int& p : potential)
        p = random.between(0, 200);
    const int widest = random.one_in(2) ? 1 : 300;
    const std::int64_t unit = random.one_in(3) ? 100000000 : 1;
    return random_shape(random, size, size << (1 + random.below(6)),
        [&](std::size_t u, std::size_t v) {
            return unit
                * (random.between(0, widest) + potential[u] - potential[v]);
        });
}

table floyd_warshall(const plain& p)
{
    table d(p.size, std::vector<std::int64_t>(p.size, INT64_MAX));
    for (const auto& [u, v, weight] : p.arcs)
        d[u][v] = std::min(d[u][v], weight);
    for (std::size_t k = 0; k != p.size; ++k)
    {
        d[k][k] = 0;
        const std::int64_t* const pivot = d[k].data();
        for (auto& from : d)
            if (std::int64_t* const row = from.data(); row[k] != INT64_MAX)
                for (std::size_t v = 0; v != p.size; ++v)
                    if (pivot[v] != INT64_MAX && row[k] + pivot[v] < row[v])
                        row[v] = row[k] + pivot[v];
    }
    return d;
}

// They must all agree to the last bit.
template <class Distance>
matrix<Distance> with_each_instruction_set(const plain_graph<Distance>& p)
{
    const auto g = to_csr(p);
    std::vector<matrix<Distance>> all;
    for (int set = 0; set <= int(impl::best_instructions()); ++set)
    {
        BOOST_TEST(
            bool(impl::all_pairs(g, all.emplace_back(square<Distance>(p.size)),
                impl::no_index_map(), weights_of(g), impl::number_rules<>(), 1,
                impl::instruction_set(set))));
        BOOST_TEST((all.back() == all.front()));
    }
    return all.front();
}

// Thirds are inexact. Each is rounded up, so that no cycle turns negative.
template <class Float>
bool agrees_in(const plain& p, const table& known)
{
    plain_graph<Float> thirds{p.size, {}};
    Float widest = 0;
    for (const auto& [u, v, weight] : p.arcs)
    {
        thirds.arcs.push_back(
            {u, v, std::nextafter(Float(double(weight) / 3), Float(1e30))});
        widest = std::max(widest, std::abs(thirds.arcs.back().weight));
    }
    const auto found = with_each_instruction_set(thirds);
    const double error
        = 1000 * std::numeric_limits<Float>::epsilon() * widest + 1e-30;
    for (std::size_t u = 0; u != p.size; ++u)
        for (std::size_t v = 0; v != p.size; ++v)
            if (known[u][v] == INT64_MAX
                    ? found[u][v] != unreached<Float>()
                    : std::abs(found[u][v] - double(known[u][v]) / 3) > error)
                return false;
    return true;
}

BOOST_AUTO_TEST_CASE(all_pairs_in_every_kind_of_lane)
{
    check_random_graphs(30, solvable_graph,
        [](const plain& p)
        {
            const table known = floyd_warshall(p);
            return with_each_instruction_set(p) == known
                    && agrees_in<double>(p, known) && agrees_in<float>(p, known)
                ? ""
                : "an entry is wrong";
        });
}

std::string finder_fault(const plain& p, const table& known,
    const impl::route_finder<std::int64_t>& finder, dice& random)
{
    const auto g = to_csr(p);
    std::vector<impl::vertex_id> sources(40), targets(70);
    for (auto* const ends : {&sources, &targets})
        for (impl::vertex_id& v : *ends)
            v = impl::vertex_id(random.below(p.size));
    std::size_t right = 0;
    finder.table(sources, targets, INT64_MAX,
        [&](std::size_t i, std::size_t first, const std::int64_t* found,
            std::size_t count)
        {
            for (std::size_t k = 0; k != count; ++k)
                right += found[k] == known[sources[i]][targets[first + k]];
        });
    if (right != sources.size() * targets.size())
        return "the table is wrong";
    for (std::size_t i = 0; i != 200; ++i)
    {
        const impl::vertex_id u = sources[i % 40], v = targets[i % 69];
        const auto arcs = finder.path(u, v);
        const arc_list path = arcs
            ? positions_of(
                impl::edges_at(impl::make_arcs(g, weights_of(g)), *arcs), g)
            : arc_list();
        std::int64_t length = arcs ? 0 : INT64_MAX;
        for (const std::size_t a : path)
            length += p.arcs[a].weight;
        if (finder.distance(u, v).value_or(INT64_MAX) != known[u][v]
            || length != known[u][v]
            || (arcs && !is_simple_path(p, path, u, v)))
            return "a route is wrong";
    }
    return "";
}

// The elimination stops after any number of rounds.
BOOST_AUTO_TEST_CASE(every_way_of_answering_a_route)
{
    check_random_graphs(60, solvable_graph,
        [](const plain& p)
        {
            using lane = std::int64_t;
            dice random(p.arcs.size());
            const table known = floyd_warshall(p);
            const auto g = to_csr(p);
            impl::reduced_arcs<lane> arcs(impl::cycle_table<lane>(
                impl::make_arcs(g, weights_of(g)), impl::every_arc()));
            impl::elimination<lane> rounds(arcs);
            for (std::size_t left = random.below(40); left != 0; --left)
                rounds.run_round();
            impl::hierarchy<lane> graph(std::move(rounds));
            impl::core_table<lane> core(graph.core_size());
            impl::team alone;
            // Sweeps that give up leave the table to the pivots.
            if (!impl::fill_by_sweeps(core, graph, random.one_in(2) ? 1e9 : 0,
                    impl::best_instructions(), alone))
                core.fill(graph, impl::best_instructions(), alone);
            const std::string fault = finder_fault(p, known,
                impl::hierarchy_finder<lane, lane, lane>(
                    arcs.potentials(), std::move(graph), std::move(core)),
                random);
            return fault
                + finder_fault(p, known,
                    impl::searching_finder<lane, lane>(std::move(arcs)),
                    random);
        });
}

BOOST_AUTO_TEST_CASE(
    hubs_and_long_paths_yield, *boost::unit_test::label("large"))
{
    plain p{200000, {}};
    for (std::size_t v = 2; v != p.size; ++v)
        for (const std::size_t u : {std::size_t(0), v - 1})
            p.arcs.insert(
                p.arcs.end(), {{u, v, u == 0 ? 1000000 : 3}, {v, u, -1}});
    const auto g = to_csr(p);
    const boost::shortest_path_index index(g, weights_of(g));
    BOOST_TEST(index.distance(1, p.size - 1) == 3 * (200000 - 2));
    BOOST_TEST(index.path(p.size - 1, 0)->size() == p.size - 2);
    std::int64_t few[2][1];
    index.distances({5, 9}, {7}, few);
    BOOST_TEST((few[0][0] == 6 && few[1][0] == -2));
}

BOOST_AUTO_TEST_SUITE_END()

} // namespace graph_zdo::test
