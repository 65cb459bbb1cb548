// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

// The answers of difference_constraints.

#include "support/constraint_model.hpp"
#include "support/random_graphs.hpp"

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/difference_constraints.hpp>
#include <boost/graph/feasible_potentials.hpp>
#include <boost/graph/graph_concepts.hpp>
#include <boost/graph/tarjan_shortest_paths.hpp>
#include <boost/multiprecision/cpp_int.hpp>
#include <boost/rational.hpp>

namespace graph_zdo::test
{

BOOST_AUTO_TEST_SUITE(constraints)

using ids = std::vector<std::size_t>;

std::uint64_t scaled(double count)
{
    return std::uint64_t(count * from_environment("GRAPH_ZDO_TEST_SCALE")) + 10;
}

// Returns how many changes overflowed.
template <class Weight, class Exact, class Draw>
std::size_t check_sequences(Draw draw)
{
    std::array<std::size_t, 3> outcomes{};
    for (std::uint64_t seed = 1, count = scaled(300); seed <= count; ++seed)
    {
        dice random(seed);
        constraint_model<Weight, Exact> model;
        for (int step = 0; step < 120; ++step)
            if (const char* const wrong = model.step(random, draw))
                BOOST_FAIL(wrong << "; seed " << seed << ", step " << step);
        outcomes[0] += model.accepted;
        outcomes[1] += model.refused;
        outcomes[2] += model.overflowed;
    }
    BOOST_TEST(outcomes[0] > 0U);
    BOOST_TEST((outcomes[1] > 0U || std::is_unsigned_v<Weight>));
    return outcomes[2];
}

BOOST_AUTO_TEST_CASE(agree_with_solving_afresh)
{
    using ratio = boost::rational<std::int64_t>;
    const auto small = [](dice& random) { return random.between(-9, 14); };
    BOOST_TEST((check_sequences<int, int>(small)) == 0U);
    check_sequences<double, double>(
        [&](dice& random)
        {
            return random.one_in(20) ? std::numeric_limits<double>::infinity()
                                     : small(random) / 4.0;
        });
    check_sequences<ratio, ratio>([&](dice& random)
        { return ratio(small(random), random.between(1, 6)); });
}

using limited = std::tuple<std::int8_t, std::int64_t, std::uint8_t>;

BOOST_AUTO_TEST_CASE_TEMPLATE(integers_never_wrap, Integer, limited)
{
    using exact = std::conditional_t<sizeof(Integer) == 1, int,
        boost::multiprecision::int128_t>;
    const std::size_t overflows = check_sequences<Integer, exact>(
        [](dice& random)
        {
            using limits = std::numeric_limits<Integer>;
            const Integer mark
                = random.one_in(2) ? limits::max() : limits::lowest();
            const auto near = mark / Integer(random.between(1, 4));
            return static_cast<Integer>(near > 0 ? near - random.between(0, 2)
                                                 : near + random.between(0, 2));
        });
    BOOST_TEST((overflows > 0) == std::is_signed_v<Integer>);
}

BOOST_AUTO_TEST_CASE(values_left_low_by_old_bounds_cause_no_overflow)
{
    boost::difference_constraints<std::int8_t> system(2);
    for (std::size_t turn = 0; turn < 100; ++turn)
    {
        const auto added = system.add(turn % 2, 1 - turn % 2, -50);
        BOOST_REQUIRE(added.accepted);
        BOOST_TEST(system.value(1 - turn % 2) - system.value(turn % 2) <= -50);
        system.remove(added.id);
    }
}

// Cycles abound whose sums are within rounding of zero.
BOOST_AUTO_TEST_CASE(rounding_invents_no_conflict)
{
    check_random_graphs(
        4000,
        [](dice& random) { return random_float_graph<double>(random, 60); },
        [](const plain_graph<double>& p) -> std::string
        {
            boost::difference_constraints<double> system(p.size);
            std::vector<plain_arc<double>> kept;
            for (const auto& arc : p.arcs)
            {
                const auto found = system.add(arc.tail, arc.head, arc.weight);
                if (found)
                {
                    kept.push_back(arc);
                    continue;
                }
                boost::multiprecision::cpp_int sum(std::ldexp(arc.weight, 200));
                std::size_t at = arc.head;
                for (const std::size_t c : found.conflict)
                {
                    if (std::exchange(at, kept[c].head) != kept[c].tail)
                        return "the conflict is no chain";
                    sum += boost::multiprecision::cpp_int(
                        std::ldexp(kept[c].weight, 200));
                }
                if (at != arc.tail || sum >= 0)
                    return "the conflict is invented";
            }
            double error = 0;
            for (std::size_t v = 0; v < p.size; ++v)
                error = std::max(error, -system.value(v) * 1e-14);
            for (const auto& [u, v, bound] : kept)
                if (system.value(u) + bound < system.value(v) - error)
                    return "a constraint is broken by more than rounding";
            return "";
        });
}

// Large enough for the queue to hand over to the heap.
BOOST_AUTO_TEST_CASE(large_systems_agree_with_feasible_potentials)
{
    constexpr std::size_t size = 60;
    for (std::uint64_t seed = 1, count = scaled(20); seed <= count; ++seed)
    {
        dice random(seed);
        boost::difference_constraints<std::int64_t> system(size);
        for (std::size_t v = 2; v < size; ++v)
            BOOST_REQUIRE(system.add(1, v, std::int64_t(50 * v))
                && system.add(v - 1, v, random.between(0, 9)));
        for (std::int64_t step = 1; step < 40; ++step)
        {
            const auto found = step % 2 == 0
                ? system.add(0, 1, -10000 * step)
                : system.add(random.below(size), random.below(size),
                    random.between(-50, 400));
            std::vector<std::int64_t> potential(size);
            BOOST_REQUIRE(boost::feasible_potentials(
                system, potential.data(), get(boost::edge_weight, system)));
            for (std::size_t v = 0; v < size; ++v)
                BOOST_REQUIRE_MESSAGE(system.value(v) == potential[v],
                    "seed " << seed << ", accepted " << found.accepted);
        }
    }
}

template <class Direction>
using list = boost::adjacency_list<boost::vecS, boost::vecS, Direction,
    boost::no_property, boost::property<boost::edge_weight_t, int>>;

BOOST_AUTO_TEST_CASE(built_from_a_graph_and_its_potentials)
{
    list<boost::bidirectionalS> g(3);
    add_edge(2, 1, -4, g);
    add_edge(0, 2, -1, g);
    add_edge(1, 0, std::numeric_limits<int>::max(), g);
    const auto build = [&](std::array<int, 3> potential)
    {
        return boost::difference_constraints<std::int64_t>(
            g, get(boost::edge_weight, g), potential.data());
    };

    auto system = build({0, -5, -1});
    BOOST_TEST(system.value(1) == -5);
    BOOST_TEST(system.implied(0, 1)->chain == (ids{1, 0}));
    BOOST_TEST(!system.implied(1, 0));
    BOOST_TEST(system.add(1, 0, 4).conflict == (ids{1, 0}));
    BOOST_TEST(build({100, 7, 50}).value(1) == -5);
    BOOST_CHECK_THROW(build({0, -4, -1}), std::invalid_argument);
    BOOST_CHECK_THROW(build({std::numeric_limits<int>::max(), -5, -1}),
        std::invalid_argument);

    list<boost::undirectedS> both_ways(3);
    add_edge(0, 1, 2, both_ways);
    add_edge(1, 2, 3, both_ways);
    const std::array<int, 3> zeros{};
    boost::difference_constraints<int> doubled(
        both_ways, get(boost::edge_weight, both_ways), zeros.data());
    BOOST_TEST(doubled.implied(0, 2)->chain == (ids{0, 1}));
    BOOST_TEST(doubled.implied(2, 0)->chain == (ids{3, 2}));
}

BOOST_AUTO_TEST_CASE(it_is_a_graph)
{
    using system_type = boost::difference_constraints<int>;
    BOOST_CONCEPT_ASSERT((boost::VertexListGraphConcept<system_type>));
    BOOST_CONCEPT_ASSERT((boost::IncidenceGraphConcept<system_type>));
    BOOST_CONCEPT_ASSERT((boost::ReadablePropertyGraphConcept<system_type,
        std::size_t, boost::edge_weight_t>));
    BOOST_CONCEPT_ASSERT((boost::ReadablePropertyGraphConcept<system_type,
        std::size_t, boost::vertex_index_t>));
    system_type system(3);
    BOOST_REQUIRE(
        system.add(0, 1, 5) && system.add(1, 2, -7) && system.add(0, 2, 0));
    std::array<int, 3> distance{};
    BOOST_TEST(boost::tarjan_shortest_paths(
        system, boost::root_vertex(0).distance_map(distance.data())));
    BOOST_TEST(distance[2] == -2);
    BOOST_TEST(out_degree(0, system) == 2U);
}

BOOST_AUTO_TEST_CASE(bad_arguments_change_nothing)
{
    boost::difference_constraints<double> system(2);
    const std::size_t gone = system.add(0, 1, -1).id;
    system.remove(gone);
    BOOST_CHECK_THROW((void)system.add(0, 2, 1), std::out_of_range);
    BOOST_CHECK_THROW((void)system.set_bound(gone, 1), std::out_of_range);
    BOOST_CHECK_THROW(system.remove(gone), std::out_of_range);
    BOOST_CHECK_THROW(system.remove(7), std::out_of_range);
    BOOST_CHECK_THROW(system.value(2), std::out_of_range);
    BOOST_CHECK_THROW(system.implied(2, 0), std::out_of_range);
    BOOST_CHECK_THROW(system.pop(), std::logic_error);
    for (const double bound :
        {std::nan(""), -std::numeric_limits<double>::infinity()})
        for (const std::size_t head : {0U, 1U})
            BOOST_CHECK_THROW(
                (void)system.add(0, head, bound), std::domain_error);
    BOOST_TEST(out_degree(0, system) == 0U);
    BOOST_TEST(system.value(1) == -1);
}

BOOST_AUTO_TEST_CASE(copies_are_independent)
{
    boost::difference_constraints<int> system(2);
    system.push();
    BOOST_REQUIRE(system.add(0, 1, -3));
    boost::difference_constraints<int> copy;
    copy = system;
    system.pop();
    BOOST_TEST(copy.value(1) == -3);
    copy.pop();
    BOOST_TEST(copy.add(1, 0, -1).accepted);
    BOOST_TEST(system.value(0) == 0);
}

BOOST_AUTO_TEST_SUITE_END()

} // namespace graph_zdo::test
