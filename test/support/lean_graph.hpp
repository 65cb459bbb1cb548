// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef GRAPH_ZDO_TEST_SUPPORT_LEAN_GRAPH_HPP
#define GRAPH_ZDO_TEST_SUPPORT_LEAN_GRAPH_HPP

// A user's own undirected graph that offers as little as it can. Its vertices
// have only <, its edges have no default constructor, and its in_edges are its
// out_edges.

#include <boost/graph/graph_zdo.hpp>

#include <map>
#include <vector>

namespace lean
{

struct vertex
{
    int number;
    bool operator<(vertex other) const { return number < other.number; }
};

struct edge
{
    edge(int u, int v, int w) : tail{u}, head{v}, weight(w) { }
    bool operator==(const edge& other) const
    {
        return tail.number == other.tail.number
            && head.number == other.head.number;
    }

    vertex tail;
    vertex head;
    int weight;
};

struct category : boost::bidirectional_graph_tag, boost::vertex_list_graph_tag
{
};

struct graph
{
    using vertex_descriptor = vertex;
    using edge_descriptor = edge;
    using directed_category = boost::undirected_tag;
    using edge_parallel_category = boost::allow_parallel_edge_tag;
    using traversal_category = category;

    // A path with these weights, among many lone vertices.
    explicit graph(const std::vector<int>& weights)
    {
        for (int v = 0; v < 200; ++v)
            all.push_back({v});
        int v = 0;
        for (const int weight : weights)
        {
            rows[{v}].emplace_back(v, v + 1, weight);
            rows[{v + 1}].emplace_back(v + 1, v, weight);
            ++v;
        }
    }

    friend auto vertices(const graph& g)
    {
        return std::pair(g.all.begin(), g.all.end());
    }
    friend auto out_edges(vertex u, const graph& g)
    {
        return std::pair(g.rows[u].cbegin(), g.rows[u].cend());
    }
    friend auto in_edges(vertex v, const graph& g) { return out_edges(v, g); }
    friend vertex source(const edge& e, const graph&) { return e.tail; }
    friend vertex target(const edge& e, const graph&) { return e.head; }

    std::vector<vertex> all;
    mutable std::map<vertex, std::vector<edge>> rows;
};

template <class Weight>
struct weights
{
    using key_type = edge;
    using value_type = Weight;
    using reference = Weight;
    using category = boost::readable_property_map_tag;
    friend Weight get(weights, const edge& e) { return Weight(e.weight); }
};

} // namespace lean

#endif
