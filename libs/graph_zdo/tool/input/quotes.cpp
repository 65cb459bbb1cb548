// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

// Quotes by pair, as in "EUR/USD,1.10,1.1002". The way out is at the bid, and
// the way back at one over the ask.

#include "currency_pairs.hpp"
#include "number_speller.hpp"
#include "table_rows.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

namespace graph_zdo::tool
{

namespace
{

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
