// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef GRAPH_ZDO_TOOL_INPUT_NUMBER_COLUMN_HPP
#define GRAPH_ZDO_TOOL_INPUT_NUMBER_COLUMN_HPP

// Numbers as typed. They are kept exactly, as integers with one power of ten,
// for as long as all of them fit 64 bits. After that they are doubles.

#include "library_internals.hpp"

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace graph_zdo::tool
{

// The fewest digits that give the nearest double back.
std::string text_of(long double x);

struct typed_number
{
    using parsed = parsed_number;

    typed_number(std::string_view word = {}) : typed_number(word, word) { }
    typed_number(std::string_view as_typed, std::string_view in_ascii)
        : typed(as_typed), plain(in_ascii), value(parse_number(plain))
    {
    }
    typed_number(std::string_view word, const parsed& known)
        : typed(word), plain(word), value(known)
    {
    }

    bool equals(int x) const
    {
        return value.kind == parsed::integer
            ? value.as_integer == x
            : value.kind == parsed::decimal && value.as_decimal == x;
    }

    // For messages.
    std::string_view typed;
    // With a decimal point, and no marks between thousands.
    std::string_view plain;
    parsed value;
};

class number_column
{
public:
    number_column() = default;
    // Numbers on the same scale as another column's.
    number_column(std::vector<std::int64_t> fixed, const number_column& like)
        : m_fixed(std::move(fixed)), m_places(like.m_places)
    {
    }
    number_column(std::vector<double> real, const number_column&)
        : m_real(std::move(real)), m_is_exact(false)
    {
    }

    // Throws bad_input, which calls the word `what`.
    void add(const typed_number& word, const char* what);
    void add(double x);
    void repeat_last();
    void reserve(std::size_t count)
    {
        if (m_is_exact)
            reserve_in_huge_pages(m_fixed, count);
        else
            reserve_in_huge_pages(m_real, count);
    }

    bool is_exact() const { return m_is_exact; }
    // Whether doubles would be no betrayal of what was typed.
    bool may_round() const { return m_has_decimals && m_long_integer.empty(); }
    std::size_t size() const
    {
        return m_is_exact ? m_fixed.size() : m_real.size();
    }
    const std::vector<std::int64_t>& fixed() const { return m_fixed; }
    std::vector<double> as_doubles() const;

    bool is_less(std::size_t a, std::size_t b) const
    {
        return m_is_exact ? m_fixed[a] < m_fixed[b] : m_real[a] < m_real[b];
    }
    double operator[](std::size_t i) const;
    std::string text(std::size_t i) const;
    long double sum(const std::vector<std::size_t>& which) const;
    std::string sum_text(const std::vector<std::size_t>& which) const;

private:
    bool adds_exactly(std::int64_t digits, int places);

    std::vector<std::int64_t> m_fixed;
    std::vector<double> m_real;
    int m_places = 0;
    bool m_is_exact = true;
    bool m_has_decimals = false;
    // The first integer that no double holds.
    std::string m_long_integer;
};

// Throws bad_input unless the word is a finite number.
double to_double(const typed_number& word, const char* what);

} // namespace graph_zdo::tool

#endif
