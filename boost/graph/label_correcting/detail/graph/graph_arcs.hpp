// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_LABEL_CORRECTING_DETAIL_GRAPH_ARCS_HPP
#define BOOST_GRAPH_LABEL_CORRECTING_DETAIL_GRAPH_ARCS_HPP

// Chooses the GraphArcs for a Boost.Graph graph.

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
                for_each(
                    [&](vertex_id u, vertex_id v, const Edge& e)
                    {
                        // An edge need have no default constructor.
                        if (m_edges.empty())
                            m_edges.assign(count, e);
                        m_edges[add(u, v, detail::read_map(weight, e))] = e;
                    });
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
                detail::for_each_listed_arc(g,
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

template <class Graph, class Tag, class Map>
using own_map = std::enable_if_t<
    is_among<Map, decltype(get(Tag(), std::declval<Graph&>())),
        decltype(get(Tag(), std::declval<const Graph&>()))>>;
template <class Graph, class Map,
    class List = typename Graph::edge_property_type>
using own_weights = own_map<Graph,
    std::enable_if_t<lookup_one_property<List, edge_weight_t>::found,
        edge_weight_t>,
    Map>;
template <class Graph, class Map, class Bundle = typename Graph::edge_bundled>
using own_member = own_map<Graph,
    std::enable_if_t<!std::is_same_v<Bundle, no_property>,
        map_value<Map> Bundle::*>,
    Map>;

// Whether a map is neither the graph's edge_weight nor a member of its bundle.
template <class Graph, class Map>
struct is_foreign_map
    : std::bool_constant<!(is_detected<own_weights, Graph,
                               Map> || is_detected<own_member, Graph, Map>)>
{
};
template <class Graph, class... Filters, class Map>
struct is_foreign_map<filtered_graph<Graph, Filters...>, Map>
    : is_foreign_map<std::remove_const_t<Graph>, Map>
{
};

// Reads every weight at once, in both directions.
template <class Arcs, class = void>
struct copied_arcs : Arcs
{
    explicit copied_arcs(Arcs arcs) : Arcs(std::move(arcs))
    {
        this->expect_passes();
    }
};

template <class Arcs>
struct copied_arcs<Arcs, std::enable_if_t<is_bidirectional<Arcs>>>
    : copied_arcs<Arcs, int>
{
    explicit copied_arcs(Arcs arcs) : copied_arcs<Arcs, int>(std::move(arcs))
    {
        m_in.expect_passes();
    }
    const auto& reversed() const { return m_in; }

    reversed_expression<Arcs> m_in = Arcs::reversed();
};

// Where the caller's maps will change meanwhile, only the graph's own weights
// are read in place. Any others might depend on those maps.
template <bool MapsChange = false, class Graph, class WeightMap,
    class IndexMap = no_index_map>
auto make_arcs(const Graph& g, const WeightMap& weight,
    [[maybe_unused]] const vertex_hints<vertex_of<Graph>>& hints = {},
    [[maybe_unused]] IndexMap index = {})
{
    if constexpr (std::conjunction_v<std::bool_constant<MapsChange>,
                      is_foreign_map<Graph, WeightMap>>)
        return copied_arcs(detail::make_copyable_arcs(g, weight, hints, index));
    else if constexpr (has_open_rows<Graph>)
        return csr_arcs<Graph, WeightMap>(g, weight, detail::out_rows(g));
    else
        return detail::make_copyable_arcs(g, weight, hints, index);
}

// Only a graph that does not list its vertices has a use for the hint.
template <class Graph>
vertex_hints<vertex_of<Graph>> hint_root(const vertex_of<Graph>& root)
{
    return {0, std::vector<vertex_of<Graph>>(!lists_vertices<Graph>, root)};
}

} // namespace boost::label_correcting::detail

#endif
