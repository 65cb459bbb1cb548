// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

// Times on every family, as generated and with permuted ids.

#include "race.hpp"

namespace graph_zdo::benchmark
{

void run_times(const settings& chosen, std::ostream& csv)
{
    csv << "family,parameter,ids," << race_columns << '\n';
    for_each_timed_instance(chosen,
        [&](const std::string& name, const instance& graph)
        {
            race(chosen, name, workload(graph),
                {0.2 + 0.3e-6 * double(graph.arcs.size()), true, 2}, csv);
        });
}

} // namespace graph_zdo::benchmark
