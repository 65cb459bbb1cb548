// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

// What difference_constraints spends, in comparisons and allocations, and what
// it does when an allocation fails.

#include "support/tallies.hpp"

#include <boost/graph/difference_constraints.hpp>
#include <boost/test/unit_test.hpp>

#include <cstdlib>
#include <functional>
#include <new>
#include <tuple>

namespace
{
std::size_t allocations = 0;
std::size_t failing_allocation = 0;
} // namespace

// Out of line, or g++ takes the pair for a mismatch.
BOOST_NOINLINE void* operator new(
    std::size_t size, const std::nothrow_t&) noexcept
{
    graph_zdo::test::allocated_bytes += size;
    return ++allocations == failing_allocation ? nullptr
                                               : std::malloc(size + 1);
}

BOOST_NOINLINE void* operator new(std::size_t size)
{
    if (void* const memory = operator new(size, std::nothrow))
        return memory;
    throw std::bad_alloc();
}

BOOST_NOINLINE void operator delete(void* memory) noexcept
{
    std::free(memory);
}
BOOST_NOINLINE void operator delete(void* memory, std::size_t) noexcept
{
    std::free(memory);
}

namespace graph_zdo::test
{

BOOST_AUTO_TEST_SUITE(constraint_costs)

using tallied_system = boost::difference_constraints<tallied>;

// Variable 1 feeds each link of a chain, the later ones less well. In one of
// the two orders, a plain queue would sweep the chain once for each link.
tallied_system fan(std::size_t size, bool is_ascending)
{
    tallied_system system(size);
    for (std::size_t i = 2; i < size; ++i)
    {
        const std::size_t v = is_ascending ? i : size + 1 - i;
        BOOST_REQUIRE(system.add(1, v, {std::int64_t(v)})
            && (v == 2 || system.add(v - 1, v, {0})));
    }
    return system;
}

BOOST_AUTO_TEST_CASE(no_change_is_quadratic)
{
    constexpr std::size_t size = 3000;
    for (const bool is_ascending : {true, false})
    {
        tallied_system system = fan(size, is_ascending);
        BOOST_TEST(comparisons_in([&]
                       { BOOST_TEST(system.add(0, 1, {-100000}).accepted); })
            < 100 * size);
        BOOST_TEST(system.value(size - 1).value == -99998);
    }
}

BOOST_AUTO_TEST_CASE(small_changes_to_a_large_system_are_cheap)
{
    tallied_system system(10000);
    for (std::size_t v = 1; v < 10000; ++v)
        BOOST_REQUIRE(system.add(v - 1, v, {10}) && system.add(v, v - 1, {10}));
    BOOST_TEST(
        comparisons_in([&] { BOOST_TEST(system.add(7, 9000, {0}).accepted); })
        < 3U);
    BOOST_TEST(comparisons_in(
                   [&] { BOOST_TEST(system.add(5000, 5002, {-15}).accepted); })
        < 30U);
    BOOST_TEST(comparisons_in([&]
                   { BOOST_TEST(system.implied(300, 303)->bound.value == 30); })
        < 80U);
}

// The most memory that a question about two neighbours takes, after
// prepare(system).
template <class Float, class Prepare>
std::size_t bytes_to_imply(const plain_graph<Float>& p, Prepare prepare)
{
    boost::difference_constraints<Float> system(p.size + 2);
    for (const auto& [u, v, bound] : p.arcs)
        BOOST_REQUIRE(system.add(u, v, bound));
    prepare(system, p.size);
    (void)system.implied(p.size + 1, p.size);
    std::size_t most = 0;
    for (std::size_t v = 1; v + 1 < p.size; v += 700)
        most = std::max(most,
            bytes_allocated_in(
                [&] { BOOST_REQUIRE(system.implied(v, v + 1)); }));
    return most;
}

BOOST_AUTO_TEST_CASE(rounding_leaves_small_questions_cheap)
{
    constexpr std::size_t little = 2000;
    for (const double unit : {1.0, 0.1})
    {
        plain_graph<double> chain{10000, {}};
        for (std::size_t v = 1; v < chain.size; ++v)
        {
            chain.arcs.push_back({v - 1, v, -unit});
            chain.arcs.push_back({v, v - 1, 3 * unit});
            if (v > 1 && unit == 1)
                chain.arcs.push_back({v - 2, v, -2});
        }
        BOOST_TEST(bytes_to_imply(chain, [](auto&, std::size_t) {}) < little);

        // A huge bound comes and goes, beside the grid or into it.
        for (const bool is_into : {false, true})
            BOOST_TEST(
                bytes_to_imply(square_grid(100, unit),
                    [&](auto& system, std::size_t spare) {
                        system.remove(
                            system.add(spare, is_into ? 0 : spare + 1, -1.7e12)
                                .id);
                    })
                < little);
    }
    BOOST_TEST(bytes_to_imply(square_grid(100, 1.0F),
                   [](auto& system, std::size_t spare)
                   { BOOST_REQUIRE(system.add(spare, spare + 1, -86400)); })
        < little);
}

BOOST_AUTO_TEST_CASE(nothing_is_allocated_once_warm)
{
    constexpr std::size_t size = 200;
    tallied_system system = fan(size, true);
    std::size_t refusals = 0;
    const auto come_and_go
        = [&](std::size_t u, std::size_t v, std::int64_t bound)
    {
        const auto added = system.add(u, v, {bound});
        refusals
            += std::size_t(!added || !system.set_bound(added.id, {bound - 1}));
        system.remove(added.id);
    };
    const auto play = [&](std::size_t rounds)
    {
        for (std::size_t round = 0; round < rounds; ++round)
        {
            system.push();
            const std::size_t extra = system.add_variable();
            for (std::size_t i = 0; i < round % 4; ++i)
                come_and_go(extra, 1, -1000 * std::int64_t(i + 1));
            refusals
                += std::size_t(!system.add(0, 1 + round % (size - 1), {-5}));
            system.pop();
        }
    };
    play(size);
    const std::size_t before = allocations;
    play(2000);
    // With no level, and then all in one.
    for (int level = 0; level < 2; ++level, system.push())
        for (std::int64_t step = 0; step < 20000; ++step)
            come_and_go(0, size - 1, -step - 20000 * std::int64_t(level));
    const std::size_t spent = allocations - before;
    BOOST_TEST(spent <= 1U); // for the second level
    BOOST_TEST(refusals == 0U);
}

auto snapshot(const tallied_system& system)
{
    std::vector<std::tuple<std::size_t, std::size_t, std::int64_t>> all;
    for (std::size_t u = 0; u < num_vertices(system); ++u)
    {
        all.emplace_back(u, u, system.value(u).value);
        for (auto [c, end] = out_edges(u, system); c != end; ++c)
            all.emplace_back(*c, target(*c, system),
                get(boost::edge_weight, system, *c).value);
    }
    std::sort(all.begin(), all.end());
    return all;
}

BOOST_AUTO_TEST_CASE(a_failed_allocation_changes_nothing)
{
    const tallied_system start = fan(64, true);
    const tallied_system other = fan(80, false);
    const std::vector<std::function<void(tallied_system&)>> changes{
        [](auto& system) { (void)system.add(0, 1, {-1000}); },
        [](auto& system) { (void)system.add(63, 1, {-1000}); },
        [](auto& system) { (void)system.set_bound(0, {-1000}); },
        [](auto& system) { system.remove(3); },
        [](auto& system) { system.add_variable(); },
        [](auto& system) { system.push(); },
        [](auto& system) { system.implied(1, 63); },
        [&](auto& system) { system = other; }};
    for (const auto& change : changes)
    {
        tallied_system expected = start;
        change(expected);
        std::size_t failures = 0;
        for (bool has_failed = true; has_failed;
             failures += std::size_t(has_failed))
        {
            tallied_system system = start;
            system.push();
            failing_allocation = allocations + failures + 1;
            try
            {
                change(system);
                has_failed = false;
                failing_allocation = 0;
            }
            catch (const std::bad_alloc&)
            {
                BOOST_TEST((snapshot(system) == snapshot(start)));
                tallied_system popped = system;
                popped.pop();
                BOOST_TEST((snapshot(popped) == snapshot(start)));
                change(system);
            }
            BOOST_TEST((snapshot(system) == snapshot(expected)));
        }
        BOOST_TEST(failures > 0U);
    }
}

BOOST_AUTO_TEST_SUITE_END()

} // namespace graph_zdo::test
