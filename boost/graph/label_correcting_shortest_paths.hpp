// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_LABEL_CORRECTING_SHORTEST_PATHS_HPP
#define BOOST_GRAPH_LABEL_CORRECTING_SHORTEST_PATHS_HPP

#include <boost/graph/label_correcting/detail/calls/overloads.hpp>
#include <boost/graph/label_correcting/detail/engine/admissible_search.hpp>
#include <boost/graph/label_correcting/detail/engine/dijkstra_passes.hpp>
#include <boost/graph/label_correcting/detail/engine/scan_loop.hpp>

namespace boost
{
namespace label_correcting
{

// Scan orders: Bellman-Ford-Moore, D'Esopo-Pape, Pallottino, Goldfarb-Hao-Kai,
// Dinitz-Itzhak.
struct fifo_order
{
};
struct deque_order
{
};
struct two_queue_order
{
};
struct level_order
{
};
struct dijkstra_order
{
};

// Cycle checks.
struct time_out
{
};
struct walk_to_root
{
};
struct subtree_traversal
{
};
struct subtree_disassembly
{
};
struct admissible_graph_search
{
};

namespace detail
{

// The class for each tag. These are never defined.
fifo_queue order_named(fifo_order);
pape_deque order_named(deque_order);
two_queues order_named(two_queue_order);
level_queue order_named(level_order);
dijkstra_passes_order order_named(dijkstra_order);

template <class Order>
using order_for = decltype(detail::order_named(std::declval<Order>()));

template <class Order, class Check>
auto algorithm_named()
{
    static_assert(is_detected<order_for, Order>,
        "the first template argument must name a scan order");
    using order = order_for<Order>;
    if constexpr (std::is_same_v<Check, time_out>)
        return paired_algorithm<order, time_out_check>();
    else if constexpr (std::is_same_v<Check, walk_to_root>)
        return paired_algorithm<order, walk_to_root_check>();
    else if constexpr (std::is_same_v<Check, subtree_traversal>)
        return paired_algorithm<order, subtree_traversal_check>();
    else if constexpr (std::is_same_v<Check, admissible_graph_search>)
        return paired_algorithm<order, admissible_search_check>();
    else
    {
        static_assert(std::is_same_v<Check, subtree_disassembly>,
            "the second template argument must name a cycle check");
        return paired_algorithm<order, subtree_disassembly_check>();
    }
}

template <class Order, class Check>
using algorithm_for = decltype(detail::algorithm_named<Order, Check>());

} // namespace detail
} // namespace label_correcting

// Any scan order with any cycle check, each named by one of the tags above.
//
// Fills `pred` and `distance` with the shortest paths from `source`, or returns
// a negative cycle that it reaches. Throws std::overflow_error rather than let
// a distance wrap.
template <class Order, class Check, class Graph, class Vertex,
    class PredecessorMap, class DistanceMap, class WeightMap,
    class BellmanFordVisitor = default_bellman_visitor>
shortest_paths_result<label_correcting::detail::edge_type<Graph>>
label_correcting_shortest_paths(Graph&& g, Vertex source, PredecessorMap pred,
    DistanceMap distance, WeightMap weight, BellmanFordVisitor visitor = {})
{
    namespace impl = label_correcting::detail;
    return impl::solve<impl::algorithm_for<Order, Check>>(
        g, impl::short_form(g, source, pred, distance, weight), visitor);
}

// The forms of bellman_ford_shortest_paths; false means a negative cycle.
//   (g, named_params)   (g, N)   (g, N, named_params)
//   (g, N, weight, pred, distance, combine, compare, visitor)
template <class Order, class Check, class Graph, class... StockArguments>
auto label_correcting_shortest_paths(Graph&& g, StockArguments... arguments)
{
    namespace impl = label_correcting::detail;
    return impl::overloads<impl::algorithm_for<Order, Check>>::call(
        g, arguments...);
}

namespace graph
{
namespace label_correcting = boost::label_correcting;
using boost::label_correcting_shortest_paths;
} // namespace graph

} // namespace boost

#endif
