// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef GRAPH_ZDO_TEST_FUZZ_BYTE_SOURCE_HPP
#define GRAPH_ZDO_TEST_FUZZ_BYTE_SOURCE_HPP

// A fuzzer's input as a series of choices.

#include <cstddef>
#include <cstdint>

struct byte_source
{
    const std::uint8_t* next;
    const std::uint8_t* end;

    bool empty() const { return next == end; }
    std::size_t below(std::size_t count)
    {
        return empty() ? 0 : *next++ % count;
    }
};

#endif
