// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

// The adaptive solver on graphs large enough for all its strategies, and the
// problems that are composed to measure it.

#include "awkward_shapes.hpp"
#include "composed.hpp"
#include "families.hpp"
#include "support/counted_run.hpp"
#include "support/float_faults.hpp"
#include "support/random_graphs.hpp"
#include "support/run_solver.hpp"

#include <boost/graph/adjacency_list.hpp>
#include <boost/property_map/function_property_map.hpp>

#include <set>
#include <sstream>

namespace graph_zdo::test
{

BOOST_AUTO_TEST_SUITE(adaptive)

using list = boost::adjacency_list<boost::vecS, boost::vecS, boost::directedS,
    boost::no_property, numbered_arc<double>>;

list to_list(const plain_graph<double>& p)
{
    list g(p.size);
    for (std::size_t i = 0; i < p.arcs.size(); ++i)
        add_edge(p.arcs[i].tail, p.arcs[i].head, {p.arcs[i].weight, i}, g);
    return g;
}

// Nobody watches these runs, so the arcs are copied on demand.
template <class Solver>
plain_result<double> solve_list(
    Solver solver, const list& g, std::vector<double> start)
{
    plain_result<double> found{
        false, std::move(start), std::vector<std::size_t>(num_vertices(g)), {}};
    std::iota(found.pred.begin(), found.pred.end(), std::size_t(0));
    std::vector<list::edge_descriptor> cycle;
    solver(g,
        boost::weight_map(get(&numbered_arc<double>::weight, g))
            .distance_map(found.distance.data())
            .predecessor_map(found.pred.data())
            .visitor(boost::make_bellman_visitor(
                boost::record_negative_cycle(cycle))));
    found.cycle = positions_of(cycle, g);
    return found;
}

// The start becomes the arcs of one more vertex, which is the root.
plain_graph<double> as_rooted(const instance& graph)
{
    plain_graph<double> p{
        graph.vertex_count + std::size_t(1), {}, graph.vertex_count};
    for (const arc& a : graph.arcs)
        p.arcs.push_back({a.tail, a.head, double(a.length)});
    for (std::uint32_t v = 0; v < graph.vertex_count; ++v)
        if (graph.labels.empty() ? graph.source.value_or(v) == v
                                 : graph.labels[v] != no_label)
            p.arcs.push_back({*p.root, v,
                graph.labels.empty() ? 0 : double(graph.labels[v])});
    return p;
}

std::string composed_fault(const composed_problem& problem)
{
    const plain_graph<double> p = as_rooted(problem.graph);
    const auto known = bellman_ford<double>(p);
    const auto was_drawn = [&](const char* draw)
    { return problem.draws.find(draw) != std::string::npos; };
    if (known.has_cycle && !was_drawn("one-long") && !was_drawn("many-short")
        && !was_drawn("near-optimal") && !was_drawn("joined")
        && !(was_drawn("out-of-reach") && was_drawn("all-zero")))
        return "a cycle that was not drawn";

    std::vector<double> start(p.size, unreached<double>());
    for (const auto& [u, v, weight] : p.arcs)
        if (u == *p.root)
            start[v] = weight;
    const list g = to_list(p);
    const auto fault_of = [&](auto solver) -> std::string
    {
        const auto found = solve_list(solver, g, start);
        const auto again = solve_list(solver, g, start);
        if (found.pred != again.pred || found.cycle != again.cycle)
            return "two runs differ";
        if (!found.cycle.empty())
            return text_of(cycle_fault(p, found.cycle, known.distance));
        for (std::size_t v = 0; v < *p.root; ++v)
            if (found.distance[v]
                != known.distance[v].value_or(unreached<double>()))
                return "a distance is wrong";
        return known.has_cycle ? "a negative cycle was missed" : "";
    };
    return fault_of(adaptive_solver()) + fault_of(relay_solver());
}

BOOST_AUTO_TEST_CASE(composed_problems_agree_with_the_reference,
    *boost::unit_test::label("large"))
{
    std::set<std::string> draws;
    const auto count = std::uint32_t(
        300 * std::max(from_environment("GRAPH_ZDO_TEST_SCALE") / 10, 1.0));
    for (std::uint32_t seed = 1; seed <= count; ++seed)
    {
        const auto problem = compose(seed, seed % 4 == 0 ? 60 : 3000,
            seed % 7 < 3 ? shape_set(seed % 7) : shape_set::usual);
        BOOST_TEST(composed_fault(problem) == "",
            "seed " << seed << ": " << problem.draws);
        std::istringstream words(problem.draws);
        char column = 'a';
        for (std::string word; std::getline(words, word, ',');)
            draws.insert(column++ + word);
    }
    BOOST_TEST(draws.size() == 21U + 3 + 6 + 5 + 4 + 4 + 2 + 2);
    BOOST_CHECK_THROW(compose(1, 59), std::invalid_argument);
}

BOOST_AUTO_TEST_CASE(rounding_on_arcs_that_were_never_copied)
{
    check_random_graphs(
        2000,
        [](dice& random) { return random_float_graph<double>(random, 60); },
        [](const plain_graph<double>& p)
        {
            std::vector<double> start(p.size);
            for (std::size_t v = 0; v < p.size; ++v)
                start[v] = p.is_start(v) ? 0 : unreached<double>();
            const float_judge<double, double> judge(p, 200);
            const list g = to_list(p);
            return text_of(judge(solve_list(adaptive_solver(), g, start)))
                + text_of(judge(solve_list(relay_solver(), g, start)));
        });
}

BOOST_AUTO_TEST_CASE(a_source_that_reaches_little_reads_few_weights)
{
    plain_graph<double> p{10000, {}};
    for (std::size_t v = 1; v < p.size; ++v)
        p.arcs.push_back({v, v - 1, -1});
    const list g = to_list(p);
    int reads = 0;
    std::vector<double> distance(p.size);
    BOOST_TEST(bool(boost::adaptive_shortest_paths(g, 20,
        boost::dummy_property_map(), distance.data(),
        boost::make_function_property_map<list::edge_descriptor>(
            [&](const auto& e) { return ++reads, g[e].weight; }))));
    BOOST_TEST(distance[0] == -20);
    BOOST_TEST(reads < 200);
}

struct logged : impl::adaptive
{
    static inline std::set<std::pair<impl::strategy, bool>> seen;

