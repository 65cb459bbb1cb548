// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_LABEL_CORRECTING_DETAIL_PACKED_ARCS_HPP
#define BOOST_GRAPH_LABEL_CORRECTING_DETAIL_PACKED_ARCS_HPP

// Any graph's edges, copied once into a flat array. An undirected edge gives
// two arcs. The copy costs one pass of pointer chasing and saves all the rest.

#include <boost/graph/label_correcting/detail/graph/vertex_numbering.hpp>

#include <numeric>
#include <vector>

namespace boost::label_correcting::detail
{

// KeepEdges makes edge() constant-time, for visitors that ask at every step.
template <class Graph, class WeightMap, class IndexMap = no_index_map,
    bool KeepEdges = false>
class packed_arcs
{
public:
    using graph_type = Graph;
    using weight_type = map_value<WeightMap>;
    static constexpr bool is_in_place = false;

    packed_arcs(const Graph& g, const WeightMap& weight, IndexMap index,
        const vertex_hints<vertex_of<Graph>>& hints)
        : m_graph(g), m_vertices(g, index, hints),
          m_first(std::size_t(size()) + 1)
    {
        if constexpr (lists_out_edges<Graph>)
            pack_out_edges(weight);
        else
            pack_edge_list(weight);
    }

    const Graph& graph() const { return m_graph; }
    const auto& numbering() const { return m_vertices; }
    vertex_id size() const { return m_vertices.size(); }

    // The arcs of u are [first(u), first(u + 1)).
    arc_id first(vertex_id u) const { return m_first[u]; }
    vertex_id head(arc_id a) const { return m_arcs[a].head; }
    const weight_type& weight(vertex_id, arc_id a) const
    {
        return m_arcs[a].weight;
    }

    edge_of<Graph> edge([[maybe_unused]] vertex_id u, arc_id a) const
    {
        if constexpr (keeps_edges)
            return m_edges[a];
        else
        {
            auto e = out_edges(m_vertices.descriptor(u), m_graph).first;
            for (arc_id at = first(u); at != a; ++at)
                ++e;
            return *e;
        }
    }

    void prefetch_offset(vertex_id u) const { prefetch(&m_first[u]); }
    void prefetch_arcs(vertex_id u) const
    {
        prefetch(m_arcs.data() + first(u));
    }

private:
    static constexpr bool keeps_edges = KeepEdges || !lists_out_edges<Graph>;

    struct arc
    {
        vertex_id head;
        weight_type weight;
    };

    // Degrees are cheap only where the iterators can subtract.
    void reserve()
    {
        using category = typename std::iterator_traits<
            typename traits_of<Graph>::out_edge_iterator>::iterator_category;
        if constexpr (std::is_convertible_v<category,
                          std::random_access_iterator_tag>)
        {
            std::size_t count = 0;
            for (vertex_id u = 0; u < size(); ++u)
                count += static_cast<std::size_t>(
                    out_degree(m_vertices.descriptor(u), m_graph));
            m_arcs.reserve(count);
            m_edges.reserve(keeps_edges ? count : 0);
        }
    }

    void pack_out_edges(const WeightMap& weight)
    {
        reserve();
        for (vertex_id u = 0; u < size(); ++u)
        {
            for_each_in(out_edges(m_vertices.descriptor(u), m_graph),
                [&](const edge_of<Graph>& e)
                {
                    const vertex_id v = m_vertices.id(target(e, m_graph));
                    arc& added = m_arcs.emplace_back();
                    added.head = v;
                    added.weight = read_map(weight, e);
                    if constexpr (keeps_edges)
                        m_edges.push_back(e);
                });
            m_first[u + 1]
                = m_first[u] + narrow_count(m_arcs.size() - m_first[u]);
        }
    }

    template <class Visit>
    void for_each_listed_arc(Visit visit) const
    {
        for_each_in(edges(m_graph),
            [&](const edge_of<Graph>& e)
            {
                const vertex_id u = m_vertices.id(source(e, m_graph));
                const vertex_id v = m_vertices.id(target(e, m_graph));
                visit(u, v, e);
                if constexpr (is_undirected<Graph>)
                    visit(v, u, e);
            });
    }

    // A stable counting sort by tail.
    void pack_edge_list(const WeightMap& weight)
    {
        for_each_listed_arc([&](vertex_id u, vertex_id, const auto&)
            { narrow_count(++m_first[u + 1]); });
        std::partial_sum(m_first.begin(), m_first.end(), m_first.begin());
        m_arcs.resize(m_first.back());
        m_edges.resize(m_first.back());
        std::vector<arc_id> cursor = m_first;
        for_each_listed_arc(
            [&](vertex_id u, vertex_id v, const auto& e)
            {
                m_edges[cursor[u]] = e;
                m_arcs[cursor[u]++] = {v, read_map(weight, e)};
            });
    }

    const Graph& m_graph;
    vertex_numbering<Graph, IndexMap> m_vertices;
    std::vector<arc_id> m_first;
    std::vector<arc> m_arcs;
    std::vector<edge_of<Graph>> m_edges;
};

} // namespace boost::label_correcting::detail

#endif
