// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef GRAPH_ZDO_BENCHMARK_RACE_HPP
#define GRAPH_ZDO_BENCHMARK_RACE_HPP

// Times every contestant on one workload.

#include "suites.hpp"
#include "workload.hpp"

namespace graph_zdo::benchmark
{

inline constexpr const char* race_columns
    = "vertices,arcs,answer,algorithm,bound,seconds,runs,passes,peak_bytes,"
      "checks_per_arc";

struct race_rules
{
    // The others get this long, or twice the adaptive solver's time if more.
    double cap_seconds;
    bool counts_checks;
    unsigned turns;
};

// Writes a line of `name` and race_columns for each, and checks that they
// agree.
void race(const settings& chosen, const std::string& name, const workload& work,
    race_rules rules, std::ostream& csv);

} // namespace graph_zdo::benchmark

#endif
