// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

// All routes that tie for cheapest.

#include <boost/graph/adaptive_shortest_paths.hpp>
#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/filtered_graph.hpp>

#include <algorithm>
#include <functional>
#include <iostream>

struct Flight
{
    int fare;
};

using flights = boost::adjacency_list<boost::vecS, boost::vecS,
    boost::directedS, boost::no_property, Flight>;

template <class Graph>
void print_paths(
    const Graph& g, std::vector<std::size_t> path, std::size_t goal)
{
    if (path.back() == goal)
    {
        for (const std::size_t v : path)
            std::cout << v << (v == goal ? '\n' : ' ');
        return;
    }
    for (auto [e, end] = out_edges(path.back(), g); e != end; ++e)
        // A cycle of length zero would otherwise be followed for ever.
        if (std::count(path.begin(), path.end(), target(*e, g)) == 0)
        {
            path.push_back(target(*e, g));
            print_paths(g, path, goal);
            path.pop_back();
        }
}

int main()
{
    flights g(5);
    add_edge(0, 1, {40}, g);
    add_edge(0, 2, {30}, g);
    add_edge(1, 3, {-10}, g);
    add_edge(2, 3, {0}, g);
    add_edge(3, 4, {50}, g);
    add_edge(1, 4, {70}, g);
    const auto fare = get(&Flight::fare, g);

    std::vector<int> distance(num_vertices(g));
    if (!boost::adaptive_shortest_paths(
            g, 0, boost::dummy_property_map(), distance.data(), fare))
        return 1;
    const std::function is_tight = [&](flights::edge_descriptor e)
    {
        const int from = distance[source(e, g)];
        return from != std::numeric_limits<int>::max()
            && from + fare[e] == distance[target(e, g)];
    };
    print_paths(boost::filtered_graph(g, is_tight), {0}, 4);
}
