// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef GRAPH_ZDO_GENERATORS_INSTANCE_HPP
#define GRAPH_ZDO_GENERATORS_INSTANCE_HPP

// A generated graph, and the ways to reorder and write it.

#include <cstdint>
#include <iosfwd>
#include <optional>
#include <vector>

namespace graph_zdo
{

// Vertices count from 0.
struct arc
{
    std::uint32_t tail;
    std::uint32_t head;
    std::int64_t length;
};

// The label of an unreached vertex.
inline constexpr std::int64_t no_label = INT64_MAX;

struct instance
{
    std::uint32_t vertex_count = 0;

    // Without a source, the vertices start at `labels`, or else all at 0.
    std::optional<std::uint32_t> source;
    std::vector<arc> arcs;

    // The published torus generator strays onto an id 0. That vertex is the
    // last here, but its arcs sort first.
    bool last_vertex_sorts_first = false;

    std::vector<std::int64_t> labels = {};
};

// Groups the arcs by tail as SPLIB's reader does. Its sort is not stable, and
// the published counts depend on the order that it leaves.
void sort_as_published(instance& graph);

// Renames the vertices at random. Requires no labels.
void permute_vertices(instance& graph, std::uint32_t seed);

// Gives an instance without a source one, with a free arc to every vertex.
void add_source_if_none(instance& graph);

// Requires a source.
void write_dimacs(std::ostream& out, const instance& graph);

} // namespace graph_zdo

#endif
