// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef GRAPH_ZDO_TOOL_JOB_HPP
#define GRAPH_ZDO_TOOL_JOB_HPP

// What the solve command is asked, and what it finds.

#include "input/problem.hpp"

#include <boost/graph/label_correcting/visitors.hpp>

#include <functional>
#include <ostream>
#include <sstream>

namespace graph_zdo::tool
{

// Positions among the problem's arcs.
using arc_list = std::vector<std::size_t>;
inline constexpr std::size_t no_arc = ~std::size_t(0);

enum class task
{
    shortest_paths,
    cycle_anywhere,
    unbounded,
    hop_limited,
    potentials,
    best_cycle,
    list_cycles,
    list_paths,
    list_walks
};

struct request
{
    task what = task::shortest_paths;
    std::string algorithm;
    // Only shortest paths may have several.
    std::vector<vertex> sources;
    std::optional<vertex> target;
    std::int64_t max_edges = 0;
    // How many paths or walks to list.
    std::int64_t route_count = 0;
    std::int64_t threads = 1;
    // How many of the listed cycles to print, best first. Zero for all.
    std::int64_t best_count = 0;
    // Zero for none.
    double tolerance = 0;
    // Which best cycle.
    bool is_greatest = false;
    bool is_ratio = false;
    bool has_rates = false;
    bool wants_counts = false;
    bool wants_distances = false;
    bool wants_json = false;
    bool shortens_routes = false;
    bool wants_drawing = false;

    bool lists_routes() const
    {
        return what == task::list_paths || what == task::list_walks;
    }
};

enum class standing : unsigned char
{
    reached,
    unreached,
    unbounded
};

// A task leaves empty what it does not find.
struct solution
{
    // Or the potentials.
    number_column distance;
    std::vector<standing> standings;
    std::vector<vertex> pred;
    // The best to the target.
    std::optional<arc_list> route;
    bool is_route_too_long = false;
    arc_list cycle;
    // Cycles, paths or walks.
    std::size_t listed = 0;
    // For a drawing, whether each arc is on a listed path or walk.
    std::vector<bool> is_on_route;
    boost::relaxation_check_counts checks;
    double seconds = 0;
};

using listing_listener = std::function<void(const arc_list&)>;

std::vector<std::string> algorithm_names();

// Exists for std::int64_t and double.
template <class Weight>
solution solve_as(const problem& graph, const std::vector<Weight>& weights,
    const std::vector<Weight>& transits, const request& asked,
    const listing_listener& on_listed);

// Chooses the number type, and applies the tolerance.
solution solve(const problem& graph, const request& asked,
    const listing_listener& on_listed);

// For each vertex, the lightest arc from its predecessor, or no_arc.
arc_list tree_arcs(const problem& graph, const std::vector<vertex>& pred);

bool has_negative_cycle(
    const problem& graph, const request& asked, const solution& found);

std::string distance_text(const solution& found, vertex v);

// A plain string stream would swallow bad_alloc, and cut the text short.
inline std::ostringstream whole_text()
{
    std::ostringstream text;
    text.exceptions(std::ios::badbit | std::ios::failbit);
    return text;
}

// Solves, since listed cycles are written as they come.
solution solve_and_report(
    std::ostream& out, const problem& graph, const request& asked);

void write_graphviz(std::ostream& out, const problem& graph,
    const request& asked, const solution& found);

} // namespace graph_zdo::tool

#endif
