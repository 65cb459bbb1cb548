// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_LABEL_CORRECTING_DETAIL_POTENTIALS_HPP
#define BOOST_GRAPH_LABEL_CORRECTING_DETAIL_POTENTIALS_HPP

// Potentials, by any algorithm.

#include <boost/graph/label_correcting/detail/engine/checked_run.hpp>
#include <boost/graph/label_correcting/detail/graph/graph_arcs.hpp>
#include <boost/graph/label_correcting/detail/graph/requirements.hpp>
#include <boost/graph/label_correcting/result.hpp>

namespace boost::label_correcting::detail
{

template <class Graph, class PotentialMap, class WeightMap, class Algorithm>
shortest_paths_result<edge_type<Graph>> solve_potentials(const Graph& g,
    PotentialMap potential, WeightMap weight, Algorithm algorithm)
{
    if constexpr (require_graph_and_maps<Graph, WeightMap, dummy_property_map,
                      PotentialMap>())
    {
        const auto arcs = make_arcs(g, weight);
        labeling labels(
            arcs, arithmetic<distance_type<PotentialMap, WeightMap>>());
        shortest_paths_result<edge_of<Graph>> result;
        if (solve_or_fail(
                labels, [&] { start_all_at_zero(labels); }, algorithm))
            for (vertex_id v = 0; v < arcs.size(); ++v)
                write_map(potential, arcs.numbering().descriptor(v),
                    labels.distance(v));
        else
            result.negative_cycle = cycle_edges(labels);
        return result;
    }
    else
        return {};
}

} // namespace boost::label_correcting::detail

#endif
