// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

// The call forms, map kinds and keywords. All solvers share this layer, so the
// forms are tried on all and the rest on one.

#include "solvers.hpp"

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/bellman_ford_shortest_paths.hpp>
#include <boost/graph/filtered_graph.hpp>
#include <boost/property_map/function_property_map.hpp>
#include <boost/test/unit_test.hpp>

#include <cfloat>
#include <climits>
#include <map>

namespace graph_zdo::test
{

// A bundled graph whose owner has taught it get(edge_weight, g).
struct toll
{
    int price;
};

using toll_graph = boost::adjacency_list<boost::vecS, boost::vecS,
    boost::directedS, boost::no_property, toll>;
using toll_map = boost::property_map<toll_graph, int toll::*>::const_type;

// One with only a map, which Boost's own get() makes from the tag.
struct fare
{
    int price;
};

using fare_graph = boost::adjacency_list<boost::vecS, boost::vecS,
    boost::directedS, boost::no_property, fare>;

struct fare_map
{
    using key_type = fare_graph::edge_descriptor;
    using value_type = int;
    using reference = int;
    using category = boost::readable_property_map_tag;

    explicit fare_map(boost::edge_weight_t) { }

    friend int get(fare_map, const key_type& e)
    {
        return static_cast<const fare*>(e.get_property())->price;
    }
};

} // namespace graph_zdo::test

template <>
struct boost::property_map<graph_zdo::test::fare_graph, boost::edge_weight_t>
{
    using type = graph_zdo::test::fare_map;
    using const_type = type;
};

template <>
struct boost::property_map<graph_zdo::test::toll_graph, boost::edge_weight_t>
{
    using type = graph_zdo::test::toll_map;
    using const_type = type;
};

namespace graph_zdo::test
{

toll_map get(boost::edge_weight_t, const toll_graph& g)
{
    return boost::get(&toll::price, g);
}

BOOST_AUTO_TEST_SUITE(call_forms)

using namespace boost;
using boost::test_tools::per_element;
using numbers = std::vector<int>;

// 0 -> 1 -> 3, with a better way to 1 through 2. Vertex 4 is out of reach.
template <class Graph>
Graph sample()
{
    Graph g(5);
    for (const auto& [u, v, w] :
        {std::array{0, 1, 4}, {0, 2, 5}, {2, 1, -3}, {1, 3, 2}, {4, 3, -9}})
        add_edge(vertex(std::size_t(u), g), vertex(std::size_t(v), g), {w}, g);
    return g;
}

using graph = adjacency_list<vecS, vecS, directedS,
    property<vertex_distance_t, int>, property<edge_weight_t, int>>;

struct fixture
{
    graph g = sample<graph>();
    numbers distance{0, INT_MAX, INT_MAX, INT_MAX, INT_MAX};
    std::vector<std::size_t> pred{0, 1, 2, 3, 4};
    const numbers right_distance{0, 2, 5, 4, INT_MAX};
    const std::vector<std::size_t> right_pred{0, 2, 0, 1, 4};

    auto maps()
    {
        return predecessor_map(pred.data()).distance_map(distance.data());
    }

    // Checks the maps, and puts back their starting values.
    void check(bool is_solved)
    {
        BOOST_TEST(is_solved);
        BOOST_TEST(distance == right_distance, per_element());
        BOOST_TEST(pred == right_pred, per_element());
        distance = {0, INT_MAX, INT_MAX, INT_MAX, INT_MAX};
        pred = {0, 1, 2, 3, 4};
    }
};

template <class Solver>
void check_stock_forms(Solver solver)
{
    fixture f;
    f.check(
        solver(f.g, 5, get(edge_weight, f.g), f.pred.data(), f.distance.data(),
            closed_plus<int>(), std::less<>(), default_bellman_visitor()));
    f.check(solver(f.g, 5, f.maps()));
    f.check(solver(f.g, f.maps()));
    f.distance.assign(5, -77);
    f.check(solver(f.g, f.maps().root_vertex(vertex(0, f.g))));

    BOOST_TEST(solver(f.g, 5));
    BOOST_TEST(get(vertex_distance, f.g, 3) == -9);
    add_edge(3, 4, 8, f.g);
    BOOST_TEST(!solver(f.g, 5));
}

BOOST_AUTO_TEST_CASE(the_stock_function_passes_the_same_test)
{
    check_stock_forms([](graph& g, auto... args)
        { return bellman_ford_shortest_paths(g, args...); });
}

BOOST_AUTO_TEST_CASE_TEMPLATE(all_forms, Solver, all_solvers)
{
    check_stock_forms(Solver());
    fixture f;
    f.distance.assign(5, -77);
    f.check(bool(Solver()(
        f.g, 0, f.pred.data(), f.distance.data(), get(edge_weight, f.g))));
}

BOOST_FIXTURE_TEST_CASE(a_root_may_be_an_int_and_must_be_a_vertex, fixture)
{
    check(zdo_shortest_paths(g, maps().root_vertex(0)));
    BOOST_CHECK_THROW(
        zdo_shortest_paths(g, maps().root_vertex(5)), std::out_of_range);
    BOOST_CHECK_THROW(
        zdo_shortest_paths(g, maps().root_vertex(-1)), std::out_of_range);
    BOOST_CHECK_THROW(zdo_shortest_paths(g, maps().root_vertex(1LL << 32)),
        std::out_of_range);
}

BOOST_FIXTURE_TEST_CASE(n_is_no_hop_limit, fixture)
{
    check(zdo_shortest_paths(g, 1, maps()));
}

BOOST_FIXTURE_TEST_CASE(iterator_associative_and_function_maps, fixture)
{
    const auto index = get(vertex_index, g);
    std::map<graph::edge_descriptor, int> weights;
    for (const auto& e : make_iterator_range(edges(g)))
        weights[e] = get(edge_weight, g, e);
    check(bool(zdo_shortest_paths(g, 0,
        make_iterator_property_map(pred.begin(), index),
        make_function_property_map<std::size_t>(
            [&](std::size_t v) -> int& { return distance[v]; }),
        make_assoc_property_map(weights))));
}

struct write_only_map
{
    using key_type = std::size_t;
    using value_type = std::size_t;
    using reference = void;
    using category = writable_property_map_tag;

