// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_LABEL_CORRECTING_DETAIL_WIDE_INTEGER_HPP
#define BOOST_GRAPH_LABEL_CORRECTING_DETAIL_WIDE_INTEGER_HPP

// Two words, which hold the length of any path of 64-bit weights. It spares
// every caller the compile time of Boost.Multiprecision.

#include <boost/graph/label_correcting/detail/numbers/numbers.hpp>

#include <cstdint>
#include <limits>
#include <type_traits>

namespace boost::label_correcting::detail
{

class wide_integer
{
public:
    wide_integer() = default;

    constexpr wide_integer(std::int64_t high, std::uint64_t low)
        : m_high(high), m_low(low)
    {
    }

    template <class Number>
    explicit wide_integer(Number x)
    {
        if constexpr (std::is_floating_point_v<Number>)
            *this = wide_integer(as_whole_number(x));
        else
            *this = {is_negative(x) ? -1 : 0, static_cast<std::uint64_t>(+x)};
    }

    friend wide_integer operator+(wide_integer a, wide_integer b)
    {
        const std::uint64_t low = a.m_low + b.m_low;
        return {a.m_high + b.m_high + std::int64_t(low < a.m_low), low};
    }

    friend bool operator<(wide_integer a, wide_integer b)
    {
        return a.m_high != b.m_high ? a.m_high < b.m_high : a.m_low < b.m_low;
    }

    template <class Integer>
    Integer narrow() const
    {
        if (*this < wide_integer(limits<Integer>::lowest())
            || !(*this < wide_integer((limits<Integer>::max)())))
            fail_out_of_range();
        return static_cast<Integer>(m_low);
    }

private:
    std::int64_t m_high = 0;
    std::uint64_t m_low = 0;
};

template <class T>
inline constexpr bool can_widen
    = is_machine_integer<T> && sizeof(T) <= sizeof(std::int64_t);

} // namespace boost::label_correcting::detail

template <>
struct std::numeric_limits<boost::label_correcting::detail::wide_integer>
    : std::numeric_limits<std::int64_t>
{
    using wide = boost::label_correcting::detail::wide_integer;
    static constexpr wide(max)() { return {INT64_MAX, UINT64_MAX}; }
    static constexpr wide lowest() { return {INT64_MIN, 0}; }
};

#endif
