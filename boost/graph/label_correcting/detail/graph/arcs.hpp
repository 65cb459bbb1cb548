// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_LABEL_CORRECTING_DETAIL_ARCS_HPP
#define BOOST_GRAPH_LABEL_CORRECTING_DETAIL_ARCS_HPP

// What serves any Arcs: a graph as numbered vertices, each with a row of arcs.
// An undirected edge is two arcs. test/concepts/arcs.hpp states the concept.

#include <boost/graph/label_correcting/detail/support/basics.hpp>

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
        detail::for_each_arc(rows, u, visit);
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
    return detail::read_arc(
        arcs, place, [](const auto& arc) { return arc.weight; });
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

// About the checks in one scan of every vertex, counting each vertex as one.
template <class Arcs>
std::size_t pass_cost(const Arcs& arcs)
{
    return arcs.estimated_arc_count() + arcs.size();
}

// A graph with fewer stays in the cache, however it is stored. A pass over it
// gains little from prefetching, or from a copy.
inline constexpr std::size_t fewest_uncached_arcs = 1U << 17U;

// Completes NumberedArcs for a model that has size, first, head and weight.
template <class Model>
class numbered_arcs
{
public:
    arc_id id(arc_place place) const
    {
        return model().first(place.tail) + place.slot;
    }
    std::size_t arc_count() const { return model().first(model().size()); }
    std::size_t estimated_arc_count() const { return arc_count(); }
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
