// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef GRAPH_ZDO_TOOL_INPUT_COLUMN_NAMES_HPP
#define GRAPH_ZDO_TOOL_INPUT_COLUMN_NAMES_HPP

// What the names in a header suggest. They count in either case, and one word
// of a name is enough, as in "From City", unless another name fits whole.

#include "table_layout.hpp"

namespace graph_zdo::tool
{

// In lower case. "FromNodeId" and "from_node id" have three each.
std::vector<std::string> words_of(std::string_view name);

// Of the value in a column of directions.
bool means_both_ways(std::string_view field);

class column_names
{
public:
    using names = std::initializer_list<std::string_view>;

    column_names(const sample_row& header, const read_options& options);

    // Those that an option, or else a usual name, picks.
    columns exact_matches(const std::string& option, names usual) const;
    columns matches(const std::string& option, names usual) const;
    bool has_word(std::size_t column, names usual) const;

    columns weights() const;
    columns bids() const { return prices({"bid", "bidprice", "bidpx"}); }
    columns asks() const
    {
        return prices({"ask", "offer", "askprice", "askpx"});
    }
    columns pairs() const;
    bool suggests_weight(std::size_t column) const;
    // An amount, a time or a weight: a fact about something, and not its name.
    bool is_measure(std::size_t column) const;

    bool is_time(std::size_t column) const;

    const sample_row& header() const { return m_header; }
    const read_options& options() const { return m_options; }

private:
    columns prices(names side) const;

    const sample_row& m_header;
    const read_options& m_options;
    std::vector<std::vector<std::string>> m_words;
};

} // namespace graph_zdo::tool

#endif
