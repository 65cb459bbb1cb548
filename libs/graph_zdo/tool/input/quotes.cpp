// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

// Quotes by pair, as in "EUR/USD,1.10,1.1002". The way out is at the bid, and
// the way back at one over the ask.

#include "currency_pairs.hpp"
#include "table_rows.hpp"

#include "column_account.hpp"
#include <algorithm>
#include <cmath>
#include <utility>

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

// With no header, only their sizes show that two numbers are a bid and an ask.
void require_spread(const problem& graph)
{
    const std::size_t back = graph.weights.size() - 1;
    const double spread = graph.weights[back] + graph.weights[back - 1];
    if (spread < 0 || spread > std::log(1.5))
        throw bad_input("the second number is not a little above the first, as "
                        "an ask would be; add a header that names the bid and "
                        "the ask, or choose one rate with --weight-column");
}

// Where a symbol splits may show only in a later row. So an arc's ends are at
// first twice the number of its symbol, and one more for the second currency.
class symbol_table
{
public:
    explicit symbol_table(arc_collector& arcs) : m_arcs(arcs) { }

    vertex first_end(std::string_view symbol)
    {
        if (const auto found = m_numbers.find(symbol); found != m_numbers.end())
            return found->second;
        if (best_splits(symbol).empty())
            throw bad_input(in_quotes(symbol)
                + " is no pair that can be split into two currencies; put a "
                  "slash between them, as in EUR/USD");
        m_arcs.require_room(
            2 * m_symbols.size() + 2, 0, m_bytes += 3 * symbol.size());
        const auto added
            = m_numbers.emplace(symbol, vertex(2 * m_symbols.size())).first;
        m_symbols.emplace_back(added->first);
        return added->second;
    }

    void name_ends(name_table& names)
    {
        std::set<std::string_view> seen;
        for (const std::string_view symbol : m_symbols)
            if (const auto splits = best_splits(symbol);
                is_certain(symbol, splits))
                seen.insert({splits[0].first, splits[0].second});
        std::vector<vertex> ids;
        std::string doubt;
        for (const std::string_view symbol : m_symbols)
        {
            const auto splits = best_splits(symbol, seen);
            const auto [first, second] = splits[0];
            if (doubt.empty() && !is_certain(symbol, splits))
                doubt = in_quotes(symbol) + " is read as " + in_quotes(first)
                    + " and " + in_quotes(second);
            ids.push_back(names.id_of(first, "source"));
            ids.push_back(names.id_of(second, "target"));
        }
        for (auto& ends : m_arcs.graph.ends)
            ends = {ids[ends.first], ids[ends.second]};
        if (!doubt.empty())
            m_arcs.note(doubt
                + ", but the split is in doubt; a slash between the currencies "
                  "of each pair settles it");
    }

private:
    static bool is_certain(
        std::string_view symbol, const std::vector<currency_pair>& splits)
    {
        return splits.size() == 1 && is_supported(symbol, splits[0]);
    }

    arc_collector& m_arcs;
    std::map<std::string, vertex, std::less<>> m_numbers;
    std::vector<std::string_view> m_symbols;
    std::uintmax_t m_bytes = 0;
};

void note_opposite_quotes(arc_collector& arcs)
{
    std::vector<std::pair<vertex, vertex>> listed;
    for (std::size_t a = 0; a < arcs.graph.ends.size(); a += 2)
        listed.push_back(arcs.graph.ends[a]);
    std::sort(listed.begin(), listed.end());
    if (std::any_of(listed.begin(), listed.end(),
            [&](const auto& ends)
            {
                return std::binary_search(listed.begin(), listed.end(),
                    std::pair(ends.second, ends.first));
            }))
        arcs.note("each quote is read as holding both ways, though some pairs "
                  "are listed both ways round; for rates that hold one way, "
                  "write them as from,to,rate");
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

    if (data != 0)
        layout.last_skipped = rows[data - 1].last_line;
    column_account account(
        header, sample.rows_after(first.line - 1), options, lines);
    layout.source = layout.target = account.give(role::pair, {*column});
    give_rates(account, first, options, layout);
    account.finish(layout, header, sample.is_whole);
    return true;
}

void read_quotes(
    const table_layout& layout, line_source& lines, arc_collector& arcs)
{
    name_table names(arcs);
    table_rows table(layout, lines, arcs, names);
    number_speller rates(layout, lines);
    symbol_table symbols(arcs);
    const bool has_symbols = layout.source == layout.target;
    while (const row* const next = table.next())
    {
        const row& fields = *next;
        const typed_number bid = rates.read(fields[layout.weight]);
        const bool has_bid = !arcs.skips_rate(bid);
        if (has_bid)
            arcs.add_rate(bid, false);
        const typed_number ask = rates.read(fields[layout.ask]);
        const bool has_ask = !arcs.skips_rate(ask);
        if (has_ask)
            arcs.add_rate(ask, true);
        if (!has_bid && !has_ask)
            continue;
        if (!layout.has_header && has_bid && has_ask)
            require_spread(arcs.graph);
        const vertex u = has_symbols
            ? symbols.first_end(fields[layout.source])
            : names.id_of(fields[layout.source], "source");
        const vertex v = has_symbols
            ? u + 1
            : names.id_of(fields[layout.target], "target");
        arcs.add_ends(has_bid ? u : v, has_bid ? v : u, has_bid && has_ask);
        names.require_room();
    }
    rates.finish(arcs);
    if (arcs.graph.ends.empty())
        throw bad_input("the file has no arcs");
    if (has_symbols)
        symbols.name_ends(names);
    names.finish();
    if (layout.ask == layout.weight)
        note_opposite_quotes(arcs);
}

} // namespace graph_zdo::tool
