// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#include "column_names.hpp"

#include <algorithm>

namespace graph_zdo::tool
{

namespace
{

const column_names::names weight_names{"weight", "w", "cost", "length",
    "distance", "value", "rate", "price", "rating"};
const column_names::names amount_names{"qty", "quantity", "size", "sz",
    "volume", "vol", "amount", "count", "depth"};
const column_names::names time_names{
    "time", "date", "timestamp", "datetime", "year", "day", "ts"};

bool is_among(column_names::names usual, const std::string& name)
{
    return std::find(usual.begin(), usual.end(), name) != usual.end();
}

} // namespace

std::vector<std::string> words_of(std::string_view name)
{
    const auto is_lower = [](char c) { return c >= 'a' && c <= 'z'; };
    const auto is_upper = [](char c) { return c >= 'A' && c <= 'Z'; };
    std::vector<std::string> words;
    bool is_in_word = false;
    char last = 0;
    for (const char c : name)
    {
        const bool is_letter = is_lower(c) || is_upper(c) || (c & 0x80) != 0;
        if (is_letter && (!is_in_word || (is_upper(c) && is_lower(last))))
            words.emplace_back();
        if (is_letter)
            words.back() += lower_case({&c, 1});
        is_in_word = is_letter;
        last = c;
    }
    return words;
}

bool means_both_ways(std::string_view field)
{
    return is_among(
        {"undirected", "bidirectional", "both", "mutual"}, lower_case(field));
}

column_names::column_names(
    const sample_row& header, const read_options& options)
    : m_header(header), m_options(options), m_words(header.fields.size())
{
    std::transform(
        header.fields.begin(), header.fields.end(), m_words.begin(), words_of);
}

columns column_names::exact_matches(
    const std::string& option, names usual) const
{
    if (const auto number = whole_number(option);
        number && *number - 1 < m_header.fields.size())
        return {std::size_t(*number - 1)};
    columns found;
    for (const std::size_t i : m_header.filled())
        if (const std::string name = lower_case(as_utf8(m_header[i]));
            option.empty() ? is_among(usual, name) : name == lower_case(option))
            found.push_back(i);
    return found;
}

columns column_names::matches(const std::string& option, names usual) const
{
    columns found = exact_matches(option, usual);
    if (found.empty() && option.empty())
        for (const std::size_t i : m_header.filled())
            if (has_word(i, usual))
                found.push_back(i);
    return found;
}

bool column_names::has_word(std::size_t column, names usual) const
{
    return column < m_words.size()
        && std::any_of(m_words[column].begin(), m_words[column].end(),
            [&](const std::string& word)
            { return word.size() > 1 && is_among(usual, word); });
}

columns column_names::weights() const
{
    const names best{m_options.has_rates ? "rate" : "weight"};
    for (const auto match :
        {&column_names::exact_matches, &column_names::matches})
        for (const names& usual : {best, weight_names})
            if (columns found = (this->*match)(m_options.weight_column, usual);
                !found.empty())
                return found;
    return {};
}

// "bidPrice" is the bid, and "bidQty" is not.
columns column_names::prices(names side) const
{
    columns found;
    columns priced;
    for (const std::size_t i : matches("", side))
        if (!has_word(i, amount_names) && !has_word(i, time_names))
        {
            found.push_back(i);
            if (has_word(i, {"price", "px", "rate"}))
                priced.push_back(i);
        }
    return priced.empty() ? found : priced;
}

columns column_names::pairs() const
{
    return matches("", {"symbol", "pair", "ticker", "instrument", "market"});
}

bool column_names::suggests_weight(std::size_t column) const
{
    return is_among(weight_names, lower_case(m_header[column]))
        || has_word(column, weight_names)
        || (has_word(column, {"bid", "ask", "offer", "last", "close", "mid"})
            && !is_measure(column));
}

bool column_names::is_time(std::size_t column) const
{
    return has_word(column, time_names);
}

bool column_names::is_measure(std::size_t column) const
{
    return has_word(column, amount_names) || is_time(column)
        || has_word(column, weight_names);
}

} // namespace graph_zdo::tool
