// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef GRAPH_ZDO_GENERATORS_AWKWARD_SHAPES_HPP
#define GRAPH_ZDO_GENERATORS_AWKWARD_SHAPES_HPP

// Simple shapes that mislead a solver which chooses its strategy by a sample.

#include "instance.hpp"

#include <functional>
#include <string>

namespace graph_zdo
{

// Calls visit(name, graph) for each, numbered along its paths and then at
// random. Requires at least 100 vertices.
void for_each_awkward_shape(std::uint32_t vertex_count,
    const std::function<void(const std::string&, const instance&)>& visit);

// Named shapes with a source and no negative cycle, of about so many arcs.
std::vector<std::pair<std::string, instance>> series_parts(std::uint32_t arcs);

// The second hangs from the vertex of the first that is the most arcs from its
// source.
instance in_series(instance first, const instance& second);

} // namespace graph_zdo

#endif
