// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

// The negative cycles through an edge, against brute force.

#include "support/all_cycles.hpp"
#include "support/oracle.hpp"
#include "support/plain_csr.hpp"
#include "support/random_graphs.hpp"

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/edge_list.hpp>
#include <boost/graph/for_each_negative_cycle.hpp>
#include <boost/property_map/function_property_map.hpp>

namespace graph_zdo::test
{

BOOST_AUTO_TEST_SUITE(edge_cycles)

// listed(a, max_edges) gives the cycles that start with arc a.
template <class Weight, class Listed>
std::string edge_cycle_fault(const oracle<Weight>& known, Listed listed)
{
    for (std::size_t a = 0; a < known.graph.arcs.size(); ++a)
        for (const std::size_t max_edges : {a % 5, std::size_t(1000)})
        {
            std::multiset<arc_list> found = listed(a, max_edges);
            for (arc_list cycle : known.cycles)
            {
                std::rotate(cycle.begin(),
                    std::find(cycle.begin(), cycle.end(), a), cycle.end());
                const bool is_asked
                    = cycle[0] == a && cycle.size() <= max_edges;
                const std::size_t times = found.erase(cycle);
                if (times > std::size_t(is_asked && known.sum(cycle) < 0))
                    return "a cycle is listed wrongly, or twice";
                if (times == 0 && is_asked
                    && known.sum(cycle) < -known.rounding(known.size_of(cycle)))
                    return "a cycle is missed";
            }
            if (!found.empty())
                return "what is listed is no cycle from that edge";
        }
    return "";
}

// arc_of(edge) gives its position among the oracle's arcs.
template <class Graph, class Edges, class Weight, class ArcOf>
std::string fault_on(const Graph& g, const Edges& by_arc,
    const oracle<Weight>& known, ArcOf arc_of)
{
    using edge = typename Edges::value_type;
    const auto weight = boost::make_function_property_map<edge>(
        [&](const edge& e) { return known.graph.arcs[arc_of(e)].weight; });
    return edge_cycle_fault(known,
        [&](std::size_t a, std::size_t max_edges)
        {
            std::multiset<arc_list> found;
            boost::for_each_negative_cycle_through_edge(g, by_arc[a], weight,
                max_edges,
                [&](const std::vector<edge>& cycle)
                {
                    arc_list arcs(cycle.size());
                    std::transform(
                        cycle.begin(), cycle.end(), arcs.begin(), arc_of);
                    // An undirected loop is two arcs with one descriptor.
                    if (cycle.size() == 1 && cycle[0] == by_arc[a])
                        arcs[0] = a;
                    found.insert(arcs);
                });
            return found;
        });
}

template <class Vertices, class Direction, class Weight>
std::string list_fault(plain_graph<Weight> p)
{
    constexpr bool is_undirected
        = std::is_same_v<Direction, boost::undirectedS>;
    using graph = boost::adjacency_list<Vertices, Vertices, Direction,
        std::size_t, std::size_t>;
    graph g;
    std::vector<typename graph::vertex_descriptor> vertices(p.size);
    for (std::size_t v = 0; v < p.size; ++v)
        vertices[v] = add_vertex(v, g);
    const std::size_t count = p.arcs.size();
    for (std::size_t a = 0; a < count; ++a)
    {
        const auto [u, v, weight] = p.arcs[a];
        add_edge(vertices[u], vertices[v], a, g);
        if (is_undirected)
            p.arcs.push_back({v, u, weight});
    }
    const auto arc_of = [&](const typename graph::edge_descriptor& e)
    { return g[e] + (g[source(e, g)] == p.arcs[g[e]].tail ? 0 : count); };
    std::vector<typename graph::edge_descriptor> by_arc(p.arcs.size());
    for (const auto u : vertices)
        for (const auto& e : boost::make_iterator_range(out_edges(u, g)))
        {
            by_arc[arc_of(e)] = e;
            if (is_undirected && target(e, g) == u)
                by_arc[g[e] + count] = e;
        }
    return fault_on(g, by_arc, oracle<Weight>(p), arc_of);
}

plain_graph<std::int64_t> small_integers(dice& random)
{
    return random_shape(random, 1 + random.below(7), 14,
        [&](auto...)
        {
            return random.one_in(20) ? INT64_MAX
                                     : std::int64_t(random.between(-6, 9));
        });
}

BOOST_AUTO_TEST_CASE(integers_agree_with_brute_force)
{
    using namespace boost;
    check_random_graphs(
        200, small_integers, list_fault<vecS, directedS, std::int64_t>);
    check_random_graphs(
        400, small_integers, list_fault<listS, bidirectionalS, std::int64_t>);
    check_random_graphs(400, random_graph_at_limits<std::int64_t>,
        list_fault<listS, bidirectionalS, std::int64_t>);
    check_random_graphs(
        100, small_integers, list_fault<vecS, undirectedS, std::int64_t>);
}

BOOST_AUTO_TEST_CASE(doubles_agree_with_brute_force)
{
    const auto make = [](dice& random)
    {
        auto p = random_float_graph<double>(random, 60);
        p.arcs.resize(std::min<std::size_t>(p.arcs.size(), 12));
        return p;
    };
    check_random_graphs(
        200, make, list_fault<boost::vecS, boost::bidirectionalS, double>);
    check_random_graphs(
        50, make, list_fault<boost::vecS, boost::undirectedS, double>);
}

BOOST_AUTO_TEST_CASE(a_list_of_edges_agrees_with_brute_force)
{
    check_random_graphs(100, small_integers,
        [](const plain_graph<std::int64_t>& p)
        {
            std::vector<std::pair<std::size_t, std::size_t>> ends;
            for (const auto& arc : p.arcs)
                ends.emplace_back(arc.tail, arc.head);
            using graph = boost::edge_list<decltype(ends)::iterator>;
            const graph g(ends.begin(), ends.end());
            std::vector<graph::edge_descriptor> by_arc;
            for (auto [e, end] = edges(g); e != end; ++e)
                by_arc.push_back(*e);
            return fault_on(g, by_arc, oracle<std::int64_t>(p),
                [](graph::edge_descriptor e) { return std::size_t(e); });
        });
}

BOOST_AUTO_TEST_CASE(false_stops_it_and_bad_input_throws)
{
    const auto g = to_csr(plain_graph<double>{
        2, {{0, 1, -1}, {1, 0, 0}, {1, 0, 0}, {1, 1, std::nan("")}}});
    const auto first = *edges(g).first;
    int calls = 0;
    const auto stop = [&](const auto&) { return ++calls, false; };
    boost::for_each_negative_cycle_through_edge(
        g, first, weights_of(g), 2, stop);
    BOOST_TEST(calls == 1);
    BOOST_CHECK_THROW(boost::for_each_negative_cycle_through_edge(
                          g, first, weights_of(g), -1, stop),
        std::invalid_argument);
    BOOST_CHECK_THROW(
        boost::for_each_negative_cycle_through_edge(g,
            *(out_edges(std::size_t(1), g).first + 2), weights_of(g), 2, stop),
        std::domain_error);
}

BOOST_AUTO_TEST_SUITE_END()

} // namespace graph_zdo::test