    template <class Labeling>
    static impl::outcome run(Labeling& labels)
    {
        return impl::run_adaptively(labels, false,
            [&](impl::strategy chosen, std::size_t allowance, auto& situation)
            {
                const impl::outcome result = impl::run_strategy(
                    labels, chosen, allowance, situation, {});
                seen.emplace(chosen,
                    result != impl::outcome::found_cycle
                        && result != impl::outcome::finished
                        && !labels.pending().empty());
                return result;
            });
    }
};

// Returns the distances in order, which do not depend on the ids.
std::vector<std::int64_t> check_linear_work(
    const instance& graph, double checks_per_arc = 40)
{
    counted_run run = run_verified([](const csr_graph& g, auto... args)
        { return impl::overloads<logged>::call(g, args...); },
        graph);
    BOOST_TEST(double(run.checks.main + run.checks.auxiliary)
        < checks_per_arc * double(graph.arcs.size()));
    std::sort(run.distance.begin(), run.distance.end());
    return run.distance;
}

// Slow for Tarjan's algorithm, and dense enough for it to be chosen.
instance dense_chain_into_hub()
{
    instance graph = generate("bad-bfct", 1000, 1);
    dice random(1);
    for (std::uint32_t u = 0; u < graph.vertex_count; ++u)
        for (int i = 0; i < 40; ++i)
            graph.arcs.push_back(
                {u, std::uint32_t(random.below(graph.vertex_count)), 6000});
    permute_vertices(graph, 1);
    add_source_if_none(graph);
    return graph;
}

// Linear work, whatever the ids and the start, and every strategy both ending a
// run and handing it over. The relay tries all other sequences.
BOOST_AUTO_TEST_CASE(
    no_family_takes_quadratic_work, *boost::unit_test::label("large"))
{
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
        const auto as_given = check_linear_work(graph);
        permute_vertices(graph, 1);
        BOOST_TEST((check_linear_work(graph) == as_given));
        for (graph.source = 1; *graph.source < 5; ++*graph.source)
            check_linear_work(graph);
        graph.source.reset();
        check_linear_work(graph);
        add_source_if_none(graph);
        check_linear_work(graph);
    }
    for (std::uint32_t seed = 1; seed <= 150; ++seed)
    {
        BOOST_TEST_INFO_SCOPE("seed " << seed);
        instance graph = compose(seed, 20000).graph;
        graph.labels.clear();
        add_source_if_none(graph);
        check_linear_work(graph);
    }
    check_linear_work(dense_chain_into_hub());
    for (unsigned chosen = 0; chosen < strategy_count; ++chosen)
        // The bins and the earlier order have suites of their own.
        if (chosen < unsigned(impl::strategy::bins))
            for (const bool gave_up : {false, true})
                BOOST_TEST(
                    logged::seen.count({impl::strategy(chosen), gave_up}) == 1U,
                    "strategy " << chosen << ", gave up " << gave_up);
}

