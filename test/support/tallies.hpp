// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef GRAPH_ZDO_TEST_SUPPORT_TALLIES_HPP
#define GRAPH_ZDO_TEST_SUPPORT_TALLIES_HPP

// Measures of work that do not depend on the clock.

#include "plain_graph.hpp"

#include <cstdint>

namespace graph_zdo::test
{

struct tallied
{
    static inline std::size_t comparisons = 0;
    std::int64_t value = 0;

    tallied operator+(tallied other) const { return {value + other.value}; }
    tallied operator-(tallied other) const { return {value - other.value}; }
    bool operator<(tallied other) const
    {
        return ++comparisons, value < other.value;
    }
};

template <class Action>
std::size_t comparisons_in(Action action)
{
    tallied::comparisons = 0;
    action();
    return tallied::comparisons;
}

// A double cannot count its comparisons. But a search lists all that it reads,
// so the memory that it asks for tells as much. The program's operator new must
// add to this.
inline std::size_t allocated_bytes = 0;

template <class Action>
std::size_t bytes_allocated_in(Action action)
{
    allocated_bytes = 0;
    action();
    return allocated_bytes;
}

// Two-way, with weights of 1 to 9 units.
template <class Weight>
plain_graph<Weight> square_grid(std::size_t side, Weight unit)
{
    plain_graph<Weight> p{side * side, {}};
    const auto link = [&](std::size_t u, std::size_t v)
    {
        for (const auto& [tail, head] : {std::pair(u, v), std::pair(v, u)})
            p.arcs.push_back({tail, head,
                unit * Weight(1 + p.arcs.size() * 7919 % 1009 % 9)});
    };
    for (std::size_t v = 0; v < p.size; ++v)
    {
        if (v % side != 0)
            link(v - 1, v);
        if (v >= side)
            link(v - side, v);
    }
    return p;
}

} // namespace graph_zdo::test

#endif
