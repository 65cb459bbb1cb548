// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

// Times on graphs from real jobs, as their files number and start them.

#include "race.hpp"

namespace graph_zdo::benchmark
{

namespace
{

void race_files(const std::vector<std::filesystem::path>& files,
    const settings& chosen, bool has_lists, unsigned turns, std::ostream& csv)
{
    csv << "family,container," << race_columns << '\n';
    for (const auto& file : files)
    {
        if (!chosen.families.has(bare_name(file)))
            continue;
        const instance graph = read_real_instance(file);
        for (const bool is_list : {false, true})
            if (has_lists || !is_list)
                race(chosen,
                    bare_name(file) + (is_list ? ",adjacency_list" : ",csr"),
                    workload(graph, is_list),
                    {0.5 + 2e-6 * double(graph.arcs.size()), false, turns},
                    csv);
    }
}

} // namespace

void run_real(const settings& chosen, std::ostream& csv)
{
    race_files(chosen.real_files, chosen, false, 2, csv);
}

void run_unseen(const settings& chosen, std::ostream& csv)
{
    race_files(chosen.unseen_files, chosen, true, 3, csv);
}

} // namespace graph_zdo::benchmark
