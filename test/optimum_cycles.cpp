// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

// The cycles of least and greatest mean and ratio.

#include "support/all_cycles.hpp"
#include "support/float_faults.hpp"
#include "support/plain_csr.hpp"
#include "support/random_graphs.hpp"
#include "support/shared_data.hpp"

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/optimum_cycles.hpp>
#include <boost/graph/with_tolerance.hpp>
#include <boost/rational.hpp>

#include <fstream>
#include <sstream>

namespace graph_zdo::test
{

BOOST_AUTO_TEST_SUITE(optimum_cycles)

template <class Weight>
arc_list best_by_mean(const plain_graph<Weight>& p, bool is_greatest)
{
    const auto g = to_csr(p);
    return positions_of(is_greatest
            ? boost::find_maximum_mean_cycle(g, weights_of(g))
            : boost::find_minimum_mean_cycle(g, weights_of(g)),
        g);
}

// `timed` is the same graph, with transits for weights.
template <class Weight>
arc_list best_by_ratio(const plain_graph<Weight>& p,
    const plain_graph<Weight>& timed, bool is_greatest)
{
    const auto g = to_csr(p);
    const auto other = to_csr(timed);
    return positions_of(is_greatest ? boost::find_maximum_ratio_cycle(
                            g, weights_of(g), weights_of(other))
                                    : boost::find_minimum_ratio_cycle(
                                        g, weights_of(g), weights_of(other)),
        g);
}

template <class Weight, class Draw>
plain_graph<Weight> reweighed(plain_graph<Weight> g, Draw draw)
{
    for (auto& arc : g.arcs)
        arc.weight = draw();
    return g;
}

// is_better(a, b) says that a beats b by more than may be overlooked.
template <class Weight, class Find, class IsBetter>
std::string optimum_fault(const plain_graph<Weight>& p,
    const std::set<arc_list>& cycles, Find find, IsBetter is_better)
{
    for (const bool is_greatest : {false, true})
    {
        const arc_list found = from_lowest_vertex(p, find(is_greatest));
        if (found.empty() ? !cycles.empty() : cycles.count(found) == 0)
            return "no simple cycle was returned";
        for (const arc_list& other : cycles)
            if (is_greatest ? is_better(found, other) : is_better(other, found))
                return "there is a better cycle";
    }
    return "";
}

// Transits are drawn by draw(random).
template <class Exact, class Weight, class Draw>
std::string exact_ratio_fault(const plain_graph<Weight>& p, Draw draw)
{
    dice random(p.arcs.size() * 31 + p.size);
    const auto timed = reweighed(p, [&] { return draw(random); });
    const std::set<arc_list> cycles = all_cycles(p);
    const bool has_instant_cycle = std::any_of(cycles.begin(), cycles.end(),
        [&](const arc_list& c)
        { return sum_over<Exact>(timed, c) == Exact(); });
    try
    {
        const std::string wrong = optimum_fault(
            p, cycles,
            [&](bool is_greatest)
            { return best_by_ratio(p, timed, is_greatest); },
            [&](const arc_list& a, const arc_list& b)
            {
                return sum_over<Exact>(p, a) * sum_over<Exact>(timed, b)
                    < sum_over<Exact>(p, b) * sum_over<Exact>(timed, a);
            });
        return has_instant_cycle ? "a transit of zero was accepted" : wrong;
    }
    catch (const std::domain_error&)
    {
        return has_instant_cycle ? "" : "a needless refusal";
    }
}

std::string mean_fault(const plain_graph<std::int64_t>& p)
{
    return optimum_fault(
        p, all_cycles(p),
        [&](bool is_greatest) { return best_by_mean(p, is_greatest); },
        [&](const arc_list& a, const arc_list& b)
        {
            return sum_over<big_integer>(p, a) * b.size()
                < sum_over<big_integer>(p, b) * a.size();
        });
}

plain_graph<std::int64_t> sparse_graph(dice& random)
{
    const std::size_t size = 1 + random.below(9);
    const int widest = random.one_in(2) ? 3 : 1000;
    return random_shape(random, size, 3 * size,
        [&](auto...) { return std::int64_t(random.between(-widest, widest)); });
}

// Ratios that differ by less than a double can tell.
plain_graph<std::int64_t> nearly_tied_graph(dice& random)
{
    const std::int64_t base = INT64_MAX / random.between(2, 200);
    return reweighed(
        sparse_graph(random), [&] { return base + random.between(-3, 3); });
}

BOOST_AUTO_TEST_CASE(integers_are_exact)
{
    const auto fault = [](const plain_graph<std::int64_t>& p)
    {
        return mean_fault(p)
            + exact_ratio_fault<big_integer>(
                p, [](dice& random) { return random.between(0, 9); })
            + exact_ratio_fault<big_integer>(p,
                [](dice& random) {
                    return INT64_MAX / random.between(1, 2)
                        - random.between(0, 3);
                });
    };
    check_random_graphs(1500, sparse_graph, fault);
    check_random_graphs(500, nearly_tied_graph, fault);
    check_random_graphs(1500, random_graph_at_limits<std::int64_t>, fault);
}

BOOST_AUTO_TEST_CASE(rationals_are_exact)
{
    using ratio = boost::rational<std::int64_t>;
    check_random_graphs(
        300,
        [](dice& random)
        {
            return random_shape(random, 6, 16,
                [&](auto...) { return random.between(-20, 20); });
        },
        [](const plain_graph<int>& whole)
        {
            plain_graph<ratio> p{whole.size, {}};
            for (const auto& [u, v, weight] : whole.arcs)
                p.arcs.push_back(
                    {u, v, ratio(weight, std::int64_t(1 + (u + v) % 4))});
            return exact_ratio_fault<ratio>(
                p, [](dice& random) { return ratio(random.between(0, 9), 2); });
        });
}

BOOST_AUTO_TEST_CASE(floating_point_ends_within_its_error)
{
    check_random_graphs(
        3000,
        [](dice& random) { return random_float_graph<double>(random, 60); },
        [](const plain_graph<double>& p)
        {
            dice random(p.arcs.size());
            const auto timed
                = reweighed(p, [&] { return random.between(10, 100) / 10.0; });
            const std::set<arc_list> cycles = all_cycles(p);
            long double widest = 0;
            for (const arc_list& cycle : cycles)
                for (const std::size_t a : cycle)
                    widest = std::max<long double>(
                        widest, std::abs(p.arcs[a].weight));
            const auto ratio = [&](const arc_list& c) {
                return sum_over<long double>(p, c)
                    / sum_over<long double>(timed, c);
            };
            return optimum_fault(
                p, cycles,
                [&](bool is_greatest)
                { return best_by_ratio(p, timed, is_greatest); },
                [&](const arc_list& a, const arc_list& b)
                { return ratio(a) < ratio(b) - 1e-14L * widest; });
        });
}

// Too large for brute force, so a reference shows that no cycle is better.
BOOST_AUTO_TEST_CASE(
    larger_graphs_have_no_better_cycle, *boost::unit_test::label("large"))
{
    check_random_graphs(
        30,
        [](dice& random)
        {
            return random_shape(random, 800, 4000,
                [&](auto...)
                { return std::int64_t(random.between(-1000, 9000)); });
        },
        [](plain_graph<std::int64_t> p) -> std::string
        {
            const arc_list best = best_by_mean(p, false);
            const std::int64_t sum
                = best.empty() ? 10000 : sum_over<std::int64_t>(p, best);
            for (auto& arc : p.arcs)
                arc.weight = arc.weight * std::int64_t(best.size()) - sum;
            p.root.reset();
            return bellman_ford<std::int64_t>(p).has_cycle
                ? "there is a better cycle"
                : "";
        });
}

BOOST_AUTO_TEST_CASE(hard_cases)
{
    const plain_graph<std::int64_t> p{
        4, {{0, 1, -1}, {1, 0, 0}, {1, 2, 9}, {2, 3, 4}, {3, 2, -9}}};
    BOOST_TEST(
        from_lowest_vertex(p, best_by_mean(p, false)) == (arc_list{3, 4}));
    BOOST_TEST(best_by_mean<std::int64_t>({0, {}}, false).empty());

    const plain_graph<double> rates{
        2, {{0, 1, -2.302585092994046}, {1, 0, 2.3025850929940455}}};
    const auto g = to_csr(rates);
    const auto raised = boost::with_tolerance(weights_of(g), 1e-12);
    const auto cycle = boost::find_minimum_mean_cycle(g, raised);
    BOOST_REQUIRE(cycle.size() == 2U);
    BOOST_TEST(get(raised, cycle[0]) + get(raised, cycle[1]) > 0);

    // The arc into the cycles is on none, and must not blur them.
    const plain_graph<double> behind{
        4, {{0, 1, -1e30}, {1, 2, 1}, {2, 1, 9}, {1, 3, 2}, {3, 1, 3}}};
    BOOST_TEST(from_lowest_vertex(behind, best_by_mean(behind, false))
        == (arc_list{3, 4}));

    const double infinity = std::numeric_limits<double>::infinity();
    for (const double bad : {-1.0, std::nan(""), infinity})
        BOOST_CHECK_THROW(
            best_by_ratio(rates, reweighed(rates, [&] { return bad; }), false),
            std::domain_error);
    BOOST_CHECK_THROW(best_by_mean<double>({1, {{0, 0, -infinity}}}, true),
        std::domain_error);
}

BOOST_AUTO_TEST_CASE(an_undirected_edge_is_a_cycle)
{
    boost::adjacency_list<boost::listS, boost::listS, boost::undirectedS,
        boost::no_property, boost::property<boost::edge_weight_t, std::int64_t>>
        g;
    const std::array ends{add_vertex(g), add_vertex(g), add_vertex(g)};
    add_edge(ends[0], ends[1], 5, g);
    const auto light = add_edge(ends[2], ends[1], 3, g).first;
    const auto cycle
        = boost::find_minimum_mean_cycle(g, get(boost::edge_weight, g));
    BOOST_REQUIRE(cycle.size() == 2U);
    BOOST_TEST((cycle[0] == light && cycle[1] == light
        && source(cycle[0], g) == target(cycle[1], g)));
}

BOOST_AUTO_TEST_CASE(dasdans_published_ratios, *needs_shared_data())
{
    const std::vector<std::tuple<std::string, double, double>> known{
        {"cycle-ratio/bad1", 91.86, 108.38}, {"cycle-ratio/bad2", 34.77, 93.54},
        {"cycle-ratio/bad3", 84.89, 116.11},
        {"cycle-ratio/bad4", 130.10, 137.85},
        {"cycle-ratio/bad5", 102.35, 118.72},
        {"cycle-ratio/bad6", 48.17, 49.49}, {"cycle-ratio/bad7", 77.69, 180.87},
        {"cycle-ratio/bigkey", 14.22, 471.60},
        {"cycle-ratio/s38584", 25.99, 339.32}, {"iscas-s5378", 49.99, 168.94}};
    for (const auto& [name, least, greatest] : known)
    {
        plain_graph<std::int64_t> p;
        plain_graph<std::int64_t> timed;
        std::ifstream in(shared_path("data/" + name + ".d"));
        for (std::string line, word; std::getline(in, line);)
        {
            std::istringstream words(line);
            plain_arc<std::int64_t> arc{};
            if (line[0] == 'p')
                words >> word >> word >> p.size;
            else if (line[0] == 'a'
                && words >> word >> arc.tail >> arc.head >> arc.weight)
            {
                p.arcs.push_back(arc);
                words >> arc.weight;
                timed.arcs.push_back(arc);
            }
        }
        timed.size = ++p.size;
        for (const bool is_greatest : {false, true})
        {
            const arc_list best = best_by_ratio(p, timed, is_greatest);
            const double ratio
                = sum_over<double>(p, best) / sum_over<double>(timed, best);
            BOOST_TEST(
                std::abs(ratio - (is_greatest ? greatest : least)) < 0.00501,
                name << ": " << ratio);
        }
    }
}

BOOST_AUTO_TEST_SUITE_END()

} // namespace graph_zdo::test
