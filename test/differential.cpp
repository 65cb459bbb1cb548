// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

// Every solver against the reference, on 64-bit integers.

#include "support/random_graphs.hpp"
#include "support/run_solver.hpp"

namespace graph_zdo::test
{

BOOST_AUTO_TEST_SUITE(differential)

using graph = plain_graph<std::int64_t>;

std::string fault_in(const graph& g)
{
    return first_exact_fault<std::int64_t, std::int64_t>(g);
}

void check_distances(const graph& g, const std::vector<std::int64_t>& expected)
{
    BOOST_TEST(fault_in(g) == "");
    BOOST_TEST(run_solver<std::int64_t>(zdo_solver(), g).distance == expected,
        boost::test_tools::per_element());
}

void check_cycle(const graph& g, const std::vector<std::size_t>& expected)
{
    BOOST_TEST(fault_in(g) == "");
    for_each_solver(
        [&](auto solver)
        {
            auto cycle = run_solver<std::int64_t>(solver, g).cycle;
            std::sort(cycle.begin(), cycle.end());
            BOOST_TEST(cycle == expected, boost::test_tools::per_element());
        });
}

constexpr std::int64_t none = std::numeric_limits<std::int64_t>::max();

BOOST_AUTO_TEST_CASE(random_graphs_through_every_hand_over)
{
    check_random_graphs(8000, small_graph, fault_in);
    check_random_graphs(
        1000, [](dice& random) { return random_graph(random, 300); }, fault_in);
    // Some strategies seldom give up, so a shortened run may miss a hand-over.
    if (from_environment("GRAPH_ZDO_TEST_SCALE") < 1)
        return;
    for (const auto& from : relay::hand_overs)
        BOOST_TEST(std::count(from.begin(), from.end(), 0) == 0);
}

BOOST_AUTO_TEST_CASE(the_random_graphs_cover_both_answers)
{
    int with_cycle = 0;
    for (std::uint64_t seed = 0; seed < 1000; ++seed)
    {
        dice random(seed);
        with_cycle
            += int(bellman_ford<std::int64_t>(small_graph(random)).has_cycle);
    }
    BOOST_TEST(with_cycle > 150);
    BOOST_TEST(with_cycle < 600);
}

BOOST_AUTO_TEST_CASE(all_of_a_cycle_relaxable_at_once)
{
    check_cycle({3, {{0, 1, 0}, {0, 2, 0}, {1, 2, -1}, {2, 1, -1}}}, {2, 3});
}

BOOST_AUTO_TEST_CASE(a_plain_path_is_followed_to_its_end)
{
    check_distances({4, {{0, 1, 1}, {1, 2, 1}, {2, 3, 1}}}, {0, 1, 2, 3});
}

BOOST_AUTO_TEST_CASE(negative_loop_on_the_only_vertex)
{
    check_cycle({1, {{0, 0, -1}}}, {0});
}

BOOST_AUTO_TEST_CASE(negative_loop_out_of_reach)
{
    check_distances({3, {{0, 1, 2}, {2, 2, -1}}}, {0, 2, none});
    check_cycle({3, {{0, 1, 2}, {2, 2, -1}}, std::nullopt}, {1});
}

BOOST_AUTO_TEST_CASE(zero_cycle_with_a_negative_arc)
{
    check_distances(
        {4, {{0, 1, 1}, {1, 2, 1}, {2, 3, 1}, {3, 1, -2}}}, {0, 1, 2, 3});
}

BOOST_AUTO_TEST_CASE(parallel_edges)
{
    check_cycle({2, {{0, 1, 5}, {0, 1, -3}, {0, 1, 4}, {1, 0, 2}}}, {1, 3});
}

BOOST_AUTO_TEST_CASE(cycle_behind_a_tail)
{
    check_cycle({4,
                    {{0, 2, 0}, {3, 2, 1}, {1, 2, 1}, {0, 1, -2}, {3, 0, -2},
                        {1, 3, -2}}},
        {3, 4, 5});
}

BOOST_AUTO_TEST_CASE(many_relabels)
{
    check_distances(
        {5,
            {{0, 4, 1000}, {0, 3, 100}, {0, 2, 10}, {0, 1, 1}, {3, 4, 100},
                {2, 4, 150}, {2, 3, 10}, {1, 4, 111}, {1, 3, 10}}},
        {0, 1, 10, 11, 111});
}

BOOST_AUTO_TEST_CASE(negative_arcs_among_the_unreached)
{
    check_distances(
        {4, {{1, 2, 5}, {2, 3, -1}, {3, 2, -1}}}, {0, none, none, none});
}

BOOST_AUTO_TEST_CASE(no_vertices)
{
    check_distances({0, {}, std::nullopt}, {});
}

BOOST_AUTO_TEST_CASE(
    a_path_of_ten_million_vertices, *boost::unit_test::label("large"))
{
    // Numbered backward, so that no sweep takes it in one go.
    constexpr std::size_t size = 10000000;
    graph g{size, {}, size - 1};
    for (std::size_t v = 1; v < size; ++v)
        g.arcs.push_back({v, v - 1, -1});
    const auto path = to_csr(g);
    for_each_solver(
        [&](auto solver)
        {
            std::vector<std::int64_t> distance(size);
            BOOST_TEST(bool(solver(path, size - 1, boost::dummy_property_map(),
                distance.data(), weights_of(path))));
            BOOST_TEST(distance[0] == 1 - std::int64_t(size));
        });
}

BOOST_AUTO_TEST_CASE(
    a_hub_of_degree_one_million, *boost::unit_test::label("large"))
{
    constexpr std::size_t size = 1000001;
    graph g{size, {}, 1};
    for (std::size_t v = 1; v < size; ++v)
        g.arcs.insert(g.arcs.end(), {{0, v, -1}, {v, 0, 1}});
    const auto hub = to_csr(g);
    for_each_solver(
        [&](auto solver)
        {
            std::vector<std::int64_t> distance(size);
            BOOST_TEST(bool(solver(hub, 1, boost::dummy_property_map(),
                distance.data(), weights_of(hub))));
            BOOST_TEST(
                std::size_t(std::count(distance.begin(), distance.end(), 0))
                == size - 1);
        });
}

BOOST_AUTO_TEST_SUITE_END()

} // namespace graph_zdo::test
