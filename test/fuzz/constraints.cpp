// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

// Bytes become changes to a system of constraints.

#include "../support/constraint_model.hpp"
#include "byte_source.hpp"

#include <cstdlib>
#include <iostream>

namespace
{

template <class Weight, class Exact, class Draw>
void play(byte_source source, Draw draw)
{
    graph_zdo::test::constraint_model<Weight, Exact> model;
    while (!source.empty())
        if (const char* const wrong = model.step(source, draw))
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
    if (source.below(4) != 0)
        play<std::int8_t, int>(source,
            [](byte_source& s)
            { return static_cast<std::int8_t>(s.below(256)); });
    else
        play<double, double>(source,
            [](byte_source& s) { return (double(s.below(256)) - 100) / 8; });
    return 0;
}
