// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

// What is the same for both number types.

#include "input/library_internals.hpp"
#include "job.hpp"

#include <boost/graph/with_tolerance.hpp>

#include <algorithm>

namespace graph_zdo::tool
{

namespace
{

solution solve_in_doubles(const problem& graph, const request& asked,
    const listing_listener& on_listed)
{
    std::vector<double> weights = graph.weights.as_doubles();
    // Raising all weights alike would not change which mean is best.
    if (asked.tolerance != 0 && asked.what != task::best_cycle)
    {
        const auto raised
            = boost::with_tolerance(weights.data(), asked.tolerance);
        for (std::size_t a = 0; a < weights.size(); ++a)
            weights[a] = get(raised, static_cast<std::ptrdiff_t>(a));
    }
    return solve_as(
        graph, weights, graph.transits.as_doubles(), asked, on_listed);
}

solution solve_as_typed(const problem& graph, const request& asked,
    const listing_listener& on_listed)
{
    bool has_listed = false;
    if (graph.weights.is_exact() && graph.transits.is_exact()
        && (asked.tolerance == 0 || asked.what == task::best_cycle))
        try
        {
            return solve_as(graph, graph.weights.fixed(),
                graph.transits.fixed(), asked,
                [&](const arc_list& arcs)
                {
                    has_listed = true;
                    on_listed(arcs);
                });
        }
        catch (const std::overflow_error&)
        {
            // Many decimal places can leave no room for a sum.
            if (!graph.weights.may_round() || has_listed)
                throw;
        }
    return solve_in_doubles(graph, asked, on_listed);
}

// The lengths of the tree's paths, without the tolerance that chose them.
number_column true_distances(const problem& graph, const arc_list& tree)
{
    std::vector<double> distance(tree.size());
    const auto parent_of = [&](vertex v)
    { return tree[v] == no_arc ? no_vertex : graph.ends[tree[v]].first; };
    for_each_top_down(graph.vertex_count, parent_of,
        [&](vertex v)
        { distance[v] = distance[parent_of(v)] + graph.weights[tree[v]]; });
    return {std::move(distance), graph.weights};
}

} // namespace

solution solve(const problem& graph, const request& asked,
    const listing_listener& on_listed)
{
    solution found = solve_as_typed(graph, asked, on_listed);
    if (found.pred.empty() || (asked.tolerance == 0 && !asked.target))
        return found;
    const arc_list tree = tree_arcs(graph, found.pred);
    if (asked.tolerance != 0)
        found.distance = true_distances(graph, tree);
    if (asked.target && found.standings[*asked.target] == standing::reached)
    {
        arc_list& route = found.route.emplace();
        for (vertex v = *asked.target; tree[v] != no_arc; v = found.pred[v])
            route.push_back(tree[v]);
        std::reverse(route.begin(), route.end());
    }
    return found;
}

arc_list tree_arcs(const problem& graph, const std::vector<vertex>& pred)
{
    arc_list tree(pred.size(), no_arc);
    for (std::size_t a = 0; a < graph.ends.size() && !pred.empty(); ++a)
        if (const auto [u, v] = graph.ends[a]; u != v && pred[v] == u
            && (tree[v] == no_arc || graph.weights.is_less(a, tree[v])))
            tree[v] = a;
    return tree;
}

bool has_negative_cycle(
    const problem& graph, const request& asked, const solution& found)
{
    if (asked.what == task::best_cycle)
        return graph.weights.sum(found.cycle)
            < -asked.tolerance * double(found.cycle.size());
    return !found.cycle.empty()
        || (asked.what == task::list_cycles && found.listed != 0)
        || std::count(found.standings.begin(), found.standings.end(),
               standing::unbounded)
        != 0;
}

std::string distance_text(const solution& found, vertex v)
{
    if (found.standings[v] == standing::reached)
        return found.distance.text(v);
    return found.standings[v] == standing::unbounded ? "unbounded"
                                                     : "unreached";
}

} // namespace graph_zdo::tool
