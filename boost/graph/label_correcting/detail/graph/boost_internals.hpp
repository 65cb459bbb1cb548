// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_LABEL_CORRECTING_DETAIL_BOOST_INTERNALS_HPP
#define BOOST_GRAPH_LABEL_CORRECTING_DETAIL_BOOST_INTERNALS_HPP

// All that the library uses of what Boost keeps to itself. Each use is
// detected, and has a public route to fall back on.

#include <boost/graph/label_correcting/detail/graph/graph_kinds.hpp>

namespace boost
{
// By name, without the cost of their headers.
template <class, class, class, class, class, class>
class compressed_sparse_row_graph;
template <class, class, class>
class filtered_graph;
template <class>
class bellman_visitor;
} // namespace boost

namespace boost::label_correcting::detail
{

// The rows of a compressed_sparse_row_graph in one direction. Its public
// functions give no offset past the last vertex, no address to prefetch, and no
// edge from its number. Without these, the graph is read like any other.
template <class Graph>
struct csr_rows
{
    const typename traits_of<Graph>::edges_size_type* first;
    const vertex_of<Graph>* far_ends;
    // Only for the rows of in-edges.
    const typename traits_of<Graph>::edges_size_type* edge_numbers;
};

template <class Graph, class Rows = decltype(Graph::m_forward)>
auto out_rows(const Graph& g) -> decltype(
    csr_rows<Graph>{Rows().m_rowstart.data(), Rows().m_column.data(), {}})
{
    return {g.m_forward.m_rowstart.data(), g.m_forward.m_column.data(), {}};
}

template <class Graph, class Rows = decltype(Graph::m_backward)>
auto in_rows(const Graph& g)
    -> decltype(csr_rows<Graph>{{}, {}, Rows().m_edge_properties.data()})
{
    return {g.m_backward.m_rowstart.data(), g.m_backward.m_column.data(),
        g.m_backward.m_edge_properties.data()};
}

template <class Graph>
using open_out_rows = decltype(edge_of<Graph>(
    vertex_of<Graph>(), *detail::out_rows(std::declval<const Graph&>()).first));
template <class Graph>
using open_in_rows = decltype(detail::in_rows(std::declval<const Graph&>()));
template <class Graph>
using open_properties
    = decltype(std::declval<const Graph&>().m_forward.m_edge_properties.data());

template <class Graph>
inline constexpr bool has_open_rows = false;
template <class... Ps>
inline constexpr bool
    has_open_rows<compressed_sparse_row_graph<Ps...>> = is_detected<
        open_out_rows, compressed_sparse_row_graph<Ps...>>;

template <class Graph>
BOOST_FORCEINLINE void prefetch_csr_properties(
    [[maybe_unused]] const Graph& g, [[maybe_unused]] arc_id a)
{
    if constexpr (is_detected<open_properties, Graph>)
        detail::prefetch(g.m_forward.m_edge_properties.data() + a);
}

// An adjacency_list has each row, and each edge's properties, in a block of
// their own. Without their addresses, nothing is prefetched.
template <class Iterator>
using open_blocks
    = decltype(detail::prefetch(&*(std::declval<Iterator>().base() - 1)),
        detail::prefetch((*std::declval<Iterator>()).get_property()));

// The row must arrive before its properties can be asked for.
template <class Iterator>
BOOST_FORCEINLINE void prefetch_blocks(
    std::pair<Iterator, Iterator> later, std::pair<Iterator, Iterator> sooner)
{
    if (later.first != later.second)
    {
        detail::prefetch(&*later.first.base());
        detail::prefetch(&*(later.second.base() - 1));
    }
    // The rest of a longer row would be evicted before its turn.
    auto [e, end] = sooner;
    for (end = end - e > 256 ? e + 256 : end; e != end; ++e)
        detail::prefetch((*e).get_property());
}

// A bellman_visitor's event visitors. Without them, it gets the five stock
// events through its members, and one that wants more does not compile.
template <class List>
struct open_visitor : bellman_visitor<List>
{
    template <class Self = open_visitor, class = decltype(&Self::m_vis)>
    static List& list_of(bellman_visitor<List>& visitor)
    {
        return visitor.*(&Self::m_vis);
    }
};

template <class List>
using open_event_list = decltype(open_visitor<List>::list_of(
    std::declval<bellman_visitor<List>&>()));

} // namespace boost::label_correcting::detail

#endif
