// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef GRAPH_ZDO_GENERATORS_FAMILIES_HPP
#define GRAPH_ZDO_GENERATORS_FAMILIES_HPP

// Graph families by name: the thesis's, the worst cases, and our own.

#include "instance.hpp"

#include <functional>
#include <string>
#include <string_view>
#include <vector>

namespace graph_zdo
{

struct family
{
    std::string_view name;
    std::string_view parameter;

    // The upper bound keeps an instance near 10^8 arcs.
    std::int64_t least;
    std::int64_t most;
    std::function<instance(std::int64_t parameter, std::uint32_t seed)> make;
};

const std::vector<family>& families();

// The arcs come in the order drawn. Throws std::invalid_argument for an unknown
// family or a parameter out of range.
instance generate(
    std::string_view name, std::int64_t parameter, std::uint32_t seed);

} // namespace graph_zdo

#endif
