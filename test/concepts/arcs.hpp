// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef GRAPH_ZDO_TEST_CONCEPTS_ARCS_HPP
#define GRAPH_ZDO_TEST_CONCEPTS_ARCS_HPP

// The concept Arcs and its refinements, as archetypes. archetypes.cpp compiles
// the algorithms against them, so they omit nothing that is used.

#include <boost/graph/label_correcting/detail/graph/arcs.hpp>

namespace boost::label_correcting::detail
{

// The members of Arcs. A model may put off work until it pays, so the costs
// are amortised, and two threads may read at once only after expect_passes().
template <class Weight, class Edge>
struct arcs_archetype
{
    using weight_type = Weight;

    // The number of vertices. O(1).
    vertex_id size() const;
    // O(n + m) at the first call, and then O(1).
    std::size_t arc_count() const;
    // Only for judging what will pay. O(n) at the first call, and then O(1).
    std::size_t estimated_arc_count() const;
    // O(1), or as much as reading the row.
    std::size_t degree(vertex_id u) const;

    // Whether test(arc_view) is true of an arc out of u, asked in the order of
    // the slots from `from` on. O(1), and O(1) for each arc that is asked.
    template <class Test>
    bool any_arc(vertex_id /*u*/, Test test, arc_slot /*from*/ = 0) const
    {
        return test(some_arc());
    }

    // An object with any_arc, for a pass up or down the numbers that reads most
    // rows once. O(1).
    const arcs_archetype& in_order(bool is_upward) const;

    // What the caller knows the arc by. O(1).
    Edge edge(arc_place place) const;

    // Says that all arcs will be read several times, and may take O(n + m). Its
    // result has the same arcs in the same slots, and is the fastest to read.
    const arcs_archetype& expect_passes() const;

    // Hints, which change no result. O(1).
    void prefetch_vertex(vertex_id u) const;
    void prefetch_row(vertex_id u) const;

private:
    static const arc_view<Weight>& some_arc();
};

// BidirectionalArcs refines Arcs with the arcs into each vertex, as Arcs in
// which each is turned round. Both members are O(1), and their results refer to
// the original.
template <class Weight, class Edge>
struct bidirectional_arcs_archetype : arcs_archetype<Weight, Edge>
{
    // In the graph's own order. Each arc keeps its edge().
    arcs_archetype<Weight, Edge> reversed() const;
    // Faster, but a slot holds only until the next read, and names no edge.
    arcs_archetype<Weight, Edge> reversed_unordered() const;
};

// NumberedArcs refines Arcs with an id for each arc, counted row by row. Each
// member is O(1). A parameter named Table is an arc_table, which models it.
template <class Weight, class Edge>
struct numbered_arcs_archetype : arcs_archetype<Weight, Edge>
{
    // The id of u's first arc. first(size()) is the number of arcs.
    arc_id first(vertex_id u) const;
    arc_id id(arc_place place) const;
    vertex_id head(arc_id a) const;
    Weight weight(vertex_id tail, arc_id a) const;
};

// GraphArcs refines Arcs with the caller's vertices. make_arcs gives these.
template <class Weight, class Edge, class Vertex>
struct graph_arcs_archetype : arcs_archetype<Weight, Edge>
{
    struct numbering_type
    {
        vertex_id size() const;
        Vertex descriptor(vertex_id v) const;
        // O(log n) at worst. It gives no_vertex for one that is not the
        // graph's.
        vertex_id id_or_none(const Vertex& v) const;
        // The same, but safe on any descriptor. It may take O(n).
        vertex_id find(const Vertex& v) const;
    };
    const numbering_type& numbering() const;
};

} // namespace boost::label_correcting::detail

#endif
