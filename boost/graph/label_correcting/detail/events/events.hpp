// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_LABEL_CORRECTING_DETAIL_EVENTS_HPP
#define BOOST_GRAPH_LABEL_CORRECTING_DETAIL_EVENTS_HPP

// Turns the algorithms' steps, in ids, into a visitor's events, in descriptors.

#include <boost/graph/label_correcting/detail/events/visitor_dispatch.hpp>
#include <boost/graph/label_correcting/detail/graph/vertex_numbering.hpp>

#include <vector>

namespace boost::label_correcting::detail
{

// The members of Events, each doing nothing.
struct no_events
{
    no_events() = default;
    template <class... Unused>
    explicit no_events(Unused&...)
    {
    }

    template <class Tag, class GetEdge>
    void on_edge(Tag, const GetEdge&) const
    {
    }

    template <class Tag>
    void on_vertex(Tag, vertex_id) const
    {
    }

    template <class Value>
    void on_label(vertex_id, vertex_id, const Value&) const
    {
    }
};

template <class Visitor, class Graph>
struct interests
{
    template <class... Tags>
    static constexpr bool in_edges
        = (detail::listens_to<Tags, Visitor, edge_of<Graph>, Graph>() || ...);

    template <class... Tags>
    static constexpr bool in_vertices
        = (detail::listens_to<Tags, Visitor, vertex_of<Graph>, Graph>() || ...);

    static constexpr bool in_progress
        = in_edges<on_examine_edge, on_edge_relaxed, on_edge_not_relaxed,
              on_probe_edge> || in_vertices<on_examine_vertex, on_finish_vertex, on_defer_vertex, on_detach_vertex>;
};

// The events during a run. Labels go straight to the caller's maps, which the
// visitor may read at any time.
template <class Visitor, class Graph, class Maps>
class visitor_events
{
    using wants = interests<Visitor, Graph>;

public:
    visitor_events(Visitor& visitor, Graph& g, Maps& maps)
        : m_visitor(visitor), m_graph(g), m_maps(maps)
    {
    }

    template <class Tag, class GetEdge>
    void on_edge([[maybe_unused]] Tag tag,
        [[maybe_unused]] const GetEdge& get_edge) const
    {
        if constexpr (wants::template in_edges<Tag>)
            detail::fire(tag, m_visitor, get_edge(), m_graph);
    }

    template <class Tag>
    void on_vertex([[maybe_unused]] Tag tag, [[maybe_unused]] vertex_id v) const
    {
        if constexpr (wants::template in_vertices<Tag>)
            detail::fire(tag, m_visitor, m_maps.descriptor(v), m_graph);
    }

    template <class Value>
    void on_label(vertex_id v, vertex_id parent, const Value& distance) const
    {
        m_maps.write(v, parent, distance);
    }

private:
    Visitor& m_visitor;
    Graph& m_graph;
    Maps& m_maps;
};

template <class Visitor, class Graph, class Maps>
auto events_for(Visitor& visitor, Graph& g, Maps& maps)
{
    return std::conditional_t<interests<Visitor, Graph>::in_progress,
        visitor_events<Visitor, Graph, Maps>, no_events>(visitor, g, maps);
}

template <class Graph, class Visit>
void for_each_edge(const Graph& g, Visit visit)
{
    // edges() on a directedS list draws a false warning from g++.
    if constexpr (lists_out_edges<Graph> && !is_undirected<Graph>)
        detail::for_each_in(vertices(g),
            [&](const vertex_of<Graph>& u)
            { detail::for_each_in(out_edges(u, g), visit); });
    else if constexpr (lists_edges<Graph>)
        detail::for_each_in(edges(g), visit);
    else
    {
        // An undirected edge is listed at both ends.
        const vertex_numbering<Graph, no_index_map> numbering(
            g, no_index_map(), vertex_hints<vertex_of<Graph>>());
        for (vertex_id u = 0; u < numbering.size(); ++u)
            detail::for_each_in(out_edges(numbering.descriptor(u), g),
                [&](const edge_of<Graph>& e)
                {
                    if (u <= numbering.id(target(e, g)))
                        visit(e);
                });
    }
}

// The events after a run; an empty cycle means success.
template <class Visitor, class Graph>
void announce_result([[maybe_unused]] Visitor& visitor,
    [[maybe_unused]] Graph& g, const std::vector<edge_of<Graph>>& cycle)
{
    using wants = interests<Visitor, Graph>;
    if (cycle.empty())
    {
        if constexpr (wants::template in_edges<on_edge_minimized>)
            detail::for_each_edge(g,
                [&](const edge_of<Graph>& e)
                { detail::fire(on_edge_minimized(), visitor, e, g); });
        return;
    }
    if constexpr (detail::listens_to<on_negative_cycle, Visitor,
                      std::vector<edge_of<Graph>>, Graph>())
        detail::fire(on_negative_cycle(), visitor, cycle, g);
    if constexpr (wants::template in_edges<on_edge_not_minimized>)
        detail::fire(on_edge_not_minimized(), visitor, cycle.back(), g);
}

} // namespace boost::label_correcting::detail

#endif
