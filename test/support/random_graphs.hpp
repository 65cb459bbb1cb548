// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef GRAPH_ZDO_TEST_SUPPORT_RANDOM_GRAPHS_HPP
#define GRAPH_ZDO_TEST_SUPPORT_RANDOM_GRAPHS_HPP

// Seeded random graphs. GRAPH_ZDO_TEST_SCALE multiplies their number, for the
// long mode, and GRAPH_ZDO_TEST_SEED changes the first seed.

#include "plain_graph.hpp"

#include <boost/test/unit_test.hpp>

#include <array>
#include <cmath>
#include <cstdint>
#include <cstdlib>
#include <random>
#include <string>

namespace graph_zdo::test
{

// The standard distributions differ between libraries; this does not.
class dice
{
public:
    explicit dice(std::uint64_t seed) : m_engine(seed) { }

    std::uint64_t bits() { return m_engine(); }
    std::size_t below(std::size_t bound) { return std::size_t(bits() % bound); }
    bool one_in(std::size_t count) { return below(count) == 0; }
    int between(int low, int high)
    {
        return low + int(below(std::size_t(high - low) + 1));
    }

private:
    std::mt19937_64 m_engine;
};

// Has loops, parallel arcs and unreachable parts; a third are acyclic but for a
// few arcs. weigh(tail, head) gives a weight.
template <class Weigh>
auto random_shape(
    dice& random, std::size_t size, std::size_t most_arcs, Weigh weigh)
{
    plain_graph<decltype(weigh(size, size))> g{size, {}, random.below(size)};
    const bool leans_forward = random.one_in(3);
    const std::size_t offset = *g.root;
    for (std::size_t left = random.below(most_arcs + 1); left != 0; --left)
    {
        std::size_t u = random.below(size);
        std::size_t v = random.below(size);
        if (u == v && !random.one_in(4))
            v = (v + 1) % size;
        if (leans_forward && u > v && !random.one_in(8))
            std::swap(u, v);
        u = (u + offset) % size;
        v = (v + offset) % size;
        g.arcs.push_back({u, v, weigh(u, v)});
    }
    if (random.one_in(4))
        g.root.reset();
    return g;
}

// Potentials make negative arcs and zero cycles common; about a third of the
// graphs have a negative cycle. One in sixteen has degrees above 64.
inline plain_graph<std::int64_t> random_graph(
    dice& random, std::size_t most_vertices = 12)
{
    const bool is_dense = random.one_in(16);
    const std::size_t size = 1 + random.below(is_dense ? 5 : most_vertices);
    const std::size_t most_arcs = (is_dense ? 160 : 4) * size;
    std::vector<int> potential(size);
    for (int& p : potential)
        p = random.between(0, 20);
    const int widest = random.one_in(2) ? 2 : 30;
    return random_shape(random, size, most_arcs,
        [&](std::size_t u, std::size_t v) -> std::int64_t
        {
            const int dip = random.one_in(most_arcs / 3 + 1)
                ? random.between(1, 2 * widest)
                : 0;
            return random.between(0, widest) - dip + potential[u]
                - potential[v];
        });
}

// Weights crowd round zero, the type's limits, and halves and thirds of them.
template <class Integer>
plain_graph<Integer> random_graph_at_limits(dice& random)
{
    using limits = std::numeric_limits<Integer>;
    const std::size_t size = 1 + random.below(6);
    return random_shape(random, size, 2 * size,
        [&](std::size_t, std::size_t)
        {
            const std::array<Integer, 4> marks{
                0, limits::max(), limits::max(), limits::lowest()};
            const Integer mark = marks[random.below(4)];
            const auto near = static_cast<Integer>(
                mark / static_cast<Integer>(random.between(1, 3)));
            const auto step = static_cast<Integer>(random.below(3));
            return static_cast<Integer>(near > 0 ? near - step : near + step);
        });
}

// Weights span 2^-range to 2^range. Many cancel an earlier one, or are rounded
// differences of potentials, so that cycles lie within rounding of zero.
template <class Float>
plain_graph<Float> random_float_graph(dice& random, int range)
{
    const int spread = random.one_in(2) ? 3 : range;
    const auto draw = [&]
    {
        return std::ldexp(Float(random.between(1, 999)) / 1000,
            random.between(-spread, spread));
    };
    const std::size_t size = 1 + random.below(9);
    std::vector<Float> potential(size);
    for (Float& p : potential)
        p = draw();
    Float last = 0;
    return random_shape(random, size, 3 * size,
        [&](std::size_t u, std::size_t v)
        {
            if (random.one_in(30))
                return std::numeric_limits<Float>::infinity();
            if (random.one_in(8))
                return -last;
            return last
                = potential[u] - potential[v] + (random.one_in(3) ? draw() : 0);
        });
}

inline double from_environment(const char* name)
{
    const char* const text = std::getenv(name);
    return text == nullptr ? 1 : std::stod(text);
}

// find_fault(graph) gives "" for a graph that passes.
template <class Make, class FindFault>
void check_random_graphs(std::uint64_t count, Make make, FindFault find_fault)
{
    const auto first = std::uint64_t(from_environment("GRAPH_ZDO_TEST_SEED"));
    count = std::uint64_t(
        std::ceil(double(count) * from_environment("GRAPH_ZDO_TEST_SCALE")));
    for (std::uint64_t seed = first; seed != first + count; ++seed)
    {
        dice random(seed);
        const auto g = make(random);
        const std::string wrong = find_fault(g);
        BOOST_REQUIRE_MESSAGE(
            wrong.empty(), wrong << "; seed " << seed << ", " << g);
    }
    BOOST_TEST_MESSAGE("random graphs: " << count);
}

inline std::string text_of(const char* fault)
{
    return fault == nullptr ? "" : fault;
}

inline plain_graph<std::int64_t> small_graph(dice& random)
{
    return random_graph(random);
}

} // namespace graph_zdo::test

#endif
