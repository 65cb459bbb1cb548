// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef GRAPH_ZDO_TOOL_INPUT_RESERVE_HPP
#define GRAPH_ZDO_TOOL_INPUT_RESERVE_HPP

#include "library_internals.hpp"

#include <iterator>
#include <vector>

namespace graph_zdo::tool
{

// On a large file, first touches of small pages cost as much as the parsing.
template <class T>
void reserve_in_huge_pages(std::vector<T>& items, std::size_t count)
{
    std::vector<T> larger;
    larger.reserve(count);
    prefer_huge_pages(larger.data(), count * sizeof(T));
    larger.assign(std::make_move_iterator(items.begin()),
        std::make_move_iterator(items.end()));
    items.swap(larger);
}

} // namespace graph_zdo::tool

#endif
