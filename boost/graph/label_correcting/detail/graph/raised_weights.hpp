// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_LABEL_CORRECTING_DETAIL_RAISED_WEIGHTS_HPP
#define BOOST_GRAPH_LABEL_CORRECTING_DETAIL_RAISED_WEIGHTS_HPP

// A weight map with a tolerance added to every edge.

#include <boost/graph/label_correcting/detail/graph/maps.hpp>
#include <boost/graph/label_correcting/detail/numbers/directed_sum.hpp>

namespace boost::label_correcting::detail
{

template <class Tolerance>
void require_finite(const Tolerance& tolerance)
{
    if (detail::is_infinite(tolerance) || detail::is_undefined(tolerance))
        fail<std::domain_error>("shortest paths: the tolerance is not finite");
}

// sum = weight + tolerance, never rounded down, so a negative cycle of such
// weights has a mean truly below minus the tolerance. False if it does not fit.
template <class Sum, class Weight, class Tolerance>
bool raise_weight(const Weight& weight, const Tolerance& tolerance, Sum& sum)
{
    if constexpr (has_max<Weight> && has_max<Sum>)
        if (detail::is_infinite(weight))
        {
            sum = (limits<Sum>::max)();
            return true;
        }
    if constexpr (std::is_floating_point_v<Sum>)
    {
        sum = detail::convert_directed<Sum>(weight, true);
        // Whoever examines the edge refuses it.
        if (detail::is_undefined(weight))
            return true;
        sum = detail::add_directed(sum, tolerance, true);
        return !detail::is_infinite(sum) && !detail::is_undefined(sum);
    }
    else
        return detail::add(Sum(), weight, sum) == fit::within
            && detail::add(Sum(sum), tolerance, sum) == fit::within;
}

// A friend named get needs a namespace of its own. MSVC may show it to all of
// the namespace, where it would hide Boost's get for pointers.
namespace own_maps
{
template <class WeightMap, class Tolerance>
class raised_weights
{
    using weight_type = map_value<WeightMap>;

public:
    using key_type = typename property_traits<WeightMap>::key_type;
    // At least double: in a float, rounding up would add more than most
    // tolerances do. A number class adds exactly.
    using value_type =
        typename std::conditional_t<is_machine_number<weight_type>,
            std::common_type<weight_type, Tolerance, double>,
            std::decay<weight_type>>::type;
    using reference = value_type;
    using category = readable_property_map_tag;

    raised_weights() = default;
    raised_weights(WeightMap weight, Tolerance tolerance)
        : m_weight(std::move(weight)), m_tolerance(std::move(tolerance))
    {
        detail::require_finite(m_tolerance);
    }

    template <class Edge, class = get_expression<WeightMap, Edge>>
    value_type operator[](const Edge& e) const
    {
        value_type sum = value_type();
        if (!detail::raise_weight(
                detail::read_map(m_weight, e), m_tolerance, sum))
            fail_out_of_range();
        return sum;
    }

    template <class Edge, class = get_expression<WeightMap, Edge>>
    friend value_type get(const raised_weights& map, const Edge& e)
    {
        return map[e];
    }

private:
    WeightMap m_weight;
    Tolerance m_tolerance;
};
} // namespace own_maps
using own_maps::raised_weights;

} // namespace boost::label_correcting::detail

#endif
