// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

// Bytes become a graph, and then changes to its weights.

#include "../support/dynamic_model.hpp"
#include "byte_source.hpp"

#include <cstdlib>
#include <iostream>

namespace
{

using namespace graph_zdo::test;

template <class Weight, class Judge, class Draw>
void play(byte_source& source, Draw draw)
{
    // A repair's budget grows with the graph, so some have idle vertices.
    const std::size_t used = 1 + source.below(6);
    plain_graph<Weight> p{used + 56 * source.below(2), {}};
    if (source.below(3) == 0)
        p.root.reset();
    for (std::size_t left = source.below(12); left != 0; --left)
        p.arcs.push_back(
            {source.below(used), source.below(used), draw(source)});
    dynamic_model<Weight, Judge> model(p, {});
    while (!source.empty())
        if (const fault wrong = model.step(
                source, [&](byte_source& s, const auto&) { return draw(s); }))
        {
            std::cerr << wrong << '\n';
            std::abort();
        }
}

} // namespace

extern "C" int LLVMFuzzerTestOneInput(
    const std::uint8_t* bytes, std::size_t size)
{
    byte_source source{bytes, bytes + size};
    if (source.below(2) != 0)
        play<std::int8_t, integer_judge>(source,
            [](byte_source& s)
            { return static_cast<std::int8_t>(s.below(256)); });
    else
        play<double, double_judge>(source,
            [](byte_source& s)
            {
                const double tenths = (double(s.below(100)) - 40) / 10;
                return std::ldexp(tenths, 27 * int(s.below(3)));
            });
    return 0;
}
