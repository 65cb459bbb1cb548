// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_LABEL_CORRECTING_DETAIL_BINARY_FRACTION_HPP
#define BOOST_GRAPH_LABEL_CORRECTING_DETAIL_BINARY_FRACTION_HPP

// Sums and products of machine numbers, free of rounding and overflow. Many
// times slower than those, so it is for the cases that they cannot decide.

#include <boost/graph/label_correcting/detail/numbers/numbers.hpp>

#include <algorithm>
#include <vector>

namespace boost::label_correcting::detail
{

class binary_fraction
{
public:
    binary_fraction() = default;

    // Requires a finite number. A class is rounded to long double.
    template <class Number>
    explicit binary_fraction(const Number& x)
    {
        if constexpr (is_machine_integer<Number>)
            for (auto rest = +x; rest != 0; rest /= base)
                m_digits.push_back(static_cast<std::int64_t>(rest % base));
        else if constexpr (std::is_floating_point_v<Number>)
            take_digits(x);
        else if (const auto nearest = static_cast<long double>(x);
                 is_infinite(std::abs(nearest)))
            fail_out_of_range();
        else
            take_digits(nearest);
        normalise();
    }

    friend binary_fraction operator+(
        binary_fraction a, const binary_fraction& b)
    {
        a.add_multiple(b, 1, 0);
        return a;
    }

    friend binary_fraction operator-(
        binary_fraction a, const binary_fraction& b)
    {
        a.add_multiple(b, -1, 0);
        return a;
    }

    friend binary_fraction operator*(
        const binary_fraction& a, const binary_fraction& b)
    {
        binary_fraction product;
        for (int place = a.m_lowest; place != a.end(); ++place)
            product.add_multiple(b, a.digit(place), place);
        return product;
    }

    friend bool operator<(const binary_fraction& a, const binary_fraction& b)
    {
        for (int place = (std::max)(a.end(), b.end()) - 1;
             place >= (std::min)(a.m_lowest, b.m_lowest); --place)
            if (a.digit(place) != b.digit(place))
                return a.digit(place) < b.digit(place);
        return false;
    }

private:
    // The digits lie in [-base / 2, base / 2), so no sign is needed.
    static constexpr int digit_bits = 30;
    static constexpr int base = 1 << digit_bits;

    int end() const { return m_lowest + static_cast<int>(m_digits.size()); }
    std::size_t index(int place) const
    {
        return static_cast<std::size_t>(place - m_lowest);
    }
    std::int64_t digit(int place) const
    {
        return place < m_lowest || place >= end() ? 0 : m_digits[index(place)];
    }

    // They come off the fraction, which is never subnormal.
    template <class Float>
    void take_digits(Float x)
    {
        int exponent = 0;
        Float rest = x == 0 ? 0 : std::frexp(x, &exponent);
        const int shift = (exponent % digit_bits + digit_bits) % digit_bits;
        m_lowest = (exponent - shift) / digit_bits + 1;
        for (rest = std::ldexp(rest, shift); rest != 0; --m_lowest)
        {
            const Float whole = std::trunc(rest);
            m_digits.insert(m_digits.begin(), static_cast<std::int64_t>(whole));
            rest = (rest - whole) * Float(base);
        }
    }

    void add_multiple(const binary_fraction& x, std::int64_t factor, int shift)
    {
        if (x.m_digits.empty())
            return;
        const int lowest = x.m_lowest + shift;
        if (m_digits.empty())
            m_lowest = lowest;
        for (; m_lowest > lowest; --m_lowest)
            m_digits.insert(m_digits.begin(), 0);
        m_digits.resize(index((std::max)(end(), x.end() + shift)));
        for (std::size_t i = 0; i != x.m_digits.size(); ++i)
            m_digits[index(lowest) + i] += factor * x.m_digits[i];
        normalise();
    }

    void normalise()
    {
        std::int64_t carry = 0;
        for (std::size_t i = 0; i != m_digits.size() || carry != 0; ++i)
        {
            if (i == m_digits.size())
                m_digits.push_back(0);
            const std::int64_t total = m_digits[i] + carry;
            m_digits[i] = (total % base + base + base / 2) % base - base / 2;
            carry = (total - m_digits[i]) / base;
        }
        while (!m_digits.empty() && m_digits.back() == 0)
            m_digits.pop_back();
    }

    // The first counts base to the power of m_lowest.
    std::vector<std::int64_t> m_digits;
    int m_lowest = 0;
};

// The sign of the exact sum of weight_of(x) for all x, each of them finite.
// Class types are trusted to add exactly.
template <class Range, class WeightOf>
int sign_of_sum(const Range& all, WeightOf weight_of)
{
    using weight = std::decay_t<decltype(weight_of(*all.begin()))>;
    using exact = std::conditional_t<is_machine_number<weight>, binary_fraction,
        weight>;
    exact sum = exact();
    for (const auto& x : all)
        sum = sum + exact(weight_of(x));
    return int(exact() < sum) - int(sum < exact());
}

} // namespace boost::label_correcting::detail

#endif
