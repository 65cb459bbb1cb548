// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_LABEL_CORRECTING_DETAIL_REDUCED_ARCS_HPP
#define BOOST_GRAPH_LABEL_CORRECTING_DETAIL_REDUCED_ARCS_HPP

// Johnson's reweighting. With potentials p, an arc from u to v gets the reduced
// weight p[u] + w - p[v], which is never negative. That keeps shortest paths
// shortest, and no cycle that rounds below zero can feed on itself.

#include <boost/graph/label_correcting/detail/engine/checked_run.hpp>
#include <boost/graph/label_correcting/detail/engine/potential_search.hpp>
#include <boost/graph/label_correcting/detail/queries/cycles/cycle_table.hpp>
#include <boost/graph/label_correcting/detail/solvers/adaptive/adaptive.hpp>

namespace boost::label_correcting::detail
{

// The type of the sums for a machine number, where they have room in it.
template <class Distance>
using moderate_sum = std::conditional_t<is_machine_integer<Distance>,
    std::int64_t, std::common_type_t<Distance, double>>;

// Whether a few paths of so many arcs, end to end, fit moderate_sum, and in
// floating point the distance type too.
template <class Distance, class Weight>
bool is_moderate(const weight_range<Weight>& range, vertex_id arcs)
{
    using bound = std::conditional_t<is_machine_integer<Distance>, std::int64_t,
        Distance>;
    return range.template widest<long double>() * arcs
        < static_cast<long double>((limits<bound>::max)()) / 16;
}

// Each arc keeps its origin.
template <class Length>
class reduced_arcs : public arc_table<Length>
{
public:
    // It has no arcs if there is a cycle.
    template <class Weight>
    explicit reduced_arcs(const cycle_table<Weight>& arcs)
    {
        labeling<arc_table<Weight>, arithmetic<Length>> labels(
            arcs, arithmetic<Length>());
        if (!detail::solve_or_fail<solver_for<Length>>(
                labels, [&] { detail::start_all_at_zero(labels); }))
        {
            for (const arc_place arc : detail::cycle_arcs(labels))
                m_cycle.push_back({arc.tail, arcs.origins()[arcs.id(arc)]});
            return;
        }
        m_potentials.reserve(arcs.size());
        arc_table<Length>::operator=({arcs.size(), arcs.arc_count(),
            with_origins,
            [&](vertex_id u, const auto& add)
            {
                const Length from
                    = m_potentials.emplace_back(labels.distance(u));
                for (arc_id a = arcs.first(u), end = arcs.first(u + 1);
                     a != end; ++a)
                {
                    const vertex_id v = arcs.head(a);
                    const Length reduced
                        = detail::checked_sum(from, arcs.weight(a))
                        - labels.distance(v);
                    add(v, (std::max)(Length(), reduced), arcs.origins()[a]);
                }
            }});
    }

    // In the slots of the origins.
    const std::vector<arc_place>& cycle() const { return m_cycle; }
    const std::vector<Length>& potentials() const { return m_potentials; }

    // No path that repeats no vertex is longer. Requires machine numbers.
    double longest_path() const
    {
        double reduced = 0;
        double positive = 0;
        double lowest = 0;
        for (vertex_id u = 0; u < this->size(); ++u)
        {
            Length most_reduced = 0;
            Length most = 0;
            detail::for_each_arc(*this, u,
                [&](const auto& arc)
                {
                    most_reduced = (std::max)(most_reduced, arc.weight);
                    most = (std::max)(most,
                        arc.weight + m_potentials[arc.head] - m_potentials[u]);
                });
            reduced += double(most_reduced);
            positive += double(most);
            lowest = (std::min)(lowest, double(m_potentials[u]));
        }
        return (std::min)(reduced, positive - lowest);
    }

private:
    std::vector<Length> m_potentials;
    std::vector<arc_place> m_cycle;
};

// The true distance, from the reduced one.
template <class Distance, class Length>
Distance restored(const std::vector<Length>& potentials, vertex_id u,
    vertex_id v, const Length& reduced)
{
    return detail::narrowed<Distance>(
        Length(reduced + Length(potentials[v] - potentials[u])));
}

// Dijkstra's algorithm on reduced arcs.
template <class Length>
class reduced_search : public search_guide
{
public:
    explicit reduced_search(vertex_id size) : m_search(size) { }

    // It stops once the labels of these targets are final.
    const auto& run(const arc_table<Length>& arcs, vertex_id source,
        const vertex_id* targets, std::size_t count)
    {
        m_target = targets;
        m_end = targets + count;
        m_search.start_at(source, Length());
        m_search.run_pass(arcs, *this);
        return m_search.labels();
    }

    static const Length& key(vertex_id, const Length& length) { return length; }

    bool stops_at(const Length& least)
    {
        const auto& labels = m_search.labels();
        while (m_target != m_end && labels.is_reached(*m_target)
            && !(least < labels.distance(*m_target)))
            ++m_target;
        return m_target == m_end;
    }

private:
    potential_search<Length, Length> m_search;
    // The first whose label may not be final.
    const vertex_id* m_target = nullptr;
    const vertex_id* m_end = nullptr;
};

// About the time of such a search of the whole graph, in relaxations of a block
// of lanes. Each vertex costs a turn through the heap.
template <class Arcs>
double search_cost(const Arcs& arcs)
{
    return double(arcs.arc_count()) + 16.0 * arcs.size();
}

} // namespace boost::label_correcting::detail

#endif
