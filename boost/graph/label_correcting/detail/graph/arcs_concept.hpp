// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_LABEL_CORRECTING_DETAIL_ARCS_CONCEPT_HPP
#define BOOST_GRAPH_LABEL_CORRECTING_DETAIL_ARCS_CONCEPT_HPP

// The concept that every algorithm is written against: a graph as numbered
// vertices, each with a row of arcs. An undirected edge is two arcs.

#include <boost/graph/label_correcting/detail/support/basics.hpp>

#include <boost/concept/assert.hpp>
#include <boost/concept/usage.hpp>

#include <vector>

namespace boost::label_correcting::detail
{

// Valid only during the call that receives it.
template <class Weight>
struct arc_view : arc_place
{
    vertex_id head;
    const Weight& weight;
};

// The members of Arcs. A model may put off work until it pays, so the costs
// are amortised, and two threads may read at once only after expect_passes().
// The tests compile the solvers against this class.
template <class Weight, class Edge>
struct arcs_archetype
{
    using weight_type = Weight;

    // The number of vertices. O(1).
    vertex_id size() const;
    // O(n + m) at the first call, and then O(1).
    std::size_t arc_count() const;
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

template <class Arcs>
struct ArcsConcept
{
    using arc = arc_view<typename Arcs::weight_type>;

    BOOST_CONCEPT_USAGE(ArcsConcept)
    {
        const vertex_id u = arcs->size();
        count = arcs->arc_count() + arcs->degree(u);
        if (arcs->in_order(true).any_arc(u, test)
            || arcs->any_arc(u, test, arc_slot()))
            static_cast<void>(arcs->edge(arc_place()));
        count = arcs->expect_passes().degree(u);
        arcs->prefetch_vertex(u);
        arcs->prefetch_row(u);
    }

    const Arcs* arcs;
    bool (*test)(const arc&);
    std::size_t count;
};

template <class Arcs>
using reversed_expression = decltype(std::declval<const Arcs&>().reversed());

template <class Arcs>
inline constexpr bool is_bidirectional = is_detected<reversed_expression, Arcs>;

template <class Arcs>
using edge_in = decltype(std::declval<const Arcs&>().edge(arc_place()));

template <class Arcs>
using rows_for_passes = decltype(std::declval<const Arcs&>().expect_passes());

template <class Arcs, class Visit>
BOOST_FORCEINLINE void for_each_arc(const Arcs& arcs, vertex_id u, Visit visit)
{
    arcs.any_arc(u,
        [&](const auto& arc) BOOST_GRAPH_ZDO_INLINED
        { return visit(arc), false; });
}

template <class Arcs, class Visit>
void for_each_arc(const Arcs& arcs, Visit visit)
{
    const auto& rows = arcs.in_order(true);
    for (vertex_id u = 0, size = arcs.size(); u < size; ++u)
        for_each_arc(rows, u, visit);
}

// read(arc_view) for the one arc at that place.
template <class Arcs, class Read>
BOOST_FORCEINLINE auto read_arc(const Arcs& arcs, arc_place place, Read read)
{
    std::invoke_result_t<Read, arc_view<typename Arcs::weight_type>> result{};
    BOOST_VERIFY(arcs.any_arc(
        place.tail,
        [&](const auto& arc) BOOST_GRAPH_ZDO_INLINED
        { return result = read(arc), true; },
        place.slot));
    return result;
}

template <class Arcs>
typename Arcs::weight_type weight_at(const Arcs& arcs, arc_place place)
{
    return read_arc(arcs, place, [](const auto& arc) { return arc.weight; });
}

template <class Arcs>
std::vector<edge_in<Arcs>> edges_at(
    const Arcs& arcs, const std::vector<arc_place>& places)
{
    std::vector<edge_in<Arcs>> edges;
    edges.reserve(places.size());
    for (const arc_place place : places)
        edges.push_back(arcs.edge(place));
    return edges;
}

// The checks in one scan of every vertex, counting each vertex as one.
template <class Arcs>
std::size_t pass_cost(const Arcs& arcs)
{
    return arcs.arc_count() + arcs.size();
}

// A graph with fewer stays in the cache, however it is stored. A pass over it
// gains little from prefetching, or from a copy.
inline constexpr std::size_t fewest_uncached_arcs = 1U << 17U;

// Most of Arcs, for a model that numbers its arcs row by row. It has first(u)
// for u up to size(), head(id) and weight(tail, id).
template <class Model>
class numbered_arcs
{
public:
    arc_id id(arc_place place) const
    {
        return model().first(place.tail) + place.slot;
    }
    std::size_t arc_count() const { return model().first(model().size()); }
    std::size_t degree(vertex_id u) const
    {
        return model().first(u + 1) - model().first(u);
    }

    template <class Test>
    BOOST_FORCEINLINE bool any_arc(
        vertex_id u, Test test, arc_slot from = 0) const
    {
        const arc_id first = model().first(u);
        for (arc_id a = first + from, end = model().first(u + 1); a != end; ++a)
            if (test(arc_view<typename Model::weight_type>{
                    {u, arc_slot(a - first)}, model().head(a),
                    model().weight(u, a)}))
                return true;
        return false;
    }

    const Model& in_order(bool) const { return model(); }
    const Model& expect_passes() const { return model(); }

private:
    const Model& model() const { return static_cast<const Model&>(*this); }
};

} // namespace boost::label_correcting::detail

#endif
