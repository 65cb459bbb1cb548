// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef GRAPH_ZDO_TOOL_INPUT_LIBRARY_INTERNALS_HPP
#define GRAPH_ZDO_TOOL_INPUT_LIBRARY_INTERNALS_HPP

// All that the tool takes from the library's internals. No other file of the
// tool names them.

#include <boost/graph/label_correcting/detail/dimacs/dimacs_parser.hpp>
#include <boost/graph/label_correcting/detail/dimacs/line_reader.hpp>
#include <boost/graph/label_correcting/detail/engine/parent_graph.hpp>
#include <iterator>
#include <vector>

namespace graph_zdo::tool
{

// So that every format reads lines and numbers as the DIMACS reader does.
using boost::label_correcting::detail::dimacs_parser;
using boost::label_correcting::detail::encoding_of;
using boost::label_correcting::detail::is_digit;
using boost::label_correcting::detail::line_reader;
using boost::label_correcting::detail::most_vertices;
using boost::label_correcting::detail::parse_decimal;
using boost::label_correcting::detail::parse_number;
using boost::label_correcting::detail::parsed_number;

// For the speed of reading large files.
using boost::label_correcting::detail::prefer_huge_pages;
using boost::label_correcting::detail::prefetch;

// For summing along a tree.
using boost::label_correcting::detail::for_each_top_down;
using boost::label_correcting::detail::no_vertex;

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
