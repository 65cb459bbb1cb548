// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_LABEL_CORRECTING_DETAIL_LOAD_GRAPH_HPP
#define BOOST_GRAPH_LABEL_CORRECTING_DETAIL_LOAD_GRAPH_HPP

// Fills a new system of constraints from a graph and its potentials.

#include <boost/graph/label_correcting/detail/graph/vertex_numbering.hpp>
#include <boost/graph/label_correcting/detail/queries/constraints/constraint_system.hpp>

namespace boost::label_correcting::detail
{

template <class Weight, class Graph, class WeightMap, class PotentialMap>
void load_graph(constraint_system<Weight>& system, const Graph& g,
    const WeightMap& weight, const PotentialMap& potential)
{
    const vertex_numbering<Graph, no_index_map> numbering(
        g, no_index_map(), vertex_hints<vertex_of<Graph>>());
    system.set_variable_count(numbering.size());
    for (vertex_id v = 0; v < numbering.size(); ++v)
        system.load_value(
            v, weight_as<Weight>(read_map(potential, numbering.descriptor(v))));

    const auto load = [&](const edge_of<Graph>& e, bool is_reversed)
    {
        const vertex_id u = numbering.id(source(e, g));
        const vertex_id v = numbering.id(target(e, g));
        system.load(is_reversed ? v : u, is_reversed ? u : v,
            weight_as<Weight>(read_map(weight, e)));
    };
    const auto forward = [&](const edge_of<Graph>& e) { load(e, false); };
    if constexpr (lists_edges<Graph>)
    {
        for_each_in(edges(g), forward);
        // The ways back follow, so that the edges keep their numbers.
        if constexpr (is_undirected<Graph>)
            for_each_in(
                edges(g), [&](const edge_of<Graph>& e) { load(e, true); });
    }
    else
        for (vertex_id u = 0; u < numbering.size(); ++u)
            for_each_in(out_edges(numbering.descriptor(u), g), forward);
    system.finish_loading();
}

} // namespace boost::label_correcting::detail

#endif
