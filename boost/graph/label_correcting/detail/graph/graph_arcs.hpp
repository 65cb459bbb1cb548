// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_LABEL_CORRECTING_DETAIL_GRAPH_ARCS_HPP
#define BOOST_GRAPH_LABEL_CORRECTING_DETAIL_GRAPH_ARCS_HPP

// Chooses the Arcs for a Boost.Graph graph. Each also has numbering().

#include <boost/graph/label_correcting/detail/graph/cached_arcs.hpp>
#include <boost/graph/label_correcting/detail/graph/csr_arcs.hpp>
#include <boost/graph/label_correcting/detail/graph/vertex_numbering.hpp>

namespace boost::label_correcting::detail
{

// A graph that only lists its edges has no rows to read, so it is copied.
template <class Graph, class WeightMap, class Numbering>
class edge_list_arcs : public arc_table<map_value<WeightMap>>
{
    using table = arc_table<map_value<WeightMap>>;

public:
    edge_list_arcs(const Graph& g, const WeightMap& weight, Numbering numbering)
        : m_numbering(std::move(numbering))
    {
        const auto for_each_listed = [&](auto visit)
        {
            for_each_in(edges(g),
                [&](const edge_of<Graph>& e)
                {
                    const vertex_id u = m_numbering.id(source(e, g));
                    const vertex_id v = m_numbering.id(target(e, g));
                    visit(u, v, e);
                    if constexpr (is_undirected<Graph>)
                        visit(v, u, e);
                });
        };
        std::size_t count = 0;
        table::operator=(table(
            m_numbering.size(), without_origins,
            [&](std::size_t* degrees)
            {
                for_each_listed([&](vertex_id u, vertex_id, const auto&)
                    { ++degrees[u], ++count; });
            },
            [&](auto add)
            {
                m_edges.resize(count);
                for_each_listed([&](vertex_id u, vertex_id v, const auto& e)
                    { m_edges[add(u, v, read_map(weight, e))] = e; });
            }));
    }

    const Numbering& numbering() const { return m_numbering; }
    edge_of<Graph> edge(arc_place place) const
    {
        return m_edges[this->id(place)];
    }
    edge_of<Graph> edge(vertex_id, arc_id a) const { return m_edges[a]; }

private:
    Numbering m_numbering;
    std::vector<edge_of<Graph>> m_edges;
};

// With these, expect_passes() ends all reading of the weight map.
template <class Graph, class WeightMap, class IndexMap = no_index_map>
auto make_copyable_arcs(const Graph& g, const WeightMap& weight,
    const vertex_hints<vertex_of<Graph>>& hints, IndexMap index = {})
{
    using numbering = vertex_numbering<Graph, IndexMap>;
    if constexpr (lists_out_edges<Graph>)
        return cached_arcs(in_place_arcs<Graph, WeightMap, numbering>(
            g, weight, numbering(g, index, hints)));
    else
        return edge_list_arcs(g, weight, numbering(g, index, hints));
}

template <class Graph, class WeightMap, class IndexMap = no_index_map>
auto make_arcs(const Graph& g, const WeightMap& weight,
    [[maybe_unused]] const vertex_hints<vertex_of<Graph>>& hints = {},
    [[maybe_unused]] IndexMap index = {})
{
    if constexpr (has_open_rows<Graph>)
        return csr_arcs<Graph, WeightMap>(g, weight);
    else
        return make_copyable_arcs(g, weight, hints, index);
}

// Only a graph that does not list its vertices has a use for the hint.
template <class Graph>
vertex_hints<vertex_of<Graph>> hint_root(
    [[maybe_unused]] const vertex_of<Graph>& root)
{
    vertex_hints<vertex_of<Graph>> hints;
    if constexpr (!lists_vertices<Graph>)
        hints.roots.push_back(root);
    return hints;
}

} // namespace boost::label_correcting::detail

#endif
