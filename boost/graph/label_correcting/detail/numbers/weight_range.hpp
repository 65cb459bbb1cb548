// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_LABEL_CORRECTING_DETAIL_WEIGHT_RANGE_HPP
#define BOOST_GRAPH_LABEL_CORRECTING_DETAIL_WEIGHT_RANGE_HPP

// The least and the greatest of some weights, and zero. They tell which type
// has room for their sums.

#include <boost/graph/label_correcting/detail/numbers/wide_integer.hpp>

#include <algorithm>

namespace boost::label_correcting::detail
{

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
            return widest<sum>() * sum(arcs) < sum(std::int64_t(1) << 61);
        else
            return widest<sum>() < (limits<sum>::max)() / 16 / sum(arcs);
    }

private:
    Weight m_least = Weight();
    Weight m_greatest = Weight();
};

} // namespace boost::label_correcting::detail

#endif