    std::size_t* values;
    friend void put(write_only_map map, std::size_t key, std::size_t value)
    {
        map.values[key] = value;
    }
};

BOOST_FIXTURE_TEST_CASE(write_only_and_dummy_maps, fixture)
{
    const auto weight = get(edge_weight, g);
    BOOST_TEST(bool(zdo_shortest_paths(
        g, 0, dummy_property_map(), distance.data(), weight)));
    check(bool(zdo_shortest_paths(
        g, 0, write_only_map{pred.data()}, dummy_property_map(), weight)));
}

struct place
{
    double distance;
};

BOOST_AUTO_TEST_CASE(bundles_and_the_edge_bundle_as_weight)
{
    auto g = sample<adjacency_list<vecS, vecS, bidirectionalS, place, int>>();
    BOOST_TEST(zdo_shortest_paths(g,
        root_vertex(0)
            .weight_map(get(edge_bundle, g))
            .distance_map(get(&place::distance, g))));
    BOOST_TEST(g[3].distance == 4);
    BOOST_TEST(g[4].distance == DBL_MAX);
}

BOOST_FIXTURE_TEST_CASE(a_default_map_of_the_callers_own, fixture)
{
    auto tolls = sample<toll_graph>();
    check(zdo_shortest_paths(tolls, maps()));
    auto fares = sample<fare_graph>();
    check(zdo_shortest_paths(fares, maps()));
    check(zdo_shortest_paths(make_filtered_graph(g, keep_all()), maps()));
}

BOOST_FIXTURE_TEST_CASE(infinity_and_zero_of_the_callers_own, fixture)
{
    BOOST_TEST(zdo_shortest_paths(
        g, maps().root_vertex(0).distance_inf(999).distance_zero(10)));
    BOOST_TEST(distance == (numbers{10, 12, 15, 14, 999}), per_element());
    distance = {0, 999, 999, 999, 999};
    BOOST_TEST(zdo_shortest_paths(g, maps().distance_inf(999)));
    BOOST_TEST(distance == (numbers{0, 2, 5, 4, 999}), per_element());
}

BOOST_FIXTURE_TEST_CASE(presets_are_labels_unless_infinite, fixture)
{
    put(edge_weight, g, edge(4, 3, g).first, -2000000);
    for (const double preset : {DBL_MAX, HUGE_VAL, 1e6})
    {
        std::vector<double> labels{0, preset, preset, preset, preset};
        BOOST_TEST(zdo_shortest_paths(g, 5, distance_map(labels.data())));
        BOOST_TEST(labels[3] == (preset == 1e6 ? -1e6 : 4));
        BOOST_TEST(labels[4] == preset);
    }
}

BOOST_FIXTURE_TEST_CASE(under_a_custom_compare_max_is_a_label, fixture)
{
    distance = {INT_MAX, 0, 0, 0, 0};
    const auto narrower = [](int a, int b) { return std::min(a, b); };
    BOOST_TEST(zdo_shortest_paths(g,
        maps().distance_combine(narrower).distance_compare(std::greater<>())));
    BOOST_TEST(distance == (numbers{INT_MAX, 4, 5, 2, 0}), per_element());
}

BOOST_AUTO_TEST_CASE(a_vertex_index_map)
{
    using listed = adjacency_list<vecS, listS, directedS, no_property,
        property<edge_weight_t, int>>;
    const auto g = sample<listed>();
    std::map<listed::vertex_descriptor, std::size_t> ids;
    for (auto* const v : make_iterator_range(vertices(g)))
        ids.emplace(v, 4 - ids.size());
    const auto index = make_assoc_property_map(ids);
    numbers distance(5);
    const auto solve = [&]
    {
        return zdo_shortest_paths(g,
            root_vertex(vertex(0, g))
                .vertex_index_map(index)
                .distance_map(
                    make_iterator_property_map(distance.begin(), index)));
    };
    BOOST_TEST(solve());
    BOOST_TEST(distance == (numbers{INT_MAX, 4, 5, 2, 0}), per_element());
    ids[vertex(1, g)] = 0;
    BOOST_CHECK_THROW(solve(), std::invalid_argument);
}

BOOST_AUTO_TEST_SUITE_END()

} // namespace graph_zdo::test
