// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#include "attributed_edges.hpp"

#include "column_account.hpp"

#include <algorithm>
#include <cstdlib>
#include <cstring>
#include <utility>

namespace graph_zdo::tool
{

// Gives a column's value for each edge in turn.
class attributed_edges::value_reader
{
public:
    explicit value_reader(const column& from) : m_column(from)
    {
        for (std::size_t i = 0; i < from.size(); ++i)
            advance(0, i, from[i]->values.c_str());
    }

    std::string_view next()
    {
        ++m_edge;
        std::optional<std::string_view> found;
        while (!m_due.empty() && m_due.begin()->first.first == m_edge)
        {
            const std::size_t which = m_due.begin()->first.second;
            const std::string_view text = m_due.begin()->second;
            m_due.erase(m_due.begin());
            found = found.value_or(text);
            advance(m_edge, which, text.data() + text.size() + 1);
        }
        return found.value_or(
            m_column.empty() ? std::string_view() : m_column[0]->fallback);
    }

private:
    void advance(std::uint64_t edge, std::size_t which, const char* at)
    {
        if (*at == '\0')
            return;
        char* text = nullptr;
        edge += std::strtoull(at, &text, 10);
        ++text;
        m_due.emplace(std::pair(edge, which),
            std::string_view(
                text, std::size_t(std::strchr(text, '\n') - text)));
    }

    const column& m_column;
    // The next value of each attribute, by its edge.
    std::map<std::pair<std::uint64_t, std::size_t>, std::string_view> m_due;
    std::uint64_t m_edge = 0;
};

auto attributed_edges::find(std::string_view key) -> attribute&
{
    if (const auto found = m_by_key.find(key); found != m_by_key.end())
        return *found->second;
    m_arcs.require_room(
        0, m_edges.size(), m_bytes += 3 * key.size() + 4 * sizeof(attribute));
    attribute& added = m_attributes.emplace_back();
    added.name = key;
    added.named = naming::by_id;
    return *(m_by_key[std::string(key)] = &added);
}

auto attributed_edges::declare(std::string_view key) -> declaration&
{
    return find(key);
}

void attributed_edges::add_edge(
    vertex source, vertex target, bool is_both_ways, std::size_t line)
{
    m_edges.push_back({source, target, line & INT64_MAX, is_both_ways});
    m_arcs.require_room(m_arcs.graph.names.size(), m_edges.size(), m_bytes);
}

void attributed_edges::add_value(std::string_view key, std::string_view text)
{
    // More than a message shows.
    constexpr std::size_t longest_kept = 64;
    attribute& to = find(key);
    const bool is_text = !text.empty() && !is_infinity(text)
        && typed_number(text).value.fault() != nullptr;
    if (to.example.empty()
        || lower_case(text.substr(0, longest_kept)) == "undirected")
        to.example = text.substr(0, longest_kept);
    if (to.has_text)
        return;
    to.has_text = is_text;
    const std::size_t before = to.values.size();
    to.values += std::to_string(m_edges.size()
                     - std::exchange(to.last_edge, m_edges.size()))
        + ' ';
    // A number that is cut short must not pass for another.
    (to.values += is_text && text.size() > longest_kept
            ? std::string(text.substr(0, longest_kept)) + "..."
            : std::string(text))
        += '\n';
    m_arcs.require_room(
        0, m_edges.size(), m_bytes += 2 * (to.values.size() - before));
}

auto attributed_edges::gather_columns() const -> std::vector<column>
{
    std::vector<column> all;
    std::map<std::pair<naming, std::string_view>, std::size_t> places;
    for (const bool is_for_edges : {true, false})
        for (const attribute& a : m_attributes)
            if (a.is_for_edges == is_for_edges
                && (is_for_edges || !a.values.empty()))
            {
                const auto [place, is_new]
                    = places.try_emplace({a.named, a.name}, all.size());
                (is_new ? all.emplace_back() : all[place->second])
                    .push_back(&a);
            }
    return all;
}

auto attributed_edges::choose_weight_and_transit() -> std::pair<column, column>
{
    const read_options& options = m_arcs.options();
    const std::vector<column> all = gather_columns();
    sample_row header;
    header.line = m_edges.empty() ? 1 : std::size_t(m_edges[0].line);
    header.width = all.size();
    sample_row examples;
    for (const column& c : all)
    {
        header.fields.push_back(c[0]->name);
        examples.fields.push_back(
            c[0]->example.empty() ? c[0]->fallback : c[0]->example);
    }
    column_account account(header, {examples}, options, m_lines, "attribute");

    // The first of these lists that is not empty holds the candidates.
    std::vector<columns> named;
    std::vector<columns> numeric;
    for (const naming level :
        {naming::declared, naming::by_id, naming::drawn_label})
    {
        sample_row part = header;
        columns typed;
        columns untyped;
        for (std::size_t i = 0; i < all.size(); ++i)
            if (all[i][0]->named > level)
                part.fields[i].clear();
            else if (std::any_of(all[i].begin(), all[i].end(),
                         [](const attribute* a) {
                             return a->is_numeric.value_or(false)
                                 && a->is_for_edges;
                         }))
                typed.push_back(i);
            else if (!all[i][0]->is_numeric && !all[i][0]->example.empty()
                && (!all[i][0]->has_text
                    || all[i][0]->named == naming::drawn_label))
                untyped.push_back(i);
        named.push_back(column_names(part, options).weights());
        numeric.insert(numeric.end(), {typed, untyped});
    }
    const auto first_filled = [](const std::vector<columns>& lists)
    {
        const auto found = std::find_if(lists.begin(), lists.end(),
            [](const columns& c) { return !c.empty(); });
        return found == lists.end() ? columns() : *found;
    };
    const bool is_guess
        = first_filled(named).empty() && options.weight_column.empty();
    if (is_guess && first_filled(numeric).empty())
        m_lines.refuse_at(
            header.line, "the edges of this file have no weights");
    const column& weight = all[account.give(
        role::weight, first_filled(is_guess ? numeric : named), is_guess)];
    const column transit
        = options.wants_transits ? all[account.give_transit({})] : column();
    account.add_notes(m_arcs.graph.notes);
    return {weight, transit};
}

void attributed_edges::finish(const std::vector<vertex>& renumbered)
{
    const auto chosen = choose_weight_and_transit();
    value_reader weights(chosen.first);
    value_reader transits(chosen.second);
    const auto final_id
        = [&](vertex v) { return renumbered.empty() ? v : renumbered[v]; };
    for (; !m_edges.empty(); m_edges.pop_front())
    {
        const edge& e = m_edges.front();
        const vertex u = final_id(e.source);
        const vertex v = final_id(e.target);
        const bool is_both_ways
            = e.is_both_ways != 0 || m_arcs.options().is_undirected;
        const typed_number weight(weights.next());
        const typed_number transit(transits.next());
        try
        {
            if (is_infinity(weight.typed) || m_arcs.skips_rate(weight))
                continue;
            m_arcs.add_numbers(weight, transit, is_both_ways);
            m_arcs.add_ends(u, v, is_both_ways);
        }
        catch (const bad_input& error)
        {
            const auto& names = m_arcs.graph.names;
            m_lines.refuse_at(std::size_t(e.line),
                "the edge from " + in_quotes(names[u]) + " to "
                    + in_quotes(names[v]) + ": " + error.what());
        }
    }
}

} // namespace graph_zdo::tool
