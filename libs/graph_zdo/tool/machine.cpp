// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#include "machine.hpp"

#include <algorithm>
#include <cstdio>
#include <fstream>
#include <limits>

#if __has_include(<sys/resource.h>)
#include <sys/resource.h>
#include <sys/stat.h>
#include <unistd.h>
#define GRAPH_ZDO_HAS_POSIX
#endif

namespace graph_zdo::tool
{

namespace
{

bool is_terminal([[maybe_unused]] int descriptor)
{
#ifdef GRAPH_ZDO_HAS_POSIX
    return ::isatty(descriptor) != 0;
#else
    return false;
#endif
}

} // namespace

std::uintmax_t usable_memory()
{
    std::uintmax_t least = std::numeric_limits<std::size_t>::max();
#ifdef GRAPH_ZDO_HAS_POSIX
    if (const long pages = ::sysconf(_SC_PHYS_PAGES); pages > 0)
        least = std::min(least,
            std::uintmax_t(pages) * std::uintmax_t(::sysconf(_SC_PAGESIZE)));
    for (const auto resource : {RLIMIT_AS, RLIMIT_DATA})
        if (rlimit limit{}; ::getrlimit(resource, &limit) == 0)
            least = std::min<std::uintmax_t>(least, limit.rlim_cur);
    // A container's limit.
    if (std::uintmax_t bytes = 0;
        std::ifstream("/sys/fs/cgroup/memory.max") >> bytes)
        least = std::min(least, bytes);
#endif
    return least;
}

bool is_output_a_terminal()
{
    return is_terminal(1);
}

bool is_standard_input([[maybe_unused]] const std::string& file)
{
#ifdef GRAPH_ZDO_HAS_POSIX
    struct stat input = {};
    struct stat other = {};
    return ::fstat(0, &input) == 0 && S_ISREG(input.st_mode)
        && ::stat(file.c_str(), &other) == 0 && input.st_dev == other.st_dev
        && input.st_ino == other.st_ino;
#else
    return false;
#endif
}

progress::progress(const char* step, bool is_wanted)
{
    if (!is_wanted || !is_terminal(2))
        return;
    m_display = std::async(std::launch::async,
        [this, step, end = m_end.get_future()]
        {
            int seconds = 0;
            while (end.wait_for(std::chrono::seconds(1))
                == std::future_status::timeout)
            {
                std::fprintf(stderr, "\r%s: %d s", step, ++seconds);
                if (m_bytes != 0)
                    std::fprintf(stderr, ", %ju MB", m_bytes / 1000000);
            }
            if (seconds != 0)
                std::fprintf(stderr, "\r%40s\r", "");
        });
}

progress::~progress()
{
    m_end.set_value();
    if (m_display.valid())
        m_display.wait();
}

} // namespace graph_zdo::tool
