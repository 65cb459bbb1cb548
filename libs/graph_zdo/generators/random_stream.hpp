// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef GRAPH_ZDO_GENERATORS_RANDOM_STREAM_HPP
#define GRAPH_ZDO_GENERATORS_RANDOM_STREAM_HPP

// The random numbers of Cherkassky, Goldberg and Radzik's generators.

#include <algorithm>
#include <cstdint>
#include <utility>

namespace graph_zdo
{

struct range
{
    std::int64_t low;
    std::int64_t high;
};

class random_stream
{
public:
    explicit random_stream(std::uint32_t seed)
        : m_state(seed % 2 == 0 ? seed - 1 : seed)
    {
    }

    std::uint32_t below(std::uint32_t bound)
    {
        m_state = (m_state * 1220703125U) & 0x7FFFFFFFU;
        // One state in 2^30 would give the bound itself.
        return std::min(
            static_cast<std::uint32_t>(m_state / 2147483647.0 * bound),
            bound - 1);
    }

    std::int64_t in(range r)
    {
        return r.low + below(static_cast<std::uint32_t>(r.high - r.low + 1));
    }

    // Requires bound >= 2.
    std::pair<std::uint32_t, std::uint32_t> distinct_pair(std::uint32_t bound)
    {
        const std::uint32_t first = below(bound);
        std::uint32_t second = below(bound);
        while (second == first)
            second = below(bound);
        return {first, second};
    }

private:
    std::uint32_t m_state;
};

} // namespace graph_zdo

#endif
