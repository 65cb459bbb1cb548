// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

// The generators' fingerprints, the thesis's counts, and the adaptive solver's
// choices on each family.

#include "families.hpp"
#include "csr.hpp"
#include "solvers.hpp"

#include <boost/graph/verify_negative_cycle.hpp>
#include <boost/graph/verify_shortest_paths.hpp>
#include <boost/test/unit_test.hpp>

#include <array>
#include <numeric>
#include <set>

namespace graph_zdo::test
{

BOOST_AUTO_TEST_SUITE(generated)

namespace impl = boost::label_correcting::detail;

struct counted_run
{
    boost::relaxation_check_counts checks;
    // Empty after a negative cycle.
    std::vector<std::int64_t> distance;
};

template <class Solver>
counted_run run_verified(Solver solver, const instance& graph)
{
    const csr_graph g = make_csr(graph);
    counted_run run{{}, std::vector<std::int64_t>(graph.vertex_count)};
    std::vector<std::uint32_t> pred(graph.vertex_count);
    const auto result = solver(g, *graph.source, pred.data(),
        run.distance.data(), lengths_of(g),
        boost::make_bellman_visitor(
            boost::count_relaxation_checks(run.checks)));
    BOOST_TEST((result ? boost::verify_shortest_paths(g, *graph.source,
                    pred.data(), run.distance.data(), lengths_of(g))
                       : boost::verify_negative_cycle(
                           g, result.negative_cycle, lengths_of(g))));
    if (!result)
        run.distance.clear();
    return run;
}

instance published(
    const char* family, std::int64_t parameter, std::uint32_t seed)
{
    instance graph = generate(family, parameter, seed);
    add_source_if_none(graph);
    sort_as_published(graph);
    return graph;
}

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

struct move_log
{
    static inline std::set<std::pair<impl::strategy, bool>> seen;

    static void tried(impl::strategy chosen, impl::outcome result)
    {
        seen.emplace(chosen, result == impl::outcome::gave_up);
    }
};

// Linear work, whatever the ids, and every move both ending a run and handing
// it over. The relay in the differential tests tries all other sequences.
BOOST_AUTO_TEST_CASE(
    the_adaptive_solver_is_never_quadratic, *boost::unit_test::label("large"))
{
    const auto logged = [](const csr_graph& g, auto... args)
    {
        return impl::overloads<impl::observed_adaptive<move_log>>::call(
            g, args...);
    };
    const std::vector<std::pair<const char*, int>> sizes{{"s-grid", 100},
        {"w-grid", 600}, {"l-grid", 600}, {"ph-grid", 150}, {"nh-grid", 150},
        {"sqnc01", 100}, {"sqnc02", 100}, {"sqnc03", 100}, {"sqnc04", 100},
        {"sqnc05", 100}, {"s-rand", 10000}, {"d-rand", 300}, {"fp-acyc", 3000},
        {"fn-acyc", 3000}, {"star", 10000}, {"bad-gor", 10000},
        {"bad-bfct", 10000}, {"bad-rd", 10000}, {"bad-dfs", 10000},
        {"aug-gor", 4000}, {"aug-bfct", 4000}, {"aug-rd", 4000},
        {"aug-dfs", 4000}, {"cube", 20}, {"hubs", 5000}, {"schedule", 10000},
        {"residual", 10000}};
    for (const auto& [family, parameter] : sizes)
    {
        BOOST_TEST_INFO_SCOPE(family);
        instance graph = published(family, parameter, 1);
        std::vector<std::vector<std::int64_t>> answers;
        for (int turn = 0; turn < 2; ++turn, permute_vertices(graph, 1))
        {
            counted_run run = run_verified(logged, graph);
            BOOST_TEST(run.checks.main + run.checks.auxiliary
                < 40 * graph.arcs.size());
            std::sort(run.distance.begin(), run.distance.end());
            answers.push_back(run.distance);
        }
        BOOST_TEST((answers[0] == answers[1]));

        graph.source.reset();
        add_source_if_none(graph);
        const auto checks = run_verified(logged, graph).checks;
        BOOST_TEST(checks.main + checks.auxiliary < 40 * graph.arcs.size());
    }
    for (unsigned chosen = 0; chosen <= unsigned(impl::strategy::passes);
         ++chosen)
        for (const bool gave_up : {false, true})
            BOOST_TEST(
                move_log::seen.count({impl::strategy(chosen), gave_up}) == 1U,
                "strategy " << chosen << ", gave up " << gave_up);
}

BOOST_AUTO_TEST_SUITE_END()

} // namespace graph_zdo::test
