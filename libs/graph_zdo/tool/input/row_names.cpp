// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

// The part of the layout step that weighs two readings of a header which is one
// field short. R leaves out the name of the first column, where it keeps the
// rows' names. A person is likelier to leave out that of the last.

#include "end_columns.hpp"

#include <algorithm>

namespace graph_zdo::tool
{

namespace
{

template <class Test>
bool holds_for_all(
    const std::vector<sample_row>& rows, std::size_t column, Test test)
{
    return std::all_of(rows.begin(), rows.end(),
        [&](const sample_row& r) { return test(r[column]); });
}

bool starts_with_distinct_names(const std::vector<sample_row>& rows)
{
    std::set<std::string_view> seen;
    return holds_for_all(rows, 0,
        [&](std::string_view name)
        { return !name.empty() && seen.insert(name).second; });
}

bool starts_with_row_numbers(const std::vector<sample_row>& rows)
{
    std::uint64_t next = rows[0][0] == "0" ? 0 : 1;
    return holds_for_all(rows, 0,
        [&](std::string_view name) { return whole_number(name) == next++; });
}

// The columns that the header names as the ends and a weight.
struct named_columns
{
    std::size_t source;
    std::size_t target;
    std::size_t weight;

    // One bad value must not decide.
    bool has_weights(
        const std::vector<sample_row>& rows, std::size_t shift) const
    {
        return 2
            * std::size_t(std::count_if(rows.begin(), rows.end(),
                [&](const sample_row& r)
                { return is_number(r[weight + shift]); }))
            > rows.size();
    }

    // Both are numbers, or neither is.
    bool has_like_ends(
        const std::vector<sample_row>& rows, std::size_t shift) const
    {
        return holds_for_all(rows, source + shift, is_number)
            == holds_for_all(rows, target + shift, is_number);
    }
};

std::optional<named_columns> find_named(
    const sample_row& header, const read_options& options)
{
    const column_names names(header, options);
    const auto [sources, targets] = end_columns(names).best({});
    columns weights = names.weights();
    if (weights.empty())
        weights = names.asks();
    for (const std::size_t i : header.filled())
        if (weights.empty() && columns{i} != sources && columns{i} != targets)
            weights = {i};
    if (sources.empty() || targets.empty() || weights.empty())
        return std::nullopt;
    return named_columns{sources[0], targets[0], weights[0]};
}

} // namespace

bool has_nameless_first_column(const sample_row& header,
    const std::vector<sample_row>& rows, const read_options& options,
    char separator, line_source& lines)
{
    const std::size_t width = header.fields.size() + 1;
    if (header[0].empty()
        || std::none_of(rows.begin(), rows.end(),
            [&](const sample_row& r) { return r.fields.size() == width; }))
        return false;
    if (options.has_row_names)
        return *options.has_row_names;
    const auto named = find_named(header, options);
    if (!named || whole_number(options.source_column)
        || whole_number(options.target_column)
        || whole_number(options.weight_column)
        || std::any_of(rows.begin(), rows.end(),
            [&](const sample_row& r)
            { return r.width <= header.width || r.fields.size() > width; })
        || !starts_with_distinct_names(rows) || !named->has_weights(rows, 1))
        return false;
    if (!named->has_weights(rows, 0))
        return true;
    // The further field may be the decimals of a weight. R quotes the row's
    // name.
    if (separator == ',')
        return rows[0].text[0] == '"' && starts_with_row_numbers(rows);
    if (named->has_like_ends(rows, 0) != named->has_like_ends(rows, 1))
        return named->has_like_ends(rows, 1);
    if (!starts_with_row_numbers(rows))
        lines.refuse_at(rows[0].line,
            "the rows have one field more than the header; add --row-names if "
            "the first is the row's name, or --no-row-names if the last has no "
            "name");
    return true;
}

} // namespace graph_zdo::tool
