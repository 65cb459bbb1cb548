// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef GRAPH_ZDO_TEST_SUPPORT_METERED_GRAPH_HPP
#define GRAPH_ZDO_TEST_SUPPORT_METERED_GRAPH_HPP

// A user's own graph, which models Boost.Graph's Vertex List and Bidirectional
// concepts and no more. It notes what is read of it.

#include "plain_graph.hpp"

#include <boost/graph/graph_traits.hpp>
#include <boost/iterator/counting_iterator.hpp>
#include <boost/property_map/function_property_map.hpp>

#include <list>
#include <set>

namespace graph_zdo::test
{

struct metered_category : boost::vertex_list_graph_tag,
                          boost::bidirectional_graph_tag
{
};

// An edge is its position in the plain graph.
template <class Weight, class Row = std::vector<std::size_t>>
struct metered_graph
{
    using vertex_descriptor = unsigned;
    using edge_descriptor = std::size_t;
    using vertex_iterator = boost::counting_iterator<unsigned>;
    using out_edge_iterator = typename Row::const_iterator;
    using in_edge_iterator = typename Row::const_iterator;
    using vertices_size_type = unsigned;
    using degree_size_type = std::size_t;
    using directed_category = boost::directed_tag;
    using edge_parallel_category = boost::allow_parallel_edge_tag;
    using traversal_category = metered_category;
    using edge_property_type = boost::property<boost::edge_weight_t, Weight>;

    explicit metered_graph(plain_graph<Weight> p)
        : plain(std::move(p)), out(plain.size), in(plain.size)
    {
        for (std::size_t e = 0; e < plain.arcs.size(); ++e)
        {
            out[plain.arcs[e].tail].push_back(e);
            in[plain.arcs[e].head].push_back(e);
        }
    }

    auto weights() const
    {
        return boost::make_function_property_map<std::size_t>(
            [this](std::size_t e) { return ++reads, plain.arcs[e].weight; });
    }

    friend auto get(boost::edge_weight_t, const metered_graph& g)
    {
        return g.weights();
    }

    friend auto vertices(const metered_graph& g)
    {
        ++g.vertex_listings;
        return std::pair(vertex_iterator(0), vertex_iterator(num_vertices(g)));
    }
    friend unsigned num_vertices(const metered_graph& g)
    {
        return unsigned(g.plain.size);
    }
    friend unsigned source(std::size_t e, const metered_graph& g)
    {
        return ++g.reads, unsigned(g.plain.arcs[e].tail);
    }
    friend unsigned target(std::size_t e, const metered_graph& g)
    {
        return ++g.reads, unsigned(g.plain.arcs[e].head);
    }
    friend auto out_edges(unsigned u, const metered_graph& g)
    {
        ++g.rows_opened;
        g.out_rows_read.insert(u);
        return std::pair(g.out[u].begin(), g.out[u].end());
    }
    friend auto in_edges(unsigned v, const metered_graph& g)
    {
        ++g.rows_opened;
        g.in_rows_read.insert(v);
        return std::pair(g.in[v].begin(), g.in[v].end());
    }
    friend std::size_t out_degree(unsigned u, const metered_graph& g)
    {
        return g.out[u].size();
    }
    friend std::size_t in_degree(unsigned v, const metered_graph& g)
    {
        return g.in[v].size();
    }
    friend std::size_t degree(unsigned v, const metered_graph& g)
    {
        return g.in[v].size() + g.out[v].size();
    }

    plain_graph<Weight> plain;
    std::vector<Row> out;
    std::vector<Row> in;
    // Of weights and of edges' ends.
    mutable std::size_t reads = 0;
    mutable std::size_t vertex_listings = 0;
    mutable std::size_t rows_opened = 0;
    mutable std::set<unsigned> out_rows_read;
    mutable std::set<unsigned> in_rows_read;
};

} // namespace graph_zdo::test

#endif
