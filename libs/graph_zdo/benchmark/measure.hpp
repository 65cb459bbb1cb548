// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef GRAPH_ZDO_BENCHMARK_MEASURE_HPP
#define GRAPH_ZDO_BENCHMARK_MEASURE_HPP

// Runs a contestant in a process of its own, which a time cap can stop and
// whose peak memory is its alone.

#include <boost/graph/label_correcting/visitors.hpp>

#include <cstddef>
#include <cstdint>
#include <functional>

namespace graph_zdo::benchmark
{

struct measurement
{
    // If so, `seconds` is the cap and the rest is unknown.
    bool is_capped = false;
    double seconds = 0;
    unsigned runs = 0;
    std::size_t peak_bytes = 0;
    // Equal for equal answers.
    std::uint64_t digest = 0;
    boost::relaxation_check_counts checks;
};

double seconds_of(const std::function<void()>& run);

class stopwatch
{
public:
    stopwatch(measurement& result, double cap, bool repeats)
        : m_result(result), m_cap(cap), m_repeats(repeats)
    {
    }

    // Records the median time of run(), and the memory that it first takes.
    void time(const std::function<void()>& run);

    measurement& result() { return m_result; }

private:
    measurement& m_result;
    double m_cap;
    bool m_repeats;
};

// A contestant sets up, calls time() once, and returns its answer's digest.
using contestant = std::function<std::uint64_t(stopwatch&)>;

// These throw if the contestant fails.
measurement measure(const contestant& run, double cap_seconds);
measurement measure_once(const contestant& run, double cap_seconds);

// Throws unless the answers agree or one is capped.
void require_agreement(const measurement& a, const measurement& b);

} // namespace graph_zdo::benchmark

#endif
