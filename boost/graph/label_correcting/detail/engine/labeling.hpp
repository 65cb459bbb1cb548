// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_LABEL_CORRECTING_DETAIL_LABELING_HPP
#define BOOST_GRAPH_LABEL_CORRECTING_DETAIL_LABELING_HPP

// The labeling method: labels on a graph's vertices, those among them that
// await a scan, and the relaxation that every solver uses.
// test/concepts/labeling.hpp states the concept Labeling, which this models.

#include <boost/graph/label_correcting/detail/engine/listeners.hpp>
#include <boost/graph/label_correcting/detail/engine/parent_graph.hpp>
#include <boost/graph/label_correcting/detail/engine/vertex_labels.hpp>
#include <boost/graph/label_correcting/detail/events/events.hpp>
#include <boost/graph/label_correcting/detail/graph/arcs.hpp>
#include <boost/graph/label_correcting/detail/numbers/least_drop.hpp>

namespace boost::label_correcting::detail
{

template <class Arcs, class Arithmetic, class Events = no_events>
class labeling : public vertex_labels<Arithmetic>
{

    using labels = vertex_labels<Arithmetic>;

public:
    using arcs_type = Arcs;
    using typename labels::value;
    static constexpr bool is_watched = !std::is_same_v<Events, no_events>;

    labeling(const Arcs& arcs, Arithmetic numbers, Events events = {})
        : labels(arcs.size()), m_arcs(&arcs), m_numbers(std::move(numbers)),
          m_events(events), m_pending(arcs.size())
    {
    }

    // A copy that goes with a copy of the arcs.
    labeling(const labeling& other, const Arcs& arcs) : labeling(other)
    {
        m_arcs = &arcs;
    }

    const Arcs& arcs() const { return *m_arcs; }
    Arithmetic& numbers() { return m_numbers; }
    const Arithmetic& numbers() const { return m_numbers; }
    const Events& events() const { return m_events; }

    vertex_set& pending() { return m_pending; }

    void start_at(vertex_id v, const value& distance)
    {
        this->set_label(v, distance, no_arc);
        m_pending.insert(v);
    }

    template <class LabelOf>
    void start_each_at(LabelOf label_of)
    {
        m_pending.assign(
            [&](vertex_id v)
            {
                this->set_label(v, label_of(v), no_arc);
                return this->is_reached(v);
            });
    }

    void clear()
    {
        this->forget_all();
        m_pending.clear();
        m_saw_overflow = false;
        m_least_drop = {};
    }

    bool saw_overflow() const { return m_saw_overflow; }
    void note_overflow(bool saw = true) { m_saw_overflow = saw; }
    least_drop<Arithmetic>& drops() { return m_least_drop; }

    vertex_id cycle_vertex() const { return m_cycle_vertex; }

    bool note_cycle_at(vertex_id v)
    {
        return (m_cycle_vertex = v) != no_vertex;
    }

    template <bool WithTies, class Weight>
    BOOST_FORCEINLINE relaxation_result check_arc(
        vertex_id u, const Weight& weight, vertex_id v)
    {
        value candidate{};
        return m_numbers.template check_arc<WithTies>(
            this->distance(u), weight, this->label(v), candidate);
    }

    template <class Weight>
    BOOST_FORCEINLINE bool would_improve(
        vertex_id u, const Weight& weight, vertex_id v)
    {
        return m_numbers.would_improve(this->label(u), weight, this->label(v));
    }

    template <class Tag>
    void announce(Tag tag, arc_place place) const
    {
        m_events.on_edge(tag, [&] { return m_arcs->edge(place); });
    }

    // One main check of an arc whose tail has the label `from`. Returns true
    // if a cycle has closed.
    template <class Arc, class Listener>
    BOOST_FORCEINLINE bool relax(
        const value& from, const Arc& arc, Listener& listener)
    {
        constexpr bool attaches_again
            = Arithmetic::absorbs && Listener::detaches;
        const vertex_id v = arc.head;
        announce(on_examine_edge(), arc);
        listener.examining(arc);
        value candidate{};
        const relaxation_result result
            = m_numbers.template check_arc<attaches_again>(
                from, arc.weight, this->label(v), candidate);
        if (result == relaxation_result::better)
        {
            listener.dropping(v);
            m_least_drop.note(this->label(v), candidate);
            lower(v, arc, std::move(candidate));
            return closes_cycle(arc.tail, v, listener);
        }
        if (BOOST_UNLIKELY(result == relaxation_result::underflow))
        {
            relax_below_range(v, arc, std::move(candidate));
            return true;
        }
        announce(on_edge_not_relaxed(), arc);
        if (BOOST_UNLIKELY(result == relaxation_result::overflow))
            note_overflow();

        // The parent's drop was absorbed, so no better candidate will come.
        if constexpr (attaches_again)
            if (result == relaxation_result::tie && listener.is_detached(v)
                && this->parent_arc(v) == arc)
                return closes_cycle(arc.tail, v, listener);
        return false;
    }

