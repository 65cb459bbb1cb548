// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef GRAPH_ZDO_BENCHMARK_SUITES_HPP
#define GRAPH_ZDO_BENCHMARK_SUITES_HPP

// The benchmark's suites. Each writes CSV, and its progress to std::clog.

#include "instance.hpp"

#include <algorithm>
#include <filesystem>
#include <functional>
#include <ostream>
#include <string>
#include <vector>

namespace graph_zdo::benchmark
{

// An empty list selects everything.
struct selection
{
    std::vector<std::string> names;

    bool has(const std::string& name) const
    {
        return names.empty()
            || std::find(names.begin(), names.end(), name) != names.end();
    }
};

struct settings
{
    bool is_full = false;
    bool is_tuning = false;
    selection seeds;
    selection families;
    selection algorithms;
    selection cases;
    std::size_t fewest_arcs = 0;
    std::size_t most_arcs = 0;
    std::vector<std::filesystem::path> graph_files;
    std::vector<std::filesystem::path> real_files;
    // Real graphs that are only for reporting, and never for tuning.
    std::vector<std::filesystem::path> unseen_files;
};

void run_counts(const settings& chosen, std::ostream& csv);
void run_times(const settings& chosen, std::ostream& csv);
void run_composed(const settings& chosen, std::ostream& csv);
void run_real(const settings& chosen, std::ostream& csv);
void run_unseen(const settings& chosen, std::ostream& csv);
void run_cases(const settings& chosen, std::ostream& csv);

std::vector<std::string> case_names();

// Calls visit("family,parameter,ids", graph), with the ids given and permuted.
void for_each_timed_instance(const settings& chosen,
    const std::function<void(const std::string&, const instance&)>& visit);

// Calls visit("family parameter", graph) for each of the thesis's families, in
// one size: 10^6 arcs in a full run, 10^5 otherwise, or the thesis's only one.
void for_each_thesis_instance(const settings& chosen,
    const std::function<void(const std::string&, const instance&)>& visit);

// A generated graph with its arcs in the published order.
instance published_instance(
    const std::string& family, std::int64_t parameter, std::uint32_t seed);

// Both take DIMACS files with integer weights, compressed or not. If a file
// names no source, the first starts at vertex 1 and the second at all of them.
instance read_instance(const std::filesystem::path& file);
instance read_real_instance(const std::filesystem::path& file);

// The file's name without its endings.
std::string bare_name(const std::filesystem::path& file);

} // namespace graph_zdo::benchmark

#endif
