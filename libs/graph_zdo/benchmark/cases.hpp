// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef GRAPH_ZDO_BENCHMARK_CASES_HPP
#define GRAPH_ZDO_BENCHMARK_CASES_HPP

// Single questions that the table of families does not answer.

#include "suites.hpp"
#include "workload.hpp"

#include <stdexcept>

namespace graph_zdo::benchmark
{

// Writes "case,subject,quantity,bound,value" lines.
class case_log
{
public:
    case_log(std::ostream& csv, std::string name)
        : m_csv(csv), m_name(std::move(name))
    {
    }

    void value(const std::string& subject, const char* quantity, double value,
        bool is_lower_bound = false) const;

    // Checks that the answers agree, and writes both times and their ratio.
    void ratio(const std::string& subject, const measurement& ours,
        const measurement& other) const;

    // The median of several turns of each, against the machine's drift.
    void alternate(const std::string& subject, const contestant& ours,
        const contestant& other, int turns) const;

private:
    std::ostream& m_csv;
    std::string m_name;
};

// Returns the digest of a job whose whole answer is this check.
inline std::uint64_t require(bool holds)
{
    if (!holds)
        throw std::runtime_error("an answer is wrong");
    return 1;
}

// Longer than any of these should take.
inline constexpr double no_cap = 600;

using list_graph = boost::adjacency_list<boost::vecS, boost::vecS,
    boost::bidirectionalS, boost::no_property,
    boost::property<boost::edge_weight_t, std::int64_t>>;

list_graph make_list(const instance& graph);

// The given files, or a generated stand-in.
std::vector<std::pair<std::string, instance>> named_graphs(
    const settings& chosen);

void tiny_case(const settings& chosen, const case_log& log);
void small_lists_case(const settings& chosen, const case_log& log);
void zdo_case(const settings& chosen, const case_log& log);
void dijkstra_order_case(const settings& chosen, const case_log& log);
void constraints_case(const settings& chosen, const case_log& log);
void few_changes_case(const settings& chosen, const case_log& log);
void quotes_case(const settings& chosen, const case_log& log);
void all_changes_case(const settings& chosen, const case_log& log);
void least_mean_case(const settings& chosen, const case_log& log);
void market_case(const settings& chosen, const case_log& log);
void watcher_case(const settings& chosen, const case_log& log);
void k_shortest_case(const settings& chosen, const case_log& log);
void all_pairs_case(const settings& chosen, const case_log& log);
void index_case(const settings& chosen, const case_log& log);
void growth_case(const settings& chosen, const case_log& log);
void awkward_case(const settings& chosen, const case_log& log);
void series_case(const settings& chosen, const case_log& log);
void large_case(const settings& chosen, const case_log& log);
void compile_case(const settings& chosen, const case_log& log);

} // namespace graph_zdo::benchmark

#endif
