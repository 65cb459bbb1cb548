// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_LABEL_CORRECTING_DETAIL_INCOMING_ARCS_HPP
#define BOOST_GRAPH_LABEL_CORRECTING_DETAIL_INCOMING_ARCS_HPP

// The arcs into each vertex, for any Arcs: the graph's own, or else an index.

#include <boost/graph/label_correcting/detail/graph/arc_table.hpp>

namespace boost::label_correcting::detail
{

// The arcs turned round, in the order of their tails. O(n + m).
template <class Arcs, class KeepsOrigins>
arc_table<typename Arcs::weight_type> index_in_arcs(
    const Arcs& arcs, KeepsOrigins keeps_origins)
{
    return {arcs.size(), keeps_origins,
        [&](std::size_t* degrees)
        {
            detail::for_each_arc(arcs,
                [degrees](const auto& arc) BOOST_GRAPH_ZDO_INLINED
                { ++degrees[arc.head]; });
        },
        [&](auto add)
        {
            detail::for_each_arc(arcs,
                [add](const auto& arc) BOOST_GRAPH_ZDO_INLINED
                { add(arc.head, arc.tail, arc.weight, arc.slot); });
        }};
}

// Such an index, in which each arc keeps its edge().
template <class Arcs>
class indexed_in_arcs : public arc_table<typename Arcs::weight_type>
{
public:
    explicit indexed_in_arcs(const Arcs& arcs)
        : arc_table<typename Arcs::weight_type>(
            detail::index_in_arcs(arcs, with_origins)),
          m_arcs(arcs)
    {
    }

    edge_in<Arcs> edge(arc_place place) const
    {
        const arc_id a = this->id(place);
        return m_arcs.edge({this->head(a), this->origins()[a]});
    }

private:
    const Arcs& m_arcs;
};

// As arcs.reversed(), or as reversed_unordered() if no arc need be named.
template <bool NamesArcs, class Arcs>
decltype(auto) incoming(const Arcs& arcs)
{
    if constexpr (is_bidirectional<Arcs> && NamesArcs)
        return arcs.reversed();
    else if constexpr (is_bidirectional<Arcs>)
        return arcs.reversed_unordered();
    else
    { // The index reads them twice, and its user too.
        arcs.expect_passes();
        if constexpr (NamesArcs)
            return indexed_in_arcs<Arcs>(arcs);
        else
            return detail::index_in_arcs(arcs, without_origins);
    }
}

} // namespace boost::label_correcting::detail

#endif
