// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_LABEL_CORRECTING_DETAIL_HOP_WALK_HPP
#define BOOST_GRAPH_LABEL_CORRECTING_DETAIL_HOP_WALK_HPP

// A shortest walk of at most k arcs. Such walks form no tree of vertices, since
// a vertex's best walk changes from round to round. They form a tree of drops.

#include <boost/graph/label_correcting/detail/graph/graph_arcs.hpp>
#include <boost/graph/label_correcting/detail/graph/incoming_arcs.hpp>
#include <boost/graph/label_correcting/detail/graph/reachable.hpp>
#include <boost/graph/label_correcting/detail/numbers/wide_integer.hpp>
#include <boost/graph/label_correcting/detail/queries/walks/hop_budget.hpp>

#include <optional>

namespace boost::label_correcting::detail
{

// The present best walk to each vertex.
class walk_tree
{
public:
    explicit walk_tree(vertex_id size)
        : m_last(size, empty_walk), m_drops(1),
          m_collect_at(first_collection(size))
    {
    }

    template <class Rounds>
    void record_round(const Rounds& rounds)
    {
        auto next = static_cast<drop_id>(m_drops.size());
        for (const auto& dropped : rounds.front())

        {
            const auto [tail, slot] = rounds.parent_arc(dropped.first);
            m_drops.push_back({m_last[tail], slot});
        }
        narrow_count(m_drops.size());
        for (const auto& dropped : rounds.front())

            m_last[dropped.first] = next++;
        if (m_drops.size() > m_collect_at)
            collect_garbage();
    }

    template <class Arcs>
    std::vector<edge_in<Arcs>> edges(
        const Arcs& arcs, vertex_id u, vertex_id goal) const
    {
        std::vector<arc_slot> taken;
        for (drop_id at = m_last[goal]; at != empty_walk;
             at = m_drops[at].before)
            taken.push_back(m_drops[at].slot);
        std::vector<edge_in<Arcs>> walk;
        for (; !taken.empty(); taken.pop_back())
        {
            walk.push_back(arcs.edge({u, taken.back()}));
            u = detail::read_arc(arcs, {u, taken.back()},
                [](const auto& arc) { return arc.head; });
        }
        return walk;
    }

private:
    using drop_id = std::uint32_t;
    static constexpr drop_id empty_walk = 0;

    struct drop
    {
        drop_id before;
        arc_slot slot;
    };

    static std::size_t first_collection(std::size_t size)
    {
        return 4 * size + 64;
    }

    // Most drops are on no present walk. Each comes after the one it extends.
    void collect_garbage()
    {
        std::vector<drop_id> renamed(m_drops.size(), empty_walk);
        for (drop_id at : m_last)
            for (; at != empty_walk && renamed[at] == empty_walk;
                 at = m_drops[at].before)
                renamed[at] = at;
        drop_id kept = 1;
        for (std::size_t at = 1; at < m_drops.size(); ++at)
            if (renamed[at] != empty_walk)
            {
                m_drops[kept] = {renamed[m_drops[at].before], m_drops[at].slot};
                renamed[at] = kept++;
            }
        if (kept > most_walk_edges + m_last.size())
            fail_on_long_walk();
        m_drops.resize(kept);
        for (drop_id& at : m_last)
            at = renamed[at];
        m_collect_at = 2 * std::size_t(kept) + first_collection(m_last.size());
    }

    std::vector<drop_id> m_last;
    std::vector<drop> m_drops;
    std::size_t m_collect_at;
};

template <class Arcs>
auto hop_limited_walk(
    const Arcs& arcs, vertex_id root, vertex_id goal, std::uintmax_t count)
{
    using weight = typename Arcs::weight_type;
    // A negative cycle that leads elsewhere must not keep the rounds going.
    vertex_set leads_to_goal(arcs.size());
    detail::mark_reachable(detail::incoming<false>(arcs), goal, leads_to_goal);
    std::optional<std::vector<edge_in<Arcs>>> walk;
    const auto solves = [&](auto zero)
    {
        hop_rounds<Arcs, decltype(zero)> rounds(arcs);
        walk_tree walks(arcs.size());
        if (detail::run_hops(
                rounds, root, goal, count,
                [&](vertex_id v) { return leads_to_goal.contains(v); },
                [&] { walks.record_round(rounds); })
            != fit::within)
            return false;
        if (rounds.is_reached(goal))
            walk = walks.edges(arcs, root, goal);
        return true;
    };
    if (solves(usual_sum<weight>()))
        return walk;
    if constexpr (is_machine_integer<weight>)
        if (solves(wide_sum<weight>()))
            return walk;
    fail_out_of_range();
}

} // namespace boost::label_correcting::detail

#endif
