// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_LABEL_CORRECTING_DETAIL_CSR_ARCS_HPP
#define BOOST_GRAPH_LABEL_CORRECTING_DETAIL_CSR_ARCS_HPP

// A compressed_sparse_row_graph's out-edges or in-edges as Arcs. Its rows are
// arrays already, so it is never copied.

#include <boost/graph/label_correcting/detail/graph/arcs.hpp>
#include <boost/graph/label_correcting/detail/graph/boost_internals.hpp>
#include <boost/graph/label_correcting/detail/graph/vertex_numbering.hpp>

namespace boost::label_correcting::detail
{

template <class Graph, class WeightMap, bool IsIncoming = false>
class csr_arcs : public numbered_arcs<csr_arcs<Graph, WeightMap, IsIncoming>>
{
    using vertex = vertex_of<Graph>;
    using edge_index = typename traits_of<Graph>::edges_size_type;

public:
    using weight_type = map_value<WeightMap>;

    csr_arcs(const Graph& g, const WeightMap& weight, csr_rows<Graph> rows)
        : m_graph(g), m_weight(weight), m_vertices(g), m_rows(rows)
    {
        if (first(size()) > no_vertex / 2)
            for (vertex_id u = 0; u < size(); ++u)
                detail::narrow_count(this->degree(u));
    }

    const auto& numbering() const { return m_vertices; }
    vertex_id size() const { return m_vertices.size(); }
    arc_id first(vertex_id u) const { return arc_id(m_rows.first[u]); }
    vertex_id head(arc_id a) const { return vertex_id(m_rows.far_ends[a]); }
    weight_type weight(vertex_id u, arc_id a) const
    {
        return detail::read_map(m_weight, edge(u, a));
    }

    edge_of<Graph> edge(arc_place place) const
    {
        return edge(place.tail, this->id(place));
    }
    edge_of<Graph> edge([[maybe_unused]] vertex_id u, arc_id a) const
    {
        if constexpr (IsIncoming)
            return {m_rows.far_ends[a], m_rows.edge_numbers[a]};
        else
            return {static_cast<vertex>(u), static_cast<edge_index>(a)};
    }

    template <class G = Graph, class = open_in_rows<G>>
    csr_arcs<G, WeightMap, true> reversed() const
    {
        return {m_graph, m_weight, detail::in_rows(m_graph)};
    }
    auto reversed_unordered() const { return reversed(); }

    BOOST_FORCEINLINE void prefetch_vertex(vertex_id u) const
    {
        detail::prefetch(m_rows.first + u);
    }
    // Weights are most often edge properties; if not, the hint is harmless.
    BOOST_FORCEINLINE void prefetch_row(vertex_id u) const
    {
        detail::prefetch(m_rows.far_ends + first(u));
        if constexpr (IsIncoming)
            detail::prefetch(m_rows.edge_numbers + first(u));
        else
            detail::prefetch_csr_properties(m_graph, first(u));
    }

private:
    const Graph& m_graph;
    WeightMap m_weight;
    counting_numbering<vertex, true> m_vertices;
    csr_rows<Graph> m_rows;
};

} // namespace boost::label_correcting::detail

#endif
