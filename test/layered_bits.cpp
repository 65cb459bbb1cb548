// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

// The layered bit set against std::set.

#include "support/random_graphs.hpp"

#include <boost/graph/label_correcting/detail/support/layered_bit_set.hpp>

#include <set>

namespace graph_zdo::test
{

BOOST_AUTO_TEST_CASE(layered_bits_list_the_members_of_any_range)
{
    dice random(1);
    for (const std::size_t size :
        {1U, 64U, 700U, 4096U, 4097U, 262144U, 20000000U})
    {
        const bool is_full = size < 5000 && size % 2 == 0;
        boost::label_correcting::detail::layered_bit_set bits(size, is_full);
        std::set<std::size_t> members;
        for (std::size_t i = 0; is_full && i < size; ++i)
            members.insert(i);
        for (int step = 0; step < 3000; ++step)
        {
            const std::size_t from = random.one_in(4) ? 0 : random.below(size);
            const std::size_t end = random.one_in(4)
                ? size
                : from + random.below(size - from + 1);
            bits.insert(from);
            members.insert(from);
            const std::vector<std::size_t> expected(
                members.lower_bound(from), members.lower_bound(end));
            std::vector<std::size_t> found;
            bits.any_of(from, end,
                [&](std::size_t i)
                {
                    found.push_back(i);
                    if (random.one_in(8))
                    {
                        bits.erase(i);
                        members.erase(i);
                    }
                    return false;
                });
            BOOST_REQUIRE_MESSAGE(
                found == expected, size << ": " << from << " to " << end);
        }
    }
}

} // namespace graph_zdo::test
