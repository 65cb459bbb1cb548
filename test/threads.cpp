// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

// Many sources and all pairs, and threads that share a graph or an index.

#include "support/float_faults.hpp"
#include "support/random_graphs.hpp"
#include "support/run_solver.hpp"

#include <boost/graph/adaptive_all_pairs_shortest_paths.hpp>
#include <boost/graph/many_source_shortest_paths.hpp>
#include <boost/graph/shortest_path_index.hpp>

#include <future>
#include <map>

namespace graph_zdo::test
{

BOOST_AUTO_TEST_SUITE(threads)

using plain = plain_graph<std::int64_t>;

// fault_in_row(graph rooted at the row's source, row) judges each row.
template <class Weight, class FaultInRow, class FaultInCycle>
std::string table_fault(
    plain_graph<Weight> p, FaultInRow fault_in_row, FaultInCycle fault_in_cycle)
{
    const auto g = to_csr(p);
    std::map<std::size_t, plain_result<Weight>> rows;
    const auto keep = [&](std::size_t source, auto distance, auto pred)
    {
        for (std::size_t v = 0; v < p.size; ++v)
        {
            rows[source].distance.push_back(get(distance, v));
            rows[source].pred.push_back(pred[v]);
        }
    };
    const auto result = boost::many_source_shortest_paths(
        g, vertices(g), weights_of(g), keep, p.arcs.size() % 8 == 0 ? 3 : 1);
    p.root.reset();
    if (!result)
        return text_of(
            fault_in_cycle(p, positions_of(result.negative_cycle, g)));
    for (p.root = 0; *p.root < p.size; ++*p.root)
        if (const fault wrong = rows[*p.root].pred.size() == p.size
                ? fault_in_row(p, rows[*p.root])
                : "a row is missing or doubled")
            return wrong;
    return "";
}

template <class Weight>
std::string integer_table_fault(plain_graph<Weight> p)
{
    try
    {
        return table_fault(
            p,
            [](const auto& g, const auto& row)
            { return exact_fault(g, bellman_ford<std::int64_t>(g), row); },
            [](const auto& g, const auto& cycle) {
                return cycle_fault(
                    g, cycle, bellman_ford<std::int64_t>(g).distance);
            });
    }
    catch (const std::overflow_error&)
    {
        p.root.reset();
        return all_simple_paths_fit<Weight, std::int64_t>(p)
            ? "a needless overflow"
            : "";
    }
}

std::string float_table_fault(const plain_graph<double>& p)
{
    return table_fault(
        p,
        [](const auto& g, const auto& row)
        { return float_judge<double, double>(g, 200)(row); },
        [](const auto& g, const auto& cycle) {
            return float_judge<double, double>(g, 200)({false, {}, {}, cycle});
        });
}

BOOST_AUTO_TEST_CASE(rows_agree_with_the_reference)
{
    check_random_graphs(1000, small_graph, integer_table_fault<std::int64_t>);
    check_random_graphs(1000, random_graph_at_limits<std::int8_t>,
        integer_table_fault<std::int8_t>);
    check_random_graphs(
        1000,
        [](dice& random) { return random_float_graph<double>(random, 40); },
        float_table_fault);
}

BOOST_AUTO_TEST_CASE(reweighting_that_rounds_below_zero)
{
    BOOST_TEST(float_table_fault({3, {{0, 1, -0.2}, {1, 2, -0.5}}}) == "");
}

// Some of its arcs are negative, but none of its cycles.
plain tilted_graph(std::size_t size, std::size_t arcs)
{
    dice random(1);
    plain p{size, {}};
    while (p.arcs.size() != arcs)
    {
        const std::size_t u = random.below(size);
        const std::size_t v = random.below(size);
        p.arcs.push_back({u, v, random.between(0, 99) + int(u) - int(v)});
    }
    return p;
}

BOOST_AUTO_TEST_CASE(a_frontier_wide_enough_for_prefetching)
{
    plain p = tilted_graph(20000, 40000);
    for (std::size_t v = 1; v < p.size; ++v)
        p.arcs.push_back({0, v, std::int64_t(v % 200) - int(v)});
    const auto g = to_csr(p);
    std::vector<std::int64_t> row;
    BOOST_TEST(bool(boost::many_source_shortest_paths(g, {0}, weights_of(g),
        [&](std::size_t, auto distance, auto)
        {
            for (std::size_t v = 0; v < p.size; ++v)
                row.push_back(get(distance, v));
        })));
    BOOST_TEST_REQUIRE(row.size() == p.size);
    BOOST_TEST(
        text_of(distance_fault(bellman_ford<std::int64_t>(p).distance, row))
        == "");
}

BOOST_AUTO_TEST_CASE(a_callbacks_exception_ends_the_run)
{
    const auto g = to_csr(plain{200, {{0, 1, -1}, {199, 199, -1}}});
    int calls = 0;
    const auto fail_at_tenth = [&](std::size_t, auto, auto)
    {
        if (++calls == 10)
            throw std::range_error("enough");
    };
    const auto run = [&](const std::vector<int>& sources, std::size_t threads)
    {
        return boost::many_source_shortest_paths(
            g, sources, weights_of(g), fail_at_tenth, threads);
    };
    BOOST_CHECK_THROW((void)run(std::vector<int>(100, 0), 4), std::range_error);
    BOOST_CHECK_THROW((void)run({0, 200}, 1), std::out_of_range);
    BOOST_CHECK_THROW((void)run({0}, 0), std::invalid_argument);
    BOOST_TEST(!run({0, 199}, 2));
    BOOST_TEST(bool(run({}, 2)));
    BOOST_TEST(calls == 10);
}

BOOST_AUTO_TEST_CASE(several_threads_solve_one_const_graph)
{
    const plain p = tilted_graph(500, 3000);
    const auto g = to_csr(p);
    std::vector<std::future<std::vector<std::int64_t>>> answers;
    for_each_solver(
        [&](auto solver)
        {
            answers.push_back(std::async(std::launch::async,
                [&g, solver]
                {
                    std::vector<std::int64_t> distance(num_vertices(g));
                    (void)solver(g, 0, boost::dummy_property_map(),
                        distance.data(), weights_of(g));
                    return distance;
                }));
        });
    for (auto& answer : answers)
        BOOST_TEST(text_of(distance_fault(
                       bellman_ford<std::int64_t>(p).distance, answer.get()))
            == "");
}

// One is solved by sweeps, and one by a table.
BOOST_AUTO_TEST_CASE(all_pairs_and_an_index_on_several_threads)
{
    for (const std::size_t arcs : {1500U, 20000U})
    {
        const auto g = to_csr(tilted_graph(300, arcs));
        std::vector alone(300, std::vector<std::int64_t>(300));
        auto shared = alone;
        BOOST_TEST(bool(
            boost::adaptive_all_pairs_shortest_paths(g, alone, weights_of(g))));
        BOOST_TEST(bool(boost::adaptive_all_pairs_shortest_paths(
            g, shared, weights_of(g), 3)));
        BOOST_TEST((shared == alone));

        const boost::shortest_path_index index(g, weights_of(g));
        const auto agrees = [&](std::size_t u)
        {
            std::vector row(1, std::vector<std::int64_t>(300));
            index.distances({u}, vertices(g), row);
            for (std::size_t v = 0; v != 300; ++v)
                if (index.distance(u, v) != alone[u][v]
                    || index.path(u, v).has_value()
                        != (alone[u][v] != INT64_MAX))
                    return false;
            return row[0] == alone[u];
        };
        std::vector<std::future<bool>> answers;
        for (std::size_t u = 0; u != 4; ++u)
            answers.push_back(std::async(std::launch::async, agrees, u));
        for (auto& answer : answers)
            BOOST_TEST(answer.get());
    }
}

BOOST_AUTO_TEST_SUITE_END()

} // namespace graph_zdo::test
