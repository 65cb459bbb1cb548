// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

// A program that compiles, until MISTAKE is defined as a wrong call.

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/adjacency_matrix.hpp>
#include <boost/graph/compressed_sparse_row_graph.hpp>
#include <boost/graph/filtered_graph.hpp>
#include <boost/graph/graph_zdo.hpp>

#include <map>
#include <vector>

using namespace boost;

struct road
{
    int length;
};

using list = adjacency_list<vecS, vecS, directedS, no_property, road>;
using matrix = adjacency_matrix<directedS, no_property, road>;
using rows = compressed_sparse_row_graph<directedS, no_property, road>;
using view = filtered_graph<list, keep_all>;

// Its edges have no ends.
struct endless
{
    using vertex_descriptor = std::size_t;
    using edge_descriptor = const char*;
    using directed_category = directed_tag;
    using edge_parallel_category = allow_parallel_edge_tag;
    using traversal_category = edge_list_graph_tag;
};
std::pair<const char**, const char**> edges(const endless&);

struct program
{
    list g;
    std::vector<int> d;
    std::vector<std::size_t> p;
    std::vector<bool> flags;
    std::map<std::size_t, int> table;
    property_map<list, int road::*>::type w = get(&road::length, g);

    template <class Graph>
    static Graph& any();

    void run()
    {
#ifdef MISTAKE
        (void)MISTAKE;
#endif
    }
};
