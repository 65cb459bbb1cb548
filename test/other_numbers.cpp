// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

// Number classes, and other rules than "least sum".

#include "support/float_faults.hpp"
#include "support/random_graphs.hpp"
#include "support/run_solver.hpp"

#include <boost/rational.hpp>

#include <set>

namespace graph_zdo::test
{

BOOST_AUTO_TEST_SUITE(other_numbers)

template <class Convert>
auto converted(const plain_graph<std::int64_t>& g, Convert convert)
{
    plain_graph<decltype(convert(std::int64_t()))> other{g.size, {}, g.root};
    for (const auto& [u, v, weight] : g.arcs)
        other.arcs.push_back({u, v, convert(weight)});
    return other;
}

BOOST_AUTO_TEST_CASE(rationals)
{
    using rational = boost::rational<std::int64_t>;
    check_random_graphs(
        1000,
        [](dice& random)
        {
            return converted(small_graph(random),
                [&](std::int64_t w)
                { return rational(w, random.between(6, 7)); });
        },
        first_exact_fault<rational, rational, rational>);
}

BOOST_AUTO_TEST_CASE(unbounded_integers)
{
    using boost::multiprecision::cpp_int;
    check_random_graphs(
        500,
        [](dice& random)
        {
            return converted(small_graph(random),
                [](std::int64_t w)
                { return cpp_int(w * (cpp_int(1) << 100)); });
        },
        [](const plain_graph<cpp_int>& g)
        {
            return text_of(exact_fault(g, bellman_ford<cpp_int>(g),
                run_solver<cpp_int>(unabridged_solver(), g)));
        });
}

BOOST_AUTO_TEST_CASE(longest_paths)
{
    check_random_graphs(2000, small_graph,
        [](const plain_graph<std::int64_t>& g)
        {
            const auto known = bellman_ford<std::int64_t>(g);
            const auto judge = [&](plain_result<std::int64_t> found)
            {
                for (std::int64_t& d : found.distance)
                    d = d == unreached<std::int64_t>() ? d : -d;
                return exact_fault(g, known, found);
            };
            return first_fault<std::int64_t>(converted(g, std::negate<>()),
                judge,
                [](const auto& params)
                { return params.distance_compare(std::greater<>()); });
        });
}

// Both rules below go through one type, which halves the compile time.
using rule = double (*)(double, double);

// The greatest value is best, 1 is the empty path, and 0 is unreached.
std::string fault_under(rule combine, plain_graph<double> g)
{
    g.root = g.root.value_or(0);
    const auto known = bellman_ford<double>(g, 1.0, combine, std::greater<>());
    const auto judge = [&](const plain_result<double>& found) -> fault
    {
        for (std::size_t v = 0; v < g.size; ++v)
            if (!found.cycle.empty()
                || found.distance[v] != known.distance[v].value_or(0))
                return "a value is wrong";
        return tree_fault(g, found.pred, known.distance,
            [&](const auto& arc)
            {
                return combine(found.distance[arc.tail], arc.weight)
                    == found.distance[arc.head];
            });
    };
    return first_fault<double>(g, judge,
        [&](const auto& params)
        {
            return params.distance_combine(combine)
                .distance_compare(std::greater<>())
                .distance_zero(1.0)
                .distance_inf(0.0);
        });
}

plain_graph<double> graph_of_eighths(dice& random)
{
    return converted(small_graph(random),
        [&](std::int64_t) { return random.between(1, 8) / 8.0; });
}

BOOST_AUTO_TEST_CASE(widest_paths)
{
    check_random_graphs(2000, graph_of_eighths,
        [](const plain_graph<double>& g) {
            return fault_under(
                [](double a, double b) { return std::min(a, b); }, g);
        });
}

BOOST_AUTO_TEST_CASE(most_reliable_paths)
{
    check_random_graphs(2000, graph_of_eighths,
        [](const plain_graph<double>& g)
        { return fault_under([](double a, double b) { return a * b; }, g); });
}

// The manual's recipe, against a search of every pair of a vertex and a charge.
BOOST_AUTO_TEST_CASE(a_battery_is_neither_overcharged_nor_run_flat)
{
    static constexpr std::int64_t flat = 25;
    static constexpr std::int64_t at_first = 5;
    const auto drive = [](std::int64_t missing, std::int64_t use)
    { return std::clamp<std::int64_t>(missing + use, 0, flat); };
    check_random_graphs(1000, small_graph,
        [&](const plain_graph<std::int64_t>& p)
        {
            const std::size_t root = p.root.value_or(0);
            std::vector<std::int64_t> best(p.size, flat);
            std::set<std::pair<std::size_t, std::int64_t>> seen;
            for (std::vector open{std::pair(root, at_first)}; !open.empty();)
            {
                const auto [u, missing] = open.back();
                open.pop_back();
                if (missing >= flat || !seen.emplace(u, missing).second)
                    continue;
                best[u] = std::min(best[u], missing);
                for (const auto& arc : p.arcs)
                    if (arc.tail == u)
                        open.emplace_back(arc.head,
                            std::max<std::int64_t>(missing + arc.weight, 0));
            }
            const auto g = to_csr(p);
            std::vector<std::int64_t> missing(p.size);
            const bool is_solved = boost::adaptive_shortest_paths(g,
                boost::root_vertex(root)
                    .weight_map(weights_of(g))
                    .distance_map(missing.data())
                    .distance_combine(drive)
                    .distance_zero(at_first)
                    .distance_inf(flat));
            const bool is_right = is_solved
                ? missing == best
                : !boost::tarjan_shortest_paths(g,
                    boost::root_vertex(root)
                        .weight_map(weights_of(g))
                        .distance_map(missing.data()));
            return text_of(is_right
                    ? nullptr
                    : "wrong charges, or a cycle that is not negative");
        });
}

BOOST_AUTO_TEST_CASE(any_candidate_beats_distance_inf)
{
    const auto g
        = to_csr(plain_graph<int>{4, {{1, 2, 5}, {2, 3, 1}, {1, 3, 2}}});
    for (const int infinity : {INT_MAX, INT_MIN, 5})
    {
        std::vector<int> distance{infinity, 0, infinity, infinity};
        const auto maps = boost::weight_map(weights_of(g));
        const auto solve = [&](auto params)
        {
            return boost::tarjan_shortest_paths(g,
                params.distance_map(distance.data())
                    .distance_compare(std::greater<>())
                    .distance_inf(infinity));
        };
        BOOST_TEST((solve(maps) && distance == std::vector{infinity, 0, 5, 6}));
        distance.assign(4, 77);
        BOOST_TEST((solve(maps.root_vertex(1))
            && distance == std::vector{infinity, 0, 5, 6}));
    }
}

BOOST_AUTO_TEST_SUITE_END()

} // namespace graph_zdo::test
