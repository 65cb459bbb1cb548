// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_LABEL_CORRECTING_DETAIL_TRANSITS_HPP
#define BOOST_GRAPH_LABEL_CORRECTING_DETAIL_TRANSITS_HPP

// The transits of a ratio search, and what is required of them.

#include <boost/graph/label_correcting/detail/engine/parent_graph.hpp>
#include <boost/graph/label_correcting/detail/graph/strong_components.hpp>
#include <boost/graph/label_correcting/detail/numbers/numbers.hpp>
#include <boost/graph/label_correcting/zero_transit_error.hpp>

#include <vector>

namespace boost::label_correcting::detail
{

// A mean is a ratio in which each arc takes one step.
struct unit_transits
{
    using value_type = int;

    int operator[](arc_id) const { return 1; }
    static int longest() { return 1; }
};

// Those of a table's arcs. `timed` has the arcs that the table was taken from,
// with the transits for weights.
template <class Transit>
class table_transits
{
public:
    using value_type = Transit;

    template <class Table, class Timed>
    table_transits(const Table& table, const Timed& timed)
        : m_transits(table.arc_count())
    {
        Transit longest = Transit();
        detail::for_each_arc(table,
            [&](const auto& arc)
            {
                const arc_id a = table.id(arc);
                m_transits[a]
                    = detail::weight_at(timed, {arc.tail, table.origins()[a]});
                longest = (std::max)(longest, m_transits[a]);
            });
        m_longest = std::move(longest);
    }

    const Transit& operator[](arc_id a) const { return m_transits[a]; }
    const Transit& longest() const { return m_longest; }

private:
    buffer<Transit> m_transits;
    Transit m_longest;
};

// Empty unless some arc is_on_cycle(arc). Then its head has one too.
template <class Arcs, class IsOnCycle>
std::vector<edge_in<Arcs>> any_cycle(
    const Arcs& arcs, const IsOnCycle& is_on_cycle)
{
    arc_place taken = no_arc;
    const auto next = [&](vertex_id u)
    {
        vertex_id head = no_vertex;
        arcs.any_arc(u,
            [&](const auto& arc) {
                return is_on_cycle(arc) && (taken = arc, head = arc.head, true);
            });
        return head;
    };
    vertex_set seen(arcs.size());
    vertex_id start = no_vertex;
    for (vertex_id u = 0; u < arcs.size() && start == no_vertex; ++u)
        start = detail::new_cycle_above(next, u, seen);
    std::vector<edge_in<Arcs>> cycle;
    for (vertex_id v = start; v != no_vertex && (cycle.empty() || v != start);)
    {
        v = next(v);
        cycle.push_back(arcs.edge(taken));
    }
    return cycle;
}

// `timed` has the same arcs, with the transits for weights.
template <class Arcs, class Timed>
void require_transits(const Arcs& arcs, const Timed& timed)
{
    using transit = typename Timed::weight_type;
    const auto is_instant = [&](const auto& arc)
    {
        return !detail::is_infinite(arc.weight)
            && !(transit() < detail::weight_at(timed, arc));
    };
    bool has_zero = false;
    detail::for_each_arc(arcs,
        [&](const auto& arc)
        {
            if (detail::is_infinite(arc.weight))
                return;
            const transit time = detail::weight_at(timed, arc);
            if (detail::is_negative(time) || detail::is_undefined(time)
                || (!is_machine_integer<transit> && detail::is_infinite(time)))
                fail<std::domain_error>("ratio cycles: an edge's transit is "
                                        "negative or not finite");
            has_zero = has_zero || !(transit() < time);
        });
    if (!has_zero)
        return;
    if (auto cycle
        = detail::any_cycle(arcs, detail::in_components(arcs, is_instant));
        !cycle.empty())
        detail::fail<zero_transit_error<edge_in<Arcs>>>(std::move(cycle));
}

} // namespace boost::label_correcting::detail

#endif
