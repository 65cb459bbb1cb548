// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_LABEL_CORRECTING_DETAIL_K_SHORTEST_HPP
#define BOOST_GRAPH_LABEL_CORRECTING_DETAIL_K_SHORTEST_HPP

// From the caller's graph to the ranking of walks: one solve, backward from the
// target, on the arcs that the source reaches.

#include <boost/graph/label_correcting/detail/engine/checked_run.hpp>
#include <boost/graph/label_correcting/detail/graph/graph_arcs.hpp>
#include <boost/graph/label_correcting/detail/graph/reachable.hpp>
#include <boost/graph/label_correcting/detail/graph/requirements.hpp>
#include <boost/graph/label_correcting/detail/numbers/wide_integer.hpp>
#include <boost/graph/label_correcting/detail/queries/k_shortest/walk_ranking.hpp>
#include <boost/graph/label_correcting/detail/solvers/adaptive/adaptive.hpp>
#include <boost/graph/label_correcting/detail/support/callbacks.hpp>

#include <boost/graph/label_correcting/result.hpp>

namespace boost::label_correcting::detail
{

// What on_path gets.
template <class Ranking, class Weight>
class ranked_path
{
public:
    explicit ranked_path(const Ranking& ranking)
        : m_ranking(ranking),
          m_length(detail::narrowed<Weight>(ranking.length()))
    {
    }

    Weight length() const { return m_length; }
    auto edges() const { return m_ranking.edges(); }

private:
    const Ranking& m_ranking;
    Weight m_length;
};

template <class Arcs>
class k_shortest
{
    using weight = typename Arcs::weight_type;

public:
    k_shortest(const Arcs& arcs, vertex_id source, vertex_id target)
        : m_arcs(arcs), m_source(source), m_target(target)
    {
        vertex_set reached(arcs.size());
        detail::mark_reachable(arcs, source, reached);
        const auto for_each_reached_arc = [&](auto visit)
        {
            reached.for_each(
                [&](vertex_id u)
                {
                    detail::for_each_arc(arcs, u,
                        [&](const auto& arc)
                        {
                            if (!detail::means_no_edge(arc.weight))
                                visit(arc);
                        });
                });
        };
        m_backward = {arcs.size(), with_origins,
            [&](std::size_t* degrees)
            {
                for_each_reached_arc(
                    [&](const auto& arc)
                    {
                        ++degrees[arc.head];
                        m_range.include(arc.weight);
                    });
            },
            [&](auto add)
            {
                for_each_reached_arc([&](const auto& arc)
                    { add(arc.head, arc.tail, arc.weight, arc.slot); });
            }};
    }

    // Returns a negative cycle that is in the way, if there is one.
    template <class OnPath>
    std::vector<edge_in<Arcs>> run(
        std::uintmax_t k, bool are_simple, OnPath& on_path) const
    {
        using wide = std::conditional_t<is_machine_integer<weight>,
            wide_sum<weight>, long double>;
        if constexpr (is_machine_number<weight>)
            if (!m_range.has_moderate_paths(m_arcs.size()))
                return run_in<wide, tarjan>(k, are_simple, on_path);
        return run_in<usual_sum<weight>, solver_for<weight>>(
            k, are_simple, on_path);
    }

private:
    template <class Length, class Solver, class OnPath>
    std::vector<edge_in<Arcs>> run_in(
        std::uintmax_t k, bool are_simple, OnPath& on_path) const
    {
        labeling labels(m_backward, arithmetic<Length>());
        const auto forward = [&](arc_place back)
        {
            return arc_place{m_backward.head(m_backward.id(back)),
                m_backward.origins()[m_backward.id(back)]};
        };
        if (!detail::solve_or_fail<Solver>(
                labels, [&] { labels.start_at(m_target, Length()); }))
        {
            std::vector<arc_place> cycle = detail::cycle_arcs(labels);
            std::reverse(cycle.begin(), cycle.end());
            std::transform(cycle.begin(), cycle.end(), cycle.begin(), forward);
            return detail::edges_at(m_arcs, cycle);
        }
        if (k != 0 && labels.is_reached(m_source))
            rank(labels, 0, k, are_simple, on_path);
        return {};
    }

    // Passes over so many, and gives the next k.
    template <class Length, class OnPath>
    void rank(const vertex_labels<arithmetic<Length>>& to_target,
        std::uintmax_t given, std::uintmax_t k, bool are_simple,
        OnPath& on_path) const
    {
        walk_ranking<Arcs, Length> ranking(
            m_arcs, m_backward, to_target, m_source, m_target, are_simple);
        for (std::uintmax_t count = 1;; ++count)
        {
            if (count > given
                && (!detail::wants_more(on_path,
                        ranked_path<decltype(ranking), weight>(ranking))
                    || --k == 0))
                return;
            // Walks grow without bound. The same tree in wider numbers gives
            // them in the same order.
            if constexpr (std::is_same_v<Length,
                              std::int64_t> && is_machine_integer<weight>)
                if (ranking.length() >= moderate_length)
                    return rank(this->widened(to_target), count, k, are_simple,
                        on_path);
            if (!ranking.advance())
                return;
        }
    }

    template <class Labels>
    static auto widened(const Labels& narrow)
    {
        vertex_labels<arithmetic<wide_sum<weight>>> wide(narrow.size());
        for (vertex_id v = 0; v != narrow.size(); ++v)
            if (narrow.is_reached(v))
                wide.set_label(v, wide_sum<weight>(narrow.distance(v)),
                    narrow.parent_arc(v));
        return wide;
    }

    const Arcs& m_arcs;
    vertex_id m_source;
    vertex_id m_target;
    arc_table<weight> m_backward;
    weight_range<weight> m_range;
};

template <class Graph, class Source, class Target, class WeightMap, class Count,
    class OnPath>
shortest_paths_result<edge_type<Graph>> rank_walks(const Graph& g,
    Source source, Target target, WeightMap weight, Count k, bool are_simple,
    OnPath& on_path)
{
    if constexpr (detail::require_weighted_graph<Graph, WeightMap>())
    {
        const std::uintmax_t count = detail::as_count(k, "k");
        const auto from = detail::as_vertex<Graph>(source);
        const auto to = detail::as_vertex<Graph>(target, "target");
        const auto arcs = detail::make_arcs(g, weight, {0, {from, to}});
        const vertex_id start = detail::root_id(arcs.numbering(), from);
        return {k_shortest(
            arcs, start, detail::root_id(arcs.numbering(), to, "target"))
                    .run(count, are_simple, on_path)};
    }
    else
        return {};
}

} // namespace boost::label_correcting::detail

#endif
