// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

// The generators' fingerprints, and the thesis's counts.

#include "solvers.hpp"
#include "support/counted_run.hpp"

#include <array>
#include <numeric>

namespace graph_zdo::test
{

BOOST_AUTO_TEST_SUITE(generated)

struct fingerprint
{
    const char* family;
    std::int64_t parameter;
    std::uint32_t seed;
    std::size_t arcs;
    std::int64_t length_sum;
    // With ids from 1.
    arc last;
    std::optional<std::int64_t> distance_sum;
};

BOOST_AUTO_TEST_CASE(fingerprints_match)
{
    // clang-format off
    const std::array<fingerprint, 9> prints{{
        {"s-grid", 64, 171, 16385, 409663155560, {4032, 4096, 3304}, 528616661},
        {"w-grid", 512, 281, 32769, 819327378865, {7680, 8192, 6540}, 296943344},
        {"ph-grid", 256, 111, 72001, 855017427853, {8160, 8192, 5783}, {}},
        {"nh-grid", 256, 111, 72001, 818985670568, {8160, 8192, -5217}, {}},
        {"s-rand", 8192, 561, 32768, 12347049, {1287, 2547, 43}, {}},
        {"fp-acyc", 8192, 561, 131072, 614366796, {6877, 7758, 5875}, 1164408},
        {"fn-acyc", 8192, 561, 131072, -614459586, {6877, 7758, -4125},
            -9921510130},
        {"p2n-acyc", 40, 261, 262144, 260354504, {2984, 15333, -1676},
            -6443825983},
        // A cycle leaves no distances to sum.
        {"sqnc05", 64, 171, 12352, 22381142, {2733, 3325, 3452}, 0},
    }};
    // clang-format on
    for (const fingerprint& print : prints)
    {
        BOOST_TEST_INFO_SCOPE(print.family);
        const instance graph
            = generate(print.family, print.parameter, print.seed);
        const arc last = graph.arcs.back();
        BOOST_TEST(graph.arcs.size() == print.arcs);
        BOOST_TEST(
            std::accumulate(graph.arcs.begin(), graph.arcs.end(),
                std::int64_t(),
                [](std::int64_t sum, const arc& a) { return sum + a.length; })
            == print.length_sum);
        BOOST_TEST((last.tail + 1 == print.last.tail
            && last.head + 1 == print.last.head
            && last.length == print.last.length));
        const auto distance = run_verified(adaptive_solver(), graph).distance;
        if (print.distance_sum)
            BOOST_TEST(std::accumulate(
                           distance.begin(), distance.end(), std::int64_t())
                == *print.distance_sum);
    }
}

// Checks per arc from the thesis's tables, in its order of columns.
void check_counts(const char* family, std::int64_t parameter,
    std::uint32_t seed, const std::array<double, 8>& expected)
{
    std::array<double, 8> mean{};
    for (std::uint32_t i = 0; i < 5; ++i)
    {
        const instance graph = published(family, parameter, seed + 2 * i);
        const auto gor = run_verified(goldberg_radzik_solver(), graph).checks;
        const auto zdo = run_verified(zdo_solver(), graph).checks;
        const auto bits = run_verified(zdo_bits_solver(), graph).checks;
        const std::array checks{
            run_verified(pallottino_solver(), graph).checks.main, gor.auxiliary,
            gor.main, run_verified(tarjan_solver(), graph).checks.main,
            zdo.auxiliary, zdo.main, bits.auxiliary, bits.main};
        for (std::size_t column = 0; column < 8; ++column)
            mean[column]
                += double(checks[column]) / double(5 * graph.arcs.size());
    }
    for (std::size_t column = 0; column < 8; ++column)
        BOOST_TEST(std::abs(mean[column] - expected[column]) < 0.0005,
            family << ", column " << column << ": " << mean[column]);
}

BOOST_AUTO_TEST_CASE(counts_match_the_thesis, *boost::unit_test::label("large"))
{
    check_counts("s-grid", 64, 171,
        {21.852, 4.028, 1.936, 2.023, 2.315, 1.938, 2.034, 1.183});
    check_counts("w-grid", 512, 281,
        {3.049, 3.868, 1.850, 1.939, 2.198, 1.797, 1.886, 1.165});
    check_counts("s-rand", 8192, 561,
        {10.560, 11.358, 5.450, 5.766, 5.611, 5.090, 6.659, 1.971});
    check_counts("d-rand", 512, 251,
        {5.133, 5.542, 2.632, 2.992, 2.351, 1.973, 5.333, 0.306});
}

BOOST_AUTO_TEST_CASE(negative_acyclic_graphs_take_one_round)
{
    const instance graph = published("fn-acyc", 1024, 561);
    BOOST_TEST(run_verified(goldberg_radzik_solver(), graph).checks.main
        == graph.arcs.size());
}

BOOST_AUTO_TEST_CASE(a_bad_family_or_parameter_is_refused)
{
    BOOST_CHECK_THROW(generate("t-grid", 4, 1), std::invalid_argument);
    for (const family& f : families())
    {
        BOOST_CHECK_THROW(
            generate(f.name, f.least - 1, 1), std::invalid_argument);
        BOOST_CHECK_THROW(
            generate(f.name, f.most + 1, 1), std::invalid_argument);
    }
}

BOOST_AUTO_TEST_SUITE_END()

} // namespace graph_zdo::test
