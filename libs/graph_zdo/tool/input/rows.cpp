// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#include "rows.hpp"

#include "text.hpp"

#include <algorithm>
#include <charconv>

namespace graph_zdo::tool
{

namespace
{

bool is_blank(char c)
{
    return c == ' ' || c == '\t';
}

// Spreadsheets leave no-break spaces, in UTF-8 here.
constexpr std::string_view no_break_space = "\xC2\xA0";

void skip_blanks(std::string_view& rest, char separator)
{
    for (;;)
        if (!rest.empty() && is_blank(rest[0])
            && (rest[0] != '\t' || separator != '\t'))
            rest.remove_prefix(1);
        else if (rest.size() > 1 && rest[0] == no_break_space[0]
            && rest[1] == no_break_space[1])
            rest.remove_prefix(2);
        else
            return;
}

std::string_view trim_end(std::string_view field)
{
    for (;;)
        if (!field.empty() && is_blank(field.back()))
            field.remove_suffix(1);
        else if (field.size() > 1 && field.back() == no_break_space[1]
            && field[field.size() - 2] == no_break_space[0])
            field.remove_suffix(2);
        else
            return field;
}

} // namespace

bool row::split(std::string_view line, char separator)
{
    m_fields.clear();
    m_unquoted.clear();
    m_has_stray_text = false;
    bool is_field_due = false;
    // So that the views into it stay valid.
    if (m_unquoted.capacity() < line.size())
        m_unquoted.reserve(line.size());
    const auto ends_field = [&](char c)
    { return c == separator || (separator == ' ' && c == '\t'); };
    for (skip_blanks(line, separator); !line.empty();
         skip_blanks(line, separator))
    {
        if (separator == ' ' && m_fields.size() >= 3 && is_comment(line))
            break;
        const std::size_t start = m_unquoted.size();
        const bool is_quoted = line[0] == '"';
        if (is_quoted && !take_quoted(line))
            return false;
        const auto length = std::size_t(
            std::find_if(line.begin(), line.end(), ends_field) - line.begin());
        std::string_view field = trim_end(line.substr(0, length));
        if (is_quoted)
        {
            m_has_stray_text = m_has_stray_text || !field.empty();
            field = std::string_view(m_unquoted).substr(start);
        }
        is_field_due = length < line.size();
        m_fields.emplace_back(field.data(), field.size());
        line.remove_prefix(std::min(length + 1, line.size()));
    }
    m_width = m_fields.size() + std::size_t(is_field_due && separator != ' ');
    while (!m_fields.empty() && m_fields.back().empty())
        m_fields.pop_back();
    return true;
}

bool row::take_quoted(std::string_view& rest)
{
    for (;;)
    {
        const std::size_t end = rest.find('"', 1);
        if (end == rest.npos)
            return false;
        m_unquoted += rest.substr(1, end - 1);
        rest.remove_prefix(end + 1);
        if (rest.empty() || rest[0] != '"')
            return true;
        m_unquoted += '"';
    }
}

bool is_comment(std::string_view line)
{
    skip_blanks(line, ' ');
    return line.empty() || line[0] == '#' || line[0] == '%';
}

std::string_view comment_text(std::string_view line)
{
    skip_blanks(line, ' ');
    line.remove_prefix(std::min(line.find_first_not_of("#%"), line.size()));
    return line;
}

bool is_number(std::string_view field)
{
    // The bytes are those of the minus sign and the en dash.
    return field.find_first_of("0123456789") != field.npos
        && field.find_first_not_of("0123456789+-.,eE\xE2\x88\x92\x80\x93\x96")
        == field.npos
        && field[0] != 'e' && field[0] != 'E';
}

bool is_infinity(std::string_view field)
{
    field.remove_prefix(field.substr(0, 1) == "+" ? 1 : 0);
    return field == "\xE2\x88\x9E"
        || (field.size() == 3 && lower_case(field) == "inf")
        || (field.size() == 8 && lower_case(field) == "infinity");
}

std::optional<std::uint64_t> whole_number(std::string_view word)
{
    std::uint64_t number = 0;
    const char* const end = word.data() + word.size();
    const auto [stop, error] = std::from_chars(word.data(), end, number);
    return error == std::errc() && stop == end ? std::optional(number)
                                               : std::nullopt;
}

std::vector<std::string_view> lines_of(std::string_view sample, bool is_whole)
{
    std::vector<std::string_view> lines;
    while (!sample.empty())
    {
        const std::size_t end = sample.find_first_of("\r\n");
        if (end != sample.npos || is_whole)
            lines.push_back(sample.substr(0, end));
        sample.remove_prefix(end == sample.npos
                ? sample.size()
                : end + (sample.substr(end, 2) == "\r\n" ? 2 : 1));
    }
    return lines;
}

} // namespace graph_zdo::tool
