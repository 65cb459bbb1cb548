// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

// Quotes by pair, as in "EUR/USD,1.10,1.1002". The way out is at the bid, and
// the way back at one over the ask.

#include "column_names.hpp"
#include "number_speller.hpp"
#include "table_rows.hpp"

#include <algorithm>
#include <cmath>

namespace graph_zdo::tool
{

namespace
{

bool is_code(std::string_view name)
{
    return name.size() >= 2
        && name.find_first_not_of("ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789")
        == name.npos
        && !is_number(name);
}

bool is_word(std::string_view name)
{
    return !name.empty() && !is_number(name)
        && name.find_first_of("/,;\t") == name.npos;
}

// The one column that has a pair in most rows from `data` on. An edge list
// would have two, or other names beside it.
std::optional<std::size_t> pair_column(const std::vector<sample_row>& rows,
    std::size_t data, const read_options& options)
{
    const sample_row& first = rows[data];
    const bool is_named = data != 0 && !rows[data - 1].has_number()
        && rows[data - 1].fields.size() >= first.fields.size();
    if (is_named)
        if (const column_names names(rows[data - 1], options, true);
            options.format != "quotes" && !names.sources().empty()
            && !names.targets().empty() && names.sources() != names.targets())
            return std::nullopt;
    columns found;
    for (const std::size_t i : first.filled())
        if (3
                * std::size_t(std::count_if(rows.begin() + std::ptrdiff_t(data),
                    rows.end(),
                    [&](const sample_row& r) {
                        return split_pair(r[i], options.has_rates).has_value();
                    }))
            > 2 * (rows.size() - data))
            found.push_back(i);
    if (found.size() != 1
        || !(is_named
            || (is_number(first[found[0] + 1])
                && (found[0] == 0 || options.has_rates))))
        return std::nullopt;
    return found[0];
}

void find_rates(const sample_row* header, const sample_row& first,
    const read_options& options, line_source& lines, table_layout& layout)
{
    const sample_row& top = header != nullptr ? *header : first;
    const column_names names(top, options, true);
    columns rates;
    for (const std::size_t i : first.filled())
        if ((header != nullptr || i > layout.source) && is_number(first[i]))
            rates.push_back(i);
    const columns bids = names.matches("", {"bid"});
    const columns asks = names.matches("", {"ask", "offer"});
    if (options.weight_column.empty()
        && (header != nullptr ? bids.size() == 1 && asks.size() == 1
                              : rates.size() == 2))
    {
        layout.weight = header != nullptr ? bids[0] : rates[0];
        layout.ask = header != nullptr ? asks[0] : rates[1];
        return;
    }
    const bool is_guess
        = names.weights().empty() && options.weight_column.empty();
    layout.weight = layout.ask
        = the_one(is_guess ? rates : names.weights(), "weight", top, lines);
    if (is_guess && header != nullptr)
        layout.notes.push_back("the column "
            + in_quotes(as_utf8(top[layout.weight]))
            + " is read as the rate both ways, since no other is left; "
              "--weight-column chooses one");
}

// With no header, only their sizes show that two numbers are a bid and an ask.
void require_spread(const problem& graph)
{
    const std::size_t back = graph.weights.size() - 1;
    const double spread = graph.weights[back] + graph.weights[back - 1];
    if (spread < 0 || spread > std::log(1.5))
        throw bad_input("the second number is not a little above the first, as "
                        "an ask would be; "
                        "add a header that names the bid and the ask, or "
                        "choose one rate with --weight-column");
}

} // namespace

std::optional<std::pair<std::string_view, std::string_view>> split_pair(
    std::string_view field, bool is_lax)
{
    const auto trimmed = [](std::string_view name)
    {
        name.remove_prefix(std::min(name.find_first_not_of(' '), name.size()));
        return name.substr(0, name.find_last_not_of(' ') + 1);
    };
    const std::size_t at
        = field.find_first_of(field.find('/') != field.npos ? "/" : "-_:");
    if (at == field.npos)
        return is_lax && field.size() == 6
                && field.find_first_not_of("ABCDEFGHIJKLMNOPQRSTUVWXYZ")
                    == field.npos
            ? std::optional(std::pair(field.substr(0, 3), field.substr(3)))
            : std::nullopt;
    const std::pair pair(
        trimmed(field.substr(0, at)), trimmed(field.substr(at + 1)));
    const bool fits = field[at] == '/'
        ? is_word(pair.first) && is_word(pair.second)
        : is_lax && is_code(pair.first) && is_code(pair.second);
    return fits ? std::optional(pair) : std::nullopt;
}

bool find_quotes(const table_sample& sample, const read_options& options,
    line_source& lines, table_layout& layout)
{
    const bool is_asked_for = options.format == "quotes";
    if (options.format == "edges"
        || (!is_asked_for
            && !(options.source_column + options.target_column).empty()))
        return false;
    const auto& rows = sample.rows;
    const auto first = std::find_if(rows.begin(), rows.end(),
        [](const sample_row& r)
        {
            return r.has_number()
                && std::any_of(r.fields.begin(), r.fields.end(),
                    [](const std::string& field)
                    { return split_pair(field, true).has_value(); });
        });
    const auto data = std::size_t(first - rows.begin());
    const auto column
        = first == rows.end() ? std::nullopt : pair_column(rows, data, options);
    // A row above them may be a title, but not an arc.
    if (!column
        || std::any_of(rows.begin(), first,
            [&](const sample_row& r)
            {
                return r.fields.size() >= first->fields.size()
                    && is_number(r[first->fields.size() - 1]);
            }))
    {
        if (is_asked_for)
            lines.refuse_at(
                rows[0].line, "no column holds pairs such as EUR/USD");
        return false;
    }
    if (!options.has_rates)
        lines.refuse_at(first->line,
            in_quotes((*first)[*column])
                + " looks like a pair of currencies; add --rates, or --format "
                  "edges if it is one vertex");
    layout.kind = table_kind::quotes;
    layout.source = layout.target = *column;
    layout.has_header = data != 0 && !rows[data - 1].has_number()
        && rows[data - 1].fields.size() >= first->fields.size();
    const sample_row& top = rows[data - std::size_t(layout.has_header)];
    layout.filled_width = top.fields.size();
    layout.width = top.width;
    if (data != 0)
        layout.last_skipped = rows[data - 1].last_line;
    find_rates(
        layout.has_header ? &top : nullptr, *first, options, lines, layout);
    return true;
}

void read_quotes(
    const table_layout& layout, line_source& lines, arc_collector& arcs)
{
    name_table names(arcs);
    table_rows table(layout, lines, arcs, names);
    number_speller rates(layout, lines);
    while (const row* const next = table.next())
    {
        const row& fields = *next;
        const auto pair = layout.source == layout.target
            ? split_pair(fields[layout.source], true)
            : std::pair(fields[layout.source], fields[layout.target]);
        if (!pair)
            throw bad_input(in_quotes(fields[layout.source])
                + " is no pair such as EUR/USD");
        arcs.add_numbers(rates.read(fields[layout.weight]), {}, false);
        arcs.add_inverse(rates.read(fields[layout.ask]));
        if (!layout.has_header)
            require_spread(arcs.graph);
        const vertex u = names.id_of(pair->first, "source");
        arcs.add_ends(u, names.id_of(pair->second, "target"), true);
        names.require_room();
    }
    rates.finish(arcs);
    if (arcs.graph.ends.empty())
        throw bad_input("the file has no arcs");
    names.finish();

    std::vector<std::pair<vertex, vertex>> listed;
    for (std::size_t a = 0;
         a < arcs.graph.ends.size() && layout.ask == layout.weight; a += 2)
        listed.push_back(arcs.graph.ends[a]);
    std::sort(listed.begin(), listed.end());
    if (std::any_of(listed.begin(), listed.end(),
            [&](const auto& ends)
            {
                return std::binary_search(listed.begin(), listed.end(),
                    std::pair(ends.second, ends.first));
            }))
        arcs.note("each quote is read as holding both ways, though some pairs "
                  "are listed both "
                  "ways round; for rates that hold one way, write them as "
                  "from,to,rate");
}

} // namespace graph_zdo::tool
