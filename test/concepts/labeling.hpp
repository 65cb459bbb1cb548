// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef GRAPH_ZDO_TEST_CONCEPTS_LABELING_HPP
#define GRAPH_ZDO_TEST_CONCEPTS_LABELING_HPP

// The concepts Labeling and Listener, as archetypes. archetypes.cpp compiles
// the solvers against the one, and a scan against the other.

#include <boost/graph/label_correcting/detail/engine/labeling.hpp>

namespace boost::label_correcting::detail
{

// A Listener hears what a scan does. Each member must be O(1), amortised.
// null_listener has them all, doing nothing.
struct listener_archetype
{
    // The arc is about to be checked.
    template <class Arc>
    void examining(const Arc&)
    {
    }
    // v is about to get a new label.
    void dropping(vertex_id v);
    // u has become the parent of v. True if that closes a cycle.
    bool labeled(vertex_id u, vertex_id v);
    // Whether v waits for its parent to label it again. It is asked only of a
    // listener that detaches.
    static constexpr bool detaches = true;
    bool is_detached(vertex_id v) const;
};

// A Labeling is the state of one run: a label and a parent for each vertex, and
// the vertices that await a scan. Members are O(1) unless they say otherwise.
template <class Arcs, class Arithmetic, class Events>
struct labeling_archetype
{
    using arcs_type = Arcs;
    using arithmetic_type = Arithmetic;
    using value = typename Arithmetic::value;
    // A value, or Arithmetic::unreached().
    using label_type = typename Arithmetic::label;
    using weight_type = typename Arcs::weight_type;
    // Whether a visitor hears of each check.
    static constexpr bool is_watched = !std::is_same_v<Events, no_events>;

    const Arcs& arcs() const;
    Arithmetic& numbers() const;
    const Events& events() const;
    vertex_id size() const;

    const label_type& label(vertex_id v) const;
    bool is_reached(vertex_id v) const;
    // These three require a reached vertex. A start has no_vertex for parent.
    const value& distance(vertex_id v) const;
    vertex_id parent(vertex_id v) const;
    arc_place parent_arc(vertex_id v) const;
    // Whether v is reached, and by that arc.
    bool hangs_from(vertex_id v, arc_place arc) const;
    // parent() as a function that takes any vertex.
    std::function<vertex_id(vertex_id)> parents() const;
    // Where an algorithm starts. One that stops early leaves here every vertex
    // that has dropped since its last scan.
    vertex_set& pending();

    // Makes v a pending start. The second does so for each v, in O(n).
    void start_at(vertex_id v, const value& distance);
    void start_each_at(std::function<label_type(vertex_id)> label_of);
    // These two tell nobody. clear() forgets all, in O(n).
    void set_label(vertex_id v, label_type label, arc_place parent);
    void forget(vertex_id v);
    void clear();

    // One main check. True if a cycle has closed.
    template <class Listener>
    bool relax(const value&, const arc_view<weight_type>&, Listener& listener)
    {
        return listener.labeled(0, 0);
    }
    // relax() for each arc of rows.any_arc(u), until a cycle closes.
    template <class Listener, class Rows>
    bool scan(vertex_id u, Listener& listener, Rows& rows)
    {
        return rows.any_arc(
            u, [&](const auto& arc) { return relax(value(), arc, listener); });
    }

    // Auxiliary checks, which change no label. The first requires a reached u.
    template <bool WithTies>
    relaxation_result check_arc(vertex_id u, const weight_type&, vertex_id v);
    bool would_improve(vertex_id u, const weight_type&, vertex_id v);
    // arcs().any_arc(), telling the visitor of each arc.
    template <class Test>
    bool probe(vertex_id u, Test test, arc_slot from = 0) const
    {
        return arcs().any_arc(u, test, from);
    }
    template <class Tag>
    void announce(Tag, arc_place arc) const;

    // Whether a candidate was too long for the distance type.
    bool saw_overflow() const;
    void note_overflow(bool saw = true);
    // The least drop so far, which tells whether rounding may have absorbed
    // one.
    least_drop<Arithmetic>& drops();
    // A vertex on a cycle among the parents, or no_vertex if a path is below
    // the type's range. The second is true unless it is given no_vertex.
    vertex_id cycle_vertex() const;
    bool note_cycle_at(vertex_id v);

    // Hints, which change no result.
    void prefetch_vertex(vertex_id v) const;
    void prefetch_parent(vertex_id v) const;
};

} // namespace boost::label_correcting::detail

#endif
