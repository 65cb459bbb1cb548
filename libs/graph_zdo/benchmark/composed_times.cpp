// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

// Times on problems composed from seeds. Those used for tuning never count.

#include "composed.hpp"
#include "race.hpp"

#include <array>

namespace graph_zdo::benchmark
{

namespace
{

struct seed_range
{
    const char* name;
    shape_set shapes;
    std::uint32_t first;
    // How many seeds have 10^5, 10^6 and 10^7 arcs.
    std::array<std::uint32_t, 3> counts;
};

std::vector<seed_range> ranges_for(const settings& chosen)
{
    if (chosen.is_tuning)
        return {{"tuning", shape_set::usual, 1, {100, 25, 0}},
            {"tuning", shape_set::nearly_acyclic, 1001, {20, 5, 0}}};
    if (!chosen.is_full)
        return {{"reporting", shape_set::usual, 12001, {34, 0, 0}},
            {"nearly-acyclic", shape_set::nearly_acyclic, 14001, {6, 0, 0}}};
    return {{"reporting", shape_set::usual, 12001, {120, 50, 6}},
        {"late", shape_set::late, 13001, {60, 25, 3}},
        {"nearly-acyclic", shape_set::nearly_acyclic, 14001, {30, 12, 2}}};
}

} // namespace

void run_composed(const settings& chosen, std::ostream& csv)
{
    csv << "seeds,seed," << composed_columns << ',' << race_columns << '\n';
    for (const seed_range& range : ranges_for(chosen))
    {
        std::uint32_t seed = range.first;
        std::size_t arcs = 100000;
        for (const std::uint32_t count : range.counts)
        {
            for (const std::uint32_t end = seed + count; seed != end; ++seed)
            {
                if (arcs > chosen.most_arcs
                    || !chosen.seeds.has(std::to_string(seed)))
                    continue;
                const composed_problem problem
                    = compose(seed, arcs, range.shapes);
                race(chosen,
                    range.name + (',' + std::to_string(seed)) + ','
                        + problem.draws,
                    workload(problem.graph, problem.is_adjacency_list,
                        problem.has_doubles),
                    {0.05 + 0.3e-6 * double(arcs), false,
                        arcs < 10000000 ? 2U : 1U},
                    csv);
            }
            arcs *= 10;
        }
    }
}

} // namespace graph_zdo::benchmark
