// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

// Weights that change: repairing the paths, against solving from scratch.

#include "changing_graph.hpp"
#include "token_market.hpp"

namespace graph_zdo::benchmark
{

namespace
{

using changing_csr = changing_graph<csr_graph>;

std::int64_t mean_size(const instance& graph)
{
    double sum = 0;
    for (const arc& a : graph.arcs)
        sum += std::abs(double(a.length));
    return std::int64_t(sum / double(graph.arcs.size())) + 1;
}

// Each step clears the last jams, and adds one to four mean lengths to some
// arcs. No length falls below its first, so no cycle turns negative.
auto jams(const instance& graph, std::size_t count)
{
    return [&graph, count, mean = mean_size(graph), random = composed::dice(1),
               jammed = std::vector<std::size_t>()](auto change) mutable
    {
        for (const std::size_t a : std::exchange(jammed, {}))
            change(a, graph.arcs[a].length);
        while (jammed.size() != count)
        {
            const std::size_t a = random.below(graph.arcs.size());
            jammed.push_back(a);
            change(a, graph.arcs[a].length + random.between(mean, 4 * mean));
        }
    };
}

// A quote moves a pool's rate by up to 0.1%. One in 2,000 is off by 2%, and is
// corrected at the next tick.
auto quotes(const instance& market, std::size_t count)
{
    return [&market, count, random = composed::dice(1),
               wrong = std::vector<std::size_t>()](auto change) mutable
    {
        const auto quote = [&](std::size_t a, std::int64_t shift)
        {
            change(a, market.arcs[a].length + shift);
            change(a ^ 1U, market.arcs[a ^ 1U].length - shift);
        };
        const std::vector<std::size_t> corrected = std::exchange(wrong, {});
        for (const std::size_t a : corrected)
            quote(a, 0);
        for (std::size_t quoted = corrected.size(); quoted < count; ++quoted)
            if (const std::size_t a = random.below(market.arcs.size());
                random.one_in(2000))
            {
                quote(a, 20000);
                wrong.push_back(a);
            }
            else
                quote(a, random.between(-1000, 1000));
    };
}

// Adds to each first length up to that many hundredths of the mean.
auto all_lengths(const instance& graph, std::int64_t percent)
{
    return [&graph, most = mean_size(graph) * percent / 100 + 1,
               random = composed::dice(1)](auto change) mutable
    {
        for (std::size_t a = 0; a != graph.arcs.size(); ++a)
            change(a, graph.arcs[a].length + random.between(0, most));
    };
}

std::vector<std::pair<std::string, instance>> real_graphs(
    const settings& chosen, const selection& wanted)
{
    std::vector<std::pair<std::string, instance>> all;
    for (const auto& file : chosen.real_files)
        if (wanted.has(bare_name(file)))
            all.emplace_back(bare_name(file), read_real_instance(file));
    return all;
}

template <class NextChanges>
void race_few(const std::string& subject, const instance& graph,
    std::size_t steps, NextChanges next_changes, const case_log& log)
{
    const auto taken = changing_csr(graph).race(steps, false, next_changes);
    log.value(subject, "times faster",
        taken.fresh_step / (taken.our_step + taken.set_up / double(steps)));
    log.value(subject, "seconds a step", taken.our_step);
}

template <class Graph>
void race_all(const std::string& name, const char* container,
    const instance& graph, const case_log& log)
{
    const std::size_t steps = graph.arcs.size() > 1500000 ? 6 : 20;
    for (const auto& [amount, percent] :
        {std::pair("a little", 1), std::pair("wholly", 200)})
    {
        const auto taken = changing_graph<Graph>(graph).race(
            steps, true, all_lengths(graph, percent));
        const std::string subject = name + ';' + container + ' ' + amount;
        log.value(subject, "times faster", taken.fresh_step / taken.our_step);
        log.value(
            subject, "fresh solves to set up", taken.set_up / taken.fresh_step);
    }
}

} // namespace

void few_changes_case(const settings& chosen, const case_log& log)
{
    auto graphs = named_graphs(chosen);
    for (auto& real : real_graphs(chosen,
             {{"road-andorra-ev", "dex-uniswapv2-feas", "sched-dct100k"}}))
        graphs.push_back(std::move(real));
    for (const auto& [name, graph] : graphs)
        for (const std::size_t count : {1U, 5U, 100U, 1000U, 10000U, 100000U})
            if (count < graph.arcs.size())
                race_few(name + ';' + std::to_string(count), graph,
                    std::max<std::size_t>(40, 5000 / count), jams(graph, count),
                    log);
}

void quotes_case(const settings& chosen, const case_log& log)
{
    const instance market
        = token_market(chosen.is_full ? 100000 : 10000, false);
    race_few("20 a tick", market, 20000, quotes(market, 20), log);
}

void all_changes_case(const settings& chosen, const case_log& log)
{
    auto graphs = named_graphs(chosen);
    for (auto& real : real_graphs(chosen, {}))
        graphs.push_back(std::move(real));
    for (const auto& [name, graph] : graphs)
        if (changing_csr(graph).solved_paths().solve())
        {
            race_all<csr_graph>(name, "csr", graph, log);
            race_all<list_of<std::int64_t>>(name, "adjacency_list", graph, log);
        }
}

} // namespace graph_zdo::benchmark
