// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

// Floating point never invents a cycle or loses a vertex.

#include "support/float_faults.hpp"
#include "support/random_graphs.hpp"
#include "support/run_solver.hpp"

#include <boost/graph/verify_shortest_paths.hpp>

namespace graph_zdo::test
{

BOOST_AUTO_TEST_SUITE(floats)

template <class Float>
std::string fault_in(const plain_graph<Float>& g)
{
    return first_fault<Float>(g, float_judge<Float, Float>(g, 400));
}

BOOST_AUTO_TEST_CASE(doubles_over_wide_magnitudes)
{
    check_random_graphs(
        4000,
        [](dice& random) {
            return random_float_graph<double>(
                random, random.one_in(2) ? 30 : 300);
        },
        fault_in<double>);
}

BOOST_AUTO_TEST_CASE(floats_over_wide_magnitudes)
{
    check_random_graphs(
        4000,
        [](dice& random) {
            return random_float_graph<float>(
                random, random.one_in(2) ? 14 : 80);
        },
        fault_in<float>);
}

template <class Distance, class Weight>
std::string mixed_fault(const plain_graph<Weight>& g)
{
    return text_of(float_judge<Weight, Distance>(g, 200)(
        run_solver<Distance>(zdo_solver(), g)));
}

BOOST_AUTO_TEST_CASE(weights_finer_or_coarser_than_distances)
{
    check_random_graphs(
        2000,
        [](dice& random) { return random_float_graph<double>(random, 30); },
        mixed_fault<float, double>);
    check_random_graphs(
        2000,
        [](dice& random) { return random_float_graph<float>(random, 30); },
        mixed_fault<double, float>);
    check_random_graphs(2000, random_graph_at_limits<std::int64_t>,
        mixed_fault<double, std::int64_t>);
}

BOOST_AUTO_TEST_CASE(the_certificate_accepts_rounded_answers)
{
    check_random_graphs(
        3000,
        [](dice& random) { return random_float_graph<double>(random, 60); },
        [](const plain_graph<double>& g)
        {
            const auto found = run_solver<double>(adaptive_solver(), g);
            const auto graph = to_csr(g);
            const bool holds = !found.cycle.empty()
                || boost::verify_shortest_paths(graph, found.pred.data(),
                    found.distance.data(), weights_of(graph));
            return holds ? "" : "a right answer was refused";
        });
}

using graph = plain_graph<double>;
using limits = std::numeric_limits<double>;

BOOST_AUTO_TEST_CASE(rounding_on_a_zero_cycle)
{
    const graph g{3, {{0, 1, 0.1}, {1, 2, 6.8}, {2, 1, -6.8}}};
    const std::vector<std::size_t> tree{0, 0, 1};
    BOOST_TEST(fault_in(g) == "");
    for_each_solver(
        [&](auto solver)
        {
            BOOST_TEST(run_solver<double>(solver, g).pred == tree,
                boost::test_tools::per_element());
        });
}

BOOST_AUTO_TEST_CASE(an_absorbed_drop)
{
    BOOST_TEST(
        fault_in(graph{5,
            {{0, 1, 1}, {0, 2, 0.25}, {1, 3, 1e17}, {2, 1, 0.25}, {3, 4, 1}}})
        == "");
}

BOOST_AUTO_TEST_CASE(an_undefined_weight_is_refused_if_examined)
{
    for_each_solver(
        [](auto solver)
        {
            for (const double weight :
                {limits::quiet_NaN(), -limits::infinity()})
            {
                BOOST_CHECK_THROW(run_solver<double>(solver,
                                      graph{3, {{0, 1, 1}, {1, 2, weight}}}),
                    std::domain_error);
                BOOST_TEST(run_solver<double>(
                               solver, graph{3, {{0, 1, 1}, {2, 1, weight}}})
                               .distance[1]
                    == 1);
            }
        });
}

BOOST_AUTO_TEST_CASE(infinity_and_max_mean_no_edge)
{
    BOOST_TEST(fault_in(graph{4,
                   {{0, 1, -1e300}, {1, 2, limits::max()},
                       {1, 3, limits::infinity()}}})
        == "");
}

BOOST_AUTO_TEST_CASE(sums_beyond_the_range_are_refused)
{
    for_each_solver(
        [](auto solver)
        {
            for (const double weight : {1e308, -1e308})
                BOOST_TEST(run_solver<double>(
                    solver, graph{3, {{0, 1, weight}, {1, 2, weight}}})
                               .has_overflowed);
            BOOST_TEST(run_solver<double>(
                           solver, graph{2, {{0, 1, -1e308}, {1, 0, -1e308}}})
                           .cycle.size()
                == 2U);
        });
}

BOOST_AUTO_TEST_CASE(integer_distances_take_only_whole_weights)
{
    BOOST_TEST(
        run_solver<int>(tarjan_solver(), graph{2, {{0, 1, -3.0}}}).distance[1]
        == -3);
    BOOST_CHECK_THROW(run_solver<int>(tarjan_solver(), graph{2, {{0, 1, 0.5}}}),
        std::domain_error);
}

BOOST_AUTO_TEST_SUITE_END()

} // namespace graph_zdo::test
