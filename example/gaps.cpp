// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

// The least and the greatest gap between each two events of a plan.

#include <boost/graph/adaptive_all_pairs_shortest_paths.hpp>
#include <boost/graph/adjacency_list.hpp>

#include <array>
#include <iostream>

struct Limit
{
    int minutes;
};

int main()
{
    const std::array events{"mix", "bake", "serve"};
    boost::adjacency_list<boost::vecS, boost::vecS, boost::directedS,
        boost::no_property, Limit>
        plan(events.size());
    const auto after = [&](std::size_t a, std::size_t b, int least, int most)
    {
        add_edge(a, b, Limit{most}, plan);
        add_edge(b, a, Limit{-least}, plan);
    };
    after(0, 1, 10, 60); // bake 10 to 60 minutes after mixing
    after(1, 2, 40, 50);
    after(0, 2, 0, 75);

    int most[3][3];
    if (!boost::adaptive_all_pairs_shortest_paths(
            plan, most, get(&Limit::minutes, plan)))
        return 1; // the plan cannot be met
    for (std::size_t a = 0; a < 3; ++a)
        for (std::size_t b = a + 1; b < 3; ++b)
            std::cout << events[a] << " to " << events[b] << ": " << -most[b][a]
                      << " to " << most[a][b] << " minutes\n";
}
