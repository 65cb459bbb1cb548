// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_LABEL_CORRECTING_DETAIL_IN_PLACE_ARCS_HPP
#define BOOST_GRAPH_LABEL_CORRECTING_DETAIL_IN_PLACE_ARCS_HPP

// A graph's own out-edges or in-edges as Arcs. Where they are in no array,
// finding a slot walks along the row; cached_arcs amortises that.

#include <boost/graph/label_correcting/detail/graph/arcs_concept.hpp>
#include <boost/graph/label_correcting/detail/graph/graph_kinds.hpp>
#include <boost/graph/label_correcting/detail/graph/maps.hpp>

namespace boost::label_correcting::detail
{

// An adjacency_list's, whose rows and properties can be prefetched.
template <class Iterator>
using stored_edges_expression
    = decltype(prefetch(&*(std::declval<Iterator>().base() - 1)),
        prefetch((*std::declval<Iterator>()).get_property()));

// Numbering may be a reference. Of BidirectionalArcs it has only reversed().
template <class Graph, class WeightMap, class Numbering,
    bool IsIncoming = false>
class in_place_arcs
{
    using iterator = decltype(incident_edges<IsIncoming>(
        std::declval<vertex_of<Graph>>(), std::declval<const Graph&>())
                                  .first);

public:
    using weight_type = map_value<WeightMap>;

    static constexpr bool has_random_access = is_random_access<iterator>;

    in_place_arcs(const Graph& g, const WeightMap& weight, Numbering numbering)
        : m_graph(g), m_weight(weight),
          m_numbering(std::forward<Numbering>(numbering))
    {
    }

    const auto& numbering() const { return m_numbering; }
    vertex_id size() const { return m_numbering.size(); }

    auto row(vertex_id u) const
    {
        return incident_edges<IsIncoming>(m_numbering.descriptor(u), m_graph);
    }

    std::size_t degree(vertex_id u) const
    {
        return narrow_count(count_up_to(row(u)));
    }

    std::size_t arc_count() const
    {
        std::size_t count = 0;
        for (vertex_id u = 0; u < size(); ++u)
            count += degree(u);
        return count;
    }

    template <class Test>
    BOOST_FORCEINLINE bool any_arc(
        vertex_id u, Test test, arc_slot from = 0) const
    {
        auto [e, end] = row(u);
        std::size_t slot = from;
        for (skip(e, from); e != end; ++e, ++slot)
        {
            const edge_of<Graph>& edge = *e;
            if (test(arc_view<weight_type>{{u, arc_slot(slot)},
                    m_numbering.id(far_end<IsIncoming>(edge, m_graph)),
                    read_map(m_weight, edge)}))
                return true;
        }
        narrow_count(slot);
        return false;
    }

    edge_of<Graph> edge(arc_place place) const
    {
        iterator e = row(place.tail).first;
        skip(e, place.slot);
        return *e;
    }

    template <class G = Graph, class = std::enable_if_t<lists_in_edges<G>>>
    in_place_arcs<G, WeightMap, const std::decay_t<Numbering>&, !IsIncoming>
    reversed() const
    {
        return {m_graph, m_weight, m_numbering};
    }

    const in_place_arcs& in_order(bool) const { return *this; }
    const in_place_arcs& expect_passes() const { return *this; }

    static void prefetch_vertex(vertex_id) { }
    static void prefetch_row(vertex_id) { }

    // For a pass that is at u. An adjacency_list has each row, and each edge's
    // properties, in a block of their own. The row must arrive before its
    // properties can be asked for.
    BOOST_FORCEINLINE void prefetch_in_order(
        [[maybe_unused]] vertex_id u, [[maybe_unused]] bool is_upward) const
    {
        if constexpr (has_random_access
            && is_detected<stored_edges_expression, iterator>)
        {
            constexpr vertex_id ahead = 8;
            const vertex_id step = is_upward ? ahead : 0 - ahead;
            if (u + step >= size() || u + 2 * step >= size())
                return;
            if (const auto [e, end] = row(u + 2 * step); e != end)
            {
                prefetch(&*e.base());
                prefetch(&*(end.base() - 1));
            }
            // The rest of a longer row would be evicted before its turn.
            auto [e, end] = row(u + step);
            for (end = end - e > 256 ? e + 256 : end; e != end; ++e)
                prefetch((*e).get_property());
        }
    }

private:
    BOOST_FORCEINLINE static void skip(iterator& e, arc_slot count)
    {
        if constexpr (has_random_access)
            e += static_cast<
                typename std::iterator_traits<iterator>::difference_type>(
                count);
        else
            for (; count != 0; --count)
                ++e;
    }

    const Graph& m_graph;
    WeightMap m_weight;
    Numbering m_numbering;
};

} // namespace boost::label_correcting::detail

#endif
