// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_LABEL_CORRECTING_DETAIL_CHECKED_RUN_HPP
#define BOOST_GRAPH_LABEL_CORRECTING_DETAIL_CHECKED_RUN_HPP

// Runs an algorithm and holds its result to the promises on numbers.
//
// Floating-point sums round to nearest at first, which gives the stock
// function's distances to the last bit. A cycle is then summed exactly. If
// rounding invented it, the run is repeated with sums rounded upward, where
// no cycle can be invented.

#include <boost/graph/label_correcting/detail/engine/labeling.hpp>
#include <boost/graph/label_correcting/detail/numbers/binary_fraction.hpp>

namespace boost::label_correcting::detail
{

// A vertex whose every candidate was too long is reachable yet unreached.
// is_excused(v) says that v needs no distance.
template <class Labeling, class IsExcused>
void require_distances_fit(Labeling& labels, IsExcused is_excused)
{
    if (!labels.saw_overflow())
        return;
    for (vertex_id u = 0; u < labels.size(); ++u)
        if (labels.is_reached(u))
            detail::for_each_arc(labels.arcs(), u,
                [&](const auto& arc)
                {
                    if (!labels.is_reached(arc.head) && !is_excused(arc.head)
                        && labels.template check_arc<false>(
                               u, arc.weight, arc.head)
                            == relaxation_result::overflow)
                        fail<std::overflow_error>(
                            "shortest paths: a reachable vertex has no "
                            "distance that fits the distance type");
                });
}

// After cautious rounding, makes d[v] == d[u] + w hold on the tree again.
template <class Labeling>
void restore_nearest_sums([[maybe_unused]] Labeling& labels)
{
    if constexpr (Labeling::arithmetic_type::rounds)
    {
        if (!labels.numbers().is_cautious())
            return;
        detail::for_each_top_down(labels.size(), labels.parents(),
            [&](vertex_id v)
            {
                const arc_place arc = labels.parent_arc(v);
                labels.set_label(v,
                    detail::checked_sum(labels.distance(arc.tail),
                        detail::weight_at(labels.arcs(), arc)),
                    arc);
            });
    }
}

// The start that finds a cycle anywhere.
template <class Labeling>
void start_all_at_zero(Labeling& labels)
{
    labels.start_each_at([](vertex_id) { return typename Labeling::value(); });
}

// The noted cycle, in walking order.
template <class Labeling>
std::vector<arc_place> cycle_arcs(const Labeling& labels)
{
    BOOST_ASSERT(labels.cycle_vertex() != no_vertex);
    return detail::parent_path(
        labels, labels.cycle_vertex(), labels.cycle_vertex());
}

template <class Labeling>
auto cycle_edges(const Labeling& labels)
{
    return detail::edges_at(labels.arcs(), detail::cycle_arcs(labels));
}

// The sign of the exact sum of their weights, which must be finite.
template <class Arcs>
int sign_of_length(const Arcs& arcs, const std::vector<arc_place>& walk)
{
    return detail::sign_of_sum(
        walk, [&](arc_place place) { return detail::weight_at(arcs, place); });
}

// Whether rounding alone has made the noted cycle look negative.
template <class Labeling>
bool is_cycle_invented([[maybe_unused]] Labeling& labels)
{
    if constexpr (Labeling::arithmetic_type::rounds)
        return !labels.numbers().is_cautious()
            && detail::sign_of_length(labels.arcs(), detail::cycle_arcs(labels))
            != (labels.numbers().prefers_low() ? -1 : 1);
    else
        return false;
}

enum class verdict
{
    solved,
    negative_cycle,
    // A simple path is too short for the distance type.
    out_of_range
};

// start() sets the starting labels, and may be called twice. An Algorithm has
// run(labels), and keeps_tree if it sees each cycle among the parents as it
// closes.
template <class Algorithm, class Labeling, class Start>
verdict try_to_solve(Labeling& labels, Start start, Algorithm algorithm = {})
{
    for (;;)
    {
        start();
        const outcome result = algorithm.run(labels);
        BOOST_ASSERT(
            result == outcome::finished || result == outcome::found_cycle);
        bool has_cycle = result == outcome::found_cycle;

        // Where drops are absorbed, labels can come to rest on a cycle.
        if constexpr (Labeling::arithmetic_type::absorbs
            && !Algorithm::template keeps_tree<Labeling>)
            has_cycle = has_cycle
                || (labels.drops().may_be_absorbed(labels)
                    && detail::find_parent_cycle(labels));

        if (!has_cycle)
            return verdict::solved;
        if (labels.cycle_vertex() == no_vertex)
            return verdict::out_of_range;
        if (!detail::is_cycle_invented(labels))
            return verdict::negative_cycle;
        labels.clear();
        labels.numbers().round_cautiously(true);
    }
}

// Returns false on a negative cycle, and fails if a distance does not fit.
template <class Labeling>
bool is_solved_or_fail(Labeling& labels, verdict found)
{
    if (found == verdict::out_of_range)
        fail_out_of_range();
    if (found == verdict::solved)
        detail::require_distances_fit(labels, [](vertex_id) { return false; });
    return found == verdict::solved;
}

template <class Algorithm, class Labeling, class Start>
bool solve_or_fail(Labeling& labels, Start start, Algorithm algorithm = {})
{
    return detail::is_solved_or_fail(
        labels, detail::try_to_solve(labels, start, algorithm));
}

} // namespace boost::label_correcting::detail

#endif
