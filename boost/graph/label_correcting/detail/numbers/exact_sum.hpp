// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_LABEL_CORRECTING_DETAIL_EXACT_SUM_HPP
#define BOOST_GRAPH_LABEL_CORRECTING_DETAIL_EXACT_SUM_HPP

// The sign of a sum of weights, free of rounding and overflow.

#include <boost/graph/label_correcting/detail/numbers/numbers.hpp>

#include <vector>

namespace boost::label_correcting::detail
{

// Class types are trusted to add exactly.
template <class Weight, bool = is_machine_number<Weight>>
class exact_sum
{
public:
    void add(const Weight& weight) { m_sum = m_sum + weight; }
    int sign() const { return int(Weight() < m_sum) - int(m_sum < Weight()); }

private:
    Weight m_sum = Weight();
};

// A fixed-point number that spans the whole range of the type. Carries wait
// until the end: each limb has room for 2^32 terms.
template <class Weight>
class exact_sum<Weight, true>
{
public:
    // Requires a finite weight.
    void add(Weight weight)
    {
        if constexpr (std::is_floating_point_v<Weight>)
        {
            // The digits come off the fraction, which is never subnormal.
            int exponent = 0;
            Weight rest = weight == 0 ? 0 : std::frexp(weight, &exponent);
            int limb = (exponent + bias) / limb_bits;
            rest = std::ldexp(rest, (exponent + bias) % limb_bits);
            for (; rest != 0; --limb)
            {
                const Weight digit = std::trunc(rest);
                m_limbs[static_cast<std::size_t>(limb)]
                    += static_cast<std::int64_t>(digit);
                rest = (rest - digit) * Weight(base);
            }
        }
        else
        {
            std::size_t limb = 0;
            for (auto rest = +weight; rest != 0; rest /= base)
                m_limbs[limb++] += static_cast<std::int64_t>(rest % base);
        }
    }

    int sign() const
    {
        std::int64_t carry = 0;
        bool has_remainder = false;
        for (const std::int64_t limb : m_limbs)
        {
            const std::int64_t total = limb + carry;
            const std::int64_t digit = (total % base + base) % base;
            has_remainder = has_remainder || digit != 0;
            carry = (total - digit) / base;
        }
        return carry < 0 ? -1 : int(carry > 0 || has_remainder);
    }

private:
    static constexpr int limb_bits = 30;
    static constexpr int base = 1 << limb_bits;
    static constexpr int bias
        = limits<Weight>::digits - limits<Weight>::min_exponent;

    std::vector<std::int64_t> m_limbs = std::vector<std::int64_t>(
        (bias + limits<Weight>::max_exponent) / limb_bits + 2);
};

} // namespace boost::label_correcting::detail

#endif
