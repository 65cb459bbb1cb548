// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_LABEL_CORRECTING_DETAIL_SOLVE_HPP
#define BOOST_GRAPH_LABEL_CORRECTING_DETAIL_SOLVE_HPP

// One call from end to end: arcs, then the algorithm, then the results. Nothing
// from here down knows named parameters.

#include <boost/graph/label_correcting/detail/calls/caller_maps.hpp>
#include <boost/graph/label_correcting/detail/engine/checked_run.hpp>
#include <boost/graph/label_correcting/detail/graph/graph_arcs.hpp>
#include <boost/graph/label_correcting/detail/graph/requirements.hpp>
#include <boost/graph/label_correcting/result.hpp>

namespace boost::label_correcting::detail
{

// A call with every default resolved, but for the graph and the visitor.
template <class Hints, class WeightMap, class PredecessorMap, class DistanceMap,
    class IndexMap, class Arithmetic, class Start>
struct problem
{
    Hints hints;
    WeightMap weight;
    PredecessorMap pred;
    DistanceMap distance;
    IndexMap index;
    Arithmetic numbers;
    Start start;
};

template <class... Parts>
problem(Parts...) -> problem<Parts...>;

// The problem, or nullptr after the message for a wrong argument.
template <class Graph, class Source, class PredecessorMap, class DistanceMap,
    class WeightMap>
auto short_form(const Graph&, Source source, PredecessorMap pred,
    DistanceMap distance, WeightMap weight)
{
    if constexpr (detail::require_graph_and_maps<Graph, WeightMap,
                      PredecessorMap, DistanceMap>())
    {
        using value = distance_type<DistanceMap, WeightMap>;
        const auto root = detail::as_vertex<Graph>(source);
        return problem{detail::hint_root<Graph>(root), weight, pred, distance,
            no_index_map(), arithmetic<value>(),
            start_from_root<vertex_of<Graph>, value>{root, value()}};
    }
    else
        return nullptr;
}

template <class Algorithm, class Graph, class Problem, class Visitor>
shortest_paths_result<edge_type<Graph>> solve([[maybe_unused]] Graph& g,
    [[maybe_unused]] Problem p, Visitor&& visitor, Algorithm algorithm = {})
{
    shortest_paths_result<edge_type<Graph>> result;
    using visitor_type = std::remove_reference_t<Visitor>;
    if constexpr (std::is_null_pointer_v<Problem>)
        return result;
    else if constexpr (detail::require_visitor<visitor_type, edge_of<Graph>,
                           Graph>())
    {
        // Then the maps change during the run, and the weights might read them.
        constexpr bool is_live = interests<visitor_type, Graph>::in_progress;
        const auto arcs = detail::make_arcs<is_live>(
            std::as_const(g), p.weight, p.hints, p.index);
        caller_maps maps(arcs.numbering(), p.pred, p.distance);
        labeling labels(
            arcs, std::move(p.numbers), detail::events_for(visitor, g, maps));
        const auto start
            = [&] { p.start.template begin<is_live>(labels, maps); };

        if (detail::is_solved_or_fail(
                labels, detail::try_to_solve(labels, start, algorithm)))
            detail::restore_nearest_sums(labels);
        else
            result.negative_cycle = detail::cycle_edges(labels);
        p.start.finish(labels, maps);
        detail::announce_result(visitor, g, result.negative_cycle);
    }
    return result;
}

// From all zeros. It writes nothing if there is a cycle.
template <class Graph, class PotentialMap, class WeightMap, class Algorithm>
shortest_paths_result<edge_type<Graph>> solve_potentials(const Graph& g,
    PotentialMap potential, WeightMap weight, Algorithm algorithm)
{
    if constexpr (detail::require_graph_and_maps<Graph, WeightMap,
                      dummy_property_map, PotentialMap>())
    {
        const auto arcs = detail::make_arcs(g, weight);
        labeling labels(
            arcs, arithmetic<distance_type<PotentialMap, WeightMap>>());
        if (!detail::solve_or_fail(
                labels, [&] { detail::start_all_at_zero(labels); }, algorithm))
            return {detail::cycle_edges(labels)};
        caller_maps(arcs.numbering(), dummy_property_map(), potential)
            .write_all(labels);
    }
    return {};
}

} // namespace boost::label_correcting::detail

#endif
