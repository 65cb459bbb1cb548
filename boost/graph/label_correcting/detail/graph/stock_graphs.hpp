// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_LABEL_CORRECTING_DETAIL_STOCK_GRAPHS_HPP
#define BOOST_GRAPH_LABEL_CORRECTING_DETAIL_STOCK_GRAPHS_HPP

// Boost.Graph's graph types by name, without the cost of their headers.

namespace boost
{
template <class, class, class, class, class, class, class>
class adjacency_list;
template <class, class, class, class, class>
class adjacency_matrix;
template <class, class, class, class, class, class>
class compressed_sparse_row_graph;
template <class, class, class>
class directed_graph;
template <class, class, class>
class undirected_graph;
template <class, class, class>
class filtered_graph;
template <class, class>
class reverse_graph;
template <class>
class subgraph;
} // namespace boost

#endif
