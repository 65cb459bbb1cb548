// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef GRAPH_ZDO_TOOL_MACHINE_HPP
#define GRAPH_ZDO_TOOL_MACHINE_HPP

// What the tool asks of the operating system.

#include <atomic>
#include <cstdint>
#include <future>
#include <string>

namespace graph_zdo::tool
{

// The least of the machine's memory and this process's limits.
std::uintmax_t usable_memory();

bool is_output_a_terminal();
bool is_standard_input(const std::string& file);

// While it lives, and only if the standard error is a terminal, it shows there
// how long a step has run.
class progress
{
public:
    explicit progress(const char* step, bool is_wanted = true);
    progress(const progress&) = delete;
    progress& operator=(const progress&) = delete;
    ~progress();

    void count_bytes(std::size_t count) { m_bytes += count; }

private:
    std::atomic<std::uintmax_t> m_bytes{0};
    std::promise<void> m_end;
    std::future<void> m_display;
};

} // namespace graph_zdo::tool

#endif
