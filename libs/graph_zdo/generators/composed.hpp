// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef GRAPH_ZDO_GENERATORS_COMPOSED_HPP
#define GRAPH_ZDO_GENERATORS_COMPOSED_HPP

// Problems composed from a seed, by independent draws of a shape, lengths,
// cycles, a numbering, a start, a container and a number type.

#include "instance.hpp"

#include <string>

namespace graph_zdo
{

struct composed_problem
{
    instance graph;
    bool is_adjacency_list = false;
    bool has_doubles = false;

    // The draws, one for each name in composed_columns, split by commas.
    std::string draws;
};

inline constexpr const char* composed_columns
    = "shape,lengths,negative,cycles,numbering,start,container,type";

enum class shape_set
{
    usual,
    // Written after the adaptive solver was tuned, and only for judging it.
    late,
    nearly_acyclic
};

// The graph has about `arcs` arcs. The draws depend on the seed alone.
composed_problem compose(
    std::uint32_t seed, std::size_t arcs, shape_set shapes = shape_set::usual);

} // namespace graph_zdo

#endif
