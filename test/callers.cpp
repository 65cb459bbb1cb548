// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

// What real programs do with the stock function, and the least a caller owes.

#include "support/random_graphs.hpp"

#include <boost/concept_archetype.hpp>
#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/cycle_canceling.hpp>
#include <boost/graph/graph_concepts.hpp>
#include <boost/graph/graph_zdo.hpp>

#include <forward_list>

namespace graph_zdo::test
{

BOOST_AUTO_TEST_SUITE(callers)

using namespace boost;
using traits = adjacency_list_traits<vecS, vecS, directedS>;
using edge = traits::edge_descriptor;
using network = adjacency_list<vecS, vecS, directedS, no_property,
    property<edge_weight_t, long,
        property<edge_residual_capacity_t, long,
            property<edge_capacity_t, long, property<edge_reverse_t, edge>>>>>;

network circulation(const plain_graph<std::int64_t>& p)
{
    network g(p.size);
    for (const auto& [u, v, weight] : p.arcs)
    {
        const long capacity = 1 + long(num_edges(g) % 5);
        const edge there
            = add_edge(u, v, {weight, {capacity, capacity}}, g).first;
        const edge back = add_edge(v, u, {-weight, {0, 0}}, g).first;
        put(edge_reverse, g, there, back);
        put(edge_reverse, g, back, there);
    }
    return g;
}

// The loop of boost::cycle_canceling, with its own visitor and augmentation.
template <class Solver>
long cancelled_cost(network g, Solver solver)
{
    const auto room = get(edge_residual_capacity, g);
    const auto residual = boost::detail::residual_graph(std::as_const(g), room);
    std::vector<edge> pred(num_vertices(g));
    const auto pred_map
        = make_iterator_property_map(pred.begin(), get(vertex_index, g));
    std::size_t start = 0;
    const boost::detail::RecordEdgeMapAndCycleVertex<decltype(pred_map),
        std::size_t>
        on_cycle(pred_map, start);
    for (std::vector<long> distance(num_vertices(g)); !solver(residual,
             num_vertices(g), distance_map(distance.data()).visitor(on_cycle));)
    {
        boost::detail::augment(
            g, start, start, pred_map, room, get(edge_reverse, g));
        std::fill(distance.begin(), distance.end(), 0);
    }
    return find_flow_cost(g);
}

BOOST_AUTO_TEST_CASE(cycle_cancelling_on_a_filtered_residual_graph)
{
    check_random_graphs(200, small_graph,
        [](const plain_graph<std::int64_t>& p)
        {
            network stock = circulation(p);
            cycle_canceling(stock);
            const long cost = find_flow_cost(stock);
            const bool agrees = cancelled_cost(circulation(p),
                                    [](auto&&... args) {
                                        return adaptive_shortest_paths(args...);
                                    })
                    == cost
                && cancelled_cost(circulation(p),
                       [](auto&&... args)
                       { return zdo_shortest_paths(args...); })
                    == cost;
            return agrees ? "" : "the costs differ";
        });
}

// A number with only the operations that the manual asks for.
class least_number
{
public:
    least_number() = default;
    friend least_number operator+(least_number a, least_number) { return a; }
    friend bool operator<(least_number, least_number) { return false; }
};

// An archetype is empty, so a call compiles and finds no root.
template <class Graph>
void check_archetype()
{
    using vertex = typename graph_traits<Graph>::vertex_descriptor;
    const Graph g;
    const readable_property_map_archetype<
        typename graph_traits<Graph>::edge_descriptor, least_number>
        weight;
    const writable_property_map_archetype<vertex, vertex> pred;
    const read_write_property_map_archetype<vertex, least_number> distance;
    BOOST_TEST(adaptive_shortest_paths(g, 0, weight, pred, distance,
        std::plus<>(), std::less<>(), default_bellman_visitor()));
    BOOST_TEST(zdo_bits_shortest_paths(
        g, 0, weight_map(weight).distance_map(distance)));
    BOOST_TEST(find_negative_cycle(g, weight).empty());
}

// Boost's graph archetypes cannot be run, so these two model one concept each.
struct least_vertex
{
    friend bool operator==(least_vertex, least_vertex) { return true; }
    friend bool operator!=(least_vertex, least_vertex) { return false; }
    friend bool operator<(least_vertex, least_vertex) { return false; }
};

struct least_edge
{
    friend bool operator==(least_edge, least_edge) { return true; }
    friend bool operator!=(least_edge, least_edge) { return false; }
};

template <class Category>
struct least_graph
{
    using vertex_descriptor = least_vertex;
    using edge_descriptor = least_edge;
    using directed_category = directed_tag;
    using edge_parallel_category = allow_parallel_edge_tag;
    using traversal_category = Category;

    friend least_vertex source(least_edge, const least_graph&) { return {}; }
    friend least_vertex target(least_edge, const least_graph&) { return {}; }
};

struct only_edge_list : least_graph<edge_list_graph_tag>
{
    using edge_iterator = std::forward_list<least_edge>::const_iterator;
    using edges_size_type = int;

    friend std::pair<edge_iterator, edge_iterator> edges(const only_edge_list&)
    {
        return {};
    }
    [[maybe_unused]] friend int num_edges(const only_edge_list&) { return 0; }
};

struct listed_incidence_tag : vertex_list_graph_tag, incidence_graph_tag
{
};

struct only_incidence : least_graph<listed_incidence_tag>
{
    using vertex_iterator = std::forward_list<least_vertex>::const_iterator;
    using out_edge_iterator = std::forward_list<least_edge>::const_iterator;
    using vertices_size_type = int;
    using degree_size_type = int;

    friend std::pair<vertex_iterator, vertex_iterator> vertices(
        const only_incidence&)
    {
        return {};
    }
    friend std::pair<out_edge_iterator, out_edge_iterator> out_edges(
        least_vertex, const only_incidence&)
    {
        return {};
    }
    [[maybe_unused]] friend int num_vertices(const only_incidence&)
    {
        return 0;
    }
    [[maybe_unused]] friend int out_degree(least_vertex, const only_incidence&)
    {
        return 0;
    }
};

BOOST_AUTO_TEST_CASE(no_call_needs_more_than_it_documents)
{
    BOOST_CONCEPT_ASSERT((EdgeListGraphConcept<only_edge_list>));
    BOOST_CONCEPT_ASSERT((VertexListGraphConcept<only_incidence>));
    BOOST_CONCEPT_ASSERT((IncidenceGraphConcept<only_incidence>));
    check_archetype<only_edge_list>();
    check_archetype<only_incidence>();

    const writable_property_map_archetype<least_vertex, least_number> distance;
    const readable_property_map_archetype<least_edge, least_number> weight;
    BOOST_CHECK_THROW(
        (void)goldberg_radzik_shortest_paths(only_incidence(), least_vertex(),
            dummy_property_map(), distance, weight),
        std::out_of_range);
}

BOOST_AUTO_TEST_SUITE_END()

} // namespace graph_zdo::test
