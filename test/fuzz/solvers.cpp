// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

// Bytes become a graph, on which every solver must keep its promises.

#include "../support/float_faults.hpp"
#include "../support/run_solver.hpp"

#include <cstdlib>
#include <iostream>

namespace
{

using namespace graph_zdo::test;

// One byte for the size and the root, then three for each arc.
template <class Weigh, class FindFault>
void check(const std::uint8_t* bytes, std::size_t size, Weigh weigh,
    FindFault find_fault)
{
    plain_graph<decltype(weigh(bytes))> g{bytes[0] % 7U + 1, {}};
    if (bytes[0] / 8 % 2 == 0)
        g.root.reset();
    for (std::size_t at = 1; at + 3 <= size; at += 3)
        g.arcs.push_back({bytes[at] % 16U % g.size, bytes[at] / 16U % g.size,
            weigh(bytes + at + 1)});
    if (const std::string wrong = find_fault(g); !wrong.empty())
    {
        std::cerr << wrong << "; " << g << '\n';
        std::abort();
    }
}

} // namespace

extern "C" int LLVMFuzzerTestOneInput(
    const std::uint8_t* bytes, std::size_t size)
{
    if (size == 0)
        return 0;
    if (bytes[0] < 128)
        check(
            bytes, size,
            [](const std::uint8_t* at)
            { return static_cast<std::int8_t>(at[0]); },
            first_exact_fault<std::int8_t, int, std::int8_t>);
    else
        check(
            bytes, size,
            [](const std::uint8_t* at)
            { return std::ldexp(float(at[0] - 128) / 10, at[1] % 64 - 32); },
            [](const plain_graph<float>& g) {
                return first_fault<float>(g, float_judge<float, float>(g, 80));
            });
    return 0;
}
