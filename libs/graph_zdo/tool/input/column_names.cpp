// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#include "column_names.hpp"

#include "rows.hpp"

#include <algorithm>

namespace graph_zdo::tool
{

namespace
{

// In lower case. "FromNodeId" and "from_node id" have three each.
std::vector<std::string> words_of(std::string_view name)
{
    const auto is_lower = [](char c) { return c >= 'a' && c <= 'z'; };
    const auto is_upper = [](char c) { return c >= 'A' && c <= 'Z'; };
    std::vector<std::string> words(1);
    char last = 0;
    for (const char c : name)
    {
        const bool is_letter = is_lower(c) || is_upper(c) || (c & 0x80) != 0;
        if (!is_letter || (is_upper(c) && is_lower(last)))
            words.emplace_back();
        if (is_letter)
            words.back() += lower_case({&c, 1});
        last = c;
    }
    return words;
}

} // namespace

columns column_names::matches(const std::string& option, names usual) const
{
    if (const auto number = whole_number(option);
        number && *number - 1 < m_header.fields.size())
        return {std::size_t(*number - 1)};
    const auto is_usual = [&](const std::string& name)
    { return std::count(usual.begin(), usual.end(), name) != 0; };
    columns exact;
    columns loose;
    for (std::size_t i = 0; i < m_header.fields.size(); ++i)
    {
        const std::string name = lower_case(as_utf8(m_header[i]));
        if (option.empty() ? is_usual(name) : name == lower_case(option))
            exact.push_back(i);
        const std::vector<std::string> words = words_of(m_header[i]);
        if (m_is_loose && option.empty()
            && std::any_of(words.begin(), words.end(),
                [&](const std::string& word)
                { return word.size() > 1 && is_usual(word); }))
            loose.push_back(i);
    }
    return exact.empty() ? loose : exact;
}

columns column_names::sources() const
{
    return matches(m_options.source_column,
        {"source", "from", "tail", "src", "origin", "start", "u", "node1",
            "base"});
}

columns column_names::targets() const
{
    return matches(m_options.target_column,
        {"target", "to", "head", "dst", "dest", "destination", "end", "v",
            "node2", "quote"});
}

columns column_names::weights() const
{
    const column_names strict(m_header, m_options, false);
    for (const column_names* const by : {&strict, this})
    {
        columns found = by->matches(
            m_options.weight_column, {m_options.has_rates ? "rate" : "weight"});
        if (found.empty())
            found = by->matches(m_options.weight_column,
                {"weight", "w", "cost", "length", "distance", "value", "rate",
                    "price", "rating"});
        if (!found.empty())
            return found;
    }
    return {};
}

columns column_names::others(std::initializer_list<std::size_t> taken) const
{
    columns rest = m_header.filled();
    for (const std::size_t column : taken)
        rest.erase(std::remove(rest.begin(), rest.end(), column), rest.end());
    return rest;
}

std::size_t the_one(const columns& found, const char* role,
    const sample_row& header, line_source& lines)
{
    if (found.size() != 1)
        lines.refuse_at(header.line,
            (found.empty() ? "no column is the "
                           : "several columns could be the ")
                + std::string(role) + "; give its name or number with --" + role
                + "-column");
    return found[0];
}

} // namespace graph_zdo::tool
