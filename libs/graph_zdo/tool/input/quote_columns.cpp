// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

// The part of the layout step that finds quotes with a pair in one field.

#include "column_account.hpp"
#include "currency_pairs.hpp"
#include "rows.hpp"

#include <algorithm>

namespace graph_zdo::tool
{

namespace
{

// The row above `data`, if it is a header for it.
const sample_row* header_of(
    const std::vector<sample_row>& rows, std::size_t data)
{
    return data != 0 && !rows[data - 1].has_number()
            && rows[data - 1].fields.size() >= rows[data].fields.size()
        ? &rows[data - 1]
        : nullptr;
}

// The columns of pairs, by the header alone.
columns named_pairs(const sample_row* header, const sample_row& first,
    const read_options& options)
{
    if (header == nullptr)
        return {};
    const column_names names(*header, options);
    const bool has_sides = !names.bids().empty() && !names.asks().empty();
    if (!has_sides && !(options.has_rates && !names.weights().empty()))
        return {};
    columns found = names.pairs();
    if (found.empty() && has_sides)
        for (const std::size_t i : first.filled())
            if (!is_number(first[i]))
                found.push_back(i);
    return found;
}

// Many a token's name ends in another's, as WETH does. So with no header to say
// so, a longer symbol counts as a pair only where it is the row's one name.
bool is_pair(const sample_row& r, std::size_t column, bool is_lax)
{
    return is_plain_pair(r[column], is_lax)
        || (is_lax && column == 0 && r[0].size() > 6
            && std::all_of(r.fields.begin() + 1, r.fields.end(), is_number)
            && !best_splits(r[0]).empty());
}

// The one column that has a pair in most rows from `data` on. An edge list
// would have two, or other names beside it.
std::optional<std::size_t> pair_column(const std::vector<sample_row>& rows,
    std::size_t data, const read_options& options)
{
    const sample_row& first = rows[data];
    const sample_row* const header = header_of(rows, data);
    const columns named = named_pairs(header, first, options);
    const auto with_pairs = [&](const columns& among, auto test)
    {
        columns found;
        for (const std::size_t i : among)
            if (3
                    * std::size_t(std::count_if(
                        rows.begin() + std::ptrdiff_t(data), rows.end(),
                        [&](const sample_row& r) { return test(r, i); }))
                > 2 * (rows.size() - data))
                found.push_back(i);
        return found;
    };
    columns found = with_pairs(named,
        [](const sample_row& r, std::size_t i)
        { return !best_splits(r[i]).empty(); });
    if (header != nullptr && options.format != "quotes")
    {
        const column_names names(*header, options);
        const auto [sources, targets] = end_columns(names).best(first);
        // A ticker's "baseVolume" and "quoteVolume" are no ends.
        if (!sources.empty() && sources != targets
            && (found.empty() || !names.is_measure(sources[0])))
            return std::nullopt;
    }
    if (found.size() != 1)
        found = with_pairs(first.filled(),
            [&](const sample_row& r, std::size_t i)
            { return is_pair(r, i, options.has_rates); });
    if (found.empty())
        found = named;
    if (found.size() != 1
        || !(header != nullptr
            || (is_number(first[found[0] + 1])
                && (found[0] == 0 || options.has_rates))))
        return std::nullopt;
    return found[0];
}

void give_rates(column_account& account, const sample_row& first,
    const read_options& options, table_layout& layout)
{
    columns rates;
    for (const std::size_t i : first.filled())
        if ((layout.has_header || i > layout.source) && is_number(first[i]))
            rates.push_back(i);
    if (account.give_bid_and_ask(layout))
        return;
    if (layout.has_header || !options.weight_column.empty())
        layout.weight = layout.ask = account.give_weight(rates);
    else if (rates.size() != 2)
        layout.weight = layout.ask = account.give(role::weight, rates);
    else
    {
        layout.weight = account.give(role::bid, {rates[0]});
        layout.ask = account.give(role::ask, {rates[1]});
    }
}

std::size_t first_quote(
    const std::vector<sample_row>& rows, const read_options& options)
{
    for (std::size_t at = 0; at < rows.size(); ++at)
        if (const sample_row& r = rows[at]; r.has_number())
        {
            if (!named_pairs(header_of(rows, at), r, options).empty())
                return at;
            for (const std::size_t i : r.filled())
                if (is_plain_pair(r[i], true)
                    || is_pair(r, i, options.has_rates))
                    return at;
        }
    return rows.size();
}

} // namespace

bool find_quotes(const table_sample& sample, const read_options& options,
    line_source& lines, table_layout& layout)
{
    const bool is_asked_for = options.format == "quotes";
    if (options.format == "edges"
        || (!is_asked_for
            && !(options.source_column + options.target_column).empty()))
        return false;
    const auto& rows = sample.rows;
    const std::size_t data = first_quote(rows, options);
    const auto column
        = data == rows.size() ? std::nullopt : pair_column(rows, data, options);
    // A row above them may be a title, but not an arc.
    if (!column
        || std::any_of(rows.begin(), rows.begin() + std::ptrdiff_t(data),
            [&](const sample_row& r)
            {
                const std::size_t width = rows[data].fields.size();
                return r.fields.size() >= width && is_number(r[width - 1]);
            }))
    {
        if (is_asked_for)
            lines.refuse_at(
                rows[0].line, "no column holds pairs such as EUR/USD");
        return false;
    }
    const sample_row& first = rows[data];
    if (!options.has_rates)
        lines.refuse_at(first.line,
            in_quotes(first[*column])
                + " looks like a pair of currencies; add --rates, or --format "
                  "edges if it is one vertex");
    layout.kind = table_kind::quotes;
    layout.has_header = header_of(rows, data) != nullptr;
    const sample_row header
        = layout.has_header ? rows[data - 1] : first.without_text();
    layout.filled_width = header.fields.size();
    layout.width = header.width;
    if (data != 0)
        layout.last_skipped = rows[data - 1].last_line;
    column_account account(
        header, sample.rows_after(first.line - 1), options, lines);
    layout.source = layout.target = account.give(role::pair, {*column});
    give_rates(account, first, options, layout);
    account.add_notes(layout.notes);
    return true;
}

} // namespace graph_zdo::tool
