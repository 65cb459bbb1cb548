// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

// The k shortest paths and walks. promises.cpp has them on hard numbers.

#include "support/random_graphs.hpp"
#include "support/ranking_promises.hpp"
#include "support/tallies.hpp"

#include <boost/graph/adjacency_list.hpp>
#include <boost/property_map/function_property_map.hpp>
#include <boost/rational.hpp>

namespace graph_zdo::test
{

BOOST_AUTO_TEST_SUITE(k_shortest)

using plain = plain_graph<std::int64_t>;

// Mostly two-way, so that many sidetracks lead back into their own path.
template <class Weight>
plain_graph<Weight> streets(dice& random, Weight unit)
{
    plain_graph<Weight> p{2 + random.below(8), {}};
    const int widest = random.one_in(2) ? 1 : 9;
    const int slope = random.between(0, 3);
    for (std::size_t left = p.size + random.below(p.size); left != 0; --left)
        for (std::size_t u = random.below(p.size), v = random.below(p.size),
                         ways = random.one_in(5) ? 1 : 2;
             ways != 0; --ways, std::swap(u, v))
            p.arcs.push_back({u, v,
                unit
                    * Weight(random.between(0, widest)
                        + slope * (int(u % 4) - int(v % 4)))});
    return p;
}

const auto brute_force_fault = [](const auto& p)
{
    const oracle known(p);
    std::string faults;
    for (std::size_t choice = p.arcs.size(); choice < 80; choice += 23)
        faults += text_of(ranking_fault(known, choice));
    return faults;
};

BOOST_AUTO_TEST_CASE(ties_and_zero_cycles_agree_with_brute_force)
{
    check_random_graphs(
        200, [](dice& random) { return streets<std::int64_t>(random, 1); },
        brute_force_fault);
    check_random_graphs(
        100, [](dice& random) { return streets(random, 0.1); },
        brute_force_fault);
}

BOOST_AUTO_TEST_CASE(long_searches_agree_with_a_count_of_paths)
{
    // A ladder of n rungs has 2^(n - 1) paths along one side.
    constexpr std::size_t rungs = 11;
    dice random(1);
    plain p{2 * rungs, {}};
    for (std::size_t v = 1; v < p.size; ++v)
        for (std::size_t step = 2 - v % 2; step <= 2 && step <= v; ++step)
            p.arcs.insert(p.arcs.end(),
                {{v - step, v, random.between(1, 99)},
                    {v, v - step, random.between(1, 99)}});
    // Each vertex has a blind alley, which distracts the searches.
    for (std::size_t v = 0; v < 2 * rungs; ++v)
        for (std::size_t i = 0, at = v; i < 50; ++i, at = p.size++)
            p.arcs.insert(p.arcs.end(), {{at, p.size, 0}, {p.size, at, 0}});
    const auto g = to_csr(p);
    std::set<arc_list> found;
    std::vector<std::int64_t> lengths;
    BOOST_TEST(bool(boost::k_shortest_paths(g, 0, 2 * rungs - 2, weights_of(g),
        SIZE_MAX,
        [&](const auto& path)
        {
            found.insert(positions_of(path.edges(), g));
            lengths.push_back(path.length());
            BOOST_REQUIRE(path.length()
                == sum_over<std::int64_t>(p, positions_of(path.edges(), g)));
        })));
    BOOST_TEST(found.size() == 1U << (rungs - 1));
    BOOST_TEST(lengths.size() == found.size());
    BOOST_TEST(std::is_sorted(lengths.begin(), lengths.end()));
}

BOOST_AUTO_TEST_CASE(a_target_that_is_cut_off_floods_nothing)
{
    // Every vertex of a path has an arc into a grid, which leads only to its
    // start.
    constexpr std::size_t length = 200;
    plain p = square_grid<std::int64_t>(60, 1);
    const std::size_t start = p.size;
    p.arcs.push_back({0, start, 1});
    for (p.size += length + 1; p.arcs.back().head != p.size - 1;)
    {
        const std::size_t at = p.arcs.back().head;
        p.arcs.insert(p.arcs.end(), {{at, 1830, 1}, {at, at + 1, 1}});
    }
    std::size_t reads = 0;
    const auto g = to_csr(p);
    const auto weight
        = boost::make_function_property_map<csr<std::int64_t>::edge_descriptor>(
            [&](const auto& e) { return ++reads, g[e].weight; });
    std::size_t paths = 0;
    BOOST_TEST(bool(boost::k_shortest_paths(g, start, p.size - 1, weight,
        SIZE_MAX, [&](const auto&) { ++paths; })));
    BOOST_TEST(paths == 1U);
    BOOST_TEST(reads < length * p.arcs.size() / 6);
}

BOOST_AUTO_TEST_CASE(a_huge_weight_blurs_no_other_length)
{
    const auto g = to_csr(plain_graph<double>{
        3, {{0, 1, 5}, {0, 1, 3}, {0, 1, 4}, {1, 2, -1e18}, {1, 2, 0.5}}});
    std::vector<double> lengths;
    const auto note
        = [&](const auto& path) { lengths.push_back(path.length()); };
    BOOST_TEST(bool(boost::k_shortest_walks(g, 0, 2, weights_of(g), 9, note)));
    BOOST_TEST((lengths == std::vector{-1e18, -1e18, -1e18, 3.5, 4.5, 5.5}));
}

// Only on a long path are candidates tried before their turn.
BOOST_AUTO_TEST_CASE(a_long_way_in_changes_no_length)
{
    check_random_graphs(300, small_graph,
        [](plain p)
        {
            const auto lengths_from = [&, to = p.size - 1](std::size_t from)
            {
                const auto g = to_csr(p);
                std::vector<std::int64_t> lengths;
                (void)boost::k_shortest_paths(g, from, to, weights_of(g), 200,
                    [&](const auto& path)
                    { lengths.push_back(path.length()); });
                return lengths;
            };
            const std::vector<std::int64_t> near = lengths_from(0);
            for (std::size_t last = 0, left = 1500; left != 0;
                 --left, last = p.size++)
            {
                p.arcs.push_back({p.size, last, 0});
                p.arcs.push_back({last, p.size, std::int64_t(left % 40)});
            }
            return text_of(
                lengths_from(p.size - 1) == near ? nullptr : "other lengths");
        });
}

BOOST_AUTO_TEST_CASE(an_undirected_list_of_fractions)
{
    using ratio = boost::rational<int>;
    boost::adjacency_list<boost::listS, boost::listS, boost::undirectedS,
        boost::no_property, boost::property<boost::edge_weight_t, ratio>>
        g;
    const std::array v{add_vertex(g), add_vertex(g), add_vertex(g)};
    add_edge(v[1], v[0], ratio(1, 3), g);
    add_edge(v[1], v[2], ratio(1, 4), g);
    add_edge(v[2], v[0], ratio(1), g);
    std::vector<ratio> lengths;
    BOOST_TEST(bool(
        boost::k_shortest_paths(g, v[0], v[2], get(boost::edge_weight, g), 5,
            [&](const auto& path)
            {
                lengths.push_back(path.length());
                BOOST_TEST((source(path.edges().front(), g) == v[0]));
            })));
    BOOST_TEST((lengths == std::vector{ratio(7, 12), ratio(1)}));
}

BOOST_AUTO_TEST_CASE(false_stops_it_and_bad_input_throws)
{
    const auto g = to_csr(plain{2, {{0, 1, 1}, {1, 1, std::int64_t(1) << 59}}});
    int calls = 0;
    const auto walks = [&](int from, int to, int k, int most)
    {
        calls = 0;
        return bool(boost::k_shortest_walks(g, from, to, weights_of(g), k,
            [&](const auto&) { return ++calls < most; }));
    };
    BOOST_TEST((walks(0, 1, 9, 3) && calls == 3));
    BOOST_CHECK_THROW(walks(0, 1, 99, 99), std::overflow_error);
    BOOST_TEST(calls == 16);
    BOOST_CHECK_THROW(walks(2, 1, 1, 1), std::out_of_range);
    BOOST_CHECK_THROW(walks(0, -1, 1, 1), std::out_of_range);
    BOOST_CHECK_THROW(walks(0, 1, -1, 1), std::invalid_argument);
    const auto broken = to_csr(plain_graph<double>{2, {{0, 1, std::nan("")}}});
    BOOST_CHECK_THROW((void)boost::k_shortest_paths(broken, 0, 1,
                          weights_of(broken), 1, [](const auto&) {}),
        std::domain_error);
}

BOOST_AUTO_TEST_CASE(walks_go_on_to_the_end_of_an_unsigned_type)
{
    constexpr std::uint64_t loop = 1000000000000000000;
    const auto g = to_csr(plain_graph<std::uint64_t>{1, {{0, 0, loop}}});
    std::uint64_t given = 0;
    BOOST_CHECK_THROW((void)boost::k_shortest_walks(g, 0, 0, weights_of(g), 99,
                          [&](const auto& walk)
                          { BOOST_TEST(walk.length() == loop * given++); }),
        std::overflow_error);
    BOOST_TEST(given == 19U);
}

BOOST_AUTO_TEST_SUITE_END()

} // namespace graph_zdo::test
