// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef GRAPH_ZDO_TOOL_INPUT_COLUMN_NAMES_HPP
#define GRAPH_ZDO_TOOL_INPUT_COLUMN_NAMES_HPP

// The roles that a header gives its columns.

#include "table_sample.hpp"

namespace graph_zdo::tool
{

class column_names
{
public:
    // If `is_loose`, one word of a name is enough, as in "From City".
    column_names(
        const sample_row& header, const read_options& options, bool is_loose)
        : m_header(header), m_options(options), m_is_loose(is_loose)
    {
    }

    using names = std::initializer_list<std::string_view>;

    // Those that an option, or else a usual name, picks.
    columns matches(const std::string& option, names usual) const;
    columns sources() const;
    columns targets() const;
    columns weights() const;

    // Those filled that are not taken.
    columns others(std::initializer_list<std::size_t> taken) const;

private:
    const sample_row& m_header;
    const read_options& m_options;
    bool m_is_loose;
};

// Refuses unless there is just one.
std::size_t the_one(const columns& found, const char* role,
    const sample_row& header, line_source& lines);

} // namespace graph_zdo::tool

#endif
