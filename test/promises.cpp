// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

// Every public function against exact brute force, on numbers that are hard to
// add. Then the cases that once went wrong.

#include "support/cycle_promises.hpp"
#include "support/random_graphs.hpp"
#include "support/ranking_promises.hpp"
#include "support/table_promises.hpp"

namespace graph_zdo::test
{

BOOST_AUTO_TEST_SUITE(promises)

using doubles = plain_graph<double>;

// Sizes from 10^-12 to 10^30. Many cancel others, exactly or nearly.
doubles hard_doubles(dice& random)
{
    const std::size_t huge_share = 2U << random.below(5);
    const auto draw = [&]
    {
        return random.between(1, 9) / 10.0
            * std::pow(10.0,
                random.one_in(huge_share) ? random.between(-11, 30)
                                          : random.between(0, 1));
    };
    std::vector<double> potential(1 + random.below(6));
    for (double& p : potential)
        p = draw();
    return random_shape(random, potential.size(), 3 * potential.size(),
        [&](std::size_t u, std::size_t v)
        {
            if (random.one_in(30))
                return std::numeric_limits<double>::infinity();
            if (random.one_in(6))
                return random.one_in(2) ? draw() : -draw();
            return potential[u] - potential[v]
                + (random.one_in(3) ? draw() : 0);
        });
}

// Sums and ratios of these leave the range at both ends.
double extreme_size(dice& random)
{
    const std::array sizes{1e-300, 1e-160, 1.0, 1e9, 1e160, 1e300, 1e308};
    return sizes[random.below(sizes.size())] * (random.between(10, 17) / 10.0);
}

// A little of its own randomness for a graph's checks.
template <class Weight>
dice dice_for(const plain_graph<Weight>& p)
{
    std::uint64_t seed = p.size;
    for (const auto& arc : p.arcs)
        seed = 37 * seed + 6 * arc.tail + arc.head;
    return dice(seed);
}

template <class Draw>
auto transits_for(std::size_t count, dice& random, Draw draw)
{
    std::vector<decltype(draw())> transits(count);
    for (auto& transit : transits)
        if (!random.one_in(10))
            transit = draw();
    return transits;
}

template <class Weight>
std::string cycle_faults(const oracle<Weight>& known, dice& random)
{
    const std::size_t max_edges = 1 + random.below(7);
    const int sign = random.one_in(2) ? 1 : -1;
    const auto transits = transits_for(known.weights.size(), random,
        [&]
        {
            if constexpr (std::is_floating_point_v<Weight>)
                return random.one_in(20) ? extreme_size(random)
                                         : random.between(1, 99) / 10.0;
            else
                return Weight(random.bits() >> (1 + random.below(63)));
        });
    return text_of(listing_fault(known, max_edges, false))
        + text_of(listing_fault(known, max_edges, true))
        + text_of(mean_fault(known, sign))
        + text_of(ratio_fault(known.graph, transits, sign));
}

template <class Weight>
std::string every_fault(const plain_graph<Weight>& p)
{
    const oracle<Weight> known(p);
    dice random = dice_for(p);
    std::string faults = cycle_faults(known, random)
        + text_of(solvers_fault(known)) + text_of(any_cycle_fault(known))
        + text_of(hop_fault(known, random.below(12)))
        + text_of(ranking_fault(known, random.below(1000)))
        + text_of(tables_fault(known));
    for (const auto check : {own_pair_fault<Weight>, repaired_fault<Weight>,
             unbounded_fault<Weight>, many_source_fault<Weight>,
             potentials_fault<Weight>, constraints_fault<Weight>})
        try
        {
            faults += text_of(check(known));
        }
        catch (const std::overflow_error&)
        {
            faults += known.may_overflow() ? "" : "a needless overflow";
        }
    return faults;
}

BOOST_AUTO_TEST_CASE(integers_near_their_limits)
{
    check_random_graphs(
        600, random_graph_at_limits<std::int64_t>, every_fault<std::int64_t>);
}

BOOST_AUTO_TEST_CASE(doubles_of_many_sizes_that_cancel)
{
    check_random_graphs(600, hard_doubles, every_fault<double>);
}

BOOST_AUTO_TEST_CASE(doubles_whose_sums_leave_the_range)
{
    check_random_graphs(
        100,
        [](dice& random)
        {
            return random_shape(random, 1 + random.below(4), 8,
                [&](std::size_t, std::size_t)
                { return extreme_size(random) * (random.one_in(2) ? 1 : -1); });
        },
        [](const doubles& p)
        {
            dice random = dice_for(p);
            const oracle<double> known(p);
            return cycle_faults(known, random)
                + text_of(ranking_fault(known, random.below(1000)));
        });
}

// The sums have room here, but the distances may not.
BOOST_AUTO_TEST_CASE(tables_of_narrow_integers)
{
    check_random_graphs(600, random_graph_at_limits<std::int32_t>,
        [](const auto& p) { return text_of(tables_fault(oracle(p))); });
}

BOOST_AUTO_TEST_CASE(tables_of_extreme_doubles)
{
    check_random_graphs(
        200,
        [](dice& random)
        {
            return random_shape(random, 1 + random.below(4), 6,
                [&](std::size_t, std::size_t) {
                    return extreme_size(random) / 8
                        * (random.one_in(3) ? -1 : 1);
                });
        },
        [](const doubles& p) { return text_of(tables_fault(oracle(p))); });
}

BOOST_AUTO_TEST_CASE(mixed_types)
{
    check_random_graphs(
        300,
        [](dice& random)
        {
            return random_shape(random, 1 + random.below(5), 10,
                [&](std::size_t, std::size_t)
                { return random.between(-99, 99) / 10.0; });
        },
        [](const doubles& p)
        {
            dice random = dice_for(p);
            const auto draw = [&](auto unit)
            {
                return transits_for(p.arcs.size(), random,
                    [&]
                    { return decltype(unit)(unit * random.between(1, 30)); });
            };
            plain_graph<big_integer> whole{p.size, {}};
            for (const auto& [u, v, weight] : p.arcs)
                whole.arcs.push_back(
                    {u, v, big_integer(std::lround(10 * weight))});
            return text_of(ratio_fault(p, draw(big_integer(1)), 1))
                + text_of(ratio_fault(whole, draw(0.1), -1))
                + text_of(ratio_fault(whole, draw(fraction(1) / 7), 1));
        });
}

BOOST_AUTO_TEST_CASE(a_fraction_is_never_cut_to_fit_an_integer_class)
{
    const auto g = to_csr(doubles{2, {{0, 1, 0.9}}});
    std::vector<big_integer> distance(2);
    BOOST_CHECK_THROW(
        (void)boost::tarjan_shortest_paths(
            g, 0, boost::dummy_property_map(), distance.data(), weights_of(g)),
        std::domain_error);
}

BOOST_AUTO_TEST_CASE(a_walk_passes_a_cycle_that_only_rounding_makes_negative)
{
    for (const auto& [a, b, c] :
        {std::array{0.1, 0.1, -0.2}, std::array{0.1, 0.6, -0.7}})
    {
        const auto g = to_csr(
            doubles{4, {{0, 1, 100.1}, {1, 2, a}, {2, 3, b}, {3, 1, c}}});
        for (const auto limit : {10ULL, 1000000ULL, ~0ULL})
        {
            BOOST_TEST(
                boost::hop_limited_shortest_walk(g, 0, 1, limit, weights_of(g))
                    ->size()
                == 1U);
            std::array<double, 4> distance{};
            boost::hop_limited_shortest_paths(
                g, 0, limit, distance.data(), weights_of(g));
            BOOST_TEST(distance[1] == 100.1);
        }
    }
}

template <class Weight, class Transit>
arc_list least_ratio(
    const plain_graph<Weight>& p, const std::vector<Transit>& transits)
{
    BOOST_TEST(text_of(ratio_fault(p, transits, 1)) == "");
    const auto g = to_csr(p);
    using edge = typename csr<Weight>::edge_descriptor;
    return positions_of(
        boost::find_minimum_ratio_cycle(g, weights_of(g),
            boost::make_function_property_map<edge>(
                [&](const edge& e) { return transits[g[e].position]; })),
        g);
}

BOOST_AUTO_TEST_CASE(ratios_keep_their_fractions_and_their_range)
{
    BOOST_TEST((least_ratio(doubles{1, {{0, 0, 0.9}, {0, 0, 0.1}}},
                    std::vector<big_integer>{1, 1})
        == arc_list{1}));
    BOOST_TEST(
        (least_ratio(plain_graph<big_integer>{1, {{0, 0, 10}, {0, 0, 11}}},
             std::vector{1.0, 1.9})
            == arc_list{1}));
    BOOST_TEST((least_ratio(doubles{2, {{0, 0, 1e9}, {0, 1, 1}}},
                    std::vector{1.0, 1e300})
        == arc_list{0}));
    const auto g = to_csr(doubles{2, {{0, 1, 1e308}, {1, 0, 1e308}}});
    BOOST_TEST(boost::find_maximum_mean_cycle(g, weights_of(g)).size() == 2U);
}

BOOST_AUTO_TEST_CASE(a_large_weight_hides_no_small_cycle)
{
    for (const doubles& p :
        {doubles{2, {{0, 1, -1e30}, {1, 1, -1}}},
            doubles{3,
                {{0, 1, -1.6e9}, {1, 0, 2e9}, {1, 2, -1e-10}, {2, 1, -2e-10}}}})
    {
        const auto g = to_csr(p);
        int count = 0;
        boost::for_each_negative_cycle(
            g, weights_of(g), 3, [&](const auto&) { ++count; });
        BOOST_TEST(count == 1);
    }
}

BOOST_AUTO_TEST_CASE(a_large_value_blurs_no_implied_bound)
{
    boost::difference_constraints<double> system(3);
    BOOST_TEST((system.add(0, 1, -1e18) && system.add(1, 2, 1)
        && system.add(1, 2, 50)));
    BOOST_TEST(system.implied(1, 2)->bound == 1);
}

BOOST_AUTO_TEST_SUITE_END()

} // namespace graph_zdo::test
