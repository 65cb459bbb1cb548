// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#include "end_columns.hpp"

#include <algorithm>
#include <array>
#include <climits>
#include <utility>

namespace graph_zdo::tool
{

namespace
{

const column_names::names target_words{"target", "to", "head", "dst", "dest",
    "destination", "end", "v", "node2", "quote"};

bool belong_together(const std::string& source, const std::string& target)
{
    constexpr std::array<std::string_view, 14> usual{"source target",
        "source dest", "source destination", "from to", "tail head", "src dst",
        "src dest", "origin dest", "origin destination", "start end", "u v",
        "node1 node2", "base quote", "base target"};
    return std::find(usual.begin(), usual.end(), source + ' ' + target)
        != usual.end();
}

// As 2024-05-01, 1/5/2024 and 08:30 are.
bool is_date_or_time(std::string_view field)
{
    return field.find_first_not_of("0123456789-/:.+ TZ") == field.npos
        && (field.find(':') != field.npos
            || field.find_first_of("-/") != field.find_last_of("-/"));
}

} // namespace

bool is_target_word(std::string_view word)
{
    return std::count(target_words.begin(), target_words.end(), word) != 0;
}

end_columns::end_columns(const column_names& names)
    : m_names(names), m_sources(candidates(names.options().source_column,
                          {"source", "from", "tail", "src", "origin", "start",
                              "u", "node1", "base"})),
      m_targets(candidates(names.options().target_column, target_words))
{
    // A table of rates may call the other currency just that.
    if (!names.options().target_column.empty()
        || std::any_of(m_targets.begin(), m_targets.end(),
            [&](const candidate& c) { return !names.is_measure(c.column); }))
        return;
    for (const candidate& base : m_sources)
        if (base.word == "base" && !names.is_measure(base.column))
        {
            for (const candidate& other :
                candidates("", {"currency", "counter"}))
                if (!suggests_source(other.column))
                    m_targets.push_back(
                        {other.column, other.is_exact, "quote", base.rest});
            return;
        }
}

auto end_columns::candidates(const std::string& option,
    column_names::names usual) const -> std::vector<candidate>
{
    // Every pair is tried, and a header with more such names is a matrix's.
    constexpr std::size_t most = 64;
    const columns exact = m_names.exact_matches(option, usual);
    std::vector<candidate> found;
    for (std::size_t i = 0;
         i < m_names.header().fields.size() && found.size() < most; ++i)
    {
        const bool is_exact = std::binary_search(exact.begin(), exact.end(), i);
        if (!is_exact && !(option.empty() && m_names.has_word(i, usual)))
            continue;
        const std::string_view name = m_names.header()[i];
        const std::vector<std::string> words = is_exact && option.empty()
            ? std::vector{lower_case(name)}
            : words_of(name);
        candidate next{i, is_exact, {}, {}};
        for (const std::string& word : words)
            if (next.word.empty()
                && (word == words.front() || word == words.back())
                && std::find(usual.begin(), usual.end(), word) != usual.end())
                next.word = word;
            else
                next.rest += word;
        found.push_back(next);
    }
    return found;
}

bool end_columns::holds(const std::vector<candidate>& all, std::size_t column)
{
    return std::any_of(all.begin(), all.end(),
        [&](const candidate& c) { return c.column == column; });
}

bool end_columns::has_both() const
{
    const auto [sources, targets] = best({});
    return !sources.empty() && !targets.empty() && sources != targets;
}

bool end_columns::has_both_exactly() const
{
    const auto is_exact = [](const candidate& c) { return c.is_exact; };
    return std::any_of(m_sources.begin(), m_sources.end(), is_exact)
        && std::any_of(m_targets.begin(), m_targets.end(), is_exact);
}

// Lower is better. Each test outweighs all those after it.
int end_columns::rank(const candidate& source, const candidate& target,
    const sample_row& data) const
{
    const auto is_measure = [&](const candidate& c)
    {
        return (!c.is_exact && m_names.is_measure(c.column))
            || ((c.word == "start" || c.word == "end")
                && is_date_or_time(data[c.column]));
    };
    const bool match = belong_together(source.word, target.word);
    return 64 * int(source.column == target.column)
        + 16 * (int(is_measure(source)) + int(is_measure(target)))
        + 8 * int(!match) + 4 * int(!match || source.rest != target.rest)
        + int(!source.is_exact) + int(!target.is_exact);
}

std::pair<columns, columns> end_columns::best(const sample_row& data) const
{
    std::set<std::size_t> sources;
    std::set<std::size_t> targets;
    int least = INT_MAX;
    for (const candidate& source : m_sources)
        for (const candidate& target : m_targets)
            if (const int found = rank(source, target, data); found <= least)
            {
                if (std::exchange(least, found) != found)
                    sources.clear(), targets.clear();
                sources.insert(source.column);
                targets.insert(target.column);
            }
    return {{sources.begin(), sources.end()}, {targets.begin(), targets.end()}};
}

} // namespace graph_zdo::tool
