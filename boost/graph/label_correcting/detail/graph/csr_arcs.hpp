// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_LABEL_CORRECTING_DETAIL_CSR_ARCS_HPP
#define BOOST_GRAPH_LABEL_CORRECTING_DETAIL_CSR_ARCS_HPP

// A compressed_sparse_row_graph as Arcs. Its rows are arrays already, so it is
// never copied.

#include <boost/graph/label_correcting/detail/graph/in_place_arcs.hpp>
#include <boost/graph/label_correcting/detail/graph/vertex_numbering.hpp>

namespace boost
{
// By name, without the cost of its header.
template <class, class, class, class, class, class>
class compressed_sparse_row_graph;
} // namespace boost

namespace boost::label_correcting::detail
{

// Boost keeps these members to itself. Its public functions give no offset
// past the last vertex, no address to prefetch, and no edge from its number in
// constant time. If the members go, the graph is copied like any other.
template <class Graph>
using rows_expression = std::enable_if_t<
    std::is_same_v<decltype(std::declval<const Graph&>().m_forward.m_rowstart.data()),
        const typename traits_of<Graph>::edges_size_type*>
    && std::is_same_v<decltype(std::declval<const Graph&>().m_forward.m_column.data()), const vertex_of<Graph>*>
    && std::is_constructible_v<edge_of<Graph>, vertex_of<Graph>, typename traits_of<Graph>::edges_size_type>>;

template <class Graph>
inline constexpr bool has_open_rows = false;

template <class... Parameters>
inline constexpr bool
    has_open_rows<compressed_sparse_row_graph<Parameters...>> = is_detected<
        rows_expression, compressed_sparse_row_graph<Parameters...>>;

template <class Graph, class WeightMap>
class csr_arcs : public numbered_arcs<csr_arcs<Graph, WeightMap>>
{
    using vertex = vertex_of<Graph>;
    using edge_index = typename traits_of<Graph>::edges_size_type;

public:
    using weight_type = map_value<WeightMap>;

    csr_arcs(const Graph& g, const WeightMap& weight)
        : m_graph(g), m_weight(weight), m_vertices(g),
          m_first(g.m_forward.m_rowstart.data()),
          m_heads(g.m_forward.m_column.data())
    {
        if (first(size()) > no_vertex / 2)
            for (vertex_id u = 0; u < size(); ++u)
                narrow_count(this->degree(u));
    }

    const auto& numbering() const { return m_vertices; }
    vertex_id size() const { return m_vertices.size(); }

    arc_id first(vertex_id u) const { return static_cast<arc_id>(m_first[u]); }
    vertex_id head(arc_id a) const
    {
        return static_cast<vertex_id>(m_heads[a]);
    }
    weight_type weight(vertex_id u, arc_id a) const
    {
        return read_map(m_weight, edge(u, a));
    }
    edge_of<Graph> edge(arc_place place) const
    {
        return edge(place.tail, this->id(place));
    }
    edge_of<Graph> edge(vertex_id u, arc_id a) const
    {
        return {static_cast<vertex>(u), static_cast<edge_index>(a)};
    }

    template <class G = Graph, class = std::enable_if_t<lists_in_edges<G>>>
    in_place_arcs<G, WeightMap, counting_numbering<vertex, true>, true>
    reversed() const
    {
        return {m_graph, m_weight, m_vertices};
    }
    auto reversed_unordered() const { return reversed(); }

    BOOST_FORCEINLINE void prefetch_vertex(vertex_id u) const
    {
        prefetch(m_first + u);
    }

    // Weights are most often edge properties; if not, the hint is harmless.
    BOOST_FORCEINLINE void prefetch_row(vertex_id u) const
    {
        const arc_id a = first(u);
        prefetch(m_heads + a);
        if constexpr (is_detected<stored_properties, Graph>)
            prefetch(m_graph.m_forward.m_edge_properties.data() + a);
    }

private:
    template <class G>
    using stored_properties
        = decltype(std::declval<const G&>().m_forward.m_edge_properties.data());

    const Graph& m_graph;
    WeightMap m_weight;
    counting_numbering<vertex, true> m_vertices;
    const edge_index* m_first;
    const vertex* m_heads;
};

} // namespace boost::label_correcting::detail

#endif
