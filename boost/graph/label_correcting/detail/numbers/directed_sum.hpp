// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_LABEL_CORRECTING_DETAIL_DIRECTED_SUM_HPP
#define BOOST_GRAPH_LABEL_CORRECTING_DETAIL_DIRECTED_SUM_HPP

// Floating-point sums rounded up or down, without touching the rounding mode.
// They hold where the processor flushes subnormal results to zero.

#include <boost/graph/label_correcting/detail/numbers/numbers.hpp>

#include <algorithm>

namespace boost::label_correcting::detail
{

// What a sum may lose beyond its relative error.
template <class Float>
Float underflow_error()
{
    const volatile Float least = (limits<Float>::min)();
    const volatile Float half = least / 2;
    return half == 0 ? least : 0;
}

// Whether x lies on the given side of its own rounded value.
template <class Float, class Exact>
bool lies_beyond(Exact x, Float rounded, bool upward)
{
    if constexpr (std::is_floating_point_v<Exact>)
    {
        using both = std::common_type_t<Float, Exact>;
        return upward ? both(x) > both(rounded) : both(x) < both(rounded);
    }
    else if constexpr (
        is_machine_integer<
            Exact> && limits<Exact>::digits > limits<Float>::digits)
    {
        if (rounded >= static_cast<Float>((limits<Exact>::max)()))
            return !upward;
        const auto back = static_cast<Exact>(rounded);
        return upward ? x > back : x < back;
    }
    else
        return false;
}

template <class Float>
Float next_toward(Float x, bool upward)
{
    return std::nextafter(
        x, upward ? (limits<Float>::max)() : limits<Float>::lowest());
}

// The nearest number on the given side of a value that was flushed to zero.
template <class Float>
Float round_flushed(bool is_positive, bool upward)
{
    if (is_positive != upward)
        return 0;
    return upward ? (limits<Float>::min)() : -(limits<Float>::min)();
}

template <class Float, class Weight>
Float convert_directed(const Weight& weight, bool upward)
{
    const Float nearest = detail::stored(static_cast<Float>(weight));
    if (!std::isfinite(nearest)
        || !detail::lies_beyond(weight, nearest, upward))
        return nearest;
    const Float next = detail::next_toward(nearest, upward);
    return detail::lies_beyond(weight, next, upward)
        ? detail::round_flushed<Float>(upward, upward)
        : next;
}

// Dekker's fast two-sum gives the error of the addition exactly, unless that
// is subnormal. volatile keeps -ffast-math from simplifying it to zero.
template <class Float>
Float two_sum_directed(Float a, Float b, bool upward)
{
    const bool is_b_larger = std::abs(a) < std::abs(b);
    const volatile Float stored_sum = a + b;
    const Float sum = stored_sum;
    const volatile Float taken = sum - (is_b_larger ? b : a);
    const Float error = (is_b_larger ? a : b) - taken;
    const bool falls_short = upward ? error > 0 : error < 0;
    return falls_short && std::isfinite(sum) ? detail::next_toward(sum, upward)
                                             : sum;
}

template <class Float, class Weight>
Float add_directed(Float from, const Weight& weight, bool upward)
{
    // Scaling by this power of two takes any error out of the subnormals.
    constexpr Float scale = 2 / limits<Float>::epsilon();
    constexpr Float tiny = (limits<Float>::min)() * scale * scale * 4;
    const Float step = detail::convert_directed<Float>(weight, upward);
    if (!((std::max)(std::abs(from), std::abs(step)) < tiny))
        return detail::two_sum_directed(from, step, upward);

    const Float scaled = detail::two_sum_directed(
        detail::unfused(from * scale), detail::unfused(step * scale), upward);
    const volatile Float sum = scaled / scale;
    return sum == 0 && scaled != 0
        ? detail::round_flushed<Float>(scaled > 0, upward)
        : sum;
}

} // namespace boost::label_correcting::detail

#endif