BOOST_AUTO_TEST_CASE(
    a_few_deadlines_do_not_hide_the_order, *boost::unit_test::label("large"))
{
    int count = 0;
    for (std::uint32_t seed = 1; count != 12; ++seed)
    {
        const std::string draws
            = compose(seed, 60, shape_set::nearly_acyclic).draws;
        if (draws.find("half-smooth,none,random") == std::string::npos)
            continue;
        ++count;
        BOOST_TEST_INFO_SCOPE(draws);
        instance graph = compose(seed, 50000, shape_set::nearly_acyclic).graph;
        graph.labels.clear();
        graph.source.reset();
        add_source_if_none(graph);
        check_linear_work(graph, 6);
    }
}

// A cycle at the source is met within a fraction of one pass.
BOOST_AUTO_TEST_CASE(
    awkward_shapes_take_few_checks, *boost::unit_test::label("large"))
{
    for_each_awkward_shape(20000,
        [](const std::string& name, const instance& graph)
        {
            BOOST_TEST_INFO_SCOPE(name);
            const bool has_cycle = name.find("cycle") != std::string::npos;
            BOOST_TEST(check_linear_work(graph, has_cycle ? 0.1 : 10).empty()
                == has_cycle);
        });
}

// The first part must not decide how the second is solved.
BOOST_AUTO_TEST_CASE(
    shapes_in_series_take_few_checks, *boost::unit_test::label("large"))
{
    const auto parts = series_parts(20000);
    for (const auto& [first_name, first] : parts)
        for (const auto& [second_name, second] : parts)
            if (first_name == "l-grid" || second_name == "aug-rd")
            {
                BOOST_TEST_INFO_SCOPE(first_name << ", then " << second_name);
                instance graph = in_series(first, second);
                permute_vertices(graph, 7);
                BOOST_TEST(!check_linear_work(graph).empty());
            }
    instance shuffled = generate("aug-rd", 8000, 77);
    add_source_if_none(shuffled);
    sort_as_published(shuffled);
    permute_vertices(shuffled, 77);
    for (const std::uint32_t source : {1U, 123U, 1234U, 12345U})
    {
        shuffled.source = source;
        check_linear_work(shuffled, 15);
    }
}

BOOST_AUTO_TEST_SUITE_END()

} // namespace graph_zdo::test
