// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef GRAPH_ZDO_GENERATORS_SHAPES_HPP
#define GRAPH_ZDO_GENERATORS_SHAPES_HPP

// The constructions behind the families.

#include "instance.hpp"
#include "random_stream.hpp"

namespace graph_zdo
{

// The length of an artificial source's arcs.
inline constexpr std::int64_t far_away = 100000000;

// Adds p(tail) - p(head) to each arc, for potentials drawn for the first
// `count` vertices after `unused` draws. No cycle changes its length.
void add_potentials(instance& graph, std::uint32_t seed, range potential,
    std::uint32_t count, int unused = 0);

// grids.cpp
instance simple_grid(
    std::uint32_t layers, std::uint32_t width, std::uint32_t seed);
instance hard_grid(std::uint32_t layers, bool is_negative, std::uint32_t seed);
instance torus(std::uint32_t side, std::uint32_t cycles,
    std::uint32_t cycle_length, std::uint32_t seed);

// random_graphs.cpp
struct random_shape
{
    std::uint32_t vertex_count;
    std::size_t arc_count;
    range lengths;

    // Of the arcs along the cycle or path; they are drawn if there is none.
    std::optional<std::int64_t> spine_length = {};
    std::optional<std::int64_t> top_potential = {};
    bool has_artificial_source = false;
};

instance random_cyclic(const random_shape& shape, std::uint32_t seed);
instance random_acyclic(const random_shape& shape, std::uint32_t seed);

// worst_cases.cpp
instance star(std::uint32_t k);
instance bad_gor(std::uint32_t k);
instance bad_bfct(std::uint32_t k);
instance bad_rd(std::uint32_t k);
instance bad_dfs(std::uint32_t k);
instance augmented(instance graph, std::uint32_t k, std::uint32_t seed);

// applied.cpp
instance cube_grid(std::uint32_t side, std::uint32_t seed);
instance hub_graph(std::uint32_t vertex_count, std::uint32_t seed);
instance schedule(std::uint32_t tasks, std::uint32_t seed);
instance residual_network(std::uint32_t vertex_count, std::uint32_t seed);

} // namespace graph_zdo

#endif
