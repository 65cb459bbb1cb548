// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

// Every kind of graph that the stock function takes.

#include "support/random_graphs.hpp"
#include "support/run_solver.hpp"

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/adjacency_matrix.hpp>
#include <boost/graph/dynamic_shortest_paths.hpp>
#include <boost/graph/edge_list.hpp>
#include <boost/graph/filtered_graph.hpp>
#include <boost/graph/grid_graph.hpp>
#include <boost/graph/reverse_graph.hpp>
#include <boost/graph/subgraph.hpp>
#include <boost/property_map/function_property_map.hpp>

#include <map>
#include <set>

namespace graph_zdo::test
{

BOOST_AUTO_TEST_SUITE(graph_types)

using namespace boost;
using plain = plain_graph<std::int64_t>;

// Starts from other weights, and sets each edge's own. Descriptors come from
// edges(g), and so need not face the way that the class has stored them.
template <class Graph, class Vertex, class WeightMap>
std::string dynamic_fault(const plain& p, const Graph& g,
    const std::vector<Vertex>& named, WeightMap weight)
{
    using edge = typename graph_traits<Graph>::edge_descriptor;
    dynamic_shortest_paths paths(g, named[*p.root],
        make_function_property_map<edge>(
            [](const edge&) { return std::int64_t(3); }));
    (void)paths.solve();
    for (auto [e, end] = edges(g); e != end; ++e)
        paths.set_weight(*e, get(weight, *e));
    const auto known = bellman_ford<std::int64_t>(p);
    const auto length = [&](const std::vector<edge>& walk)
    {
        std::int64_t sum = 0;
        for (const edge& e : walk)
            sum += get(weight, e);
        return sum;
    };
    if (const auto result = paths.solve(); !result || known.has_cycle)
        return known.has_cycle && length(result.negative_cycle) < 0
            ? ""
            : "a wrong verdict after changes";
    for (std::size_t v = 0; v < p.size; ++v)
        if (known.distance[v]
            && (paths.distance(named[v]) != *known.distance[v]
                || length(paths.path_to(named[v]).value())
                    != *known.distance[v]))
            return "a wrong path after changes";
    return "";
}

// Solves g, whose vertex named[v] is the plain graph's v, and whose edge e is
// its arc position_of(e). Other graphs reach the algorithms in the same packed
// form, so two solvers stand for all: ZDO, which alone reads in-edges, and the
// adaptive one.
template <class Graph, class Vertex, class PositionOf>
std::string fault_on(const plain& p, const Graph& g,
    const std::vector<Vertex>& named, PositionOf position_of)
{
    using edge = typename graph_traits<Graph>::edge_descriptor;
    const auto weight = make_function_property_map<edge>(
        [&](const edge& e) { return p.arcs[position_of(e)].weight; });
    const auto fault_of = [&](auto solver)
    {
        std::map<Vertex, Vertex> pred;
        std::map<Vertex, std::int64_t> distance;
        std::vector<edge> cycle;
        solver(g, p.size,
            weight_map(weight)
                .root_vertex(named[*p.root])
                .predecessor_map(make_assoc_property_map(pred))
                .distance_map(make_assoc_property_map(distance))
                .visitor(make_bellman_visitor(record_negative_cycle(cycle))));

        plain_result<std::int64_t> found;
        for (const Vertex& v : named)
        {
            found.distance.push_back(distance.at(v));
            found.pred.push_back(
                std::size_t(std::find(named.begin(), named.end(), pred.at(v))
                    - named.begin()));
        }
        for (const edge& e : cycle)
            found.cycle.push_back(position_of(e));
        return text_of(exact_fault(p, bellman_ford<std::int64_t>(p), found));
    };
    return fault_of(zdo_solver()) + fault_of(adaptive_solver())
        + dynamic_fault(p, g, named, weight);
}

template <class Check>
void check_rooted_graphs(Check check)
{
    check_random_graphs(
        300,
        [](dice& random)
        {
            plain p = random_graph(random, random.one_in(10) ? 150 : 12);
            p.root = p.root.value_or(0);
            return p;
        },
        check);
}

template <class Graph>
auto vertices_of(const Graph& g)
{
    return std::vector<typename graph_traits<Graph>::vertex_descriptor>(
        vertices(g).first, vertices(g).second);
}

template <class Graph>
auto edge_indices(const Graph& g)
{
    return [&g](const auto& e) -> std::size_t { return get(edge_index, g, e); };
}

template <class Graph>
void add_arcs(const plain& p, Graph& g)
{
    const auto named = vertices_of(g);
    for (std::size_t i = 0; i < p.arcs.size(); ++i)
        add_edge(named[p.arcs[i].tail], named[p.arcs[i].head], i, g);
}

plain without_parallel_arcs(plain p)
{
    std::set<std::pair<std::size_t, std::size_t>> seen;
    p.arcs.erase(std::remove_if(p.arcs.begin(), p.arcs.end(),
                     [&](const auto& a)
                     { return !seen.emplace(a.tail, a.head).second; }),
        p.arcs.end());
    return p;
}

using indexed = property<edge_index_t, std::size_t>;

template <class Edges, class Vertices, class Direction>
using list_of
    = adjacency_list<Edges, Vertices, Direction, no_property, indexed>;
using two_way_list = list_of<vecS, vecS, bidirectionalS>;
using lists = std::tuple<two_way_list, list_of<listS, listS, bidirectionalS>,
    list_of<vecS, setS, directedS>>;

BOOST_AUTO_TEST_CASE_TEMPLATE(adjacency_lists, Graph, lists)
{
    check_rooted_graphs(
        [](const plain& p)
        {
            Graph g(p.size);
            add_arcs(p, g);
            return fault_on(p, g, vertices_of(g), edge_indices(g));
        });
}

BOOST_AUTO_TEST_CASE(a_matrix)
{
    check_rooted_graphs(
        [](const plain& multi)
        {
            const plain p = without_parallel_arcs(multi);
            adjacency_matrix<directedS, no_property, indexed> g(p.size);
            add_arcs(p, g);
            return fault_on(p, g, vertices_of(g), edge_indices(g));
        });
}

BOOST_AUTO_TEST_CASE(an_undirected_list)
{
    check_rooted_graphs(
        [](plain p)
        {
            for (auto& arc : p.arcs)
                arc.weight = std::abs(arc.weight) - 1;
            list_of<vecS, vecS, undirectedS> g(p.size);
            add_arcs(p, g);
            const std::size_t count = p.arcs.size();
            for (std::size_t i = 0; i < count; ++i)
                p.arcs.push_back(
                    {p.arcs[i].head, p.arcs[i].tail, p.arcs[i].weight});
            return fault_on(p, g, vertices_of(g),
                [&](const auto& e)
                {
                    const std::size_t i = get(edge_index, g, e);
                    return source(e, g) == p.arcs[i].tail ? i : i + count;
                });
        });
}

BOOST_AUTO_TEST_CASE(an_undirected_edge_stored_backwards)
{
    adjacency_list<vecS, vecS, undirectedS, no_property,
        property<edge_weight_t, int>>
        g(2);
    const auto e = add_edge(1, 0, 11, g).first;
    std::array<int, 2> distance{};
    const auto solve = [&]
    {
        return tarjan_shortest_paths(
            g, 0, dummy_property_map(), distance.data(), get(edge_weight, g));
    };
    BOOST_TEST((solve() && distance[1] == 11));
    put(edge_weight, g, e, -1);
    BOOST_TEST(solve().negative_cycle.size() == 2U);
}

std::vector<std::size_t> counting(std::size_t size, std::size_t first = 0)
{
    std::vector<std::size_t> ids(size);
    std::iota(ids.begin(), ids.end(), first);
    return ids;
}

BOOST_AUTO_TEST_CASE(an_edge_list_and_a_one_way_csr)
{
    check_rooted_graphs(
        [](const plain& p)
        {
            std::vector<std::pair<std::size_t, std::size_t>> ends;
            std::vector<numbered_arc<int>> numbers;
            for (const auto& arc : p.arcs)
            {
                ends.emplace_back(arc.tail, arc.head);
                numbers.push_back({0, numbers.size()});
            }
            const edge_list<decltype(ends.begin())> list(
                ends.begin(), ends.end());
            const compressed_sparse_row_graph<directedS, no_property,
                numbered_arc<int>>
                rows(edges_are_unsorted_multi_pass, ends.begin(), ends.end(),
                    numbers.begin(), p.size);
            return fault_on(p, list, counting(p.size),
                       [](auto e) { return std::size_t(e); })
                + fault_on(p, rows, counting(p.size),
                    [&](auto e) { return rows[e].position; });
        });
}

// Puts the plain graph after vertex 0, whose arcs would make negative cycles.
template <class Graph>
void add_after_intruder(plain p, Graph& g)
{
    for (auto& arc : p.arcs)
        arc = {arc.tail + 1, arc.head + 1, arc.weight};
    for (std::size_t v = 0; v <= p.size; ++v)
        p.arcs.insert(p.arcs.end(), {{0, v, -1}, {v, 0, -1}});
    add_arcs(p, g);
}

struct is_no_intruder
{
    bool operator()(std::size_t v) const { return v != 0; }
};

BOOST_AUTO_TEST_CASE(a_filtered_graph_with_gaps)
{
    check_rooted_graphs(
        [](const plain& p)
        {
            two_way_list whole(p.size + 1);
            add_after_intruder(p, whole);
            const filtered_graph<two_way_list, keep_all, is_no_intruder> g(
                whole, {}, {});
            return fault_on(p, g, counting(p.size, 1), edge_indices(whole));
        });
}

BOOST_AUTO_TEST_CASE(a_subgraph)
{
    check_rooted_graphs(
        [](const plain& p)
        {
            subgraph<two_way_list> whole(p.size + 1);
            add_after_intruder(p, whole);
            auto& g = whole.create_subgraph();
            for (const std::size_t v : counting(p.size, 1))
                add_vertex(v, g);
            return fault_on(p, g, counting(p.size), edge_indices(g));
        });
}

BOOST_AUTO_TEST_CASE(a_reversed_graph)
{
    check_rooted_graphs(
        [](plain p)
        {
            two_way_list forward(p.size);
            add_arcs(p, forward);
            for (auto& arc : p.arcs)
                std::swap(arc.tail, arc.head);
            const auto g = make_reverse_graph(forward);
            return fault_on(p, g, counting(p.size), edge_indices(g));
        });
}

BOOST_AUTO_TEST_CASE(a_grid)
{
    const grid_graph<2> g(boost::array<std::size_t, 2>{{9, 8}});
    check_random_graphs(
        50,
        [&](dice& random)
        {
            plain p{num_vertices(g), {}, random.below(num_vertices(g))};
            for (const auto& e : make_iterator_range(edges(g)))
                p.arcs.push_back({get(vertex_index, g, source(e, g)),
                    get(vertex_index, g, target(e, g)),
                    random.between(-2, 30)});
            return p;
        },
        [&](const plain& p)
        { return fault_on(p, g, vertices_of(g), edge_indices(g)); });
}

BOOST_AUTO_TEST_SUITE_END()

} // namespace graph_zdo::test
