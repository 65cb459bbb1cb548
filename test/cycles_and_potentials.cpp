// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

// find_negative_cycle, feasible_potentials and the certificates.

#include "support/float_faults.hpp"
#include "support/random_graphs.hpp"
#include "support/run_solver.hpp"
#include "support/shared_data.hpp"

#include <boost/graph/feasible_potentials.hpp>
#include <boost/graph/find_negative_cycle.hpp>
#include <boost/graph/verify_negative_cycle.hpp>
#include <boost/graph/verify_shortest_paths.hpp>

#include <fstream>

namespace graph_zdo::test
{

BOOST_AUTO_TEST_SUITE(cycles_and_potentials)

using plain = plain_graph<std::int64_t>;

template <class Weight, class... Tolerance>
std::vector<std::size_t> cycle_in(
    const plain_graph<Weight>& p, Tolerance... tolerance)
{
    const auto g = to_csr(p);
    return positions_of(
        boost::find_negative_cycle(g, weights_of(g), tolerance...), g);
}

// Holds the cycle to the graph whose weights are twice p's plus `halves`.
std::string fault_of_cycle(
    const plain& p, const std::vector<std::size_t>& cycle, int halves)
{
    plain_graph<big_integer> raised{p.size, {}, std::nullopt};
    for (const auto& [u, v, weight] : p.arcs)
        raised.arcs.push_back({u, is_edge(weight) ? v : u,
            is_edge(weight) ? 2 * big_integer(weight) + halves : 0});
    const auto known = bellman_ford<big_integer>(raised);
    if (cycle.empty())
        return known.has_cycle ? "a negative cycle was missed" : "";
    return text_of(cycle_fault(raised, cycle, known.distance));
}

BOOST_AUTO_TEST_CASE(a_cycle_anywhere_with_any_tolerance)
{
    const auto whole = [](const plain& p)
    {
        return fault_of_cycle(p, cycle_in(p), 0)
            + fault_of_cycle(p, cycle_in(p, 2), 4)
            + fault_of_cycle(p, cycle_in(p, -1), -2);
    };
    check_random_graphs(1500, small_graph,
        [&](const plain& p)
        { return whole(p) + fault_of_cycle(p, cycle_in(p, 1.5), 3); });
    check_random_graphs(1500, random_graph_at_limits<std::int64_t>, whole);
}

BOOST_AUTO_TEST_CASE(a_mean_at_the_tolerance_is_not_below_it)
{
    const plain_graph<double> p{2, {{0, 1, -0.1}, {1, 0, -0.1}}};
    BOOST_TEST(cycle_in(p, 0.1).empty());
    BOOST_TEST(cycle_in(p, 0.0999).size() == 2U);
    BOOST_CHECK_THROW(cycle_in(p, std::nan("")), std::domain_error);
    BOOST_CHECK_THROW(
        cycle_in(plain_graph<double>{1, {{0, 0, std::nan("")}}}, 0.1),
        std::domain_error);
}

BOOST_AUTO_TEST_CASE(cross_rates_show_only_real_arbitrage, *needs_shared_data())
{
    std::ifstream in(shared_path("data/ecb-eurofxref.csv"));
    std::string skipped;
    std::getline(in, skipped);
    std::getline(in, skipped, ',');
    std::vector<double> per_euro{1};
    for (double rate = 0; in >> rate; in.ignore())
        per_euro.push_back(rate);
    BOOST_REQUIRE(per_euro.size() == 30U);

    plain_graph<double> p{per_euro.size(), {}};
    for (std::size_t u = 0; u < p.size; ++u)
        for (std::size_t v = 0; v < p.size; ++v)
            p.arcs.push_back({u, v, -std::log(per_euro[v] / per_euro[u])});
    BOOST_TEST(cycle_in(p, 1e-12).empty());
    for (std::size_t raised = 0; raised < p.arcs.size(); ++raised)
    {
        plain_graph<double> skewed = p;
        skewed.arcs[raised].weight -= std::log(1.001);
        const auto cycle = cycle_in(skewed, 1e-12);
        BOOST_TEST(std::count(cycle.begin(), cycle.end(), raised) == 1);
    }
}

BOOST_AUTO_TEST_CASE(potentials_are_the_greatest)
{
    check_random_graphs(2000, small_graph,
        [](plain p)
        {
            p.root.reset();
            const auto g = to_csr(p);
            const std::vector<std::int64_t> untouched(p.size, 7);
            std::vector<std::int64_t> potential = untouched;
            const auto result = boost::feasible_potentials(
                g, potential.data(), weights_of(g));
            return fault_of_cycle(p, positions_of(result.negative_cycle, g), 0)
                + text_of(result ? distance_fault(
                              bellman_ford<std::int64_t>(p).distance, potential)
                        : potential == untouched ? nullptr
                                                 : "the map was changed");
        });
}

// The library's verdict on answers with one change, against the tests' own.
BOOST_AUTO_TEST_CASE(the_tree_certificate_catches_each_change)
{
    check_random_graphs(1500, small_graph,
        [](plain p)
        {
            p.root = p.root.value_or(0);
            const auto g = to_csr(p);
            const auto known = bellman_ford<std::int64_t>(p);
            plain_result<std::int64_t> right
                = run_solver<std::int64_t>(tarjan_solver(), p);
            right.cycle.clear();
            dice random(p.arcs.size());
            for (int change = 0; change < 12; ++change)
            {
                plain_result<std::int64_t> told = right;
                const std::size_t v = random.below(p.size);
                if (change % 3 == 1)
                    told.pred[v] = random.below(p.size);
                else if (change % 3 == 2)
                    told.distance[v] = random.one_in(4)
                        ? unreached<std::int64_t>()
                        : told.distance[v] - 1;
                if (boost::verify_shortest_paths(g, *p.root, told.pred.data(),
                        told.distance.data(), weights_of(g))
                    != (exact_fault(p, known, told) == nullptr))
                    return "the verdicts differ";
            }
            return "";
        });
}

BOOST_AUTO_TEST_CASE(the_cycle_certificate_sums_exactly)
{
    const auto holds = [](const plain_graph<double>& p)
    {
        const auto g = to_csr(p);
        return boost::verify_negative_cycle(
            g, std::vector(edges(g).first, edges(g).second), weights_of(g));
    };
    BOOST_TEST(holds({3, {{0, 1, 1e300}, {1, 2, -5e-324}, {2, 0, -1e300}}}));
    BOOST_TEST(!holds({3, {{0, 1, -1e300}, {1, 2, 1}, {2, 0, 1e300}}}));
    BOOST_TEST(!holds({2, {{0, 1, 6.8}, {1, 0, -6.8}}}));
    BOOST_TEST(!holds({3, {{0, 1, -1}, {1, 2, -1}}}));
    BOOST_TEST(!holds({1, {}}));
}

BOOST_AUTO_TEST_SUITE_END()

} // namespace graph_zdo::test
