// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_LABEL_CORRECTING_DETAIL_WIDE_INTEGER_HPP
#define BOOST_GRAPH_LABEL_CORRECTING_DETAIL_WIDE_INTEGER_HPP

// Integers of a fixed number of bits, for sums and products that outgrow the
// machine's. They spare every caller the compile time of Boost.Multiprecision.
// Those who use one choose enough bits, for it does not notice an overflow.

#include <boost/graph/label_correcting/detail/numbers/numbers.hpp>

#include <boost/type_traits/make_unsigned.hpp>

#include <algorithm>
#include <array>
#include <cstdint>
#include <limits>
#include <type_traits>

namespace boost::label_correcting::detail
{

template <std::size_t Bits>
class integer_of
{
public:
    integer_of() = default;

    template <class Number>
    explicit integer_of(Number x)
    {
        if constexpr (std::is_floating_point_v<Number>)
            *this = integer_of(detail::as_whole_number(x));
        else
        {
            auto rest = +x;
            for (limb& next : m_limbs)
            {
                next = static_cast<limb>(rest);
                rest = rest >> 16 >> 16;
            }
        }
    }

    static integer_of lowest()
    {
        integer_of x;
        x.m_limbs.back() = sign_bit;
        return x;
    }

    friend integer_of operator+(integer_of a, const integer_of& b)
    {
        a.add_multiple(b, 1, 0);
        return a;
    }

    friend integer_of operator~(integer_of a)
    {
        for (limb& next : a.m_limbs)
            next = ~next;
        return a;
    }

    friend integer_of operator-(const integer_of& a, const integer_of& b)
    {
        return ~(~a + b);
    }

    friend integer_of operator*(const integer_of& a, const integer_of& b)
    {
        integer_of product;
        for (std::size_t i = 0; i < count; ++i)
            if (a.m_limbs[i] != 0)
                product.add_multiple(b, a.m_limbs[i], i);
        return product;
    }

    friend bool operator<(const integer_of& a, const integer_of& b)
    {
        std::size_t i = count - 1;
        if (a.m_limbs[i] != b.m_limbs[i])
            return (a.m_limbs[i] ^ sign_bit) < (b.m_limbs[i] ^ sign_bit);
        while (i != 0 && a.m_limbs[i] == b.m_limbs[i])
            --i;
        return a.m_limbs[i] < b.m_limbs[i];
    }

    template <class Integer>
    Integer narrow() const
    {
        if (*this < integer_of(limits<Integer>::lowest())
            || !(*this < integer_of((limits<Integer>::max)())))
            fail_out_of_range();
        typename boost::make_unsigned<
            std::common_type_t<Integer, std::int64_t>>::type bits
            = 0;
        for (std::size_t i = count; i-- != 0;)
            bits = bits << 32U | m_limbs[i];
        return static_cast<Integer>(bits);
    }

private:
    // Two's complement, the lowest limb first.
    using limb = std::uint32_t;
    static constexpr std::size_t count = (Bits + 31) / 32;
    static constexpr limb sign_bit = limb(1) << 31;

    void add_multiple(
        const integer_of& x, std::uint64_t factor, std::size_t shift)
    {
        std::uint64_t carry = 0;
        for (std::size_t i = shift; i < count; ++i, carry >>= 32)
        {
            carry += m_limbs[i] + factor * x.m_limbs[i - shift];
            m_limbs[i] = static_cast<limb>(carry);
        }
    }

    std::array<limb, count> m_limbs{};
};

// A sum that may have been formed in a wider type.
template <class Number, class Sum>
Number narrowed(const Sum& sum)
{
    if constexpr (std::is_same_v<Number, Sum>)
        return sum;
    else if constexpr (is_machine_number<Sum>)
        return detail::checked_sum(Number(), sum);
    else
        return sum.template narrow<Number>();
}

// It holds the length of any path of 64-bit weights.
using wide_integer = integer_of<128>;

template <class T>
inline constexpr bool can_widen
    = is_machine_integer<T> && sizeof(T) <= sizeof(std::int64_t);

// The type in which to add weights where the caller names none: first choice,
// and for integers a second with room for any walk.
template <class Weight>
using usual_sum = std::conditional_t<is_machine_integer<Weight>, std::int64_t,
    std::conditional_t<std::is_same_v<Weight, float>, double, Weight>>;

template <class Weight>
using wide_sum = integer_of<8 * sizeof(Weight) + 64 + 32>;

// A few of these, end to end, fit 64 bits.
inline constexpr std::int64_t moderate_length = std::int64_t(1) << 61;

// The least and the greatest of some weights, and zero. They tell which type
// has room for their sums.
template <class Weight>
class weight_range
{
public:
    BOOST_FORCEINLINE void include(const Weight& weight)
    {
        m_least = (std::min)(m_least, weight);
        m_greatest = (std::max)(m_greatest, weight);
    }

    // The greatest magnitude, in a type that has room for it.
    template <class Number>
    Number widest() const
    {
        return (std::max)(Number(Number() - static_cast<Number>(m_least)),
            static_cast<Number>(m_greatest));
    }

    // Whether usual_sum holds a few paths of so many arcs, end to end. Requires
    // machine numbers.
    bool has_moderate_paths(vertex_id arcs) const
    {
        using sum = std::conditional_t<is_machine_integer<Weight>,
            wide_sum<Weight>, usual_sum<Weight>>;
        if constexpr (is_machine_integer<Weight>)
            return widest<sum>() * sum(arcs) < sum(moderate_length);
        else
            return widest<sum>() < (limits<sum>::max)() / 16 / sum(arcs);
    }

private:
    Weight m_least = Weight();
    Weight m_greatest = Weight();
};

} // namespace boost::label_correcting::detail

template <std::size_t Bits>
struct std::numeric_limits<boost::label_correcting::detail::integer_of<Bits>>
    : std::numeric_limits<std::int64_t>
{
    using wide = boost::label_correcting::detail::integer_of<Bits>;
    static wide(max)() { return ~lowest(); }
    static wide lowest() { return wide::lowest(); }
};

#endif
