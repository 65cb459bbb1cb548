// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_LABEL_CORRECTING_DETAIL_SOLVE_HPP
#define BOOST_GRAPH_LABEL_CORRECTING_DETAIL_SOLVE_HPP

// One call from end to end: arcs, then the algorithm, then the results.

#include <boost/graph/label_correcting/detail/calls/caller_maps.hpp>
#include <boost/graph/label_correcting/detail/engine/checked_run.hpp>
#include <boost/graph/label_correcting/detail/graph/graph_arcs.hpp>
#include <boost/graph/label_correcting/detail/graph/requirements.hpp>
#include <boost/graph/label_correcting/result.hpp>

namespace boost::label_correcting::detail
{

// A call with every default resolved, but for the graph and the visitor.
template <class WeightMap, class PredecessorMap, class DistanceMap,
    class IndexMap, class Arithmetic, class Start>
struct problem
{
    WeightMap weight;
    PredecessorMap pred;
    DistanceMap distance;
    IndexMap index;
    Arithmetic numbers;
    Start start;
};

template <class W, class P, class D, class I, class A, class S>
problem(W, P, D, I, A, S) -> problem<W, P, D, I, A, S>;

template <class Algorithm, class Graph, class Problem, class Visitor>
shortest_paths_result<edge_of<Graph>> solve(Graph& g,
    const vertex_hints<vertex_of<Graph>>& hints, Problem p, Visitor& visitor,
    Algorithm algorithm = {})
{
    shortest_paths_result<edge_of<Graph>> result;
    if constexpr (require_visitor<Visitor, edge_of<Graph>, Graph>())
    {
        using wants = interests<Visitor, Graph>;
        const auto arcs = make_arcs(std::as_const(g), p.weight, hints, p.index);
        caller_maps maps(arcs.numbering(), p.pred, p.distance);
        const auto events = [&]
        {
            if constexpr (wants::in_progress)
                return visitor_events(visitor, g, maps);
            else
                return no_events();
        }();
        labeling labels(arcs, std::move(p.numbers), events);

        if (solve_or_fail(
                labels,
                [&]
                { p.start.template begin<wants::in_progress>(labels, maps); },
                algorithm))
            restore_nearest_sums(labels);
        else
            result.negative_cycle = cycle_edges(labels);
        p.start.finish(labels, maps);
        announce_result(visitor, g, result.negative_cycle);
    }
    return result;
}

// From all zeros. It writes nothing if there is a cycle.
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
        if (!solve_or_fail(
                labels, [&] { start_all_at_zero(labels); }, algorithm))
            return {cycle_edges(labels)};
        caller_maps(arcs.numbering(), dummy_property_map(), potential)
            .write_all(labels);
    }
    return {};
}

} // namespace boost::label_correcting::detail

#endif
