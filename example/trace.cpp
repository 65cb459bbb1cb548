// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

// A visitor that traces ZDO's scans and deferrals, and counts its checks.

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/zdo_shortest_paths.hpp>

#include <array>
#include <iostream>

struct Link
{
    int weight;
};

using graph = boost::adjacency_list<boost::vecS, boost::vecS,
    boost::bidirectionalS, boost::no_property, Link>;
using vertex = graph::vertex_descriptor;

constexpr std::array names{'s', 'a', 'b', 'c'};

// The base counts, and the members add two of the optional events.
struct tracer : boost::bellman_visitor<boost::relaxation_check_counter>
{
    using bellman_visitor::bellman_visitor;

    static void examine_vertex(vertex v, const graph&)
    {
        std::cout << "scan " << names[v] << '\n';
    }
    static void defer_vertex(vertex v, const graph&)
    {
        std::cout << "defer " << names[v] << '\n';
    }
};

int main()
{
    enum : vertex
    {
        s,
        a,
        b,
        c
    };
    graph g(4);
    add_edge(s, a, {1}, g);
    add_edge(s, b, {2}, g);
    add_edge(b, a, {-4}, g);
    add_edge(a, c, {1}, g);

    boost::relaxation_check_counts counts;
    std::array<int, 4> distance{};
    if (boost::zdo_shortest_paths(g, s, boost::dummy_property_map(),
            distance.data(), get(&Link::weight, g),
            tracer(boost::count_relaxation_checks(counts))))
        std::cout << "distance to c: " << distance[c] << '\n';
    std::cout << counts.main << " main and " << counts.auxiliary
              << " auxiliary checks\n";
}
