// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#include <boost/graph/adaptive_shortest_paths.hpp>
#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/compressed_sparse_row_graph.hpp>

#include <iostream>
#include <vector>
using namespace boost;

struct Place
{
    int energy;
};
struct Road
{
    int energy;
};

int main()
{
    const std::vector<std::pair<int, int>> ends{{0, 1}, {0, 2}, {2, 1}};
    const std::vector<Road> roads{{1}, {2}, {-4}};
    using csr = compressed_sparse_row_graph<directedS, no_property, Road>;
    const csr g(edges_are_unsorted_multi_pass, ends.begin(), ends.end(),
        roads.begin(), 3);
    std::vector<int> distance(3);
    std::vector<csr::edge_descriptor> last(3);
    if (adaptive_shortest_paths(g, 0, dummy_property_map(), distance.data(),
            get(&Road::energy, g),
            make_bellman_visitor(
                record_edge_predecessors(last.data(), on_edge_relaxed()))))
        for (std::size_t v = 1; v != 0; v = source(last[v], g))
            std::cout << "into " << v << " at " << g[last[v]].energy << '\n';

    adjacency_list<listS, listS, directedS, Place, Road> map;
    auto* const hill = add_vertex(map);
    auto* const lake = add_vertex(map);
    add_edge(hill, lake, {-7}, map);
    if (adaptive_shortest_paths(map, hill, dummy_property_map(),
            get(&Place::energy, map), get(&Road::energy, map)))
        std::cout << "lake: " << map[lake].energy << '\n';
}
