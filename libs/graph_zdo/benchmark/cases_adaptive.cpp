// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

// Two places where the adaptive solver could lose without the suites showing
// it.

#include "cases.hpp"
#include "composed.hpp"

#include <cmath>

namespace graph_zdo::benchmark
{

void small_lists_case(const settings& chosen, const case_log& log)
{
    const std::uint32_t count = chosen.is_full ? 100 : 30;
    const std::uint32_t first_seed = 3001;
    for (const std::size_t arcs : {80U, 800U, 8000U})
    {
        double log_sum = 0;
        double worst = 0;
        int losses = 0;
        for (std::uint32_t seed = first_seed; seed < first_seed + count; ++seed)
        {
            const composed_problem problem = compose(seed, arcs);
            workload work(problem.graph, true, problem.has_doubles);
            work.laps = 8000 / arcs;
            const measurement ours
                = measure(our_solvers().front().on(work), no_cap);
            const measurement stock
                = measure(algorithm{"", run_boost}.on(work), no_cap);
            require_agreement(ours, stock);
            const double ratio = ours.seconds / stock.seconds;
            log_sum += std::log(ratio);
            worst = std::max(worst, ratio);
            losses += int(ratio > 1.25);
        }
        const std::string subject = std::to_string(count) + " graphs of "
            + std::to_string(arcs) + " arcs";
        log.value(
            subject, "of the stock function's time", std::exp(log_sum / count));
        log.value(subject, "of its time at worst", worst);
        log.value(subject, "take over 1.25 times as long", losses);
    }
}

void augmented_case(const settings& chosen, const case_log& log)
{
    const std::vector<algorithm> all = our_solvers();
    const algorithm& goldberg_radzik = *std::find_if(all.begin(), all.end(),
        [](const algorithm& a) { return a.name == "goldberg_radzik"; });
    for (const auto& [family, arcs_per_k] :
        {std::pair("aug-gor", 18U), std::pair("aug-bfct", 30U),
            std::pair("aug-rd", 30U), std::pair("aug-dfs", 24U)})
        for (std::size_t arcs = 100000; arcs <= chosen.most_arcs; arcs *= 10)
        {
            instance graph = published_instance(
                family, std::int64_t(arcs / arcs_per_k), 1);
            permute_vertices(graph, 1);
            graph.source = 4;
            const workload work(graph);
            const measurement ours = measure(all.front().on(work), no_cap);
            log.ratio(family + (' ' + std::to_string(arcs)) + " arcs", ours,
                measure(goldberg_radzik.on(work), 1 + 3 * ours.seconds));
        }
}

} // namespace graph_zdo::benchmark
