// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_LABEL_CORRECTING_DETAIL_REPORTED_CYCLE_HPP
#define BOOST_GRAPH_LABEL_CORRECTING_DETAIL_REPORTED_CYCLE_HPP

// The negative cycle last reported, and whether it has survived the changes.

#include <boost/graph/label_correcting/detail/engine/parent_graph.hpp>
#include <boost/graph/label_correcting/detail/queries/dynamic/changing_arcs.hpp>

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
        for_each_cycle_arc(labels,
            [&](vertex_id u, arc_id a) {
                m_cycle.push_back({u, arc_slot(a - labels.arcs().first(u))});
            });
        std::reverse(m_cycle.begin(), m_cycle.end());
    }

    template <class Weight>
    bool is_negative(const changing_arcs<Weight>& all) const
    {
        if (!is_open(all, m_cycle))
            return false;
        exact_sum<Weight> sum;
        for (const arc_place place : m_cycle)
            sum.add(all.weight(place));
        return sum.sign() < 0;
    }

    // The parents do not tell, since the cycle has replaced the one that led
    // into it. A search is needed only when the last route has been closed.
    template <class Weight>
    bool is_reachable(const changing_arcs<Weight>& all, vertex_id source)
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
                [&, u = queue[at]](arc_id a)
                {
                    const vertex_id v = all.head(a);
                    if (seen.contains(v) || is_infinite(all.weight(u, a)))
                        return;
                    seen.insert(v);
                    entered_by[v] = {u, arc_slot(a - all.first(u))};
                    queue.push_back(v);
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
        const changing_arcs<Weight>& all, const std::vector<arc_place>& walk)
    {
        return std::none_of(walk.begin(), walk.end(),
            [&](arc_place place) { return is_infinite(all.weight(place)); });
    }

    std::vector<arc_place> m_cycle;
    std::vector<arc_place> m_route;
};

} // namespace boost::label_correcting::detail

#endif
