// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

// Graphs and visitors of a user's own, which the stock function takes although
// their types promise something else.

#include "solvers.hpp"
#include "support/lean_graph.hpp"

#include <boost/graph/graph_zdo.hpp>
#include <boost/property_map/function_property_map.hpp>
#include <boost/range/irange.hpp>
#include <boost/test/unit_test.hpp>

#include <climits>
#include <map>

namespace graph_zdo::test
{

namespace own
{

template <class Vertex>
struct link
{
    Vertex tail;
    Vertex head;
    int weight;

    bool operator==(const link& other) const
    {
        return tail == other.tail && head == other.head;
    }
    bool operator!=(const link& other) const { return !(*this == other); }
};

template <class... Tags>
struct claims : virtual boost::edge_list_graph_tag, virtual Tags...
{
};

// Has edges(), whatever its category claims.
template <class Vertex, class Category>
struct bare_graph
{
    using vertex_descriptor = Vertex;
    using edge_descriptor = link<Vertex>;
    using edge_iterator = typename std::vector<link<Vertex>>::iterator;
    using directed_category = boost::directed_tag;
    using edge_parallel_category = boost::allow_parallel_edge_tag;
    using traversal_category = Category;
    using edges_size_type = std::size_t;

    mutable std::vector<link<Vertex>> links;

    friend auto edges(const bare_graph& g)
    {
        return std::pair(g.links.begin(), g.links.end());
    }
    friend std::size_t num_edges(const bare_graph& g) { return g.links.size(); }
    friend Vertex source(link<Vertex> e, const bare_graph&) { return e.tail; }
    friend Vertex target(link<Vertex> e, const bare_graph&) { return e.head; }
};

// Its vertices are 1, 2, 3 and 4.
template <class Category>
struct from_one : bare_graph<std::size_t, Category>
{
    using vertex_iterator = boost::integer_range<std::size_t>::iterator;

    friend auto vertices(const from_one&)
    {
        const auto ids = boost::irange<std::size_t>(1, 5);
        return std::pair(ids.begin(), ids.end());
    }
};

template <class Graph>
auto weights(const Graph&)
{
    using edge = typename Graph::edge_descriptor;
    return boost::make_function_property_map<edge>(
        [](const edge& e) { return e.weight; });
}

// Throws on any key that the table lacks.
template <class Vertex>
auto strict_map(std::map<Vertex, int>& table)
{
    return boost::make_function_property_map<Vertex>(
        [&table](Vertex v) -> int& { return table.at(v); });
}

} // namespace own

BOOST_AUTO_TEST_SUITE(user_graphs)

using namespace boost;
using boost::test_tools::per_element;

using categories = std::tuple<own::claims<vertex_list_graph_tag>, own::claims<>,
    own::claims<vertex_list_graph_tag, bidirectional_graph_tag>>;

BOOST_AUTO_TEST_CASE_TEMPLATE(
    vertices_that_count_from_one, Category, categories)
{
    own::from_one<Category> g{{{{1, 2, 4}, {2, 3, -1}}}};
    const auto check = [&](auto solver)
    {
        std::vector<int> distance(5, 77);
        BOOST_TEST(solver(g, 4,
            root_vertex(std::size_t(1))
                .weight_map(own::weights(g))
                .distance_map(distance.data())));
        BOOST_TEST(
            distance == (std::vector{77, 0, 4, 3, INT_MAX}), per_element());
    };
    check([](auto&&... args) { return bellman_ford_shortest_paths(args...); });
    check(zdo_solver());

    std::vector<int> distance(5);
    const auto solve_from = [&](int root)
    {
        return bool(zdo_shortest_paths(
            g, root, dummy_property_map(), distance.data(), own::weights(g)));
    };
    BOOST_CHECK_THROW(solve_from(0), std::out_of_range);
    g.links.push_back({3, 5, 1});
    BOOST_CHECK_THROW(solve_from(1), std::invalid_argument);
}

using vertex_types = std::tuple<int, double>;

BOOST_AUTO_TEST_CASE_TEMPLATE(
    only_the_ends_of_edges_need_a_distance, Vertex, vertex_types)
{
    const own::bare_graph<Vertex, own::claims<vertex_list_graph_tag>> g{
        {{1, 3, 4}, {3, 4, -1}}};
    std::map<Vertex, int> distance{{1, 0}, {3, INT_MAX}, {4, INT_MAX}};
    BOOST_TEST(tarjan_shortest_paths(g, 9,
        weight_map(own::weights(g)).distance_map(own::strict_map(distance))));
    BOOST_TEST(distance[4] == 3);
}

using plain = own::from_one<own::claims<vertex_list_graph_tag>>;
using edge = plain::edge_descriptor;

// It spoils what it is given, which must be a copy.
template <class Tag, class Subject>
struct by_reference
{
    using event_filter = Tag;
    int* count;

