// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

// for_each_negative_cycle, and the same through one vertex.

#include "support/all_cycles.hpp"
#include "support/float_faults.hpp"
#include "support/plain_csr.hpp"
#include "support/random_graphs.hpp"

#include <boost/graph/for_each_negative_cycle.hpp>
#include <boost/graph/with_tolerance.hpp>

namespace graph_zdo::test
{

BOOST_AUTO_TEST_SUITE(cycle_lists)

// Through the root, if `is_through`.
template <class Weight>
std::multiset<arc_list> listed(const plain_graph<Weight>& p,
    std::size_t max_edges, bool is_through = false)
{
    // In a larger graph it gathers the part that it needs.
    const auto g = to_csr(p, is_through && p.arcs.size() % 2 == 0 ? 2000 : 0);
    std::multiset<arc_list> found;
    const auto note = [&](const auto& cycle)
    {
        // An empty list matches no cycle.
        const bool starts_well
            = !is_through || source(cycle.front(), g) == *p.root;
        found.insert(starts_well ? from_lowest_vertex(p, positions_of(cycle, g))
                                 : arc_list());
    };
    if (is_through)
        boost::for_each_negative_cycle_through(
            g, *p.root, weights_of(g), max_edges, note);
    else
        boost::for_each_negative_cycle(g, weights_of(g), max_edges, note);
    return found;
}

// Cycles with a sum below `surely` must be listed, and no others but negative
// ones.
template <class Weight, class SumOf>
std::string listing_fault(
    const plain_graph<Weight>& p, SumOf sum_of, const big_integer& surely)
{
    const std::set<arc_list> cycles = all_cycles(p);
    for (const std::size_t max_edges : {0U, 1U, 2U, 3U, 5U, 1000U})
        for (const bool is_through : {false, p.root.has_value()})
        {
            std::multiset<arc_list> found = listed(p, max_edges, is_through);
            for (const arc_list& cycle : cycles)
            {
                const bool is_asked = cycle.size() <= max_edges
                    && (!is_through
                        || std::any_of(cycle.begin(), cycle.end(),
                            [&](std::size_t a)
                            { return p.arcs[a].tail == *p.root; }));
                const std::size_t times = found.erase(cycle);
                if (times > std::size_t(is_asked && sum_of(cycle) < 0))
                    return "a cycle is listed wrongly, or twice";
                if (times == 0 && is_asked && sum_of(cycle) < surely)
                    return "a cycle is missed";
            }
            if (!found.empty())
                return "what is listed is no simple cycle";
        }
    return "";
}

BOOST_AUTO_TEST_CASE(integers_agree_with_brute_force)
{
    const auto fault = [](const plain_graph<std::int64_t>& p)
    {
        return listing_fault(
            p, [&](const arc_list& c) { return sum_over<big_integer>(p, c); },
            0);
    };
    const auto sized = [](std::size_t size, std::size_t arcs)
    {
        return [=](dice& random)
        {
            return random_shape(random, size, arcs,
                [&](auto...) { return std::int64_t(random.between(-6, 9)); });
        };
    };
    check_random_graphs(700, sized(7, 22), fault);
    // Degrees at which the arcs are ranked.
    check_random_graphs(12, sized(3, 130), fault);
    check_random_graphs(1000, random_graph_at_limits<std::int64_t>, fault);
    // A ring with chords has cycles too long for a bound at each count of arcs.
    check_random_graphs(
        100,
        [&](dice& random)
        {
            auto p = sized(40, 9)(random);
            for (std::size_t v = 0; v < p.size; ++v)
                p.arcs.push_back({v, (v + 1) % p.size, random.between(-3, 3)});
            return p;
        },
        fault);
}

BOOST_AUTO_TEST_CASE(rounding_invents_no_cycle)
{
    check_random_graphs(
        1000,
        [](dice& random) { return random_float_graph<double>(random, 60); },
        [](const plain_graph<double>& p)
        {
            plain_graph<big_integer> exact{p.size, {}};
            big_integer widest = 0;
            for (const auto& [u, v, weight] : p.arcs)
            {
                exact.arcs.push_back({u, v,
                    big_integer(
                        is_edge(weight) ? std::ldexp(weight, 200) : 0)});
                widest = std::max(widest, abs(exact.arcs.back().weight));
            }
            return listing_fault(
                p,
                [&](const arc_list& c)
                { return sum_over<big_integer>(exact, c); },
                -(widest >> 44));
        });
}

// Each starts at its lowest vertex.
std::multiset<arc_list> negative_cycles_up_to(
    const plain_graph<std::int64_t>& p, std::size_t most_arcs)
{
    std::vector<arc_list> arcs_from(p.size);
    std::vector<arc_list> open;
    for (std::size_t a = 0; a < p.arcs.size(); ++a)
    {
        arcs_from[p.arcs[a].tail].push_back(a);
        open.push_back({a});
    }
    std::multiset<arc_list> found;
    while (!open.empty())
    {
        arc_list path = std::move(open.back());
        open.pop_back();
        const std::size_t start = p.arcs[path.front()].tail;
        const std::size_t end = p.arcs[path.back()].head;
        if (end == start && sum_over<std::int64_t>(p, path) < 0)
            found.insert(path);
        if (end <= start || path.size() == most_arcs
            || std::any_of(path.begin(), path.end(),
                [&](std::size_t a) { return p.arcs[a].tail == end; }))
            continue;
        path.emplace_back();
        for (const std::size_t a : arcs_from[end])
        {
            path.back() = a;
            open.push_back(path);
        }
    }
    return found;
}

// So many that no few vertices meet them all, and every vertex gets its turn.
BOOST_AUTO_TEST_CASE(
    short_cycles_among_many_long_ones, *boost::unit_test::label("large"))
{
    check_random_graphs(
        20,
        [](dice& random)
        {
            const std::size_t size = 100 + random.below(2000);
            return random_shape(random, size, 8 * size,
                [&](std::size_t, std::size_t)
                { return std::int64_t(random.between(-50, 69)); });
        },
        [](const plain_graph<std::int64_t>& p)
        {
            const auto g = to_csr(p);
            std::multiset<arc_list> listed;
            boost::for_each_negative_cycle(g, weights_of(g), 3,
                [&](const auto& cycle) {
                    listed.insert(
                        from_lowest_vertex(p, positions_of(cycle, g)));
                });
            return text_of(listed == negative_cycles_up_to(p, 3)
                    ? nullptr
                    : "the lists differ");
        });
}

BOOST_AUTO_TEST_CASE(hard_cases)
{
    using lists = std::multiset<arc_list>;
    const plain_graph<std::int64_t> three{5,
        {{0, 1, -3}, {1, 0, 1}, {1, 2, 1}, {2, 0, 1}, {3, 4, -1}, {4, 3, 0}}};
    BOOST_TEST((listed(three, 5) == lists{{0, 1}, {0, 2, 3}, {4, 5}}));
    const plain_graph<std::int64_t> through{
        4, {{0, 1, 1}, {1, 2, -2}, {2, 1, 1}, {2, 3, 0}, {3, 0, 0}}};
    BOOST_TEST((listed(through, 9, true) == lists{{0, 1, 3, 4}}));

    const auto rates = to_csr<double>(
        {2, {{0, 1, -2.302585092994046}, {1, 0, 2.3025850929940455}}});
    int calls = 0;
    const auto count = [&](const auto&) { ++calls; };
    const auto raised = boost::with_tolerance(weights_of(rates), 1e-12);
    boost::for_each_negative_cycle(rates, raised, 2, count);
    boost::for_each_negative_cycle_through(rates, 0, raised, 2, count);
    BOOST_TEST(calls == 0);

    const auto g = to_csr(three);
    boost::for_each_negative_cycle(
        g, weights_of(g), 5, [&](const auto&) { return ++calls < 2; });
    BOOST_TEST(calls == 2);
    BOOST_CHECK_THROW(
        boost::for_each_negative_cycle(g, weights_of(g), -1, count),
        std::invalid_argument);
    BOOST_CHECK_THROW(
        boost::for_each_negative_cycle_through(g, 5, weights_of(g), 2, count),
        std::out_of_range);
}

// Each graph has over 2^100 simple paths, or would be quadratic.
BOOST_AUTO_TEST_CASE(
    work_follows_the_negative_cycles, *boost::unit_test::label("large"))
{
    constexpr std::size_t size = 100000;
    plain_graph<std::int64_t> ladder{size, {{size - 1, 0, 0}}};
    plain_graph<std::int64_t> pairs{size, {}};
    for (std::size_t v = 1; v < size; ++v)
    {
        ladder.arcs.insert(ladder.arcs.end(), {{v - 1, v, 0}, {v - 1, v, 1}});
        pairs.arcs.insert(
            pairs.arcs.end(), {{v - 1, v, v % 2 == 1 ? -2 : 9}, {v, v - 1, 1}});
    }
    BOOST_TEST(listed(ladder, size).empty());
    BOOST_TEST(listed(ladder, size, true).empty());
    ladder.arcs.front().weight = -1;
    BOOST_TEST(listed(ladder, size).size() == 1U);
    BOOST_TEST(listed(pairs, 4).size() == size / 2);
}

BOOST_AUTO_TEST_SUITE_END()

} // namespace graph_zdo::test
