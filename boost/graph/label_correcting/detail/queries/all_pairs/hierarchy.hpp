// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_LABEL_CORRECTING_DETAIL_HIERARCHY_HPP
#define BOOST_GRAPH_LABEL_CORRECTING_DETAIL_HIERARCHY_HPP

// What an elimination leaves. The vertices are ranked: first those that were
// eliminated, in that order, and then the core. Each distance is then that of a
// path that goes up in rank, through the core, and down.

#include <boost/graph/label_correcting/detail/graph/strong_components.hpp>
#include <boost/graph/label_correcting/detail/queries/all_pairs/elimination.hpp>

namespace boost::label_correcting::detail
{

template <class Lane>
class hierarchy
{
public:
    explicit hierarchy(elimination<Lane>&& done)
        : m_arcs(std::move(done.kept())),
          m_core(vertex_id(done.order().size())),
          m_ranks(done.order().size() + done.left().size())
    {
        std::vector<vertex_id>& order = done.order();
        vertex_set is_left(size());
        for (const vertex_id v : done.left())
            is_left.insert(v);
        const arc_table<char> core(size(), done.arcs_left(), without_origins,
            [&](vertex_id u, const auto& add)
            {
                if (is_left.contains(u))
                    for (const auto& arc : done.out_arcs(u))
                        add(arc.end, char());
            });
        const component_order components(core, is_left);
        for (vertex_id at = size(); at-- != components.begin();)
        {
            order.push_back(components[at]);
            if (at == components.begin()
                || components.component_of(components[at - 1])
                    != components.component_of(components[at]))
                m_component_ends.push_back(vertex_id(order.size()));
        }

        const std::size_t count = m_arcs.ends.size() + core.arc_count();
        m_arcs.ends.reserve(count);
        m_arcs.weights.reserve(count);
        m_arcs.sources.reserve(count);
        for (vertex_id rank = 0; rank != size(); ++rank)
        {
            m_ranks[order[rank]] = rank;
            if (rank < m_core)
                continue;
            m_arcs.first.push_back(m_arcs.ends.size());
            for (const auto& arc : done.out_arcs(order[rank]))
                m_arcs.push_back(arc);
            m_arcs.first.push_back(m_arcs.ends.size());
        }
        for (vertex_id& end : m_arcs.ends)
            end = m_ranks[end];
    }

    vertex_id size() const { return vertex_id(m_ranks.size()); }
    vertex_id rank(vertex_id v) const { return m_ranks[v]; }
    // The first rank in the core, and its number of vertices.
    vertex_id core() const { return m_core; }
    vertex_id core_size() const { return size() - m_core; }
    // Each strong component of the core comes after all that it leads to.
    const std::vector<vertex_id>& component_ends() const
    {
        return m_component_ends;
    }

    // The ids of the arcs between a rank and the higher ones. In the core those
    // are all its out-arcs, and no in-arcs.
    std::pair<arc_id, arc_id> row(vertex_id rank, bool is_outgoing) const
    {
        const arc_id* const first
            = &m_arcs.first[2 * std::size_t(rank) + is_outgoing];
        return {first[0], first[1]};
    }
    const kept_arcs<Lane>& arcs() const { return m_arcs; }

    BOOST_FORCEINLINE void prefetch_vertex(vertex_id rank) const
    {
        detail::prefetch(&m_arcs.first[2 * std::size_t(rank)]);
    }

private:
    kept_arcs<Lane> m_arcs;
    vertex_id m_core;
    std::vector<vertex_id> m_ranks;
    std::vector<vertex_id> m_component_ends;
};

} // namespace boost::label_correcting::detail

#endif
