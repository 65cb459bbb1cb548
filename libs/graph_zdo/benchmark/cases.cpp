// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#include "cases.hpp"

#include <array>
#include <iomanip>
#include <iostream>

namespace graph_zdo::benchmark
{

void case_log::value(const std::string& subject, const char* quantity,
    double value, bool is_lower_bound) const
{
    const char* const bound = is_lower_bound ? "at least" : "exactly";
    for (std::ostream* const out : {&m_csv, &std::clog})
        *out << m_name << ',' << subject << ',' << quantity << ',' << bound
             << ',' << std::setprecision(4) << value << std::endl;
}

void case_log::ratio(const std::string& subject, const measurement& ours,
    const measurement& other) const
{
    if (ours.is_capped)
        throw std::runtime_error(subject + ": ours ran past its cap");
    require_agreement(ours, other);
    value(subject, "our seconds", ours.seconds);
    value(subject, "other seconds", other.seconds, other.is_capped);
    value(
        subject, "times faster", other.seconds / ours.seconds, other.is_capped);
}

void case_log::alternate(const std::string& subject, const contestant& ours,
    const contestant& other, int turns) const
{
    std::vector<std::pair<measurement, measurement>> pairs;
    for (int turn = 0; turn < turns; ++turn)
    {
        const measurement first = measure(ours, no_cap);
        pairs.emplace_back(first, measure(other, no_cap));
        require_agreement(first, pairs.back().second);
    }
    std::sort(pairs.begin(), pairs.end(),
        [](const auto& a, const auto& b)
        {
            return a.first.seconds / a.second.seconds
                < b.first.seconds / b.second.seconds;
        });
    const auto& [our_median, other_median] = pairs[pairs.size() / 2];
    ratio(subject, our_median, other_median);
}

list_graph make_list(const instance& graph)
{
    list_graph g(graph.vertex_count);
    for (const arc& a : graph.arcs)
        add_edge(a.tail, a.head, a.length, g);
    return g;
}

std::vector<std::pair<std::string, instance>> named_graphs(
    const settings& chosen)
{
    // Smaller files are timed with the families.
    constexpr std::size_t fewest_arcs = 100000;
    std::vector<std::pair<std::string, instance>> all;
    for (const auto& file : chosen.graph_files)
        if (instance graph = read_instance(file);
            graph.arcs.size() >= fewest_arcs)
            all.emplace_back(file.stem().string(), std::move(graph));
    if (all.empty())
        all.emplace_back("s-grid", published_instance("s-grid", 256, 171));
    return all;
}

namespace
{

using named_case
    = std::pair<const char*, void (*)(const settings&, const case_log&)>;

constexpr std::array<named_case, 19> all_cases{{{"tiny", tiny_case},
    {"small-lists", small_lists_case}, {"zdo", zdo_case},
    {"dijkstra-order", dijkstra_order_case}, {"constraints", constraints_case},
    {"few-changes", few_changes_case}, {"quotes", quotes_case},
    {"all-changes", all_changes_case}, {"least-mean", least_mean_case},
    {"market", market_case}, {"watcher", watcher_case},
    {"k-shortest", k_shortest_case}, {"all-pairs", all_pairs_case},
    {"index", index_case}, {"growth", growth_case}, {"awkward", awkward_case},
    {"series", series_case}, {"large", large_case}, {"compile", compile_case}}};

} // namespace

std::vector<std::string> case_names()
{
    std::vector<std::string> names(all_cases.size());
    std::transform(all_cases.begin(), all_cases.end(), names.begin(),
        [](const named_case& c) { return c.first; });
    return names;
}

void run_cases(const settings& chosen, std::ostream& csv)
{
    csv << "case,subject,quantity,bound,value\n";
    for (const auto& [name, run] : all_cases)
        if (chosen.cases.has(name))
            run(chosen, case_log(csv, name));
}

} // namespace graph_zdo::benchmark
