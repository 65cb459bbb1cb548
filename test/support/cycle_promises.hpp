// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef GRAPH_ZDO_TEST_SUPPORT_CYCLE_PROMISES_HPP
#define GRAPH_ZDO_TEST_SUPPORT_CYCLE_PROMISES_HPP

// Holds each function on cycles or constraints to the oracle.

#include "path_promises.hpp"

namespace graph_zdo::test
{

template <class Weight>
fault verdict_fault(const oracle<Weight>& known, const arc_list& cycle)
{
    if (cycle.empty())
        return known.has_cycle_below(-known.rounding(known.total_size))
            ? "a negative cycle was missed"
            : nullptr;
    return known.is_cycle(cycle) && known.sum(cycle) < 0
        ? nullptr
        : "the cycle is not negative";
}

template <class Weight>
fault any_cycle_fault(const oracle<Weight>& known)
{
    const auto g = to_csr(known.graph);
    if constexpr (std::is_floating_point_v<Weight>)
        if (const auto cycle = boost::find_negative_cycle(
                g, boost::with_tolerance(weights_of(g), 0.1));
            !cycle.empty()
            && known.sum(positions_of(cycle, g))
                >= fraction(-0.1) * cycle.size())
            return "the cycle is within the tolerance";
    return verdict_fault(
        known, positions_of(boost::find_negative_cycle(g, weights_of(g)), g));
}

template <class Weight>
fault potentials_fault(const oracle<Weight>& known)
{
    const auto g = to_csr(known.graph);
    std::vector<Weight> potential(known.graph.size);
    const auto result = known.graph.arcs.size() % 2 == 0
        ? boost::feasible_potentials(g, potential.data(), weights_of(g))
        : boost::parallel_feasible_potentials(
            g, potential.data(), weights_of(g), 2);
    for (std::size_t v = 0; result && v < potential.size(); ++v)
    {
        fraction least;
        for (const auto& from : known.paths)
            if (from[v])
                least = std::min(least, known.sum(*from[v]));
        if (!is_near(
                known, potential[v], std::optional(least), known.total_size))
            return "a potential is wrong";
    }
    return verdict_fault(known, positions_of(result.negative_cycle, g));
}

template <class Weight>
fault listing_fault(
    const oracle<Weight>& known, std::size_t max_edges, bool is_through_0)
{
    const auto g = to_csr(known.graph);
    std::multiset<arc_list> listed;
    const auto note = [&](const auto& cycle)
    { listed.insert(from_lowest_vertex(known.graph, positions_of(cycle, g))); };
    if (is_through_0)
        boost::for_each_negative_cycle_through(
            g, 0, weights_of(g), max_edges, note);
    else
        boost::for_each_negative_cycle(g, weights_of(g), max_edges, note);
    for (const arc_list& cycle : known.cycles)
    {
        const bool is_asked = cycle.size() <= max_edges
            && (!is_through_0 || known.graph.arcs[cycle[0]].tail == 0);
        const std::size_t count = listed.erase(cycle);
        if (count > std::size_t(is_asked && known.sum(cycle) < 0))
            return "a cycle is listed too often";
        if (count == 0 && is_asked
            && known.sum(cycle) < -known.rounding(known.size_of(cycle)))
            return "a cycle is left out";
    }
    return listed.empty() ? nullptr : "what is listed is no cycle";
}

// `sign` is 1 for the least ratio, and -1 for the greatest.
inline fault optimum_fault(const std::set<arc_list>& cycles,
    const std::vector<fraction>& weights, const std::vector<fraction>& transits,
    const arc_list& found, int sign, double epsilon)
{
    if (cycles.empty() || cycles.count(found) == 0)
        return cycles.empty() && found.empty() ? nullptr : "that is no cycle";
    const auto sum
        = [](const std::vector<fraction>& terms, const arc_list& cycle)
    {
        fraction total;
        for (const std::size_t a : cycle)
            total += terms[a];
        return total;
    };
    const fraction ratio = sum(weights, found) / sum(transits, found);
    std::set<std::size_t> on_cycles;
    for (const arc_list& cycle : cycles)
        on_cycles.insert(cycle.begin(), cycle.end());
    fraction size;
    for (const std::size_t a : on_cycles)
        size += abs(weights[a]) + abs(ratio) * transits[a];
    for (const arc_list& cycle : cycles)
        if (sign * (ratio - sum(weights, cycle) / sum(transits, cycle)) > 64
                * fraction(epsilon) * size
                / std::min(sum(transits, cycle), sum(transits, found)))
            return "there is a better cycle";
    return nullptr;
}

template <class Weight>
fault mean_fault(const oracle<Weight>& known, int sign)
{
    const auto g = to_csr(known.graph);
    const auto cycle = sign > 0
        ? boost::find_minimum_mean_cycle(g, weights_of(g))
        : boost::find_maximum_mean_cycle(g, weights_of(g));
    return optimum_fault(known.cycles, known.weights,
        std::vector<fraction>(known.weights.size(), 1),
        from_lowest_vertex(known.graph, positions_of(cycle, g)), sign,
        double(std::numeric_limits<Weight>::epsilon()));
}

template <class Weight, class Transit>
fault ratio_fault(const plain_graph<Weight>& p,
    const std::vector<Transit>& transits, int sign)
{
    const auto g = to_csr(p);
    using edge = typename csr<Weight>::edge_descriptor;
    const auto transit = boost::make_function_property_map<edge>(
        [&](const edge& e) { return transits[g[e].position]; });
    std::vector<fraction> weights;
    for (const auto& arc : p.arcs)
        weights.push_back(is_edge(arc.weight) ? fraction(arc.weight) : 0);
    const std::set<arc_list> cycles = all_cycles(p);
    const auto is_instant = [&](const arc_list& cycle)
    {
        return std::all_of(cycle.begin(), cycle.end(),
            [&](std::size_t a) { return transits[a] == 0; });
    };
    try
    {
        const auto cycle = sign > 0
            ? boost::find_minimum_ratio_cycle(g, weights_of(g), transit)
            : boost::find_maximum_ratio_cycle(g, weights_of(g), transit);
        if (std::any_of(cycles.begin(), cycles.end(), is_instant))
            return "a cycle of zero transit went unreported";
        constexpr bool rounds
            = std::is_floating_point_v<
                  Weight> || std::is_floating_point_v<Transit>;
        return optimum_fault(cycles, weights,
            std::vector<fraction>(transits.begin(), transits.end()),
            from_lowest_vertex(p, positions_of(cycle, g)), sign,
            rounds ? std::numeric_limits<double>::epsilon() : 0);
    }
    catch (const boost::zero_transit_error<edge>& error)
    {
        const arc_list cycle
            = from_lowest_vertex(p, positions_of(error.cycle(), g));
        return cycles.count(cycle) != 0 && is_instant(cycle)
            ? nullptr
            : "that is no cycle of zero transit";
    }
}

// The chains of a system that holds just the oracle's arcs, in their order.
template <class Weight>
fault implied_fault(
    const oracle<Weight>& known, boost::difference_constraints<Weight>& system)
{
    for (std::size_t u = 0; u < known.graph.size; ++u)
        for (std::size_t v = 0; v < known.graph.size; ++v)
        {
            const auto found = system.implied(u, v);
            const auto& best = known.paths[u][v];
            if (found.has_value() != best.has_value()
                || (found && !known.is_walk(found->chain, u, v)))
                return "a chain is missing or broken";
            if (found && !known.has_cycle_below(0)
                && !is_near(known, found->bound,
                    std::optional(known.sum(*best)),
                    known.size_of(*best) + known.size_of(found->chain)))
                return "an implied bound is wrong";
        }
    return nullptr;
}

template <class Weight>
fault constraints_fault(const oracle<Weight>& all)
{
    boost::difference_constraints<Weight> system(all.graph.size);
    plain_graph<Weight> accepted{all.graph.size, {}};
    for (const auto& arc : all.graph.arcs)
        if (const auto result = system.add(arc.tail, arc.head, arc.weight))
            accepted.arcs.push_back(arc);
        else if (sum_over<fraction>(accepted, result.conflict)
                + fraction(arc.weight)
            >= 0)
            return "a conflict is not negative";
    const oracle<Weight> known(accepted);
    fraction largest;
    for (std::size_t v = 0; v < accepted.size; ++v)
        largest = std::max(largest, fraction(abs(fraction(system.value(v)))));
    for (const auto& [u, v, bound] : accepted.arcs)
        if (is_edge(bound)
            && fraction(system.value(v)) - fraction(system.value(u))
                > fraction(bound) + known.rounding(largest))
            return "the values miss a constraint";
    return implied_fault(known, system);
}

} // namespace graph_zdo::test

#endif
