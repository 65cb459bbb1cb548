// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_LABEL_CORRECTING_DETAIL_IN_PLACE_ARCS_HPP
#define BOOST_GRAPH_LABEL_CORRECTING_DETAIL_IN_PLACE_ARCS_HPP

// A graph's own out-edges or in-edges, for cached_arcs to read. Where they are
// in no array, finding a slot walks along the row.

#include <boost/graph/label_correcting/detail/graph/arcs.hpp>
#include <boost/graph/label_correcting/detail/graph/boost_internals.hpp>

namespace boost::label_correcting::detail
{

// Numbering may be a reference.
template <class Graph, class WeightMap, class Numbering,
    bool IsIncoming = false>
class in_place_arcs
{
    using iterator = decltype(detail::incident_edges<IsIncoming>(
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
        return detail::incident_edges<IsIncoming>(
            m_numbering.descriptor(u), m_graph);
    }

    std::size_t degree(vertex_id u) const
    {
        return detail::narrow_count(detail::count_up_to(row(u)));
    }

    // Exact for arrays. Lists are sampled, since counting them costs nearly as
    // much as copying them.
    std::size_t estimated_arc_count() const
    {
        const vertex_id rows
            = has_random_access ? size() : (std::min)(size(), 64U);
        std::uintmax_t count = 0;
        for (vertex_id i = 0; i < rows; ++i)
            count += rows == size()
                ? degree(i)
                : detail::count_up_to(
                    row(detail::sample_vertex(i, size())), size());
        return std::size_t(rows == size() ? count : count * size() / rows);
    }

    // As any_arc, and adds the arcs that it asks about to `steps`.
    template <class Test>
    BOOST_FORCEINLINE bool read_row(
        vertex_id u, Test& test, arc_slot from, std::size_t& steps) const
    {
        auto [e, end] = row(u);
        std::size_t slot = from;
        for (skip(e, from); e != end; ++e, ++slot)
        {
            const edge_of<Graph>& edge = *e;
            if (test(arc_view<weight_type>{{u, arc_slot(slot)},
                    head_of(u, edge), detail::read_map(m_weight, edge)}))
                return steps += slot - from + 1, true;
        }
        steps += narrow_count(slot) - from;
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

    // For a pass that is at u.
    BOOST_FORCEINLINE void prefetch_in_order(
        [[maybe_unused]] vertex_id u, [[maybe_unused]] bool is_upward) const
    {
        if constexpr (has_random_access && is_detected<open_blocks, iterator>)
        {
            constexpr vertex_id ahead = 8;
            const vertex_id step = is_upward ? ahead : 0 - ahead;
            if (u + step < size() && u + 2 * step < size())
                detail::prefetch_blocks(row(u + 2 * step), row(u + step));
        }
    }

private:
    // An undirected graph may give its in-edges either way round.
    BOOST_FORCEINLINE vertex_id head_of(
        vertex_id u, const edge_of<Graph>& e) const
    {
        const vertex_id v
            = m_numbering.id(detail::far_end<IsIncoming>(e, m_graph));
        return IsIncoming && is_undirected<Graph> && v == u
            ? m_numbering.id(target(e, m_graph))
            : v;
    }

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
