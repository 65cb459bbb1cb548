// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

// Bytes become a graph, whose paths and walks must come as brute force has
// them.

#include "../support/ranking_promises.hpp"

#include <cstdlib>
#include <iostream>

namespace
{

using namespace graph_zdo::test;

// One byte for the size, one for the question, and then three for each arc.
template <class Weigh>
void check(const std::uint8_t* bytes, std::size_t size, Weigh weigh)
{
    plain_graph<decltype(weigh(bytes))> g{bytes[0] % 7U + 1, {}};
    for (std::size_t at = 2; at + 3 <= size && g.arcs.size() < 14; at += 3)
        g.arcs.push_back({bytes[at] % 16U % g.size, bytes[at] / 16U % g.size,
            weigh(bytes + at + 1)});
    if (const fault wrong = ranking_fault(oracle(g), bytes[1]))
    {
        std::cerr << wrong << "; choice " << +bytes[1] << ", " << g << '\n';
        std::abort();
    }
}

} // namespace

extern "C" int LLVMFuzzerTestOneInput(
    const std::uint8_t* bytes, std::size_t size)
{
    if (size < 2)
        return 0;
    if (bytes[0] < 128)
        check(bytes, size,
            [](const std::uint8_t* at)
            { return static_cast<std::int8_t>(at[0]); });
    else
        check(bytes, size,
            [](const std::uint8_t* at)
            { return std::ldexp(double(at[0] - 64) / 10, at[1] % 128 - 64); });
    return 0;
}
