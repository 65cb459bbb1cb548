// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_LABEL_CORRECTING_DETAIL_REPORTED_CYCLE_HPP
#define BOOST_GRAPH_LABEL_CORRECTING_DETAIL_REPORTED_CYCLE_HPP

// The negative cycle last reported, and whether it has survived the changes.

#include <boost/graph/label_correcting/detail/engine/checked_run.hpp>
#include <boost/graph/label_correcting/detail/queries/dynamic/edge_lookup.hpp>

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
        m_cycle = detail::cycle_arcs(labels);
    }

    template <class Weight>
    bool is_negative(const arc_table<Weight>& all) const
    {
        return is_open(all, m_cycle)
            && detail::sign_of_length(all, m_cycle) < 0;
    }

    // The parents alone do not tell, since the cycle has replaced the one that
    // led into it. But a search backward that tries them first soon ends. It is
    // needed only when the last route has been closed.
    template <class Labeling>
    bool is_reachable(
        const Labeling& labels, const in_arc_index& in, vertex_id source)
    {
        if (!m_route.empty() && is_open(labels.arcs(), m_route))
            return true;
        vertex_set seen(labels.size());
        // Each with the length of the route that it extends.
        std::vector<std::pair<arc_place, std::size_t>> stack{
            {m_cycle.front(), 0}};
        while (!stack.empty())
        {
            const auto [arc, length] = stack.back();
            const vertex_id v = arc.tail;
            stack.pop_back();
            if (seen.contains(v)
                || detail::is_infinite(detail::weight_at(labels.arcs(), arc)))
                continue;
            seen.insert(v);
            m_route.resize(length);
            m_route.push_back(arc);
            if (v == source)
                return true;
            for (arc_id a = in.first(v); a != in.first(v + 1); ++a)
                stack.push_back({{in.head(a), in.origins()[a]}, length + 1});
            if (labels.parents()(v) != no_vertex)
                stack.emplace_back(labels.parent_arc(v), length + 1);
        }
        m_route.clear();
        return false;
    }

private:
    template <class Weight>
    static bool is_open(
        const arc_table<Weight>& all, const std::vector<arc_place>& walk)
    {
        return std::none_of(walk.begin(), walk.end(),
            [&](arc_place place)
            { return detail::is_infinite(detail::weight_at(all, place)); });
    }

    std::vector<arc_place> m_cycle;
    std::vector<arc_place> m_route;
};

} // namespace boost::label_correcting::detail

#endif
