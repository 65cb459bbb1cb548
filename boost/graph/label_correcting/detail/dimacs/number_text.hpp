// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_LABEL_CORRECTING_DETAIL_NUMBER_TEXT_HPP
#define BOOST_GRAPH_LABEL_CORRECTING_DETAIL_NUMBER_TEXT_HPP

// Strict, locale-free reading of one number from a word.

#include <charconv>
#include <cstdint>
#include <limits>
#include <string_view>

#if !defined(__cpp_lib_to_chars)
#include <sstream>
#endif

namespace boost::label_correcting::detail
{

struct parsed_number
{
    enum kind_type
    {
        integer,
        decimal,
        malformed,
        out_of_range,
        stands_for_no_edge
    };

    // The end of a sentence about the word, or null for a number.
    const char* fault() const
    {
        if (kind == stands_for_no_edge)
            return " is the largest of its type, which stands for no edge; "
                   "leave the arc out, or use a smaller number";
        if (kind == out_of_range)
            return " does not fit in 64 bits";
        return kind == malformed ? " is not a number" : nullptr;
    }

    kind_type kind = malformed;
    std::int64_t as_integer = 0;
    double as_decimal = 0;
};

inline bool is_digit(char c)
{
    return c >= '0' && c <= '9';
}

inline parsed_number parse_decimal(std::string_view word)
{
    double value = 0;
#if defined(__cpp_lib_to_chars)
    const char* const end = word.data() + word.size();
    const auto [stop, error] = std::from_chars(word.data(), end, value);
    const bool is_whole_word = stop == end;
    const bool fits = error == std::errc();
#else
    std::istringstream in{std::string(word)};
    in.imbue(std::locale::classic());
    const bool fits = !(in >> value).fail();
    const bool is_whole_word = in.eof() && (fits || value != 0);
#endif
    if (!is_whole_word)
        return {};
    if (fits && value == (std::numeric_limits<double>::max)())
        return {parsed_number::stands_for_no_edge};
    if (!fits || value == std::numeric_limits<double>::lowest())
        return {parsed_number::out_of_range};
    return {parsed_number::decimal, 0, value};
}

// Multiplies by the power of ten in a suffix like "e3", if the result fits.
inline bool scale_exactly(std::int64_t& value, std::string_view suffix)
{
    if (suffix.size() < 2 || (suffix[0] != 'e' && suffix[0] != 'E'))
        return false;
    suffix.remove_prefix(suffix[1] == '+' ? 2 : 1);
    unsigned power = 0;
    const char* const end = suffix.data() + suffix.size();
    const auto [stop, error] = std::from_chars(suffix.data(), end, power);
    if (error != std::errc() || stop != end)
        return false;
    constexpr std::int64_t bound
        = (std::numeric_limits<std::int64_t>::max)() / 10;
    for (; power != 0 && value != 0; --power, value *= 10)
        if (value > bound || value < -bound)
            return false;
    return true;
}

// "7", "+7" and "1e3" are integers; "7.0" and "1e-3" are decimals. A type's
// max() is refused, since a solver would take it for "no edge".
inline parsed_number parse_number(std::string_view word)
{
    const std::size_t sign
        = !word.empty() && (word[0] == '+' || word[0] == '-') ? 1 : 0;
    if (word.size() == sign || !(is_digit(word[sign]) || word[sign] == '.'))
        return {};
    if (word[0] == '+')
        word.remove_prefix(1);

    std::int64_t value = 0;
    const auto [stop, error]
        = std::from_chars(word.data(), word.data() + word.size(), value);
    const std::string_view suffix
        = word.substr(static_cast<std::size_t>(stop - word.data()));
    const bool is_largest = value == (std::numeric_limits<std::int64_t>::max)();
    const bool fits = error == std::errc() && !is_largest;
    if (suffix.empty() && is_largest)
        return {parsed_number::stands_for_no_edge};
    if (suffix.empty())
        return {
            fits ? parsed_number::integer : parsed_number::out_of_range, value};
    if (fits && scale_exactly(value, suffix))
        return {parsed_number::integer, value};
    return parse_decimal(word);
}

} // namespace boost::label_correcting::detail

#endif
