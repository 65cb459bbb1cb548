// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_LABEL_CORRECTING_DETAIL_NUMBERS_HPP
#define BOOST_GRAPH_LABEL_CORRECTING_DETAIL_NUMBERS_HPP

// What a number type can hold, and single additions that never wrap.

#include <boost/graph/label_correcting/detail/support/basics.hpp>

#include <cfloat>
#include <cmath>
#include <limits>

namespace boost::label_correcting::detail
{

#if defined(__FINITE_MATH_ONLY__) && __FINITE_MATH_ONLY__
inline constexpr bool compiler_keeps_infinity = false;
#else
inline constexpr bool compiler_keeps_infinity = true;
#endif

template <class T>
using limits = std::numeric_limits<T>;

template <class T>
inline constexpr bool is_machine_integer
    = limits<T>::is_integer && !std::is_class_v<T>;

template <class T>
inline constexpr bool is_machine_number
    = is_machine_integer<T> || std::is_floating_point_v<T>;

template <class T>
inline constexpr bool has_max
    = limits<T>::is_bounded && !std::is_same_v<T, bool>;

// Whether x is its type's max() or +infinity.
template <class T>
bool is_infinite(const T& x)
{
    if constexpr (limits<T>::has_quiet_NaN)
        return x >= (limits<T>::max)();
    else if constexpr (has_max<T>)
        return !(x < (limits<T>::max)());
    else
        return false;
}

// Whether x is NaN or -infinity.
template <class T>
bool is_undefined(const T& x)
{
    if constexpr (limits<T>::has_quiet_NaN)
        return !(x >= limits<T>::lowest());
    else
        return false;
}

template <class T>
bool is_negative(const T& x)
{
    if constexpr (std::is_unsigned_v<T>)
        return false;
    else
        return x < T();
}

// A class need have no operator but <.
template <class T>
BOOST_FORCEINLINE bool differ(const T& a, const T& b)
{
    if constexpr (is_machine_number<T>)
        return a != b;
    else
        return a < b || b < a;
}

[[noreturn]] inline void fail_out_of_range()
{
    fail<std::overflow_error>(
        "shortest paths: a distance runs out of the distance type's range");
}

template <class Weight>
void require_defined(const Weight& weight)
{
    if (detail::is_undefined(weight))
        fail<std::domain_error>(
            "shortest paths: an edge weight is NaN or -infinity");
}

template <class Weight>
bool means_no_edge(const Weight& weight)
{
    detail::require_defined(weight);
    return detail::is_infinite(weight);
}

// The portable form of add_overflows, for types up to uintmax_t.
template <class Sum, class Step>
bool add_overflows_portably(Sum from, Step step, Sum& sum)
{
    const auto bits = [](auto x) { return static_cast<std::uintmax_t>(+x); };
    sum = static_cast<Sum>(bits(from) + bits(step));
    return detail::is_negative(step)
        ? 0 - bits(step) > bits(from) - bits(limits<Sum>::lowest())
        : bits(step) > bits((limits<Sum>::max)()) - bits(from);
}

// Adds integers of any two types; true if the exact sum does not fit.
template <class Sum, class Step>
BOOST_FORCEINLINE bool add_overflows(Sum from, Step step, Sum& sum)
{
#if defined(__GNUC__)
    return __builtin_add_overflow(from, +step, &sum);
#else
    return add_overflows_portably(from, step, sum);
#endif
}

[[noreturn]] inline void fail_on_fraction()
{
    fail<std::domain_error>("shortest paths: an edge weight has a fraction, "
                            "but the distance type is an integer");
}

// A floating-point weight can join an integer sum only if it is whole.
template <class Weight>
std::intmax_t as_whole_number(Weight weight)
{
    if (std::trunc(weight) != weight)
        fail_on_fraction();
    const auto bound = -static_cast<Weight>(limits<std::intmax_t>::lowest());
    if (weight < -bound || weight >= bound)
        fail<std::overflow_error>(
            "shortest paths: an edge weight fits no integer type");
    return static_cast<std::intmax_t>(weight);
}

// x rounded to its own type. The x87 unit keeps more digits in its registers,
// so that a sum could differ from its stored copy.
template <class T>
BOOST_FORCEINLINE T stored(T x)
{
    if constexpr (std::is_floating_point_v<T> && FLT_EVAL_METHOD != 0)
    {
        const volatile T in_memory = x;
        return in_memory;
    }
    else
        return x;
}

// The same, and the compiler cannot fuse the product that made x into a sum.
template <class Float>
BOOST_FORCEINLINE Float unfused(Float x)
{
    if constexpr (!is_among<Float, float, double>)
        return x;
    else
    {
#if defined(__GNUC__) && defined(__SSE2_MATH__) && FLT_EVAL_METHOD == 0
        __asm__("" : "+x"(x));
        return x;
#elif defined(__GNUC__) && defined(__aarch64__)
        __asm__("" : "+w"(x));
        return x;
#else
        const volatile Float in_memory = x;
        return in_memory;
#endif
    }
}

// from + weight, each step rounded to the distance type.
template <class Distance, class Weight>
BOOST_FORCEINLINE Distance nearest_sum(
    const Distance& from, const Weight& weight)
{
    if constexpr (std::is_floating_point_v<Distance>)
        return detail::stored<Distance>(
            from + detail::stored(static_cast<Distance>(weight)));
    else
        return from + static_cast<Distance>(weight);
}

enum class fit
{
    within,
    above,
    below
};

// sum = from + weight in the distance type. max() counts as above the range,
// since it stands for "unreached".
template <class Distance, class Weight>
BOOST_FORCEINLINE fit add(
    const Distance& from, const Weight& weight, Distance& sum)
{
    if constexpr (is_machine_integer<
                      Distance> && std::is_floating_point_v<Weight>)
        return detail::add(from, detail::as_whole_number(weight), sum);
    else if constexpr (is_machine_integer<Distance>)
    {
        if (BOOST_UNLIKELY(detail::add_overflows(from, weight, sum)))
            return detail::is_negative(weight) ? fit::below : fit::above;
    }
    else
    {
        if constexpr (limits<Distance>::is_integer
            && limits<Weight>::is_specialized && !limits<Weight>::is_integer)
            if (static_cast<Weight>(static_cast<Distance>(weight)) != weight)
                fail_on_fraction();
        sum = detail::nearest_sum(from, weight);
        if (BOOST_UNLIKELY(detail::is_undefined(sum)))
            return fit::below;
    }
    return BOOST_UNLIKELY(detail::is_infinite(sum)) ? fit::above : fit::within;
}

template <class Distance, class Weight>
BOOST_FORCEINLINE Distance checked_sum(
    const Distance& from, const Weight& weight)
{
    Distance sum{};
    if (detail::add(from, weight, sum) != fit::within)
        fail_out_of_range();
    return sum;
}

// A missing edge stays one in the new type.
template <class Weight, class Number>
BOOST_FORCEINLINE Weight weight_as(const Number& number)
{
    if constexpr (std::is_same_v<Weight, Number>)
        return number;
    else
    {
        if (!detail::means_no_edge(number))
            return detail::checked_sum(Weight(), number);
        if constexpr (has_max<Weight>)
            return (limits<Weight>::max)();
        else
            fail<std::domain_error>(
                "shortest paths: the type has no value for a missing edge");
    }
}

} // namespace boost::label_correcting::detail

#endif
