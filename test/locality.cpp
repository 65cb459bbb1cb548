// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

// A call pays for what it touches.

#include "solvers.hpp"
#include "support/faults.hpp"
#include "support/metered_graph.hpp"
#include "support/random_graphs.hpp"
#include "support/tallies.hpp"

#include <boost/graph/graph_concepts.hpp>
#include <boost/graph/graph_zdo.hpp>

namespace graph_zdo::test
{

BOOST_AUTO_TEST_SUITE(locality)

using plain = plain_graph<std::int64_t>;
using on_arrays = metered_graph<std::int64_t>;
using on_lists = metered_graph<std::int64_t, std::list<std::size_t>>;
using both_kinds = std::tuple<on_arrays, on_lists>;

// Vertex 0 reaches the first ten, and one of the others leads there.
plain ten_of_many()
{
    plain p{20000, {{0, 2, 5}, {10, 3, -9}}};
    for (std::size_t v = 1; v < p.size; ++v)
        if (v != 10)
            p.arcs.push_back({v - 1, v, -1});
    return p;
}

BOOST_AUTO_TEST_CASE_TEMPLATE(
    zdo_reads_only_the_edges_that_it_reaches, Graph, both_kinds)
{
    BOOST_CONCEPT_ASSERT((boost::VertexListGraphConcept<Graph>));
    BOOST_CONCEPT_ASSERT((boost::BidirectionalGraphConcept<Graph>));
    const std::set<unsigned> ten{0, 1, 2, 3, 4, 5, 6, 7, 8, 9};
    const auto check = [&](auto visitor)
    {
        const Graph g(ten_of_many());
        std::vector<std::int64_t> distance(g.plain.size);
        BOOST_TEST(
            bool(boost::zdo_shortest_paths(g, 0, boost::dummy_property_map(),
                distance.data(), g.weights(), visitor)));
        BOOST_TEST(distance[9] == -9);
        BOOST_TEST(distance[10] == INT64_MAX);
        BOOST_TEST(g.out_rows_read == ten);
        BOOST_TEST(g.in_rows_read == ten);
        BOOST_TEST(g.reads < 60U);
    };
    check(boost::default_bellman_visitor());
    boost::relaxation_check_counts counts;
    check(boost::make_bellman_visitor(boost::count_relaxation_checks(counts)));
    // Eleven edges lead there, and the two into vertex 2 are tested twice.
    BOOST_TEST(counts.auxiliary == 13U);
}

// Few vertices and many edges, of which vertex 0 reaches so many.
BOOST_AUTO_TEST_CASE_TEMPLATE(
    no_solver_counts_the_edges_that_it_cannot_reach, Graph, both_kinds)
{
    for (const std::size_t reached : {1U, 300U})
    {
        plain p{1000, {}};
        for (std::size_t v = 0; v < reached; ++v)
            p.arcs.push_back({v, v + 1, -1});
        for (std::size_t i = 0; i < 100000; ++i)
            p.arcs.push_back({400 + i % 600, 400 + i / 200, 1});
        const Graph g(p);
        const auto check = [&](auto solver)
        {
            g.reads = 0;
            std::vector<std::int64_t> distance(p.size);
            BOOST_TEST(bool(solver(g, 0, boost::dummy_property_map(),
                distance.data(), g.weights())));
            BOOST_TEST(distance[reached] == -std::int64_t(reached));
            BOOST_TEST(g.reads < 20 * reached, solver.name << ": " << g.reads);
        };
        check(goldberg_radzik_solver());
        check(adaptive_solver());
    }
}

// Reduced costs from the last distances, which the run then overwrites.
BOOST_AUTO_TEST_CASE(weights_see_the_distances_as_they_stood_at_the_call)
{
    const on_arrays g(plain{4, {{0, 1, 5}, {0, 2, 30}, {1, 2, 5}, {2, 3, 5}}});
    const auto checks_of = [&](auto weights_for)
    {
        std::vector<std::int64_t> d{0, 1, 2, 3};
        boost::relaxation_check_counts counts;
        BOOST_TEST(bool(boost::zdo_shortest_paths(g, 0,
            boost::dummy_property_map(), d.data(), weights_for(d),
            boost::make_bellman_visitor(
                boost::count_relaxation_checks(counts)))));
        return std::pair(d, counts.auxiliary);
    };
    const auto reduced = checks_of(
        [&](const std::vector<std::int64_t>& d)
        {
            return boost::make_function_property_map<std::size_t>(
                [&](std::size_t e)
                {
                    const auto& [u, v, weight] = g.plain.arcs[e];
                    return weight + d[u] - d[v];
                });
        });
    BOOST_TEST((reduced.first == std::vector<std::int64_t>{0, 4, 8, 12}));
    BOOST_TEST(reduced.second
        == checks_of([&](const auto&) { return g.weights(); }).second);
}

// The copy is made in the middle of most of these runs.
BOOST_AUTO_TEST_CASE_TEMPLATE(the_copy_changes_no_answer, Graph, both_kinds)
{
    check_random_graphs(
        300, [](dice& random) { return random_graph(random, 400); },
        [](plain p)
        {
            p.root = p.root.value_or(0);
            const Graph g(p);
            const auto known = bellman_ford<std::int64_t>(p);
            const auto fault_of = [&](auto solver)
            {
                plain_result<std::int64_t> found{false,
                    std::vector<std::int64_t>(p.size),
                    std::vector<std::size_t>(p.size), {}};
                found.cycle = solver(g, *p.root, found.pred.data(),
                    found.distance.data(), g.weights())
                                  .negative_cycle;
                return text_of(exact_fault(p, known, found));
            };
            return fault_of(zdo_solver()) + fault_of(goldberg_radzik_solver());
        });
}

BOOST_AUTO_TEST_CASE(a_long_run_reads_the_graph_about_once)
{
    dice random(1);
    plain p{2000, {}};
    for (std::size_t i = 0; i < 20 * p.size; ++i)
        p.arcs.push_back({random.below(p.size), random.below(p.size),
            std::int64_t(random.below(1000))});
    const on_arrays g(p);
    std::vector<std::int64_t> distance(p.size);
    BOOST_TEST(bool(boost::zdo_shortest_paths(
        g, 0, boost::dummy_property_map(), distance.data(), g.weights())));
    // An end and a weight for each edge, and a little for the start in place.
    BOOST_TEST(g.reads < 5 * p.arcs.size() / 2);
}

// Over a graph of heavy arcs, the last vertex lowers so many of the others, and
// a path of negative arcs zigzags for so long.
double passes_in_place(std::size_t lowered, std::size_t zigzags)
{
    plain p{2000, {}};
    for (std::size_t v = 0; v + 1 < p.size; ++v)
        for (std::size_t step = 1; step <= 70; ++step)
            p.arcs.push_back({v, (v + step) % p.size, 900});
    for (std::size_t v = 0; v < lowered; ++v)
        p.arcs.push_back({p.size - 1, v, -1});
    for (std::size_t v = 0; v < zigzags; ++v)
        p.arcs.insert(p.arcs.end(), {{v, v + 1000, -1}, {v + 1000, v + 1, -1}});
    const on_arrays g(p);
    std::vector<std::int64_t> potential(p.size);
    BOOST_TEST(
        bool(boost::feasible_potentials(g, potential.data(), g.weights())));
    BOOST_TEST(potential[zigzags] == -1 - 2 * std::int64_t(zigzags));
    return double(g.reads) / double(2 * p.arcs.size());
}

BOOST_AUTO_TEST_CASE(a_sweep_copies_the_graph_only_if_it_leaves_much_to_do)
{
    BOOST_TEST(passes_in_place(20, 0) < 1.2);
    // One sweep and the copy, and a little for the samples.
    BOOST_TEST(passes_in_place(1999, 300) < 3);
}

BOOST_AUTO_TEST_CASE_TEMPLATE(
    short_walks_and_cycles_read_what_is_near, Graph, both_kinds)
{
    plain p = square_grid<std::int64_t>(100, 1);
    constexpr unsigned middle = 5050;
    p.arcs.push_back({middle + 1, middle, -100});
    const Graph g(p);
    int cycles = 0;
    const auto count = [&](const auto&) { ++cycles; };
    BOOST_TEST(boost::hop_limited_shortest_walk(
                   g, middle, middle + 101, 2, g.weights())
                   .value()
                   .size()
        == 2U);
    boost::for_each_negative_cycle_through(g, middle, g.weights(), 4, count);
    boost::for_each_negative_cycle_through_edge(
        g, p.arcs.size() - 1, g.weights(), 4, count);
    // Straight back, and round a square on either side.
    BOOST_TEST(cycles == 2 * 3);
    BOOST_TEST(g.out_rows_read.size() + g.in_rows_read.size() < 40U);
    BOOST_TEST(g.reads < 600U);
}

BOOST_AUTO_TEST_CASE(an_edge_to_a_hub_is_read_from_its_other_end)
{
    plain p{5000, {{1, 2, -5}}};
    for (std::size_t v = 1; v < p.size; ++v)
        p.arcs.insert(p.arcs.end(), {{0, v, 1}, {v, 0, 1}});
    const on_arrays g(p);
    int cycles = 0;
    for (const std::size_t e : {0U, 1U, 4U})
        boost::for_each_negative_cycle_through_edge(
            g, e, g.weights(), 3, [&](const auto&) { ++cycles; });
    BOOST_TEST(cycles == 3);
    BOOST_TEST(g.reads < 100U);
    BOOST_TEST(g.vertex_listings == 0U);
}

// The search goes along the chain, while many vertices with no edges wait at
// the other front.
BOOST_AUTO_TEST_CASE(an_idle_front_is_not_read_at_each_step)
{
    constexpr std::size_t many = 1000;
    plain p{2, {{1, 0, -3 * std::int64_t(many)}}};
    for (std::size_t i = 0; i < many + 5; ++i)
        p.arcs.push_back({0, p.size++, 1});
    std::size_t last = p.size - 1;
    for (std::size_t i = 0; i <= many; ++i)
        p.arcs.push_back({p.size++, 1, 1});
    const std::size_t hub = p.size - 1;
    for (std::size_t i = 0; i < many + 20; ++i)
        p.arcs.push_back({p.size++, hub, 1});
    for (std::size_t i = 0; i < many; ++i, last = p.size++)
        p.arcs.push_back({last, p.size, 1});
    p.arcs.push_back({last, hub, 1});
    const on_arrays g(p);
    int cycles = 0;
    boost::for_each_negative_cycle_through_edge(
        g, 0, g.weights(), p.size, [&](const auto&) { ++cycles; });
    BOOST_TEST(cycles == 1);
    BOOST_TEST(g.rows_opened < 200 * many);
}

BOOST_AUTO_TEST_SUITE_END()

} // namespace graph_zdo::test
