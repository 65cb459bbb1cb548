// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

// unbounded_shortest_paths, the hop-limited functions and shortest_path_to.

#include "support/float_faults.hpp"
#include "support/random_graphs.hpp"
#include "support/run_solver.hpp"

#include <boost/graph/hop_limited_shortest_paths.hpp>
#include <boost/graph/hop_limited_shortest_walk.hpp>
#include <boost/graph/shortest_path_to.hpp>
#include <boost/graph/unbounded_shortest_paths.hpp>
#include <boost/graph/with_tolerance.hpp>
#include <boost/multiprecision/cpp_int.hpp>
#include <boost/property_map/function_property_map.hpp>

namespace graph_zdo::test
{

BOOST_AUTO_TEST_SUITE(walks)

using plain = plain_graph<std::int64_t>;

template <class Weight>
struct marked_result : plain_result<Weight>
{
    std::vector<char> is_unbounded;
    std::size_t weights_read = 0;
};

template <class Weight>
marked_result<Weight> run_unbounded(const plain_graph<Weight>& p)
{
    using edge = typename csr<Weight>::edge_descriptor;
    const auto g = to_csr(p);
    marked_result<Weight> found;
    found.distance.resize(p.size);
    found.pred.resize(p.size);
    found.is_unbounded.assign(p.size, 7);
    const auto weight = boost::make_function_property_map<edge>(
        [&](edge e)
        {
            ++found.weights_read;
            return g[e].weight;
        });
    boost::unbounded_shortest_paths(g, p.root.value_or(0), found.pred.data(),
        found.distance.data(), weight, found.is_unbounded.data());
    return found;
}

// Makes the unbounded vertices unreached, in the graph and in the result.
template <class Weight>
void cut_off_unbounded(plain_graph<Weight>& p, marked_result<Weight>& found)
{
    p.root = p.root.value_or(0);
    p.arcs.erase(
        std::remove_if(p.arcs.begin(), p.arcs.end(),
            [&](const auto& arc) { return found.is_unbounded[arc.head] != 0; }),
        p.arcs.end());
    if (found.is_unbounded[*p.root] != 0)
        p.root = p.size;
    for (std::size_t v = 0; v < p.size; ++v)
        if (found.is_unbounded[v] != 0
            && found.distance[v] <= std::numeric_limits<Weight>::lowest())
            found.distance[v] = unreached<Weight>();
}

// A vertex is unbounded if it follows one that drops in round n.
template <class Exact, class Weight>
std::vector<char> truly_unbounded(plain_graph<Weight> p)
{
    p.root = p.root.value_or(0);
    const labels<Exact> settled = bellman_ford<Exact>(p).distance;
    const labels<Exact> later = one_more_hop(p, settled);
    std::vector<char> marks(p.size);
    for (std::size_t round = 0; round <= p.size; ++round)
        for (const auto& [u, v, weight] : p.arcs)
            if (is_edge(weight) && (marks[u] != 0 || later[u] != settled[u]))
                marks[v] = 1;
    return marks;
}

BOOST_AUTO_TEST_CASE(unbounded_vertices_are_marked_and_the_rest_solved)
{
    check_random_graphs(
        4000,
        [](dice& random)
        {
            plain p = random_graph(random, random.one_in(20) ? 120 : 12);
            for (auto& arc : p.arcs)
                arc.weight
                    = random.one_in(5) ? unreached<std::int64_t>() : arc.weight;
            return p;
        },
        [](plain p)
        {
            auto found = run_unbounded(p);
            if (found.is_unbounded != truly_unbounded<std::int64_t>(p))
                return text_of("the marks are wrong");
            cut_off_unbounded(p, found);
            return text_of(
                exact_fault(p, bellman_ford<std::int64_t>(p), found));
        });
}

BOOST_AUTO_TEST_CASE(rounding_marks_no_vertex)
{
    check_random_graphs(
        3000,
        [](dice& random) { return random_float_graph<double>(random, 40); },
        [](plain_graph<double> p)
        {
            plain_graph<big_integer> exact{p.size, {}, p.root};
            for (const auto& [u, v, weight] : p.arcs)
                if (is_edge(weight))
                    exact.arcs.push_back(
                        {u, v, big_integer(std::ldexp(weight, 200))});
            const std::vector<char> truth = truly_unbounded<big_integer>(exact);
            auto found = run_unbounded(p);
            if (!std::equal(truth.begin(), truth.end(),
                    found.is_unbounded.begin(), std::greater_equal<>()))
                return text_of("a bounded vertex is marked");
            cut_off_unbounded(p, found);
            return text_of(float_judge<double, double>(p, 200)(found));
        });
}

BOOST_AUTO_TEST_CASE(no_edge_leads_nowhere)
{
    const auto found = run_unbounded<double>(
        {4, {{0, 1, 0}, {1, 2, -1}, {2, 1, 0}, {2, 3, HUGE_VAL}, {0, 3, 5}}});
    BOOST_TEST((found.is_unbounded == std::vector<char>{0, 1, 1, 0}));
    BOOST_TEST(
        (found.distance == std::vector<double>{0, -HUGE_VAL, -HUGE_VAL, 5}));
}

BOOST_AUTO_TEST_CASE(many_disjoint_cycles_take_linear_work)
{
    constexpr std::size_t cycles = 100000;
    plain p{2 * cycles + 1, {}};
    for (std::size_t v = 1; v < p.size; v += 2)
        p.arcs.insert(p.arcs.end(), {{0, v, 0}, {v, v + 1, -1}, {v + 1, v, 0}});
    const auto found = run_unbounded(p);
    BOOST_TEST(std::size_t(std::count(
                   found.is_unbounded.begin(), found.is_unbounded.end(), 1))
        == 2 * cycles);
    BOOST_TEST(found.weights_read < 10 * p.arcs.size());
}

template <class Weight>
std::string hop_fault(plain_graph<Weight> p)
{
    using exact = boost::multiprecision::int128_t;
    p.root = p.root.value_or(0);
    const auto g = to_csr(p);
    labels<exact> expected = starting_labels<exact>(p);
    for (int hops = 0; hops < 15; ++hops, expected = one_more_hop(p, expected))
    {
        std::vector<Weight> distance(p.size);
        try
        {
            boost::hop_limited_shortest_paths(
                g, *p.root, hops, distance.data(), weights_of(g));
            if (const fault wrong = distance_fault(expected, distance))
                return wrong;
        }
        catch (const std::overflow_error&)
        {
            if (all_fit<Weight>(expected))
                return "a needless overflow";
        }
    }
    return "";
}

BOOST_AUTO_TEST_CASE(hop_limits_are_exact)
{
    check_random_graphs(500, small_graph, hop_fault<std::int64_t>);
    check_random_graphs(
        500, random_graph_at_limits<std::int64_t>, hop_fault<std::int64_t>);
    check_random_graphs(
        500, random_graph_at_limits<std::int8_t>, hop_fault<std::int8_t>);
}

BOOST_AUTO_TEST_CASE(hop_rounds_stop_once_nothing_changes)
{
    const auto g = to_csr<double>({3, {{0, 1, 0.5}, {1, 2, -2}, {2, 0, 4}}});
    std::vector<double> distance(3);
    boost::hop_limited_shortest_paths(
        g, 0, ~std::uint64_t(0), distance.data(), weights_of(g));
    BOOST_TEST(distance[2] == -1.5);
    BOOST_CHECK_THROW(boost::hop_limited_shortest_paths(
                          g, 0, -1, distance.data(), weights_of(g)),
        std::invalid_argument);
}

std::string walk_fault(plain_graph<std::int64_t> p)
{
    p.root = p.root.value_or(0);
    const auto g = to_csr(p);
    auto expected = starting_labels<big_integer>(p);
    // Enough hops for the tree of drops to be tidied.
    for (std::size_t hops = 0; hops < 60;
         ++hops, expected = one_more_hop(p, expected))
    {
        const std::size_t goal = hops % p.size;
        const auto walk = boost::hop_limited_shortest_walk(
            g, *p.root, goal, hops, weights_of(g));
        if (walk.has_value() != expected[goal].has_value())
            return "a walk is missed or made up";
        if (!walk)
            continue;
        std::size_t at = *p.root;
        big_integer length = 0;
        for (const auto& e : *walk)
        {
            if (std::exchange(at, target(e, g)) != source(e, g)
                || !is_edge(g[e].weight))
                return "the edges are no walk";
            length += g[e].weight;
        }
        if (at != goal || walk->size() > hops || length != *expected[goal])
            return "not a shortest walk within the limit";
    }
    return "";
}

BOOST_AUTO_TEST_CASE(hop_limited_walks_are_shortest)
{
    check_random_graphs(200, small_graph, walk_fault);
    check_random_graphs(300, random_graph_at_limits<std::int64_t>, walk_fault);

    const auto g = to_csr<std::int64_t>(
        {4, {{0, 1, 1}, {1, 2, -2}, {2, 3, 1}, {0, 2, 2}, {0, 3, 9}}});
    BOOST_TEST(
        positions_of(
            *boost::hop_limited_shortest_walk(g, 0, 3, 2, weights_of(g)), g)
        == (std::vector<std::size_t>{3, 2}));
    BOOST_CHECK_THROW(
        (void)boost::hop_limited_shortest_walk(g, 0, 4, 2, weights_of(g)),
        std::out_of_range);

    const auto rates = to_csr<double>(
        {2, {{0, 1, -2.302585092994046}, {1, 0, 2.3025850929940455}}});
    BOOST_TEST(boost::hop_limited_shortest_walk(rates, 0, 1, INT64_MAX,
                   boost::with_tolerance(weights_of(rates), 1e-12))
                   ->size()
        == 1U);
}

BOOST_AUTO_TEST_CASE(
    only_hopeless_hop_limits_are_refused, *boost::unit_test::label("large"))
{
    // A cycle at 1 and 2, which feeds only itself. From 3 on, a chain that
    // keeps the rounds busy for a while.
    constexpr std::size_t size = 3000;
    plain_graph<std::int64_t> p{size, {{0, 1, 0}, {1, 2, -1}, {2, 1, 0}}};
    for (std::size_t v = 3; v < size; ++v)
        p.arcs.insert(p.arcs.end(),
            {{0, v, 0}, {v, std::min(v + 1, size - 1), v + 1 < size ? -1 : 0}});
    std::vector<std::int64_t> distance(size);
    const auto lengths = [&](std::int64_t hops)
    {
        const auto g = to_csr(p);
        boost::hop_limited_shortest_paths(
            g, 0, hops, distance.data(), weights_of(g));
    };
    const auto walk_size = [&](std::size_t goal, std::int64_t hops)
    {
        const auto g = to_csr(p);
        return boost::hop_limited_shortest_walk(g, 0, goal, hops, weights_of(g))
            ->size();
    };
    BOOST_CHECK_THROW(lengths(INT64_MAX), std::length_error);
    BOOST_CHECK_THROW(walk_size(2, 1000000000), std::length_error);
    BOOST_TEST(walk_size(2, 1000000) == 1000000U);
    BOOST_TEST(walk_size(size - 1, INT64_MAX) == size - 3);

    // Busy at first, but not with what the cycle feeds.
    p.size = 300000;
    distance.resize(p.size);
    for (std::size_t v = 3; v < size; ++v)
        p.arcs.insert(p.arcs.end(), 40, {v, size, 0});
    lengths(30000000);
    BOOST_TEST(distance[2] == -15000000);

    p.arcs.push_back({2, 3, 0});
    BOOST_CHECK_THROW(lengths(INT32_MAX), std::length_error);
}

BOOST_AUTO_TEST_CASE(a_path_is_told_from_no_path)
{
    const std::vector<int> pred{0, 0, 1, 3, 5, 6, 7, 5};
    BOOST_TEST(
        (boost::shortest_path_to(0, 2, pred.data()) == std::vector{0, 1, 2}));
    BOOST_TEST((boost::shortest_path_to(0, 0, pred.data()) == std::vector{0}));
    BOOST_TEST(!boost::shortest_path_to(0, 3, pred.data()));
    BOOST_CHECK_THROW((void)boost::shortest_path_to(0, 4, pred.data()),
        std::invalid_argument);
}

BOOST_AUTO_TEST_SUITE_END()

} // namespace graph_zdo::test
