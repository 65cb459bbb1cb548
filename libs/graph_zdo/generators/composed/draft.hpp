// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef GRAPH_ZDO_GENERATORS_COMPOSED_DRAFT_HPP
#define GRAPH_ZDO_GENERATORS_COMPOSED_DRAFT_HPP

// A graph while it is being composed. Its lengths are reduced ones, none
// negative until a cycle is planted, and the potentials are added last.

#include "../instance.hpp"

#include <array>
#include <functional>
#include <random>
#include <utility>

namespace graph_zdo::composed
{

using vertex = std::uint32_t;

// The published stream ties neighbouring seeds and successive draws together.
class dice
{
public:
    explicit dice(std::uint64_t seed) : m_engine(seed) { }

    vertex below(std::size_t bound)
    {
        return static_cast<vertex>(m_engine() % bound);
    }
    bool one_in(std::size_t count) { return below(count) == 0; }
    std::int64_t between(std::int64_t low, std::int64_t high)
    {
        return low + std::int64_t(m_engine() % std::uint64_t(high - low + 1));
    }
    dice split() { return dice(m_engine()); }

    template <class Choices>
    auto pick(const Choices& choices)
    {
        return choices[below(choices.size())];
    }

    std::vector<vertex> permutation(vertex size);

private:
    std::mt19937_64 m_engine;
};

struct length_range
{
    const char* name;
    std::int64_t low;
    std::int64_t high;

    std::int64_t mean() const { return (low + high + 1) / 2; }
};

struct draft
{
    dice random;
    length_range lengths;
    vertex size = 0;
    std::vector<arc> arcs = {};
    // Empty unless the shape has potentials of its own.
    std::vector<std::int64_t> potential = {};
    // Whether a few arcs are to be too cheap for those potentials.
    bool is_off_optimum = false;

    std::int64_t draw() { return random.between(lengths.low, lengths.high); }
    void link(vertex u, vertex v) { arcs.push_back({u, v, draw()}); }
    void link_both(vertex u, vertex v)
    {
        link(u, v);
        link(v, u);
    }

    // Takes lengths that the potentials make non-negative, and reduces them.
    void reduce_by(std::vector<std::int64_t> feasible);
};

struct shape
{
    const char* name;
    void (*make)(draft& graph, std::size_t arcs);
};

const std::vector<shape>& usual_shapes();
const std::vector<shape>& late_shapes();
const std::vector<shape>& nearly_acyclic_shapes();

// The positions of each vertex's arcs.
class out_arcs
{
public:
    explicit out_arcs(const draft& graph);

    std::size_t degree(vertex u) const { return m_first[u + 1] - m_first[u]; }
    std::size_t at(vertex u, std::size_t i) const
    {
        return m_arcs[m_first[u] + i];
    }

private:
    std::vector<std::size_t> m_first;
    std::vector<vertex> m_arcs;
};

struct path_tree
{
    // Unreached vertices have no_label.
    std::vector<std::int64_t> distance;
    // The position of each reached vertex's last arc.
    std::vector<std::size_t> parent;
};

// Dijkstra's algorithm.
path_tree shortest_tree(const draft& graph, const std::vector<vertex>& sources,
    const std::function<std::int64_t(std::size_t arc)>& length_of);

} // namespace graph_zdo::composed

#endif
