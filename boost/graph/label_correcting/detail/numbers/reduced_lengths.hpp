// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_LABEL_CORRECTING_DETAIL_REDUCED_LENGTHS_HPP
#define BOOST_GRAPH_LABEL_CORRECTING_DETAIL_REDUCED_LENGTHS_HPP

// Lengths measured against potentials, which is what lets Dijkstra's order
// serve where arcs are negative. Integers may need the sign bit for them.

#include <boost/graph/label_correcting/detail/numbers/numbers.hpp>
#include <boost/type_traits/make_unsigned.hpp>

#include <utility>

namespace boost::label_correcting::detail
{

// high - low, which must not be negative.
template <class Number>
auto excess(const Number& high, const Number& low)
{
    if constexpr (is_machine_integer<Number>)
    {
        using bits = typename boost::make_unsigned<Number>::type;
        return static_cast<bits>(
            static_cast<bits>(high) - static_cast<bits>(low));
    }
    else
        return Number(high - low);
}

template <class Number>
using reduced_length = decltype(detail::excess(Number(), Number()));

// Sorts as after - before does, whatever its sign.
template <class Number>
auto change_rank(const Number& after, const Number& before)
{
    if constexpr (is_machine_integer<Number>)
        return std::pair(after >= before, detail::excess(after, before));
    else
        return detail::excess(after, before);
}

template <class Number>
using difference_expression
    = decltype(std::declval<const Number&>() - std::declval<const Number&>());

// The same for an order that only affects speed. A class with no subtraction
// goes by `after`.
template <class Number>
auto drop_rank(const Number& after, [[maybe_unused]] const Number& before)
{
    if constexpr (is_machine_number<Number>)
        return static_cast<double>(after) - static_cast<double>(before);
    else if constexpr (is_detected<difference_expression, Number>)
        return detail::change_rank(after, before);
    else
        return after;
}

} // namespace boost::label_correcting::detail

#endif
