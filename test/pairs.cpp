// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

// Every scan order with every cycle check.

#include "support/float_faults.hpp"
#include "support/random_graphs.hpp"
#include "support/run_solver.hpp"

#include <boost/graph/label_correcting_shortest_paths.hpp>

namespace graph_zdo::test
{

BOOST_AUTO_TEST_SUITE(pairs)

namespace lc = boost::label_correcting;

template <class Order, class Check>
struct pair_solver
{
    template <class Graph, class Params>
    bool operator()(const Graph& g, const Params& params) const
    {
        return boost::label_correcting_shortest_paths<Order, Check>(g, params);
    }
};

template <class Distance, class Order, class Judge>
std::string fault_of_order(const plain_graph<Distance>& g, const Judge& judge)
{
    const auto with = [&](auto check)
    {
        return text_of(judge(
            run_solver<Distance>(pair_solver<Order, decltype(check)>(), g)));
    };
    return with(lc::time_out()) + with(lc::walk_to_root())
        + with(lc::subtree_traversal()) + with(lc::subtree_disassembly())
        + with(lc::admissible_graph_search());
}

template <class Order>
std::string integer_fault(const plain_graph<std::int64_t>& g)
{
    const auto known = bellman_ford<std::int64_t>(g);
    return fault_of_order<std::int64_t, Order>(g,
        [&](const plain_result<std::int64_t>& found)
        { return exact_fault(g, known, found); });
}

using orders = std::tuple<lc::fifo_order, lc::deque_order, lc::two_queue_order,
    lc::level_order, lc::dijkstra_order>;

BOOST_AUTO_TEST_CASE_TEMPLATE(agree_with_the_reference, Order, orders)
{
    check_random_graphs(2000, small_graph, integer_fault<Order>);
    check_random_graphs(
        20, [](dice& random) { return random_graph(random, 100); },
        integer_fault<Order>);
}

// After Kershenbaum: the deque takes exponentially many scans.
BOOST_AUTO_TEST_CASE_TEMPLATE(many_scans_are_no_cycle, Order, orders)
{
    constexpr std::size_t size = 12;
    plain_graph<std::int64_t> g{size, {}};
    for (std::size_t v = 1; v < size; ++v)
        g.arcs.push_back({0, v, 0});
    for (std::size_t u = 2; u < size; ++u)
        for (std::size_t v = u - 1; v > 0; --v)
            g.arcs.push_back({u, v, -(std::int64_t(1) << u)});
    BOOST_TEST(integer_fault<Order>(g) == "");
    if constexpr (std::is_same_v<Order, lc::deque_order>)
    {
        const auto graph = to_csr(g);
        boost::relaxation_check_counts checks;
        BOOST_TEST(
            bool(boost::label_correcting_shortest_paths<Order, lc::time_out>(
                graph, 0, boost::dummy_property_map(),
                boost::dummy_property_map(), weights_of(graph),
                boost::make_bellman_visitor(
                    boost::count_relaxation_checks(checks)))));
        BOOST_TEST(checks.main > size * g.arcs.size());
    }
}

// By `combine` and `compare`, under which no arc makes a path better.
template <class Combine, class Compare>
void check_one_scan_each(std::int64_t zero, std::int64_t infinity)
{
    check_random_graphs(
        300,
        [](dice& random)
        {
            auto g = random_shape(random, 40, 200,
                [&](auto...) { return std::int64_t(random.between(1, 50)); });
            g.root = 0;
            return g;
        },
        [&](const plain_graph<std::int64_t>& p) -> std::string
        {
            const auto g = to_csr(p);
            const auto known
                = bellman_ford<std::int64_t>(p, zero, Combine(), Compare());
            std::vector<std::int64_t> distance(p.size);
            boost::relaxation_check_counts checks;
            pair_solver<lc::dijkstra_order, lc::time_out>()(g,
                boost::root_vertex(0)
                    .weight_map(weights_of(g))
                    .distance_map(distance.data())
                    .distance_combine(Combine())
                    .distance_compare(Compare())
                    .distance_zero(zero)
                    .distance_inf(infinity)
                    .visitor(boost::make_bellman_visitor(
                        boost::count_relaxation_checks(checks))));
            std::size_t reached_arcs = 0;
            for (std::size_t v = 0; v < p.size; ++v)
            {
                if (distance[v] != known.distance[v].value_or(infinity))
                    return "a distance is wrong";
                reached_arcs += known.distance[v] ? out_degree(v, g) : 0;
            }
            return checks.main == reached_arcs ? ""
                                               : "a vertex was scanned twice";
        });
}

struct narrowest
{
    std::int64_t operator()(std::int64_t a, std::int64_t b) const
    {
        return std::min(a, b);
    }
};

BOOST_AUTO_TEST_CASE(dijkstras_order_scans_once_without_negative_arcs)
{
    check_one_scan_each<std::plus<>, std::less<>>(0, unreached<std::int64_t>());
    check_one_scan_each<narrowest, std::greater<>>(100, 0);
}

using float_orders
    = std::tuple<lc::deque_order, lc::level_order, lc::dijkstra_order>;

BOOST_AUTO_TEST_CASE_TEMPLATE(
    keep_the_promises_on_rounding, Order, float_orders)
{
    check_random_graphs(
        1500,
        [](dice& random) { return random_float_graph<double>(random, 60); },
        [](const plain_graph<double>& g)
        {
            return fault_of_order<double, Order>(
                g, float_judge<double, double>(g, 200));
        });
}

BOOST_AUTO_TEST_SUITE_END()

} // namespace graph_zdo::test
