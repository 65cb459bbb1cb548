// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

// The adaptive solver on shapes that may mislead it, and without each of its
// strategies.

#include "awkward_shapes.hpp"
#include "cases.hpp"
#include "certified.hpp"
#include "composed.hpp"
#include "shallow_graphs.hpp"

namespace graph_zdo::benchmark
{

namespace
{

namespace impl = boost::label_correcting::detail;

struct abridged : impl::adaptive
{
    static inline std::optional<impl::strategy> left_out;

    template <class Labeling>
    static impl::outcome run(Labeling& labels)
    {
        return impl::run_adaptively(labels, false,
            [&](impl::strategy chosen, std::size_t allowance, auto& seen)
            {
                return chosen == left_out
                    ? impl::outcome::gave_up
                    : impl::run_strategy(labels, chosen, allowance, seen, {});
            });
    }
};

struct abridged_solver
{
    static constexpr const char* name = "the abridged solver";

    template <class... Args>
    auto operator()(const csr_graph& g, Args... args) const
    {
        return graph_zdo::solve_with<abridged>(g, args...);
    }
};

measurement measure_without(
    std::optional<impl::strategy> left_out, const workload& work, double cap)
{
    abridged::left_out = left_out;
    return measure(
        [&](stopwatch& watch)
        {
            answer found(num_vertices(work.csr()));
            return run_certified(abridged_solver(), work.csr(), found, work,
                watch, boost::null_visitor());
        },
        cap);
}

using named_strategies = std::vector<std::pair<const char*, impl::strategy>>;

// The whole solver runs again beside each, against the machine's drift.
void leave_out_each(const named_strategies& strategies, const std::string& name,
    const instance& graph, const case_log& log)
{
    const workload work(graph);
    for (const auto& [strategy_name, left_out] : strategies)
    {
        const measurement whole = measure_without({}, work, no_cap);
        const measurement rest
            = measure_without(left_out, work, 0.2 + 20 * whole.seconds);
        require_agreement(whole, rest);
        log.value(name + ';' + strategy_name, "times as long",
            rest.seconds / whole.seconds, rest.is_capped);
    }
}

} // namespace

void awkward_case(const settings& chosen, const case_log& log)
{
    const std::vector<algorithm> solvers = our_solvers();
    for_each_awkward_shape(chosen.is_full ? 200000 : 20000,
        [&](const std::string& name, const instance& graph)
        {
            const workload work(graph);
            const measurement ours = measure(solvers.front().on(work), no_cap);
            std::optional<measurement> best;
            for (const algorithm& rival : solvers)
                if (rival.name == "tarjan" || rival.name == "goldberg_radzik")
                {
                    const measurement run
                        = measure(rival.on(work), 0.1 + 10 * ours.seconds);
                    require_agreement(ours, run);
                    if (!best || run.seconds < best->seconds)
                        best = run;
                }
            log.ratio(name, ours, best.value());
        });
}

void strategies_case(const settings& chosen, const case_log& log)
{
    using impl::strategy;
    const named_strategies for_any_size{
        {"careful-sweep", strategy::careful_sweep},
        {"plain-sweep", strategy::plain_sweep}, {"tarjan", strategy::by_tarjan},
        {"goldberg-radzik", strategy::by_goldberg_radzik},
        {"topological-order", strategy::topological_order},
        {"components", strategy::components}, {"rounds", strategy::rounds}};
    const auto try_on = [&](std::string name, const instance& graph)
    {
        std::replace(name.begin(), name.end(), ',', ' ');
        leave_out_each(for_any_size, name, graph, log);
    };
    for (std::uint32_t seed = 1; seed <= (chosen.is_full ? 100U : 5U); ++seed)
        try_on("seed " + std::to_string(seed), compose(seed, 100000).graph);
    if (!chosen.is_full)
        return;

    for (const auto& file : chosen.real_files)
        try_on(bare_name(file), read_real_instance(file));
    settings families;
    families.most_arcs = 100000;
    for_each_timed_instance(families, try_on);
    // Only graphs like these get the bins.
    for (const char* const shape : {"uniform", "power-law", "small-world"})
        leave_out_each({{"bins", strategy::bins}}, shape,
            shallow_graph(shape, 20000000, {"wide", 1, 1000000}, 1000000, 1),
            log);
}

} // namespace graph_zdo::benchmark
