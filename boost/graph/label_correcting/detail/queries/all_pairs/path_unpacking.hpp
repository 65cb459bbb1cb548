// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_LABEL_CORRECTING_DETAIL_PATH_UNPACKING_HPP
#define BOOST_GRAPH_LABEL_CORRECTING_DETAIL_PATH_UNPACKING_HPP

// From a route in a hierarchy to the arcs of the graph.

#include <boost/graph/label_correcting/detail/engine/parent_graph.hpp>
#include <boost/graph/label_correcting/detail/engine/potential_search.hpp>
#include <boost/graph/label_correcting/detail/queries/all_pairs/upward_search.hpp>

namespace boost::label_correcting::detail
{

// The table has the core's distances but not its paths. With those distances
// for potentials, a search goes straight to its target. This is both its guide
// and its arcs, whose slots are their ids.
template <class Lane>
struct core_crossing : search_guide
{
    const hierarchy<Lane>& graph;
    const core_table<Lane>& table;
    const vertex_labels<arithmetic<Lane>>& labels;
    vertex_id target;

    // Of equals, the nearest to the target goes first.
    std::pair<Lane, Lane> key(vertex_id v, Lane length) const
    {
        return {detail::nearest_sum(length, table.at(v, target)),
            table.at(v, target)};
    }
    bool stops_at(const std::pair<Lane, Lane>& least) const
    {
        return labels.is_reached(target)
            && labels.distance(target) <= least.first;
    }
    template <class Arc>
    bool admits(const Arc& arc, Lane length, bool is_scanned) const
    {
        return !is_scanned
            && length
            < no_path<Lane> && table.at(arc.head, target) < no_path<Lane>;
    }

    template <class Test>
    bool any_arc(vertex_id u, Test test) const
    {
        const kept_arcs<Lane>& arcs = graph.arcs();
        for (auto [a, end] = graph.row(graph.core() + u, true); a != end; ++a)
            if (test(arc_view<Lane>{{u, arc_slot(a)},
                    arcs.ends[a] - graph.core(), arcs.weights[a]}))
                return true;
        return false;
    }
    static void prefetch_row(vertex_id) { }
};

template <class Lane>
class path_unpacking
{
public:
    explicit path_unpacking(const hierarchy<Lane>& graph)
        : m_crossing(graph.core_size()), m_position(graph.size(), 0)
    {
    }

    // The route that the search has found between these two vertices.
    std::vector<arc_place> run(const hierarchy<Lane>& graph,
        const core_table<Lane>& table, const upward_search<Lane>& route,
        vertex_id source, vertex_id target)
    {
        // The stack has the last arc at its bottom.
        const auto push
            = [&](arc_id a) { m_stack.push_back(graph.arcs().sources[a]); };
        route.trace(graph, false, graph.rank(target), push);
        std::reverse(m_stack.begin(), m_stack.end());
        if (route.top(true) != route.top(false))
        {
            const auto& labels = m_crossing.labels();
            core_crossing<Lane> crossing{
                {}, graph, table, labels, route.top(false) - graph.core()};
            m_crossing.start_at(route.top(true) - graph.core(), 0);
            m_crossing.run_pass(crossing, crossing);
            for (vertex_id v = crossing.target; labels.parent(v) != no_vertex;
                 v = labels.parent(v))
                push(labels.parent_arc(v).slot);
        }
        route.trace(graph, true, graph.rank(source), push);

        const arc_source* const sources = graph.arcs().sources.data();
        std::vector<arc_place> path;
        while (!m_stack.empty())
        {
            arc_source arc = m_stack.back();
            for (m_stack.pop_back(); arc.is_shortcut();
                 arc = sources[arc.first()])
                m_stack.push_back(sources[arc.second()]);
            path.push_back(arc.original());
        }
        erase_cycles(path, target);
        return path;
    }

private:
    // They weigh zero. The path goes on from the last visit to each vertex.
    void erase_cycles(std::vector<arc_place>& path, vertex_id target)
    {
        for (std::size_t i = 0; i != path.size(); ++i)
            m_position[path[i].tail] = vertex_id(i);
        m_position[target] = narrow_count(path.size());
        std::size_t count = 0;
        for (std::size_t i = 0;
             i != path.size() && (i = m_position[path[i].tail]) != path.size();
             ++i)
            path[count++] = path[i];
        path.resize(count);
    }

    potential_search<Lane, std::pair<Lane, Lane>> m_crossing;
    std::vector<arc_source> m_stack;
    std::vector<vertex_id> m_position;
};

} // namespace boost::label_correcting::detail

#endif
