// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_LABEL_CORRECTING_DETAIL_LABELING_HPP
#define BOOST_GRAPH_LABEL_CORRECTING_DETAIL_LABELING_HPP

// The state that all label-correcting algorithms share (labels, parents and the
// vertices that await a scan) and the one relaxation that changes it.

#include <boost/graph/label_correcting/detail/events/events.hpp>
#include <boost/graph/label_correcting/detail/numbers/least_drop.hpp>
#include <boost/graph/label_correcting/detail/support/bit_set.hpp>

namespace boost::label_correcting::detail
{

template <class Listener>
using detaching_expression = decltype(&Listener::is_detached);

template <class Listener>
using dropping_expression = decltype(&Listener::dropping);

template <class Listener>
using examining_expression = decltype(&Listener::examining);

template <class Arcs, class Arithmetic, class Events = no_events>
class labeling
{
public:
    using arcs_type = Arcs;
    using arithmetic_type = Arithmetic;
    using value = typename Arithmetic::value;
    static constexpr bool is_watched = !std::is_same_v<Events, no_events>;

    // Whether arcs may be tested ahead of their scan, or in place of it. A
    // visitor is promised each scan in one piece.
    static constexpr bool can_prefilter_arcs = !is_watched
        && Arithmetic::template can_prefilter_arcs<typename Arcs::weight_type>;

    labeling(const Arcs& arcs, Arithmetic numbers, Events events = {})
        : m_arcs(arcs), m_numbers(std::move(numbers)), m_events(events),
          m_labels(arcs.size(), Arithmetic::unreached()),
          m_parents(arcs.size()), m_pending(arcs.size())
    {
    }

    // A copy that goes with a copy of the arcs.
    labeling(const labeling& other, const Arcs& arcs)
        : m_arcs(arcs), m_numbers(other.m_numbers), m_events(other.m_events),
          m_labels(other.m_labels), m_parents(other.m_parents),
          m_pending(other.m_pending), m_saw_overflow(other.m_saw_overflow),
          m_least_drop(other.m_least_drop)
    {
    }

    const Arcs& arcs() const { return m_arcs; }
    Arithmetic& numbers() { return m_numbers; }
    const Arithmetic& numbers() const { return m_numbers; }
    const Events& events() const { return m_events; }
    vertex_id size() const { return m_arcs.size(); }

    const typename Arithmetic::label& label(vertex_id v) const
    {
        return m_labels[v];
    }
    bool is_reached(vertex_id v) const
    {
        return Arithmetic::is_reached(m_labels[v]);
    }

    // These four require a reached vertex. A start has no_vertex for parent.
    const value& distance(vertex_id v) const
    {
        return Arithmetic::value_of(m_labels[v]);
    }
    vertex_id parent(vertex_id v) const { return m_parents[v].tail; }
    arc_place parent_place(vertex_id v) const { return m_parents[v]; }
    arc_id parent_arc(vertex_id v) const
    {
        return m_arcs.first(parent(v)) + m_parents[v].slot;
    }

    // An algorithm starts from these. One that gives up leaves here every
    // vertex that has dropped since its last scan, for the next to start from.
    vertex_set& pending() { return m_pending; }

    // O(n / 64).
    bool is_mostly_pending() const { return m_pending.count() > size() / 2; }

    void start_at(vertex_id v, const value& distance)
    {
        m_labels[v] = distance;
        m_parents[v] = {no_vertex, 0};
        m_pending.insert(v);
    }

    // The same for every vertex at once. label_of(v) may be unreached().
    template <class LabelOf>
    void start_each_at(LabelOf label_of)
    {
        auto* const labels = m_labels.data();
        arc_place* const parents = m_parents.data();
        m_pending.assign(
            [&](vertex_id v)
            {
                parents[v] = {no_vertex, 0};
                return Arithmetic::is_reached(labels[v] = label_of(v));
            });
    }

    void set_distance(vertex_id v, const value& distance)
    {
        m_labels[v] = distance;
    }

    void put_back(
        vertex_id v, const typename Arithmetic::label& old, arc_place link)
    {
        m_labels[v] = old;
        m_parents[v] = link;
        m_pending.erase(v);
    }

    void forget(vertex_id v)
    {
        m_labels[v] = Arithmetic::unreached();
        m_pending.erase(v);
    }

    void clear()
    {
        m_labels.fill(Arithmetic::unreached());
        m_pending.clear();
        m_saw_overflow = false;
        m_least_drop = Arithmetic::unreached();
    }