    void operator()(Subject& x, const plain&) const
    {
        ++*count;
        x = {};
    }
};

struct members_by_reference
{
    int* count;

    void examine_edge(edge&, const plain&) const { ++*count; }
    void edge_relaxed(edge&&, const plain&) const { ++*count; }
    void edge_not_relaxed(edge&, const plain&) const { ++*count; }
    void edge_minimized(edge&, const plain&) const { ++*count; }
    void edge_not_minimized(edge&, const plain&) const { ++*count; }
};

BOOST_AUTO_TEST_CASE(visitors_that_take_references)
{
    const plain g{{{{1, 2, 4}, {2, 3, -1}}}};
    int count = 0;
    const auto events_heard_by = [&](auto visitor)
    {
        std::vector<int> distance(5);
        count = 0;
        BOOST_TEST(bool(tarjan_shortest_paths(g, 1, dummy_property_map(),
            distance.data(), own::weights(g), visitor)));
        BOOST_TEST(distance[3] == 3);
        return count;
    };
    BOOST_TEST(events_heard_by(make_bellman_visitor(
                   std::pair(by_reference<on_edge_relaxed, edge>{&count},
                       by_reference<on_examine_vertex, std::size_t>{&count})))
        == 5);
    BOOST_TEST(events_heard_by(members_by_reference{&count}) == 6);
}

BOOST_AUTO_TEST_CASE(both_namespaces_at_once)
{
    using namespace boost::graph;
    const plain g{{{{1, 2, 4}, {2, 1, -5}}}};
    std::vector<int> distance(5);
    const boost::graph::shortest_paths_result<edge> result
        = boost::graph::tarjan_shortest_paths(
            g, 1, dummy_property_map(), distance.data(), own::weights(g));
    BOOST_TEST(
        verify_negative_cycle(g, result.negative_cycle, own::weights(g)));
    BOOST_TEST((!label_correcting_shortest_paths<label_correcting::fifo_order,
                boost::graph::label_correcting::subtree_disassembly>(
        g, 1, dummy_property_map(), distance.data(), own::weights(g))));
}

BOOST_AUTO_TEST_CASE(a_graph_that_offers_little)
{
    // The far end has the fewer edges, so the search would start there.
    lean::graph g({4, 5, 6});
    g.rows[{0}].emplace_back(0, 0, 1);
    const lean::weights<int> weight;
    const auto walk = hop_limited_shortest_walk(
        g, lean::vertex{0}, lean::vertex{3}, 3, weight);
    BOOST_TEST(
        (walk == std::vector<lean::edge>{{0, 1, 4}, {1, 2, 5}, {2, 3, 6}}));

    std::map<lean::vertex, lean::vertex> pred;
    std::map<lean::vertex, int> distance;
    const auto p = make_assoc_property_map(pred);
    const auto d = make_assoc_property_map(distance);
    BOOST_TEST(bool(zdo_shortest_paths(g, lean::vertex{3}, p, d, weight)));
    BOOST_TEST(distance[{0}] == 15);
    BOOST_TEST(verify_shortest_paths(g, lean::vertex{3}, p, d, weight));

    BOOST_TEST(
        shortest_path_index(g, weight).path({3}, {0})->front().tail.number
        == 3);

    const lean::graph negative({4, -5, 6});
    int cycles = 0;
    for_each_negative_cycle_through(negative, lean::vertex{1}, weight, 3,
        [&](const auto& cycle)
        { cycles += int(verify_negative_cycle(negative, cycle, weight)); });
    BOOST_TEST(cycles == 1);
}

BOOST_AUTO_TEST_SUITE_END()

} // namespace graph_zdo::test
