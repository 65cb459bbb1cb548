// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

// The forms, graphs and matrices of all pairs and of the index, and bad input.

#include "support/random_graphs.hpp"
#include "support/table_promises.hpp"

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/floyd_warshall_shortest.hpp>
#include <boost/multi_array.hpp>
#include <boost/rational.hpp>

#include <map>

namespace graph_zdo::test
{

BOOST_AUTO_TEST_SUITE(table_calls)

using namespace boost;

template <class Vertices, class Weight = int>
using listed = adjacency_list<listS, Vertices, directedS,
    property<vertex_index_t, std::size_t>, property<edge_weight_t, Weight>>;

constexpr std::size_t ring_size = tiny_graph + 6;

// A ring, with one vertex that only leads into it.
template <class Graph>
Graph ring(std::size_t size)
{
    Graph g(size);
    for (std::size_t v = 0; v != size; ++v)
        add_edge(vertex(v, g), vertex(v % (size - 1) + 1, g),
            v % 2 == 0 ? 5 : -2, g);
    return g;
}

template <class Matrix, class Distance>
bool has_entries(Matrix& found, const matrix<Distance>& known)
{
    for (std::size_t u = 0; u != known.size(); ++u)
        for (std::size_t v = 0; v != known.size(); ++v)
            if (found[unsigned(u)][unsigned(v)] != known[u][v])
                return false;
    return true;
}

struct by_columns
{
    struct row
    {
        int* first;
        int& operator[](std::size_t j) const { return first[ring_size * j]; }
    };
    row operator[](std::size_t i) { return {&entries[i]}; }
    std::vector<int> entries = std::vector<int>(ring_size * ring_size);
};

BOOST_AUTO_TEST_CASE(every_form_and_matrix_gives_the_stock_answer)
{
    const auto g = ring<listed<vecS>>(ring_size);
    const auto weight = get(edge_weight, g);
    const auto index = get(vertex_index, g);
    auto known = square<int>(ring_size);
    BOOST_TEST(floyd_warshall_all_pairs_shortest_paths(g, known));

    auto nested = square<int>(ring_size);
    BOOST_TEST(
        (adaptive_all_pairs_shortest_paths(g, nested) && nested == known));
    int built_in[ring_size][ring_size];
    BOOST_TEST(
        (adaptive_all_pairs_shortest_paths(g, built_in, weight_map(weight))
            && has_entries(built_in, known)));
    nested = square<int>(ring_size);
    std::vector<int*> rows;
    for (auto& row : nested)
        rows.push_back(row.data());
    int** pointers = rows.data();
    BOOST_TEST((adaptive_all_pairs_shortest_paths(g, pointers, index, weight, 0)
        && nested == known));
    multi_array<int, 2> array(extents[ring_size][ring_size]);
    BOOST_TEST((adaptive_all_pairs_shortest_paths(g, array, index, weight,
                    std::less<int>(), closed_plus<int>(), INT_MAX, 0)
        && has_entries(array, known)));
    std::map<std::size_t, std::map<std::size_t, int>> maps;
    BOOST_TEST((adaptive_all_pairs_shortest_paths(g, maps, weight,
                    std::less<int>(), closed_plus<int>(), INT_MAX, 0)
        && has_entries(maps, known)));
    by_columns own;
    BOOST_TEST((adaptive_all_pairs_shortest_paths(g, own, weight)
        && has_entries(own, known)));

    // A weight of the caller's infinity is no edge.
    BOOST_TEST(adaptive_all_pairs_shortest_paths(g, nested, distance_inf(5)));
    BOOST_TEST((nested[0][2] == 5 && nested[1][2] == -2));
}

BOOST_AUTO_TEST_CASE(the_matrix_takes_the_index_or_else_the_descriptors)
{
    auto g = ring<listed<listS>>(4);
    auto nested = square<int>(4);
    BOOST_CHECK_THROW(
        adaptive_all_pairs_shortest_paths(g, nested), std::invalid_argument);
    for (std::size_t v = 0; v != 4; ++v)
        put(vertex_index, g, vertex(v, g), 3 - v);
    BOOST_TEST(adaptive_all_pairs_shortest_paths(g, nested));
    BOOST_TEST((nested[3] == std::vector{8, 3, 5, 0}));

    std::map<void*, std::map<void*, int>> maps;
    BOOST_TEST(adaptive_all_pairs_shortest_paths(g, maps));
    BOOST_TEST(maps[vertex(0, g)][vertex(3, g)] == 8);

    const shortest_path_index index(g, get(edge_weight, g));
    BOOST_TEST(index.distance(vertex(0, g), vertex(3, g)) == 8);
    BOOST_TEST(index.path(vertex(0, g), vertex(3, g))->size() == 3U);
}

BOOST_AUTO_TEST_CASE(other_numbers_and_operators)
{
    const auto g = ring<listed<vecS>>(ring_size);
    auto known = square<int>(ring_size);
    const auto widest = distance_compare(std::greater<>());
    const auto narrower = [](int a, int b) { return std::min(a, b); };
    const auto check = [&](const auto& params)
    {
        auto found = square<int>(ring_size);
        BOOST_TEST(floyd_warshall_all_pairs_shortest_paths(g, known, params));
        BOOST_TEST((adaptive_all_pairs_shortest_paths(g, found, params)
            && found == known));
    };
    const auto combining = widest.distance_combine(narrower);
    check(combining.distance_inf(-99).distance_zero(99));
    check(distance_zero(0));

    // These have no lanes.
    auto long_doubles = square<long double>(ring_size);
    auto fractions = square<rational<int>>(ring_size);
    BOOST_TEST(adaptive_all_pairs_shortest_paths(g, long_doubles));
    BOOST_TEST(adaptive_all_pairs_shortest_paths(g, fractions));
    const shortest_path_index<listed<vecS>, rational<int>> index(
        g, get(edge_weight, g));
    for (std::size_t v = 1; v != ring_size; ++v)
        BOOST_TEST(
            (long_doubles[9][v] == known[9][v] && fractions[9][v] == known[9][v]
                && index.distance(9, v) == known[9][v]));
}

BOOST_AUTO_TEST_CASE(bad_input_to_all_pairs)
{
    for (const std::size_t lone_vertices : {0U, tiny_graph})
    {
        const auto solve
            = [&](double weight, auto found, std::size_t threads = 1)
        {
            const auto g = to_csr(
                plain_graph<double>{2, {{0, 1, weight}}}, lone_vertices);
            return bool(adaptive_all_pairs_shortest_paths(
                g, found, weights_of(g), threads));
        };
        const auto room = square<double>(lone_vertices + 2);
        BOOST_CHECK_THROW(solve(std::nan(""), room), std::domain_error);
        BOOST_CHECK_THROW(solve(-HUGE_VAL, room), std::domain_error);
        BOOST_CHECK_THROW(
            solve(1, room, std::size_t(-1)), std::invalid_argument);
        BOOST_CHECK_THROW(solve(1, square<double>(1)), std::invalid_argument);
        const auto whole = square<unsigned>(lone_vertices + 2);
        BOOST_TEST(solve(4e9, whole));
        BOOST_CHECK_THROW(solve(0.5, whole), std::domain_error);
        BOOST_CHECK_THROW(solve(5e9, whole), std::overflow_error);
        BOOST_CHECK_THROW(solve(-1, whole), std::overflow_error);
    }
    auto ragged = square<int>(ring_size);
    ragged.back().pop_back();
    const auto before = ragged;
    BOOST_CHECK_THROW(adaptive_all_pairs_shortest_paths(
                          ring<listed<vecS>>(ring_size), ragged),
        std::invalid_argument);
    BOOST_TEST((ragged == before));
}

BOOST_AUTO_TEST_CASE(a_failed_question_leaves_the_index_usable)
{
    const auto g
        = to_csr(plain_graph<int>{3, {{0, 1, 2000000000}, {1, 2, 2000000000}}});
    shortest_path_index index(g, weights_of(g));
    auto table = square<int>(2);
    BOOST_CHECK_THROW(index.distance(0, 3), std::out_of_range);
    BOOST_CHECK_THROW(index.path(3, 0), std::out_of_range);
    BOOST_CHECK_THROW(
        index.distances(std::vector{-1}, {0}, table), std::out_of_range);
    BOOST_CHECK_THROW(
        index.distances({0}, {0, 1, 1}, table), std::invalid_argument);
    BOOST_CHECK_THROW(index.distance(0, 2), std::overflow_error);
    BOOST_CHECK_THROW(index.distances({0}, {2}, table), std::overflow_error);

    const auto moved = std::move(index);
    BOOST_TEST(moved.path(0, 2)->size() == 2U);
    moved.distances({1, 2}, {2, 1}, table);
    BOOST_TEST((table == matrix<int>{{2000000000, 0}, {0, INT_MAX}}));

    const auto cyclic = to_csr(plain_graph<int>{2, {{1, 1, -1}}});
    BOOST_CHECK_THROW(
        shortest_path_index(cyclic, weights_of(cyclic)).distance(0, 0),
        std::logic_error);
}

BOOST_AUTO_TEST_SUITE_END()

} // namespace graph_zdo::test
