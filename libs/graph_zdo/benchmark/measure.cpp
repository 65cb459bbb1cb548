// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#include "measure.hpp"

#include <malloc.h>
#include <sys/time.h>
#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <chrono>
#include <csignal>
#include <fstream>
#include <iostream>
#include <stdexcept>
#include <string>
#include <vector>

namespace graph_zdo::benchmark
{

namespace
{

std::size_t status_bytes(const std::string& key)
{
    std::ifstream status("/proc/self/status");
    std::size_t kibibytes = 0;
    for (std::string word; status >> word;)
        if (word == key)
            status >> kibibytes;
    return kibibytes * 1024;
}

// Free memory must go back first, or its reuse would not count.
std::size_t reset_peak_memory()
{
    ::malloc_trim(0);
    std::ofstream("/proc/self/clear_refs") << 5;
    return status_bytes("VmRSS:");
}

void set_alarm(double seconds)
{
    const auto microseconds = static_cast<long>(seconds * 1e6);
    const itimerval timer{
        {0, 0}, {microseconds / 1000000, microseconds % 1000000}};
    ::setitimer(ITIMER_REAL, &timer, nullptr);
}

// An odd number, for the median. Short runs are the noisiest.
unsigned runs_for(double seconds)
{
    if (seconds < 0.02)
        return 11;
    if (seconds < 0.1)
        return 5;
    return seconds < 0.5 ? 3 : 1;
}

[[noreturn]] void run_as_child(
    const contestant& run, double cap, bool repeats, int out)
{
    try
    {
        measurement result;
        stopwatch watch(result, cap, repeats);
        result.digest = run(watch);
        ::_exit(::write(out, &result, sizeof result) == sizeof result ? 0 : 1);
    }
    catch (const std::exception& error)
    {
        std::cerr << error.what() << '\n';
    }
    ::_exit(1);
}

measurement isolate(const contestant& run, double cap, bool repeats)
{
    std::array<int, 2> ends{};
    const pid_t child = ::pipe(ends.data()) == 0 ? ::fork() : -1;
    if (child < 0)
        throw std::runtime_error("cannot start a process");
    if (child == 0)
        run_as_child(run, cap, repeats, ends[1]);

    ::close(ends[1]);
    measurement result;
    const bool has_result
        = ::read(ends[0], &result, sizeof result) == sizeof result;
    ::close(ends[0]);
    int status = 0;
    ::waitpid(child, &status, 0);
    if (has_result)
        return result;
    if (!WIFSIGNALED(status) || WTERMSIG(status) != SIGALRM)
        throw std::runtime_error("a run failed");
    result.is_capped = true;
    result.seconds = cap;
    return result;
}

} // namespace

double seconds_of(const std::function<void()>& run)
{
    const auto start = std::chrono::steady_clock::now();
    run();
    return std::chrono::duration<double>(
        std::chrono::steady_clock::now() - start)
        .count();
}

void stopwatch::time(const std::function<void()>& run)
{
    const std::size_t before = reset_peak_memory();
    set_alarm(m_cap);
    std::vector<double> times{seconds_of(run)};
    set_alarm(0);
    m_result.peak_bytes = std::max(status_bytes("VmHWM:"), before) - before;

    m_result.runs = m_repeats ? runs_for(times.front()) : 1;
    while (times.size() < m_result.runs)
        times.push_back(seconds_of(run));
    std::sort(times.begin(), times.end());
    m_result.seconds = times[times.size() / 2];
}

measurement measure(const contestant& run, double cap_seconds)
{
    return isolate(run, cap_seconds, true);
}

measurement measure_once(const contestant& run, double cap_seconds)
{
    return isolate(run, cap_seconds, false);
}

void require_agreement(const measurement& a, const measurement& b)
{
    if (!a.is_capped && !b.is_capped && a.digest != b.digest)
        throw std::runtime_error("two answers differ");
}

} // namespace graph_zdo::benchmark
