// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_LABEL_CORRECTING_DETAIL_REPORTED_CYCLE_HPP
#define BOOST_GRAPH_LABEL_CORRECTING_DETAIL_REPORTED_CYCLE_HPP

// The negative cycle last reported, and whether it has survived the changes.

#include <boost/graph/label_correcting/detail/engine/checked_run.hpp>
#include <boost/graph/label_correcting/detail/graph/arc_table.hpp>

namespace boost::label_correcting::detail
{

class reported_cycle
{
public:
    // In walking order. Empty if there is none.
    const std::vector<arc_place>& arcs() const { return m_cycle; }

    void clear()
    {
        m_cycle.clear();
        m_route.clear();
    }

    template <class Labeling>
    void take_from(const Labeling& labels)
    {
        clear();
        m_cycle = cycle_arcs(labels);
    }

    template <class Weight>
    bool is_negative(const arc_table<Weight>& all) const
    {
        return is_open(all, m_cycle) && sign_of_length(all, m_cycle) < 0;
    }

    // The parents do not tell, since the cycle has replaced the one that led
    // into it. A search is needed only when the last route has been closed.
    template <class Weight>
    bool is_reachable(const arc_table<Weight>& all, vertex_id source)
    {
        const vertex_id goal = m_cycle.front().tail;
        if (!m_route.empty() && is_open(all, m_route))
            return true;
        m_route.clear();
        buffer<arc_place> entered_by(all.size());
        vertex_set seen(all.size());
        std::vector<vertex_id> queue{source};
        seen.insert(source);
        for (std::size_t at = 0; at != queue.size() && !seen.contains(goal);
             ++at)
            for_each_arc(all, queue[at],
                [&](const auto& arc)
                {
                    if (seen.contains(arc.head) || is_infinite(arc.weight))
                        return;
                    seen.insert(arc.head);
                    entered_by[arc.head] = arc;
                    queue.push_back(arc.head);
                });
        if (!seen.contains(goal))
            return false;
        for (vertex_id v = goal; v != source; v = entered_by[v].tail)
            m_route.push_back(entered_by[v]);
        return true;
    }

private:
    template <class Weight>
    static bool is_open(
        const arc_table<Weight>& all, const std::vector<arc_place>& walk)
    {
        return std::none_of(walk.begin(), walk.end(),
            [&](arc_place place)
            { return is_infinite(weight_at(all, place)); });
    }

    std::vector<arc_place> m_cycle;
    std::vector<arc_place> m_route;
};

} // namespace boost::label_correcting::detail

#endif
