// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_LABEL_CORRECTING_DETAIL_IN_ARCS_HPP
#define BOOST_GRAPH_LABEL_CORRECTING_DETAIL_IN_ARCS_HPP

// The arcs into each vertex, which ZDO tests before it scans.

#include <boost/graph/label_correcting/detail/graph/arcs.hpp>
#include <boost/graph/label_correcting/detail/support/buffer.hpp>

#include <vector>

namespace boost::label_correcting::detail
{

// For each v, the number of arcs into the vertices before it, at [v + shift].
// Calls on_arc(a, the number of earlier arcs with the same head).
template <class Arcs, class OnArc>
buffer<std::size_t> count_in_arcs(
    const Arcs& arcs, std::size_t shift, OnArc on_arc)
{
    buffer<std::size_t> first(arcs.size() + shift + 1, 0);
    std::size_t* const counts = first.data() + shift + 1;
    for (arc_id a = 0, end = arc_count(arcs); a != end; ++a)
        on_arc(a, counts[arcs.head(a)]++);
    std::size_t sum = 0;
    for (vertex_id v = 0; v < arcs.size(); ++v)
        counts[v] = sum += narrow_count(counts[v]);
    return first;
}

// An index built from the out-arcs. The order of the arcs into a vertex decides
// nothing, so it is the graph's own only if a visitor might count on that.
template <class Arcs>
class indexed_in_arcs
{
public:
    template <bool IsWatched>
    indexed_in_arcs(const Arcs& arcs, std::bool_constant<IsWatched>)
        : m_arcs(arcs),
          m_first(count_in_arcs(arcs, 1, [](arc_id, std::size_t) {})),
          m_in(arc_count(arcs))
    {
        // A counting sort by head.
        std::size_t* const cursor = m_first.data() + 1;
        for (vertex_id u = 0; u < arcs.size(); ++u)
        {
            arc_slot slot = 0;
            for_each_arc(arcs, u,
                [&](arc_id a) {
                    m_in[cursor[arcs.head(a)]++]
                        = {u, slot++, arcs.weight(u, a)};
                });
        }
        if constexpr (IsWatched)
            if constexpr (lists_in_edges<typename Arcs::graph_type>)
                follow_graph_order();
    }

    // The arcs into v are at [first(v), first(v + 1)).
    std::size_t first(vertex_id v) const { return m_first[v]; }
    vertex_id tail(std::size_t at) const { return m_in[at].tail; }
    const auto& weight(std::size_t at) const { return m_in[at].weight; }
    arc_id arc(std::size_t at) const
    {
        return m_arcs.first(tail(at)) + m_in[at].slot;
    }

    BOOST_FORCEINLINE void prefetch_offset(vertex_id v) const
    {
        prefetch(&m_first[v]);
    }
    BOOST_FORCEINLINE void prefetch_arcs(vertex_id v) const
    {
        prefetch(m_in.data() + first(v));
        prefetch(m_in.data() + first(v + 1));
    }

private:
    struct in_arc
    {
        vertex_id tail;
        arc_slot slot;
        typename Arcs::weight_type weight;
    };

    // Matches in-edges to arcs by tail. Parallel arcs keep their order.
    void follow_graph_order()
    {
        const auto& g = m_arcs.graph();
        const auto& numbering = m_arcs.numbering();
        std::vector<arc_slot> next_from(m_arcs.size());
        std::vector<in_arc> ordered;
        for (vertex_id v = 0; v < m_arcs.size(); ++v)
        {
            const std::size_t begin = first(v);
            const std::size_t count = first(v + 1) - begin;
            for (auto i = static_cast<arc_slot>(count); i-- > 0;)
                next_from[m_in[begin + i].tail] = i;
            ordered.clear();
            for_each_in(in_edges(numbering.descriptor(v), g),
                [&](const auto& e)
                {
                    const vertex_id tail = numbering.id(source(e, g));
                    const arc_slot i = next_from[tail]++;
                    if (i < count && m_in[begin + i].tail == tail)
                        ordered.push_back(m_in[begin + i]);
                });
            // A graph may list an undirected loop once here and twice there.
            if (ordered.size() == count)
                for (std::size_t i = 0; i < count; ++i)
                    m_in[begin + i] = std::move(ordered[i]);
        }
    }

    const Arcs& m_arcs;
    buffer<std::size_t> m_first;
    buffer<in_arc> m_in;
};

// The in-edges of a bidirectional compressed_sparse_row_graph, in place, with
// the same members.
template <class Arcs>
class csr_in_arcs
{
public:
    template <class IsWatched>
    csr_in_arcs(const Arcs& arcs, IsWatched)
        : m_arcs(arcs), m_first(arcs.graph().m_backward.m_rowstart.data()),
          m_tails(arcs.graph().m_backward.m_column.data()),
          m_ids(arcs.graph().m_backward.m_edge_properties.data())
    {
    }

    std::size_t first(vertex_id v) const
    {
        return static_cast<std::size_t>(m_first[v]);
    }
    vertex_id tail(std::size_t at) const
    {
        return static_cast<vertex_id>(m_tails[at]);
    }
    auto weight(std::size_t at) const
    {
        return m_arcs.weight(tail(at), arc(at));
    }
    arc_id arc(std::size_t at) const { return static_cast<arc_id>(m_ids[at]); }

    BOOST_FORCEINLINE void prefetch_offset(vertex_id v) const
    {
        prefetch(m_first + v);
    }
    BOOST_FORCEINLINE void prefetch_arcs(vertex_id v) const
    {
        prefetch(m_tails + first(v));
        prefetch(m_ids + first(v));
    }

private:
    using graph_type = typename Arcs::graph_type;
    using edge_index = typename traits_of<graph_type>::edges_size_type;

    const Arcs& m_arcs;
    const edge_index* m_first;
    const vertex_of<graph_type>* m_tails;
    const edge_index* m_ids;
};

// Boost keeps these members to itself. If they go, the index serves.
template <class Graph>
using backward_rows_expression = std::enable_if_t<has_open_rows<Graph>
    && std::is_same_v<decltype(std::declval<const Graph&>().m_backward.m_rowstart.data()), const typename traits_of<Graph>::edges_size_type*>
    && std::is_same_v<decltype(std::declval<const Graph&>().m_backward.m_column.data()), const vertex_of<Graph>*>
    && std::is_same_v<decltype(std::declval<const Graph&>().m_backward.m_edge_properties.data()), const typename traits_of<Graph>::edges_size_type*>>;

template <class Arcs>
inline constexpr bool has_in_arcs_in_place
    = is_detected<backward_rows_expression, typename Arcs::graph_type>;

template <class Arcs>
using in_arcs_for = std::conditional_t<has_in_arcs_in_place<Arcs>,
    csr_in_arcs<Arcs>, indexed_in_arcs<Arcs>>;

} // namespace boost::label_correcting::detail

#endif
