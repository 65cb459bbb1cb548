// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_LABEL_CORRECTING_DETAIL_EXACT_SUM_HPP
#define BOOST_GRAPH_LABEL_CORRECTING_DETAIL_EXACT_SUM_HPP

// The sign of a sum of weights, free of rounding and overflow.

#include <boost/graph/label_correcting/detail/numbers/binary_fraction.hpp>

namespace boost::label_correcting::detail
{

// Class types are trusted to add exactly.
template <class Weight>
class exact_sum
{
public:
    // Requires a finite weight.
    void add(const Weight& weight) { m_sum = m_sum + exact(weight); }
    int sign() const { return int(exact() < m_sum) - int(m_sum < exact()); }

private:
    using exact = std::conditional_t<is_machine_number<Weight>, binary_fraction,
        Weight>;

    exact m_sum = exact();
};

} // namespace boost::label_correcting::detail

#endif
