// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

// A schedule with least and greatest time lags. An edge u -> v of weight w says
// start[u] <= start[v] + w, and minus the potentials are the earliest starts.

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/feasible_potentials.hpp>

#include <array>
#include <iostream>
#include <string>

struct constraint
{
    int weight;
    std::string text;
};

using graph = boost::adjacency_list<boost::vecS, boost::vecS, boost::directedS,
    boost::no_property, constraint>;

constexpr std::array tasks{"dig", "pour", "frame", "roof"};

void print_schedule(const graph& g)
{
    std::array<int, tasks.size()> potential{};
    const auto result = boost::feasible_potentials(
        g, potential.data(), get(&constraint::weight, g));
    for (std::size_t v = 0; result && v < tasks.size(); ++v)
        std::cout << tasks[v] << " on day " << -potential[v] << '\n';
    for (const auto& e : result.negative_cycle)
        std::cout << "conflict: " << g[e].text << '\n';
}

int main()
{
    graph g(tasks.size());
    const auto lag
        = [&](std::size_t first, std::size_t then, int days, bool is_least)
    {
        const std::string text = tasks[then]
            + std::string(is_least ? " at least " : " at most ")
            + std::to_string(days) + " days after " + tasks[first];
        if (is_least)
            add_edge(first, then, {-days, text}, g);
        else
            add_edge(then, first, {days, text}, g);
    };
    lag(0, 1, 2, true);
    lag(1, 2, 7, true);
    lag(2, 3, 3, true);
    lag(0, 3, 14, false);
    print_schedule(g);

    lag(1, 3, 9, false);
    print_schedule(g);
}