    // Relaxes the arcs that rows.any_arc(u, test) asks about, most often all
    // those of arcs(). Returns true if a cycle has closed.
    template <class Listener, class Rows>
    BOOST_FORCEINLINE bool scan(vertex_id u, Listener& listener, Rows& rows)
    {
        BOOST_ASSERT(this->is_reached(u));
        m_events.on_vertex(on_examine_vertex(), u);
        const value from = this->distance(u);
        const bool has_cycle = rows.any_arc(u,
            [&](const auto& arc) BOOST_GRAPH_ZDO_INLINED
            { return this->relax(from, arc, listener); });
        m_events.on_vertex(on_finish_vertex(), u);
        return has_cycle;
    }

    template <class Test>
    BOOST_FORCEINLINE bool probe(
        vertex_id u, Test test, arc_slot from = 0) const
    {
        return m_arcs->any_arc(
            u,
            [&](const auto& arc) BOOST_GRAPH_ZDO_INLINED
            { return this->announce(on_probe_edge(), arc), test(arc); },
            from);
    }

private:
    labeling(const labeling&) = default;

    template <class Listener>
    BOOST_FORCEINLINE bool closes_cycle(
        vertex_id u, vertex_id v, Listener& listener)
    {
        return BOOST_UNLIKELY(listener.labeled(u, v)) && note_cycle_at(v);
    }

    BOOST_FORCEINLINE void lower(vertex_id v, arc_place arc, value&& label)
    {
        m_events.on_label(v, arc.tail, label);
        this->set_label(v, std::move(label), arc);
        announce(on_edge_relaxed(), arc);
    }

    // A label is never below the length of its path of parents. So one below
    // the type's range has a cycle above it, or a simple path does not fit.
    // Either way the scan is over, so its loop saves nothing for this call.
    BOOST_GRAPH_ZDO_COLD void relax_below_range(
        vertex_id v, arc_place arc, value limit)
    {
        this->set_label(v, this->label(v), arc);
        std::size_t steps = ~std::size_t(0);
        if (note_cycle_at(detail::cycle_above(*this, v, steps)))
            lower(v, arc, std::move(limit));
        else
            announce(on_edge_not_relaxed(), arc);
    }

    const Arcs* m_arcs;
    Arithmetic m_numbers;
    Events m_events;
    vertex_set m_pending;
    vertex_id m_cycle_vertex = no_vertex;
    bool m_saw_overflow = false;
    least_drop<Arithmetic> m_least_drop;
};

// For a pass in a fixed order. True if u has a negative loop.
template <class Labeling>
BOOST_FORCEINLINE bool scan_if_pending(Labeling& labels, vertex_id u)
{
    vertex_set& pending = labels.pending();
    if (!pending.contains(u))
        return false;
    pending.erase(u);
    auto listener
        = detail::on_each_label([&](vertex_id v) { pending.insert(v); });
    return labels.scan(u, listener, labels.arcs());
}

// A solver stops at its first negative cycle. This sweeps on, so that more show
// among the parents, and the most negative spread furthest. Then it calls
// visit(v) for a vertex of each. Requires that all vertices are reached.
template <class Labeling, class Visit>
void collect_cycles(Labeling& labels, unsigned sweeps, Visit visit)
{
    null_listener ignores_cycles;
    bool is_in_range = true;
    for (; sweeps != 0; --sweeps)
        for (vertex_id u = 0; u < labels.size() && is_in_range; ++u)
            is_in_range = !labels.scan(u, ignores_cycles, labels.arcs());
    detail::for_each_parent_cycle(labels.size(), labels.parents(), visit);
}

} // namespace boost::label_correcting::detail

#endif