    // Whether some candidate was too long for the distance type.
    bool saw_overflow() const { return m_saw_overflow; }
    void note_overflow() { m_saw_overflow = true; }
    void forget_overflow() { m_saw_overflow = false; }

    // Whether a vertex may have dropped while its child kept its label. Not if
    // every drop was larger than the rounding of every label.
    bool may_have_absorbed() const
    {
        if constexpr (measures_drops<Arithmetic>)
        {
            const value too_large = least_absorbing_label(m_least_drop);
            for (vertex_id v = 0; v < size(); ++v)
                if (std::abs(m_labels[v]) >= too_large && is_reached(v))
                    return true;
            return false;
        }
        else
            return Arithmetic::absorbs;
    }

    // After outcome::found_cycle: a vertex on a cycle among the parents, or
    // no_vertex if the run stopped because a path is below the type's range.
    vertex_id cycle_vertex() const { return m_cycle_vertex; }
    void note_cycle_at(vertex_id v) { m_cycle_vertex = v; }

    // Requires a reached tail.
    template <bool WithTies, class Weight>
    BOOST_FORCEINLINE relaxation_result check_arc(
        vertex_id u, const Weight& weight, vertex_id v)
    {
        value candidate{};
        return m_numbers.template check_arc<WithTies>(
            distance(u), weight, m_labels[v], candidate);
    }

    template <class Weight>
    BOOST_FORCEINLINE bool would_improve(
        vertex_id u, const Weight& weight, vertex_id v)
    {
        return is_reached(u)
            && m_numbers.would_improve(distance(u), weight, m_labels[v]);
    }

    template <class Weight>
    BOOST_FORCEINLINE bool may_improve(
        const value& from, const Weight& weight, vertex_id v) const
    {
        return Arithmetic::may_improve(from, weight, m_labels[v]);
    }

    template <class Tag>
    void announce(Tag tag, vertex_id u, arc_id a) const
    {
        m_events.on_edge(tag, [&] { return m_arcs.edge(u, a); });
    }

    // One main check of the arc `a` out of u, whose label is `from`. Returns
    // true if a cycle has closed. The listener has these members:
    //   labeled(u, v)   v has a new label from u; true if that closes a cycle
    //   is_detached(v)  v waits for its parent to label it again; optional
    //   examining(v, w) an arc to v of weight w is up for its check; optional
    //   dropping(v)     v is about to get a new label; optional
    template <class Listener>
    BOOST_FORCEINLINE bool relax(
        vertex_id u, const value& from, arc_id a, Listener& listener)
    {
        announce(on_examine_edge(), u, a);
        return relax(u, from, a, m_arcs.head(a), m_arcs.weight(u, a), listener);
    }

    template <class Weight, class Listener>
    BOOST_FORCEINLINE bool relax(vertex_id u, const value& from, arc_id a,
        vertex_id v, const Weight& weight, Listener& listener)
    {
        constexpr bool attaches_again = Arithmetic::absorbs
            && is_detected<detaching_expression, Listener>;
        if constexpr (is_detected<examining_expression, Listener>)
            listener.examining(v, weight);
        value candidate{};
        const relaxation_result result
            = m_numbers.template check_arc<attaches_again>(
                from, weight, m_labels[v], candidate);
        if (result == relaxation_result::better)
        {
            // Before the listener's stores, which might alias the offsets.
            const arc_place link = link_along(u, a);
            if constexpr (is_detected<dropping_expression, Listener>)
                listener.dropping(v);
            m_parents[v] = link;
            note_drop<Arithmetic>(m_labels[v], candidate, m_least_drop);
            set_label(v, u, a, std::move(candidate));
            return closes_cycle(u, v, listener);
        }
        if (BOOST_UNLIKELY(result == relaxation_result::underflow))
        {
            relax_below_range(u, a, v, std::move(candidate));
            return true;
        }
        announce(on_edge_not_relaxed(), u, a);
        if (BOOST_UNLIKELY(result == relaxation_result::overflow))
            note_overflow();

        // The parent's drop was absorbed, so no better candidate will come.
        if constexpr (attaches_again)
            if (result == relaxation_result::tie && listener.is_detached(v)
                && parent(v) == u && parent_arc(v) == a)
                return closes_cycle(u, v, listener);
        return false;
    }

    // The second half of relax(), for a candidate that was formed earlier.
    // Threads may call it at once for vertices in different words of the
    // pending set. Each keeps its own least drop, for note_least_drop().
    BOOST_FORCEINLINE void apply_candidate(
        vertex_id v, const value& candidate, arc_place link, value& least_drop)
    {
        if (BOOST_UNLIKELY(!(candidate < m_labels[v])))
            return;
        note_drop<Arithmetic>(m_labels[v], candidate, least_drop);
        m_labels[v] = candidate;
        m_parents[v] = link;
        m_pending.insert(v);
    }

