// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_LABEL_CORRECTING_DETAIL_SHARED_RULES_HPP
#define BOOST_GRAPH_LABEL_CORRECTING_DETAIL_SHARED_RULES_HPP

// What several of the adaptive solver's strategies go by.

#include <boost/graph/label_correcting/detail/engine/labeling.hpp>

namespace boost::label_correcting::detail
{

// Looking this far up the parents at every drop is affordable.
inline constexpr vertex_id short_cycle = 4;

// Whether arcs may be tested ahead of their scan, or in place of it. A visitor
// is promised each scan in one piece.
template <class Labeling>
inline constexpr bool can_prefilter_arcs = !Labeling::is_watched
    && Labeling::arithmetic_type::template can_prefilter_arcs<
        typename Labeling::arcs_type::weight_type>;

template <class Labeling, class Arc>
BOOST_FORCEINLINE bool may_improve(
    const Labeling& labels, typename Labeling::value from, const Arc& arc)
{
    return Labeling::arithmetic_type::may_improve(
        from, arc.weight, labels.label(arc.head));
}

// O(n / 64).
template <class Labeling>
bool is_mostly_pending(Labeling& labels)
{
    return labels.pending().count() > labels.size() / 2;
}

// Rounded up.
template <class Arcs>
std::size_t mean_scan_cost(const Arcs& arcs)
{
    return pass_cost(arcs) / (std::size_t(arcs.size()) + 1) + 1;
}

} // namespace boost::label_correcting::detail

#endif
