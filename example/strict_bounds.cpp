// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#include <boost/graph/difference_constraints.hpp>

#include <cmath>
#include <cstdint>
#include <iostream>

enum variable : std::size_t
{
    a,
    b,
    c,
    variable_count
};

// One unit is a tenth, split into as many parts as there are variables.
constexpr std::int64_t tenths = 10;
constexpr std::int64_t parts = variable_count;

std::int64_t at_most(double bound)
{
    return std::llround(bound * tenths) * parts;
}

std::int64_t below(double bound)
{
    return at_most(bound) - 1;
}

int main()
{
    boost::difference_constraints<std::int64_t> system(variable_count);
    const auto ask
        = [&](const char* text, variable u, variable v, std::int64_t bound)
    { std::cout << text << (system.add(u, v, bound) ? ": yes\n" : ": no\n"); };
    ask("b - a <= 0.1", a, b, at_most(0.1));
    ask("c - b <= 0.7", b, c, at_most(0.7));
    ask("c - a >  0.8", c, a, below(-0.8));
    ask("c - a >= 0.8", c, a, at_most(-0.8));
    ask("a < b", b, a, below(0));
    ask("b - a <  0.1", a, b, below(0.1));
    for (const variable v : {b, c})
        std::cout << double(system.value(v) - system.value(a))
                / (tenths * parts)
                  << '\n';
}
