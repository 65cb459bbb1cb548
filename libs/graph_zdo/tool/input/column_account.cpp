// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#include "column_account.hpp"

#include <algorithm>

namespace graph_zdo::tool
{

namespace
{

// That of the option which chooses its column.
std::string option_word(role wanted)
{
    return wanted == role::source ? "source"
        : wanted == role::target  ? "target"
        : wanted == role::transit ? "transit"
                                  : "weight";
}

} // namespace

column_account::column_account(const sample_row& header,
    std::vector<sample_row> rows, const read_options& options,
    line_source& lines, const char* kind)
    : m_header(header), m_rows(std::move(rows)), m_options(options),
      m_lines(lines), m_kind(kind), m_names(header, options), m_ends(m_names),
      m_entries(header.fields.size()), m_has_names(!header.filled().empty())
{
}

std::size_t column_account::give(
    role wanted, const columns& candidates, bool is_guess)
{
    const std::string word = option_word(wanted);
    if (candidates.size() != 1)
        m_lines.refuse_at(m_header.line,
            (candidates.empty() ? "no " + m_kind + " is the " + word
                                : "several " + m_kind + "s could be the " + word
                        + ", such as " + title(candidates[0]) + " and "
                        + title(candidates[1]))
                + "; give its name or number with --" + word + "-column");
    const std::size_t column = candidates[0];
    m_entries.resize(std::max(m_entries.size(), column + 1));
    if (m_entries[column].given == role::none)
        m_entries[column] = {wanted, is_guess};
    else if (wanted != role::transit)
        m_lines.refuse_at(m_header.line,
            "one column has two roles; give all of --source-column, "
            "--target-column and --weight-column");
    return column;
}

std::size_t column_account::give_weight(const columns& fallback)
{
    columns found = m_names.weights();
    if (!m_options.weight_column.empty())
        return give(role::weight, found);
    found.erase(
        std::remove_if(found.begin(), found.end(),
            [&](std::size_t i) { return m_entries[i].given != role::none; }),
        found.end());
    return give(role::weight, found.empty() ? fallback : found, found.empty());
}

std::size_t column_account::give_transit(const columns& fallback)
{
    const columns found
        = m_names.matches(m_options.transit_column, {"transit"});
    const bool is_guess = found.empty() && m_options.transit_column.empty();
    return give(role::transit, is_guess ? fallback : found, is_guess);
}

bool column_account::give_bid_and_ask(table_layout& layout)
{
    const columns bids = m_names.bids();
    const columns asks = m_names.asks();
    if (!m_options.has_rates || !m_options.weight_column.empty()
        || m_options.format == "edges" || bids.empty() || asks.empty()
        || bids == asks)
        return false;
    if ((bids.size() > 1 || asks.size() > 1) && m_names.weights().size() == 1)
        return false;
    layout.kind = table_kind::quotes;
    layout.weight = give(role::bid, bids);
    layout.ask = give(role::ask, asks);
    return true;
}

columns column_account::unused() const
{
    columns found;
    for (const std::size_t i : m_header.filled())
        if (m_entries[i].given == role::none)
            found.push_back(i);
    return found;
}

bool column_account::has_numbers(std::size_t column) const
{
    return std::any_of(m_rows.begin(), m_rows.end(),
        [&](const sample_row& r) { return is_number(r[column]); });
}

bool column_account::has(role wanted) const
{
    return std::any_of(m_entries.begin(), m_entries.end(),
        [&](const entry& e) { return e.given == wanted; });
}

std::string column_account::title(std::size_t column) const
{
    return m_header[column].empty() ? "number " + std::to_string(column + 1)
                                    : in_quotes(as_utf8(m_header[column]));
}

std::string column_account::guess_note(std::size_t column) const
{
    const role given = m_entries[column].given;
    if (given == role::row_name)
        return "the rows have one field more than the header, so the first is "
               "left out as the row's name; --no-row-names reads it as the "
               "header's first column";
    const std::string word = option_word(given);
    if (!m_has_names)
        return "there is no header, so column " + std::to_string(column + 1)
            + " is read as the " + word + ", and further ones are left out; --"
            + word + "-column chooses it";
    return "the " + m_kind + ' ' + title(column) + " is read as the "
        + (has(role::pair) ? "rate both ways" : word)
        + ", since no other is left; --" + word + "-column chooses one";
}

bool column_account::may_give_direction(std::size_t column) const
{
    return m_names.has_word(column,
               {"directed", "undirected", "direction", "bidirectional",
                   "oneway", "twoway", "way", "symmetric", "reversible"})
        || std::any_of(m_rows.begin(), m_rows.end(),
            [&](const sample_row& r) { return means_both_ways(r[column]); });
}

// Null if the column could not change the graph, or an option has ruled it out.
const char* column_account::advice_if_unused(
    std::size_t column, bool has_all_rows) const
{
    // The first number may come in any row.
    const bool has_number
        = has_numbers(column) || (!has_all_rows && !m_header[column].empty());
    if (has_number
        && (m_names.has_word(column,
            {"reverse", "reversed", "rev", "back", "backward", "backwards",
                "return", "inverse", "opposite", "rcost"})))
        return "the weight of the way back; give that way a row of its own, or "
               "choose it with --weight-column";
    if (!m_options.is_undirected && may_give_direction(column))
        return "which arcs go both ways; give each way a row of its own, or "
               "add --undirected if all do";
    if (m_names.has_word(column, {"sign"})
        || (m_options.has_rates && has_number
            && m_names.has_word(column,
                {"fee", "fees", "commission", "unit", "units", "nominal",
                    "multiplier"})))
        return "a part of the weight; work it into one column, and choose that "
               "with --weight-column";
    // A nameless first column is a data frame's index.
    const bool is_nameless
        = m_header[column].empty() && column != 0 && m_has_names;
    if (m_options.weight_column.empty()
        && (has_number ? is_nameless || m_names.suggests_weight(column)
                       : m_has_names && column >= m_header.width))
        return "the weight; --weight-column chooses it";
    if (m_kind == "column" && !m_names.is_measure(column)
        && (m_ends.suggests_source(column) || m_ends.suggests_target(column)))
        return "an end of the arc; --source-column and --target-column choose "
               "those";
    return nullptr;
}

void column_account::add_notes(
    std::vector<std::string>& notes, bool has_all_rows) const
{
    constexpr std::size_t most_named = 8;
    std::size_t width = m_entries.size();
    for (const sample_row& r : m_rows)
        width = std::max(width, r.fields.size());
    std::vector<std::pair<const char*, columns>> left_out;
    for (std::size_t i = 0; i < width; ++i)
        if (i < m_entries.size() && m_entries[i].given != role::none)
        {
            if (m_entries[i].is_guess)
                notes.push_back(guess_note(i));
        }
        else if (const char* const advice = advice_if_unused(i, has_all_rows))
        {
            const auto same = std::find_if(left_out.begin(), left_out.end(),
                [&](const auto& group) { return group.first == advice; });
            (same != left_out.end() ? *same
                                    : left_out.emplace_back(advice, columns()))
                .second.push_back(i);
        }
    for (const auto& [advice, group] : left_out)
    {
        std::string note = "the " + m_kind + (group.size() == 1 ? " " : "s ");
        for (std::size_t i = 0; i < std::min(group.size(), most_named); ++i)
            note += (i == 0 ? "" : ", ") + title(group[i]);
        if (group.size() > most_named)
            note += " and " + std::to_string(group.size() - most_named)
                + " more";
        notes.push_back(note + (group.size() == 1 ? " is" : " are")
            + " left out, but may give " + advice);
    }
}

void column_account::finish(
    table_layout& layout, const sample_row& top, bool has_all_rows) const
{
    layout.filled_width = top.fields.size();
    layout.width = top.width;
    add_notes(layout.notes, has_all_rows);
    for (const std::size_t i : unused())
        if (m_names.is_time(i)
            || (m_options.has_rates && layout.occasion.empty()))
            layout.occasion = title(i);
}

} // namespace graph_zdo::tool
