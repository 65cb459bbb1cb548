// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

// A small change to a large graph gets a small repair.

#include "support/plain_csr.hpp"
#include "support/tallies.hpp"

#include <boost/graph/dynamic_shortest_paths.hpp>
#include <boost/property_map/function_property_map.hpp>
#include <boost/test/unit_test.hpp>

namespace graph_zdo::test
{

BOOST_AUTO_TEST_SUITE(dynamic_costs)

constexpr std::size_t side = 60;
constexpr std::size_t far_corner = side * side - 1;
// A number class has no value that closes an edge.
constexpr std::int64_t very_long = 1000000;

// Solved, from vertex 0 unless the graph has another root.
template <class Weight, class Distance>
struct solved
{
    using edge = typename csr<Weight>::edge_descriptor;

    explicit solved(const plain_graph<Weight>& p)
        : g(to_csr(p)), at(p.arcs.size()),
          paths(g, *p.root,
              boost::make_function_property_map<edge>(
                  [this](const edge& e) { return Distance{g[e].weight}; }))
    {
        for (const edge& e : boost::make_iterator_range(edges(g)))
            at[g[e].position] = e;
        BOOST_REQUIRE(paths.solve());
    }

    // Counting back from the last arc, which is 1.
    void set(std::size_t back, Weight weight)
    {
        paths.set_weight(at[at.size() - back], Distance{weight});
    }

    csr<Weight> g;
    std::vector<edge> at;
    boost::dynamic_shortest_paths<csr<Weight>, Distance> paths;
};

using counted = solved<std::int64_t, tallied>;

// A path of `depth` arcs leads from the root to the last vertex.
plain_graph<std::int64_t> grid_below_a_path(std::size_t depth)
{
    auto p = square_grid<std::int64_t>(side, 1);
    p.root = p.size++;
    for (; depth != 0; --depth, ++p.size)
        p.arcs.push_back({p.size - 1, p.size, 1});
    return p;
}

BOOST_AUTO_TEST_CASE(an_equally_good_parent_keeps_a_subtree)
{
    for (const std::size_t depth : {0U, 2000U})
    {
        auto p = grid_below_a_path(depth);
        p.arcs.insert(p.arcs.end(), 2, {p.size - 1, 0, 5});
        counted parallel(p);
        BOOST_TEST(comparisons_in(
                       [&]
                       {
                           for (const std::size_t arc : {1U, 2U})
                               for (const std::int64_t weight :
                                   {very_long, std::int64_t(5)})
                               {
                                   parallel.set(arc, weight);
                                   BOOST_TEST((parallel.paths.solve()
                                       && parallel.paths.changed().empty()));
                               }
                       })
            < 200U);

        // Here the vertex that has another parent lies below one that moves.
        p.arcs.back() = {p.size - 1, p.size, 2};
        p.arcs.push_back({p.size++, 0, 4});
        counted diamond(p);
        diamond.set(1, 2);
        BOOST_REQUIRE(diamond.paths.solve());
        diamond.set(3, 4);
        BOOST_REQUIRE(diamond.paths.solve());
        BOOST_TEST(comparisons_in(
                       [&]
                       {
                           diamond.set(2, 3);
                           BOOST_TEST((diamond.paths.solve()
                               && diamond.paths.changed().size() == 1));
                       })
            < 100U);
    }
}

BOOST_AUTO_TEST_CASE(a_rise_that_is_taken_back_moves_nothing)
{
    auto p = grid_below_a_path(0);
    p.arcs.push_back({*p.root, 0, 5});
    counted grid(p);
    BOOST_TEST(comparisons_in(
                   [&]
                   {
                       grid.set(1, 50);
                       grid.set(1, 5);
                       BOOST_TEST((
                           grid.paths.solve() && grid.paths.changed().empty()));
                   })
        < 50U);
}

BOOST_AUTO_TEST_CASE(cycles_that_cancel_leave_repairs_small)
{
    auto p = square_grid(side, 0.1);
    for (std::size_t i = 1; i <= 20; ++i, p.size += 2)
        p.arcs.insert(p.arcs.end(),
            {{171 * i, p.size, 0.1}, {p.size, p.size + 1, 0.2},
                {p.size + 1, 171 * i, -0.3}});
    // A leaf, with one more such cycle below it.
    p.arcs.insert(p.arcs.end(),
        {{p.size, p.size + 1, 6.8}, {p.size + 1, p.size, -6.8},
            {far_corner, p.size, 1}});
    p.size += 2;
    solved<double, double> grid(p);
    const auto play = [&]
    {
        for (int i = 1; i <= 20; ++i)
        {
            grid.set(1, i / 10.0);
            BOOST_TEST(
                (grid.paths.solve() && grid.paths.changed().size() == 2));
            BOOST_TEST(grid.paths.distance(p.size - 2)
                == grid.paths.distance(far_corner) + i / 10.0);
        }
    };
    play();
    BOOST_TEST(bytes_allocated_in(play) < p.size);
}

BOOST_AUTO_TEST_CASE(closing_a_cycle_searches_no_route_to_the_next)
{
    auto p = square_grid<std::int64_t>(side, 1);
    for (const std::size_t v : {far_corner, far_corner - 2})
    {
        p.arcs.push_back({v, p.size, 1});
        p.arcs.push_back({p.size++, v, 1});
    }
    solved<std::int64_t, std::int64_t> grid(p);
    const auto play = [&]
    {
        grid.set(1, -2);
        grid.set(3, -2);
        for (int cycles = 0; cycles != 2; ++cycles)
            for (const auto& e : {grid.paths.solve().negative_cycle.at(0),
                     grid.paths.solve().negative_cycle.at(1)})
                if (source(e, grid.g) > far_corner)
                    grid.paths.set_weight(e, INT64_MAX);
        BOOST_TEST(bool(grid.paths.solve()));
    };
    play();
    BOOST_TEST(bytes_allocated_in(play) < 1000U);
}

// Every vertex of the chain offers its head a tie, from below.
BOOST_AUTO_TEST_CASE(ties_from_below_are_seen_through_once)
{
    plain_graph<std::int64_t> p{4000, {}};
    p.root = 0;
    for (std::size_t v = 2; v < p.size; ++v)
        p.arcs.insert(
            p.arcs.end(), {{v - 1, v, 1}, {v, 1, 1 - std::int64_t(v)}});
    p.arcs.push_back({0, 1, 1});
    counted chain(p);
    chain.set(1, 2);
    BOOST_TEST(comparisons_in([&] { BOOST_TEST(bool(chain.paths.solve())); })
        < 20 * p.size);
    BOOST_TEST(chain.paths.distance(p.size - 1).value == 4000);
}

BOOST_AUTO_TEST_SUITE_END()

} // namespace graph_zdo::test
