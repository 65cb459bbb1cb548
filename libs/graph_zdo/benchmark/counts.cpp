// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

// Checks per arc, beside the thesis's tables.

#include "suites.hpp"
#include "workload.hpp"

#include <boost/algorithm/string/classification.hpp>
#include <boost/algorithm/string/split.hpp>

#include <array>
#include <fstream>
#include <iomanip>
#include <iostream>
#include <map>

namespace graph_zdo::benchmark
{

namespace
{

struct column
{
    const char* algorithm;
    bool is_auxiliary;
};

// The cells of a row of thesis_counts.csv, after the three that name it.
constexpr std::array<column, 8> columns{{{"pallottino", false},
    {"goldberg_radzik", true}, {"goldberg_radzik", false}, {"tarjan", false},
    {"zdo", true}, {"zdo", false}, {"zdo_bits", true}, {"zdo_bits", false}}};

using row = std::vector<std::string>;

std::vector<row> read_thesis_rows()
{
    const std::string file
        = GRAPH_ZDO_ROOT "/libs/graph_zdo/benchmark/thesis_counts.csv";
    std::ifstream in(file);
    std::vector<row> rows;
    for (std::string line; std::getline(in, line);)
        if (line.rfind('#', 0) != 0)
            boost::split(rows.emplace_back(), line, boost::is_any_of(","));
    if (rows.empty())
        throw std::runtime_error("cannot read " + file);
    rows.erase(rows.begin());
    return rows;
}

struct mean_checks
{
    bool is_capped = false;
    double main = 0;
    double auxiliary = 0;
};

std::map<std::string, mean_checks> count_row(
    const settings& chosen, const row& cells)
{
    const double cap = chosen.is_full ? 20 : 2;
    const auto first_seed = static_cast<std::uint32_t>(std::stoul(cells[2]));
    const std::uint32_t seeds = first_seed == 0 ? 1 : 5;

    std::map<std::string, mean_checks> means;
    for (std::uint32_t i = 0; i < seeds; ++i)
    {
        const workload work(published_instance(
            cells[0], std::stoll(cells[1]), first_seed + 2 * i));
        const double total_arcs = double(num_edges(work.csr())) * seeds;
        for (const algorithm& solver : our_counting_solvers())
        {
            if (solver.name == "adaptive" || !chosen.algorithms.has(solver.name)
                || means[solver.name].is_capped)
                continue;
            const measurement run = measure_once(solver.on(work), cap);
            mean_checks& mean = means[solver.name];
            mean.is_capped = run.is_capped;
            mean.main += double(run.checks.main) / total_arcs;
            mean.auxiliary += double(run.checks.auxiliary) / total_arcs;
        }
    }
    return means;
}

void write_row(std::ostream& csv, const row& cells,
    const std::map<std::string, mean_checks>& means)
{
    for (std::size_t i = 0; i < columns.size(); ++i)
    {
        const auto [name, is_auxiliary] = columns[i];
        const auto mean = means.find(name);
        if (mean == means.end())
            continue;
        csv << cells[0] << ',' << cells[1] << ',' << name << ','
            << (is_auxiliary ? "auxiliary," : "main,");
        if (!mean->second.is_capped)
            csv << (is_auxiliary ? mean->second.auxiliary : mean->second.main);
        csv << ',' << cells[3 + i] << std::endl;
    }
}

} // namespace

void run_counts(const settings& chosen, std::ostream& csv)
{
    csv << "family,parameter,algorithm,checks,ours,thesis\n"
        << std::fixed << std::setprecision(3);
    std::string last_family;
    for (const row& cells : read_thesis_rows())
    {
        // The quick preset takes first rows, where the seed is known.
        const bool is_quick = std::exchange(last_family, cells[0]) != cells[0]
            && cells[2] != "1";
        if (!chosen.families.has(cells[0]) || !(chosen.is_full || is_quick))
            continue;
        std::clog << "counts: " << cells[0] << ' ' << cells[1] << std::endl;
        write_row(csv, cells, count_row(chosen, cells));
    }
}

} // namespace graph_zdo::benchmark
