// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#include "number_column.hpp"

#include "text.hpp"

#include <boost/multiprecision/cpp_int.hpp>

#include <algorithm>
#include <array>
#include <cstdio>
#include <cstdlib>
#include <optional>

namespace graph_zdo::tool
{

namespace
{

// Holds the sum of 2^64 numbers.
using total = boost::multiprecision::int128_t;

constexpr int most_places = 18;

const parsed_number& checked(const typed_number& word, const char* what)
{
    if (word.typed.empty())
        throw bad_input(std::string("missing ") + what);
    if (const char* const fault = word.value.fault())
        throw bad_input(what + (' ' + in_quotes(word.typed)) + fault);
    return word.value;
}

// False if x * 10^power, which it becomes, is no usable weight.
bool scales(std::int64_t& x, long power)
{
    for (; power > 0 && x != 0; --power, x *= 10)
        if (x > INT64_MAX / 10 || x < INT64_MIN / 10)
            return false;
    return true;
}

// A valid decimal as digits * 10^-places, if it fits.
std::optional<std::pair<std::int64_t, int>> split_decimal(std::string_view word)
{
    const std::size_t exponent_at = word.find_first_of("eE");
    long power = exponent_at == word.npos
        ? 0
        : std::clamp(
            std::strtol(
                std::string(word.substr(exponent_at + 1)).c_str(), nullptr, 10),
            -100000000L, 100000000L);
    std::int64_t digits = 0;
    long zeros = 0;
    bool is_fraction = false;
    for (const char c : word.substr(0, exponent_at))
    {
        is_fraction = is_fraction || c == '.';
        if (!is_digit(c))
            continue;
        power -= long(is_fraction);
        ++zeros;
        if (c == '0')
            continue;
        if (!scales(digits, std::exchange(zeros, 0))
            || digits >= INT64_MAX - (c - '0'))
            return std::nullopt;
        digits += c - '0';
    }
    power = digits == 0 ? 0 : power + zeros;
    if (power < -most_places || !scales(digits, power))
        return std::nullopt;
    return std::pair(
        word[0] == '-' ? -digits : digits, int(std::max(-power, 0L)));
}

std::string with_point(std::string digits, int places)
{
    if (places == 0)
        return digits;
    const auto count = std::size_t(places);
    const std::size_t sign = digits[0] == '-' ? 1 : 0;
    digits.insert(
        sign, count + 1 - std::min(count + 1, digits.size() - sign), '0');
    digits.insert(digits.size() - count, 1, '.');
    digits.erase(digits.find_last_not_of('0') + 1);
    if (digits.back() == '.')
        digits.pop_back();
    return digits;
}

total fixed_sum(const std::vector<std::int64_t>& numbers,
    const std::vector<std::size_t>& which)
{
    total sum = 0;
    for (const std::size_t i : which)
        sum += numbers[i];
    return sum;
}

} // namespace

std::string text_of(long double x)
{
    const bool is_double = std::abs(x) <= std::numeric_limits<double>::max();
    std::array<char, 40> text{};
    for (int digits = 15; digits <= 17; ++digits)
        if (std::snprintf(text.data(), text.size(), "%.*Lg", digits, x) > 0
            && is_double
            && std::strtod(text.data(), nullptr) == static_cast<double>(x))
            break;
    return text.data();
}

double to_double(const typed_number& word, const char* what)
{
    const parsed_number number = checked(word, what);
    return number.kind == parsed_number::integer ? double(number.as_integer)
                                                 : number.as_decimal;
}

void number_column::add(const typed_number& word, const char* what)
{
    const parsed_number number = checked(word, what);
    const bool is_integer = number.kind == parsed_number::integer;
    const double nearest
        = is_integer ? double(number.as_integer) : number.as_decimal;
    m_has_decimals = m_has_decimals || !is_integer;
    if (is_integer
        && (nearest >= 0x1p63 || std::int64_t(nearest) != number.as_integer)
        && m_long_integer.empty())
        m_long_integer = word.typed;
    if (m_is_exact)
        if (const auto exact = is_integer ? std::pair(number.as_integer, 0)
                                          : split_decimal(word.plain);
            exact && adds_exactly(exact->first, exact->second))
            return;
    if (!m_long_integer.empty())
        throw bad_input(
            "the numbers so far do not all fit 64-bit fixed point, and "
            + in_quotes(m_long_integer)
            + " does not fit in a double exactly; write it with a decimal "
              "point to have it rounded");
    add(nearest);
}

bool number_column::adds_exactly(std::int64_t digits, int places)
{
    if (places > m_places)
    {
        const auto fits
            = [&](std::int64_t x) { return scales(x, places - m_places); };
        if (!std::all_of(m_fixed.begin(), m_fixed.end(), fits))
            return false;
        for (std::int64_t& x : m_fixed)
            scales(x, places - m_places);
        m_places = places;
    }
    if (!scales(digits, m_places - places))
        return false;
    m_fixed.push_back(digits);
    return true;
}

void number_column::add(double x)
{
    if (m_is_exact)
    {
        m_real = as_doubles();
        m_fixed = std::vector<std::int64_t>();
        m_is_exact = false;
    }
    m_real.push_back(x);
}

void number_column::repeat_last()
{
    if (m_is_exact)
        m_fixed.push_back(m_fixed.back());
    else
        m_real.push_back(m_real.back());
}

double number_column::operator[](std::size_t i) const
{
    if (!m_is_exact)
        return m_real[i];
    // Going through the digits rounds only once.
    return m_places == 0 ? double(m_fixed[i])
                         : parse_decimal(text(i)).as_decimal;
}

std::vector<double> number_column::as_doubles() const
{
    std::vector<double> all(size());
    for (std::size_t i = 0; i < all.size(); ++i)
        all[i] = (*this)[i];
    return all;
}

std::string number_column::text(std::size_t i) const
{
    return m_is_exact ? with_point(std::to_string(m_fixed[i]), m_places)
                      : text_of(m_real[i]);
}

long double number_column::sum(const std::vector<std::size_t>& which) const
{
    if (m_is_exact)
        return std::strtold(sum_text(which).c_str(), nullptr);
    long double sum = 0;
    for (const std::size_t i : which)
        sum += m_real[i];
    return sum;
}

std::string number_column::sum_text(const std::vector<std::size_t>& which) const
{
    return m_is_exact ? with_point(fixed_sum(m_fixed, which).str(), m_places)
                      : text_of(sum(which));
}

} // namespace graph_zdo::tool
