// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef GRAPH_ZDO_BENCHMARK_WORKLOAD_HPP
#define GRAPH_ZDO_BENCHMARK_WORKLOAD_HPP

// A graph to solve, the maps for its answer, and those who solve it.

#include "csr.hpp"
#include "measure.hpp"

#include <boost/container_hash/hash.hpp>
#include <boost/range/iterator_range_core.hpp>

#include <algorithm>
#include <limits>
#include <numeric>
#include <string>
#include <vector>

namespace graph_zdo::benchmark
{

struct workload
{
    explicit workload(const instance& arcs)
        : graph(make_csr(arcs)), source(arcs.source)
    {
    }

    csr_graph graph;
    // Without one, every vertex starts at distance 0.
    std::optional<std::uint32_t> source;
};

struct answer
{
    static constexpr std::int64_t unreached
        = std::numeric_limits<std::int64_t>::max();

    explicit answer(std::size_t size) : distance(size), pred(size) { }

    void start_all_at_zero()
    {
        std::fill(distance.begin(), distance.end(), 0);
        std::iota(pred.begin(), pred.end(), 0U);
    }

    std::uint64_t digest() const
    {
        return is_solved
            ? boost::hash_range(distance.begin(), distance.end()) | 1U
            : 0;
    }

    bool is_solved = false;
    std::vector<std::int64_t> distance;
    std::vector<std::uint32_t> pred;
};

struct algorithm
{
    std::string name;
    std::function<std::uint64_t(const workload&, stopwatch&)> run;

    contestant on(const workload& work) const
    {
        return [this, &work](stopwatch& watch) { return run(work, watch); };
    }
};

// Ours, the adaptive solver first. Each checks its answer's certificate.
std::vector<algorithm> our_solvers();
// The same with a visitor that counts their checks.
std::vector<algorithm> our_counting_solvers();

std::uint64_t run_one_pass(const workload& work, stopwatch& watch);
std::uint64_t run_boost(const workload& work, stopwatch& watch);
std::uint64_t run_lemon(const workload& work, stopwatch& watch);
std::uint64_t run_igraph(const workload& work, stopwatch& watch);

} // namespace graph_zdo::benchmark

#endif
