// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

// Integers of every width at their limits.

#include "support/random_graphs.hpp"
#include "support/run_solver.hpp"

#include <boost/multiprecision/cpp_int.hpp>

namespace graph_zdo::test
{

BOOST_AUTO_TEST_SUITE(integers)

using exact = boost::multiprecision::int128_t;

// A weight type and a distance type.
using type_pairs = std::tuple<std::pair<std::int8_t, std::int8_t>,
    std::pair<std::int32_t, std::int32_t>,
    std::pair<std::int64_t, std::int64_t>,
    std::pair<std::int16_t, std::uint16_t>>;

BOOST_AUTO_TEST_CASE_TEMPLATE(never_wrap, Types, type_pairs)
{
    using weight = typename Types::first_type;
    check_random_graphs(3000, random_graph_at_limits<weight>,
        first_exact_fault<typename Types::second_type, exact, weight>);
}

// The solvers share their arithmetic, so one stands for all on further types.
using more_type_pairs = std::tuple<std::pair<std::uint8_t, std::uint8_t>,
    std::pair<std::uint64_t, std::uint64_t>,
    std::pair<std::uint32_t, std::int32_t>,
    std::pair<std::int64_t, std::int8_t>,
    std::pair<std::int32_t, std::int64_t>>;

BOOST_AUTO_TEST_CASE_TEMPLATE(may_be_unsigned_or_mixed, Types, more_type_pairs)
{
    using weight = typename Types::first_type;
    check_random_graphs(3000, random_graph_at_limits<weight>,
        [](const plain_graph<weight>& g)
        {
            return text_of(exact_fault(g, bellman_ford<exact>(g),
                run_solver<typename Types::second_type>(zdo_solver(), g)));
        });
}

using graph = plain_graph<std::int32_t>;
constexpr std::int32_t billion = 1000000000;

BOOST_AUTO_TEST_CASE(cycle_near_the_limit)
{
    const graph g{3, {{0, 1, -billion}, {1, 0, -billion}, {1, 2, 0}}};
    BOOST_TEST((first_exact_fault<std::int32_t, exact>(g)) == "");
    BOOST_TEST(
        run_solver<std::int32_t>(adaptive_solver(), g).cycle.size() == 2U);
}

BOOST_AUTO_TEST_CASE(a_loser_that_overflows)
{
    const graph g{5,
        {{0, 1, 2 * billion}, {1, 2, 2 * billion}, {0, 3, 1}, {3, 4, 1},
            {4, 2, 1}}};
    BOOST_TEST((first_exact_fault<std::int32_t, exact>(g)) == "");
    BOOST_TEST(run_solver<std::int32_t>(adaptive_solver(), g).distance[2] == 3);
}

BOOST_AUTO_TEST_CASE(a_distance_that_does_not_fit)
{
    const graph g{3, {{0, 1, 2 * billion}, {1, 2, 2 * billion}}};
    BOOST_TEST((first_exact_fault<std::int32_t, exact>(g)) == "");
    BOOST_TEST(run_solver<std::int32_t>(adaptive_solver(), g).has_overflowed);
    BOOST_TEST(
        run_solver<std::int64_t>(zdo_solver(), g).distance[2] == 4000000000);
}

// What a weight offers, worked out in a type that cannot overflow here.
template <class Distance, class Weight>
impl::relaxation_result exact_result(int from, int weight, int to)
{
    const int sum = from + weight;
    if (weight == std::numeric_limits<Weight>::max())
        return impl::relaxation_result::worse;
    if (sum >= std::numeric_limits<Distance>::max())
        return impl::relaxation_result::overflow;
    if (sum < std::numeric_limits<Distance>::min())
        return impl::relaxation_result::underflow;
    if (sum == to)
        return impl::relaxation_result::tie;
    return sum < to ? impl::relaxation_result::better
                    : impl::relaxation_result::worse;
}

template <bool WithTies, class Distance, class Weight>
bool is_judged_rightly(Distance from, Weight weight, Distance to)
{
    const impl::relaxation_result expected
        = exact_result<Distance, Weight>(from, weight, to);
    impl::arithmetic<Distance> numbers;
    if (numbers.would_improve(from, weight, to) != impl::improves(expected))
        return false;
    Distance candidate = 0;
    const impl::relaxation_result found
        = numbers.template check_arc<WithTies>(from, weight, to, candidate);
    if (expected == impl::relaxation_result::better)
        return found == expected && candidate == from + weight;
    const bool may_pass_for_worse = expected == impl::relaxation_result::tie
        ? !WithTies
        : expected == impl::relaxation_result::overflow
            && to != std::numeric_limits<Distance>::max();
    return found == expected
        || (may_pass_for_worse && found == impl::relaxation_result::worse);
}

using byte_pairs = std::tuple<std::pair<std::int8_t, std::int8_t>,
    std::pair<std::int8_t, std::uint8_t>, std::pair<std::uint8_t, std::int8_t>,
    std::pair<std::uint8_t, std::uint8_t>>;

BOOST_AUTO_TEST_CASE_TEMPLATE(
    every_sum_of_bytes_is_judged_rightly, Types, byte_pairs)
{
    using distance = typename Types::second_type;
    constexpr int lowest = std::numeric_limits<distance>::is_signed ? -128 : 0;
    constexpr int unreached = lowest + 255;
    int mistakes = 0;
    for (int from = lowest; from < unreached; ++from)
        for (int bits = 0; bits < 256; ++bits)
        {
            const auto weight = static_cast<typename Types::first_type>(bits);
            const int sum = from + weight;
            for (const int to :
                {lowest, sum - 1, sum, sum + 1, unreached - 1, unreached})
            {
                const auto tail = static_cast<distance>(from);
                const auto head = static_cast<distance>(to);
                mistakes += int(!is_judged_rightly<true>(tail, weight, head))
                    + int(!is_judged_rightly<false>(tail, weight, head));
            }
        }
    BOOST_TEST(mistakes == 0);
}

template <class Sum, class Step>
int portable_mistakes()
{
    int mistakes = 0;
    for (int a = 0; a < 256; ++a)
        for (int b = 0; b < 256; ++b)
        {
            const auto from = static_cast<Sum>(a);
            const auto step = static_cast<Step>(b);
            Sum sum = 0;
            const bool overflows
                = impl::add_overflows_portably(from, step, sum);
            mistakes += int(overflows != (sum != from + step));
        }
    return mistakes;
}

BOOST_AUTO_TEST_CASE(the_addition_for_other_compilers_agrees)
{
    BOOST_TEST((portable_mistakes<std::int8_t, std::int8_t>()) == 0);
    BOOST_TEST((portable_mistakes<std::int8_t, std::uint8_t>()) == 0);
    BOOST_TEST((portable_mistakes<std::uint8_t, std::int8_t>()) == 0);
    BOOST_TEST((portable_mistakes<std::uint8_t, std::uint8_t>()) == 0);
}

BOOST_AUTO_TEST_SUITE_END()

} // namespace graph_zdo::test
