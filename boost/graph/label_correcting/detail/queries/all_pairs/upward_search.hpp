// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_LABEL_CORRECTING_DETAIL_UPWARD_SEARCH_HPP
#define BOOST_GRAPH_LABEL_CORRECTING_DETAIL_UPWARD_SEARCH_HPP

// One route in a hierarchy. It goes up from both ends in the order of the
// ranks, and joins the two sides where they meet, or by the core's table.

#include <boost/graph/label_correcting/detail/queries/all_pairs/core_table.hpp>
#include <boost/graph/label_correcting/detail/support/layered_bit_set.hpp>

namespace boost::label_correcting::detail
{

// All vertices here are ranks. Side 1 is the source's, and side 0 the target's.
template <class Lane>
class upward_search
{
public:
    explicit upward_search(vertex_id size)
        : m_labels(size, unreached), m_waiting(size, false)
    {
    }

    // The reduced distance, or no_path.
    Lane run(const hierarchy<Lane>& graph, const core_table<Lane>& table,
        vertex_id source, vertex_id target)
    {
        for (; !m_reached.empty(); m_reached.pop_back())
            m_labels[m_reached.back()] = unreached;
        m_best = no_path<Lane>;
        m_labels[source][1] = m_labels[target][0] = 0;
        m_waiting.insert(source);
        m_waiting.insert(target);
        for (std::vector<entry>& entries : m_entries)
            entries.clear();
        for (vertex_id next = 0; m_waiting.any_of(next, graph.size(),
                 [&](std::size_t v) { return next = vertex_id(v), true; });)
            scan(graph, next);
        join(table, graph.core());
        return m_best;
    }

    // These describe the last route. Its two sides end at these vertices, which
    // differ only if it crosses the core between them.
    vertex_id top(bool side) const { return m_tops[side]; }

    // Calls visit(id) for the arcs of one side, from its top down. A label is
    // the very sum that its arc gave, so no parents need be stored.
    template <class Visit>
    void trace(const hierarchy<Lane>& graph, bool side, vertex_id end,
        Visit visit) const
    {
        const kept_arcs<Lane>& arcs = graph.arcs();
        vertex_id v = m_tops[side];
        for (auto u = m_reached.rbegin(); v != end; ++u)
            if (*u < (std::min)(v, graph.core())
                && m_labels[*u][side] <= m_labels[v][side])
                for (auto [a, last] = graph.row(*u, side); a != last; ++a)
                    if (arcs.ends[a] == v
                        && detail::nearest_sum(
                               m_labels[*u][side], arcs.weights[a])
                            == m_labels[v][side])
                    {
                        visit(a);
                        v = *u;
                        break;
                    }
    }

private:
    struct entry
    {
        Lane label;
        vertex_id vertex;
    };

    static constexpr std::array<Lane, 2> unreached{
        no_path<Lane>, no_path<Lane>};

    // A label that is no better than a known route goes no further. So a
    // question about near vertices stays near.
    BOOST_FORCEINLINE void scan(const hierarchy<Lane>& graph, vertex_id v)
    {
        m_waiting.erase(v);
        m_reached.push_back(v);
        const std::array<Lane, 2> own = m_labels[v];
        consider(detail::nearest_sum(own[1], own[0]), v, v);
        const vertex_id* const ends = graph.arcs().ends.data();
        const Lane* const weights = graph.arcs().weights.data();
        for (const bool side : {false, true})
        {
            if (own[side] >= m_best)
                continue;
            if (v >= graph.core())
                m_entries[side].push_back({own[side], v - graph.core()});
            else
                for (auto [a, end] = graph.row(v, side); a != end; ++a)
                {
                    Lane& label = m_labels[ends[a]][side];
                    if (BOOST_UNLIKELY(label == no_path<Lane>))
                    {
                        m_waiting.insert(ends[a]);
                        graph.prefetch_vertex(ends[a]);
                    }
                    label = (std::min)(
                        label, detail::nearest_sum(own[side], weights[a]));
                }
        }
    }

    void join(const core_table<Lane>& table, vertex_id core)
    {
        const auto between = table.view();
        for (const entry& to : m_entries[0])
        {
            Lane least = no_path<Lane>;
            for (const entry& from : m_entries[1])
                least = (std::min)(least,
                    detail::nearest_sum(
                        from.label, between(from.vertex, to.vertex)));
            if (detail::nearest_sum(least, to.label) < m_best)
                for (const entry& from : m_entries[1])
                    if (detail::nearest_sum(
                            from.label, between(from.vertex, to.vertex))
                        == least)
                        consider(detail::nearest_sum(least, to.label),
                            core + from.vertex, core + to.vertex);
        }
    }

    void consider(Lane length, vertex_id source_top, vertex_id target_top)
    {
        if (length < m_best)
        {
            m_best = length;
            m_tops = {target_top, source_top};
        }
    }

    std::vector<std::array<Lane, 2>> m_labels;
    layered_bit_set m_waiting;
    // In rising order.
    std::vector<vertex_id> m_reached;
    std::array<std::vector<entry>, 2> m_entries;
    Lane m_best = no_path<Lane>;
    std::array<vertex_id, 2> m_tops{};
};

} // namespace boost::label_correcting::detail

#endif