    void note_least_drop(const value& drop)
    {
        m_least_drop = (std::min)(m_least_drop, drop);
    }

    // Relaxes every arc out of u. Returns true if a cycle has closed.
    template <class Listener>
    BOOST_FORCEINLINE bool scan(vertex_id u, Listener& listener)
    {
        return scan(u, listener, [](arc_id a, arc_id) { return a; });
    }

    // The same, but arcs that have not been copied yet are read where they are.
    // That is the faster if u is seldom scanned again.
    template <class Listener>
    BOOST_FORCEINLINE bool scan_without_copying(vertex_id u, Listener& listener)
    {
        if constexpr (Arcs::can_defer && !is_watched)
            if (m_arcs.is_deferred(u))
                return m_arcs.any_in_place(u,
                    [&, from = distance(u)](arc_id a, vertex_id v,
                        const auto& weight) BOOST_GRAPH_ZDO_INLINED
                    { return this->relax(u, from, a, v, weight, listener); });
        return scan(u, listener);
    }

    // True only if a scan of u would change nothing. It stores nothing, and so
    // is the faster where that is likely.
    BOOST_FORCEINLINE bool is_idle([[maybe_unused]] vertex_id u) const
    {
        if constexpr (can_prefilter_arcs)
            return !any_arc(m_arcs, u,
                [&, from = distance(u)](arc_id, vertex_id v, const auto& weight)
                    BOOST_GRAPH_ZDO_INLINED
                { return BOOST_UNLIKELY(this->may_improve(from, weight, v)); });
        else
            return false;
    }

    // next(a, end) gives the first arc in [a, end) worth a check, or end.
    template <class Listener, class NextArc>
    BOOST_FORCEINLINE bool scan(vertex_id u, Listener& listener, NextArc next)
    {
        m_arcs.open(u);
        m_events.on_vertex(on_examine_vertex(), u);
        const value from = distance(u);
        const arc_id end = m_arcs.first(u + 1);
        arc_id a = next(m_arcs.first(u), end);
        while (a != end && !relax(u, from, a, listener))
            a = next(a + 1, end);
        m_events.on_vertex(on_finish_vertex(), u);
        return a != end;
    }

    BOOST_FORCEINLINE void prefetch_label(vertex_id v) const
    {
        prefetch(&m_labels[v]);
    }
    BOOST_FORCEINLINE void prefetch_parent(vertex_id v) const
    {
        prefetch(&m_parents[v]);
    }

private:
    template <class Listener>
    BOOST_FORCEINLINE bool closes_cycle(
        vertex_id u, vertex_id v, Listener& listener)
    {
        if (BOOST_LIKELY(!listener.labeled(u, v)))
            return false;
        m_cycle_vertex = v;
        return true;
    }

    BOOST_FORCEINLINE arc_place link_along(vertex_id u, arc_id a) const
    {
        return {u, static_cast<arc_slot>(a - m_arcs.first(u))};
    }

    BOOST_FORCEINLINE void set_label(
        vertex_id v, vertex_id u, arc_id a, value&& lower)
    {
        m_events.on_label(v, u, lower);
        m_labels[v] = std::move(lower);
        announce(on_edge_relaxed(), u, a);
    }

    // A label is never below the length of its path of parents. So one below
    // the type's range has a cycle above it, or a simple path does not fit.
    // Either way the scan is over, so its loop saves nothing for this call.
    BOOST_GRAPH_ZDO_COLD void relax_below_range(
        vertex_id u, arc_id a, vertex_id v, value limit)
    {
        m_parents[v] = link_along(u, a);
        vertex_id above = v;
        for (vertex_id steps = 0; steps < size() && above != no_vertex; ++steps)
            above = parent(above);
        m_cycle_vertex = above;
        if (above == no_vertex)
            announce(on_edge_not_relaxed(), u, a);
        else
            set_label(v, u, a, std::move(limit));
    }

    const Arcs& m_arcs;
    Arithmetic m_numbers;
    Events m_events;
    small_buffer<typename Arithmetic::label> m_labels;
    small_buffer<arc_place> m_parents;
    vertex_set m_pending;
    vertex_id m_cycle_vertex = no_vertex;
    bool m_saw_overflow = false;
    typename Arithmetic::label m_least_drop = Arithmetic::unreached();
};

} // namespace boost::label_correcting::detail

#endif
