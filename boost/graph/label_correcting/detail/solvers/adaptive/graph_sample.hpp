// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_LABEL_CORRECTING_DETAIL_GRAPH_SAMPLE_HPP
#define BOOST_GRAPH_LABEL_CORRECTING_DETAIL_GRAPH_SAMPLE_HPP

// What a few vertices, spread evenly over the graph, tell about the work ahead.

#include <boost/graph/label_correcting/detail/solvers/adaptive/shared_rules.hpp>

#include <array>

namespace boost::label_correcting::detail
{

// Multiples of the golden ratio fall in step with no row or layer.
inline vertex_id sample_vertex(std::uint32_t i, vertex_id size)
{
    return vertex_id(std::uint64_t((i + 1) * 2654435769U) * size >> 32U);
}

// Requires a member.
inline vertex_id sample_member(
    std::uint32_t i, const vertex_set& set, vertex_id size)
{
    const vertex_id v = set.next(sample_vertex(i, size));
    return v != size ? v : set.next(0);
}

// The most negative arcs on one path that a short depth-first search finds.
template <class Labeling>
unsigned negative_depth(const Labeling& labels, vertex_id root)
{
    // A vertex gets only a share of the checks, or a hub would take them all.
    constexpr unsigned most_checks = 256;
    constexpr unsigned checks_per_vertex = 16;
    constexpr unsigned deep_enough = 32;
    struct path_end
    {
        vertex_id vertex;
        unsigned depth;
    };
    std::array<path_end, most_checks + checks_per_vertex> stack;
    stack[0] = {root, 0};
    unsigned deepest = 0;
    for (unsigned height = 1, checks = 0;
         height != 0 && checks++ < most_checks && deepest < deep_enough;)
    {
        const path_end from = stack[--height];
        deepest = (std::max)(deepest, from.depth);
        labels.probe(from.vertex,
            [&, stop = checks + checks_per_vertex](const auto& arc)
            {
                if (!Labeling::arithmetic_type::may_be_positive(arc.weight))
                    stack[height++] = {arc.head,
                        from.depth
                            + unsigned(
                                Labeling::arithmetic_type::is_negative_weight(
                                    arc.weight))};
                return ++checks == stop;
            });
    }
    return deepest;
}

// Its mean over some pending vertices, in tenths. Requires one.
template <class Labeling>
unsigned sample_depth(Labeling& labels)
{
    const auto searches = unsigned(
        (std::min<std::size_t>)(pass_cost(labels.arcs()) / 2048 + 1, 10));
    unsigned sum = 0;
    vertex_id last_root = no_vertex;
    for (unsigned i = 0, depth = 0; i != searches; ++i, sum += depth)
        if (const vertex_id root
            = sample_member(i, labels.pending(), labels.size());
            std::exchange(last_root, root) != root)
            depth = negative_depth(labels, root);
    return 10 * sum / searches;
}

struct graph_sample
{
    bool is_mostly_pending = false;
    unsigned arcs = 0;
    unsigned negative_arcs = 0;
    unsigned positive_arcs = 0;
    unsigned relaxable_arcs = 0;
    // Those whose head is too far from the tail to be in the cache with it.
    unsigned far_up = 0;
    unsigned far_down = 0;

    bool has_many_positive_arcs() const { return 8 * positive_arcs > arcs; }

    bool is_scattered() const
    {
        return 4 * (std::min)(far_up, far_down) > arcs;
    }

    // So that a branch on each check is mostly predicted.
    bool is_mostly_idle() const
    {
        return is_mostly_pending && 3 * relaxable_arcs < arcs;
    }
};

template <class Labeling>
graph_sample sample_graph(Labeling& labels)
{
    const unsigned vertices = (std::min)(labels.size() / 16 + 4, 64U);
    constexpr unsigned arcs_per_vertex = 8;
    graph_sample sample{is_mostly_pending(labels)};
    for (unsigned i = 0; i != vertices; ++i)
    {
        const vertex_id u = sample_vertex(i, labels.size());
        labels.probe(u,
            [&, stop = sample.arcs + arcs_per_vertex](const auto& arc)
            {
                const vertex_id v = arc.head;
                using numbers = typename Labeling::arithmetic_type;
                sample.negative_arcs
                    += unsigned(numbers::is_negative_weight(arc.weight));
                sample.positive_arcs
                    += unsigned(numbers::may_be_positive(arc.weight));
                sample.relaxable_arcs
                    += unsigned(labels.would_improve(u, arc.weight, v));
                sample.far_up += unsigned(u < v && v - u > 1U << 16U);
                sample.far_down += unsigned(v < u && u - v > 1U << 16U);
                return ++sample.arcs == stop;
            });
    }
    return sample;
}

} // namespace boost::label_correcting::detail

#endif
