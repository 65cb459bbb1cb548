// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#include "table_rows.hpp"

#include "table_layout.hpp"

#include <algorithm>

namespace graph_zdo::tool
{

bool is_grouped(std::string_view number, char mark)
{
    constexpr std::string_view digits = "0123456789";
    number.remove_prefix(std::min(number.find_first_of(digits), number.size()));
    std::size_t at = number.find_first_not_of(digits);
    if (at > 3 || number[0] == '0' || number[at] != mark)
        return false;
    for (; at < number.size() && number[at] == mark; at += 4)
        if (std::min(number.find_first_not_of(digits, at + 1), number.size())
            != at + 4)
            return false;
    return at == number.size()
        || (number[at] == (mark == ',' ? '.' : ',')
            && number.find(mark, at) == number.npos);
}

number_speller::number_speller(const table_layout& layout, line_source& lines)
    : m_lines(lines), m_decimal_mark(layout.decimal_mark),
      m_is_comma_certain(m_decimal_mark != 0 || layout.separator == ';'),
      m_has_comma(m_decimal_mark == ','),
      m_may_points_group(m_decimal_mark == 0 && layout.separator == ';')
{
}

typed_number number_speller::respell(std::string_view field)
{
    // The minus sign, and the en dash in UTF-8 and in Windows-1252.
    m_text = field;
    for (const std::string_view minus :
        {"\xE2\x88\x92", "\xE2\x80\x93", "\x96"})
        if (field.substr(0, minus.size()) == minus)
            m_text.replace(0, minus.size(), "-");
    if (!is_number(m_text))
        return field;
    if (m_decimal_mark == 0)
        guess_marks(field);
    else
        drop_thousands(m_decimal_mark == ',' ? '.' : ',', field);
    std::replace(m_text.begin(), m_text.end(), ',', '.');
    return {field, m_text};
}

void number_speller::drop_thousands(char mark, std::string_view field)
{
    const std::size_t at = m_text.find(mark);
    if (at == m_text.npos)
        return;
    if (m_text.find_first_of(".,") != at
        || m_text.find_first_of("0123456789") > at || !is_grouped(m_text, mark))
        throw bad_input("the number " + in_quotes(field)
            + (mark == '.' ? " has a point that marks no thousands, but "
                             "decimals follow a comma here"
                           : " has a comma that marks no thousands, but "
                             "decimals follow a point here"));
    m_text.erase(std::remove(m_text.begin(), m_text.end(), mark), m_text.end());
}

void number_speller::guess_marks(std::string_view field)
{
    const bool has_comma = m_text.find(',') != m_text.npos;
    const bool has_point = m_text.find('.') != m_text.npos;
    m_has_comma = m_has_comma || has_comma;
    m_has_point = m_has_point || has_point;
    if (m_has_comma && m_has_point)
        throw bad_input("the number " + in_quotes(field)
            + " is in a file with both commas and points in its numbers; say "
              "which marks decimals, with --decimal-comma or --decimal-point");
    if (!has_comma && !has_point)
        return;
    if (!is_grouped(m_text, has_comma ? ',' : '.'))
    {
        m_is_comma_certain = m_is_comma_certain || has_comma;
        m_may_points_group = false;
    }
    else if (m_doubtful.empty())
    {
        m_doubtful = field;
        m_doubtful_line = m_lines.number();
    }
}

void number_speller::finish(arc_collector& arcs) const
{
    if (m_has_comma && !m_is_comma_certain)
        m_lines.refuse_at(m_doubtful_line,
            "the comma in " + in_quotes(m_doubtful)
                + " may mark decimals or thousands; add --decimal-comma or "
                  "--decimal-point");
    if (m_has_point && m_may_points_group)
        arcs.note("the point in " + in_quotes(m_doubtful)
            + " is read as a decimal one, but every point in the file could "
              "mark "
              "thousands; if they do, add --decimal-comma");
}

} // namespace graph_zdo::tool
