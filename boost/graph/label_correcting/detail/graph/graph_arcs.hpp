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

// A table of edges that come in any order. for_each(visit) runs twice, and
// calls visit(tail, head, edge) for each.
template <class Edge, class Weight>
class listed_arcs : public arc_table<Weight>
{
public:
    template <class WeightMap, class ForEach>
    listed_arcs(vertex_id size, const WeightMap& weight, ForEach for_each)
    {
        std::size_t count = 0;
        arc_table<Weight>::operator=({size, without_origins,
            [&](std::size_t* degrees)
            {
                for_each([&](vertex_id u, vertex_id, const Edge&)
                    { ++degrees[u], ++count; });
            },
            [&](auto add)
            {
                m_edges.resize(count);
                for_each([&](vertex_id u, vertex_id v, const Edge& e)
                    { m_edges[add(u, v, read_map(weight, e))] = e; });
            }});
    }

    Edge edge(arc_place place) const { return m_edges[this->id(place)]; }
    Edge edge(vertex_id, arc_id a) const { return m_edges[a]; }

private:
    std::vector<Edge> m_edges;
};

// A graph that only lists its edges has no rows to read, so it is copied.
template <class Graph, class WeightMap, class Numbering>
class edge_list_arcs : public listed_arcs<edge_of<Graph>, map_value<WeightMap>>
{
public:
    edge_list_arcs(const Graph& g, const WeightMap& weight, Numbering numbering)
        : listed_arcs<edge_of<Graph>, map_value<WeightMap>>(numbering.size(),
            weight,
            [&](auto visit)
            {
                for_each_listed_arc(g,
                    [&](const auto& u, const auto& v, const auto& e)
                    { visit(numbering.id(u), numbering.id(v), e); });
            }),
          m_numbering(std::move(numbering))
    {
    }

    const Numbering& numbering() const { return m_numbering; }

private:
    Numbering m_numbering;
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
