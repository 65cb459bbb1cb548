// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_LABEL_CORRECTING_DETAIL_IN_ARC_PLACES_HPP
#define BOOST_GRAPH_LABEL_CORRECTING_DETAIL_IN_ARC_PLACES_HPP

// Each arc's place among the arcs grouped by head, and the way back from a
// place to its arc. The way back is needed only after remember() for that arc.

#include <boost/graph/label_correcting/detail/graph/in_arcs.hpp>

namespace boost::label_correcting::detail
{

// Counting takes one pass. The writes that go all over, which make a full index
// dear, are left to remember(), and most arcs never need it.
template <class Arcs>
class counted_places
{
public:
    template <bool IsWatched>
    counted_places(const Arcs& arcs,
        [[maybe_unused]] std::bool_constant<IsWatched> is_watched)
        : m_arcs(arcs), m_ranks(arc_count(arcs)), m_known(arc_count(arcs)),
          m_first(count_in_arcs(arcs, 0,
              [&](arc_id a, std::size_t earlier)
              { m_ranks[a] = static_cast<arc_slot>(earlier); }))
    {
        if constexpr (IsWatched && lists_in_edges<typename Arcs::graph_type>)
        {
            const indexed_in_arcs<Arcs> in(arcs, is_watched);
            for (vertex_id v = 0; v < arcs.size(); ++v)
                for (std::size_t at = first(v); at != first(v + 1); ++at)
                    m_ranks[in.arc(at)] = static_cast<arc_slot>(at - first(v));
        }
    }

    std::size_t first(vertex_id v) const { return m_first[v]; }
    std::size_t of(arc_id a) const
    {
        return first(m_arcs.head(a)) + m_ranks[a];
    }

    void remember(std::size_t at, vertex_id u, arc_id a)
    {
        m_known[at] = {u, static_cast<arc_slot>(a - m_arcs.first(u))};
    }
    vertex_id tail(std::size_t at) const { return m_known[at].tail; }
    arc_id arc(std::size_t at) const
    {
        return m_arcs.first(tail(at)) + m_known[at].slot;
    }

    BOOST_FORCEINLINE void prefetch_offset(vertex_id v) const
    {
        prefetch(&m_first[v]);
    }
    BOOST_FORCEINLINE void prefetch_places(vertex_id u) const
    {
        prefetch(m_ranks.data() + m_arcs.first(u));
    }

private:
    struct known_arc
    {
        vertex_id tail;
        arc_slot slot;
    };

    const Arcs& m_arcs;
    buffer<arc_slot> m_ranks;
    buffer<known_arc> m_known;
    buffer<std::size_t> m_first;
};

// A bidirectional compressed_sparse_row_graph has the way back already.
template <class Arcs>
class csr_places : public csr_in_arcs<Arcs>
{
public:
    template <class IsWatched>
    csr_places(const Arcs& arcs, IsWatched is_watched)
        : csr_in_arcs<Arcs>(arcs, is_watched), m_arcs(arcs),
          m_places(arc_count(arcs))
    {
        for (std::size_t at = 0, end = arc_count(arcs); at != end; ++at)
            m_places[this->arc(at)] = static_cast<edge_index>(at);
    }

    std::size_t of(arc_id a) const
    {
        return static_cast<std::size_t>(m_places[a]);
    }
    static void remember(std::size_t, vertex_id, arc_id) { }

    BOOST_FORCEINLINE void prefetch_places(vertex_id u) const
    {
        prefetch(m_places.data() + m_arcs.first(u));
    }

private:
    using edge_index =
        typename traits_of<typename Arcs::graph_type>::edges_size_type;

    const Arcs& m_arcs;
    buffer<edge_index> m_places;
};

template <class Arcs>
using in_arc_places = std::conditional_t<has_in_arcs_in_place<Arcs>,
    csr_places<Arcs>, counted_places<Arcs>>;

} // namespace boost::label_correcting::detail

#endif
