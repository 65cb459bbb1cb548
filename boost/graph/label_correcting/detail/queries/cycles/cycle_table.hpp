// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_LABEL_CORRECTING_DETAIL_CYCLE_TABLE_HPP
#define BOOST_GRAPH_LABEL_CORRECTING_DETAIL_CYCLE_TABLE_HPP

// Some of a graph's arcs, copied for a search for cycles.

#include <boost/graph/label_correcting/detail/graph/arc_table.hpp>
#include <boost/graph/label_correcting/detail/graph/strong_components.hpp>
#include <boost/graph/label_correcting/detail/numbers/wide_integer.hpp>

namespace boost::label_correcting::detail
{

template <class Weight>
class cycle_table : public arc_table<Weight>
{
public:
    // Takes the arcs that are not missing and for which keeps(arc).
    template <class Arcs, class Keeps>
    cycle_table(const Arcs& all, Keeps keeps)
    {
        const auto& rows = all.in_order(true);
        weight_range<Weight> range;
        arc_table<Weight>::operator=({all.size(), all.arc_count(), with_origins,
            [&](vertex_id u, const auto& add) BOOST_GRAPH_ZDO_INLINED
            {
                detail::for_each_arc(rows, u,
                    [&](const auto& arc) BOOST_GRAPH_ZDO_INLINED
                    {
                        if (detail::means_no_edge(arc.weight) || !keeps(arc))
                            return;
                        add(arc.head, arc.weight, arc.slot);
                        range.include(arc.weight);
                    });
            }});
        m_range = std::move(range);
    }

    const weight_range<Weight>& range() const { return m_range; }

    // Turns a cycle of this table into the edges of the arcs it was taken from.
    template <class Arcs>
    void translate(const Arcs& all, const std::vector<arc_id>& cycle,
        std::vector<edge_in<Arcs>>& edges) const
    {
        edges.clear();
        arc_id before = cycle.back();
        for (const arc_id a : cycle)
            edges.push_back(all.edge(
                {this->head(std::exchange(before, a)), this->origins()[a]}));
    }

private:
    weight_range<Weight> m_range;
};

// An arc between strong components is on no cycle, and only passes drops on.
template <class Arcs>
cycle_table<typename Arcs::weight_type> arcs_on_cycles(const Arcs& arcs)
{
    arcs.expect_passes();
    return {arcs,
        detail::in_components(arcs,
            [](const auto& arc) { return !detail::is_infinite(arc.weight); })};
}

} // namespace boost::label_correcting::detail

#endif
