// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

// with_tolerance, through every function.

#include "support/float_faults.hpp"
#include "support/random_graphs.hpp"
#include "support/run_solver.hpp"

#include <boost/graph/graph_zdo.hpp>

namespace graph_zdo::test
{

BOOST_AUTO_TEST_SUITE(tolerance)

using namespace boost;
using limits = std::numeric_limits<double>;

BOOST_AUTO_TEST_CASE(rates_that_agree_are_solved_by_every_function)
{
    const auto g = to_csr(plain_graph<double>{
        2, {{0, 1, -2.302585092994046}, {1, 0, 2.3025850929940455}}});
    const auto weight = with_tolerance(weights_of(g), 1e-12);
    std::array<double, 2> d{};
    std::array<std::size_t, 2> pred{};
    const auto check = [&](bool is_solved)
    {
        BOOST_TEST(is_solved);
        BOOST_TEST(std::abs(d[1] + std::log(10.0) - 1e-12) < 1e-14);
        d = {};
    };
    BOOST_TEST(find_negative_cycle(g, weights_of(g)).size() == 2U);
    BOOST_TEST(find_negative_cycle(g, weight).empty());
    for_each_solver([&](auto solver)
        { check(bool(solver(g, 0, pred.data(), d.data(), weight))); });
    check(bool(feasible_potentials(g, d.data(), weight)));
    check(bool(many_source_shortest_paths(
        g, {0}, weight, [&](auto, auto row, auto) { d[1] = row[1]; })));
    hop_limited_shortest_paths(g, 0, 1000, d.data(), weight);
    check(verify_shortest_paths(g, 0, pred.data(), d.data(), weight));
    std::array<char, 2> unbounded{};
    unbounded_shortest_paths(
        g, 0, pred.data(), d.data(), weight, unbounded.data());
    check(unbounded[1] == 0);
}

BOOST_AUTO_TEST_CASE(tables_of_cross_rates_show_only_real_arbitrage)
{
    check_random_graphs(
        100,
        [](dice& random)
        {
            plain_graph<double> p{40, {}};
            std::vector<double> worth(p.size);
            for (double& w : worth)
                w = random.between(1, 1000000) / 1000.0;
            for (std::size_t u = 0; u < p.size; ++u)
                for (std::size_t v = 0; v < p.size; ++v)
                    p.arcs.push_back({u, v, -std::log(worth[u] / worth[v])});
            return p;
        },
        [](plain_graph<double> p)
        {
            const auto is_solved = [&]
            {
                const auto g = to_csr(p);
                std::vector<double> d(p.size);
                return bool(feasible_potentials(
                    g, d.data(), with_tolerance(weights_of(g), 1e-12)));
            };
            if (!is_solved())
                return "rounding passed for arbitrage";
            p.arcs[1].weight -= 1e-9;
            return is_solved() ? "arbitrage was missed" : "";
        });
}

BOOST_AUTO_TEST_CASE(sums_round_up_and_missing_edges_stay_missing)
{
    const std::array<double, 6> weights{
        1, -1, limits::infinity(), limits::max(), limits::quiet_NaN(), 1.7e308};
    const auto raised = with_tolerance(weights.data(), 1e-30);
    BOOST_TEST(raised[0] == std::nextafter(1.0, 2.0));
    BOOST_TEST(get(raised, 1) == std::nextafter(-1.0, 0.0));
    BOOST_TEST(raised[2] == limits::max());
    BOOST_TEST(raised[3] == limits::max());
    BOOST_TEST(std::isnan(raised[4]));
    BOOST_CHECK_THROW(
        with_tolerance(weights.data(), 1e308)[5], std::overflow_error);
    BOOST_CHECK_THROW((void)with_tolerance(weights.data(), limits::infinity()),
        std::domain_error);

    const std::array<std::int64_t, 2> whole{(1LL << 53) + 1, INT64_MAX};
    BOOST_TEST(with_tolerance(whole.data(), 0)[0] == 0x1p53 + 2);
    BOOST_TEST(with_tolerance(whole.data(), 0)[1] == limits::max());
}

BOOST_AUTO_TEST_SUITE_END()

} // namespace graph_zdo::test
