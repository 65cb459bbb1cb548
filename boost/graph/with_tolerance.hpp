// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_WITH_TOLERANCE_HPP
#define BOOST_GRAPH_WITH_TOLERANCE_HPP

#include <boost/graph/label_correcting/detail/graph/raised_weights.hpp>
#include <boost/graph/label_correcting/detail/graph/requirements.hpp>

namespace boost
{

// A readable edge map of floating-point weight + tolerance, never rounded down,
// with missing edges kept missing. Any function that is given it passes over
// cycles whose mean weight is not below -tolerance, and its distances are high
// by about the tolerance for each edge. Throws std::domain_error if the
// tolerance is not finite.
template <class WeightMap, class Tolerance>
[[nodiscard]] auto with_tolerance(WeightMap weight, Tolerance tolerance)
{
    namespace impl = label_correcting::detail;
    if constexpr (impl::is_detected<impl::map_value, WeightMap>)
        return impl::raised_weights<WeightMap, Tolerance>(weight, tolerance);
    else
        static_assert(!impl::refuse_containers<WeightMap>(),
            "the weight map must be a readable property map");
}

namespace graph
{
using boost::with_tolerance;
} // namespace graph

} // namespace boost

#endif
