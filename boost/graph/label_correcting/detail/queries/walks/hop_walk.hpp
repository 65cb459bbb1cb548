// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_LABEL_CORRECTING_DETAIL_HOP_WALK_HPP
#define BOOST_GRAPH_LABEL_CORRECTING_DETAIL_HOP_WALK_HPP

// A shortest walk of at most k arcs. Such walks form no tree of vertices, since
// a vertex's best walk changes from round to round. They form a tree of drops.

#include <boost/graph/label_correcting/detail/graph/arc_table.hpp>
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
    void record_round(const Rounds& rounds, const vertex_set& wanted)
    {
        auto next = static_cast<drop_id>(m_drops.size());
        for (const auto& dropped : rounds.front())
            if (wanted.contains(dropped.first))
            {
                const auto [tail, slot] = rounds.last_step(dropped.first);
                m_drops.push_back({m_last[tail], slot});
            }
        narrow_count(m_drops.size());
        for (const auto& dropped : rounds.front())
            if (wanted.contains(dropped.first))
                m_last[dropped.first] = next++;
        if (m_drops.size() > m_collect_at)
            collect_garbage();
    }

    // Each arc's place among those of its tail.
    std::vector<arc_id> slots_to(vertex_id v) const
    {
        std::vector<arc_id> slots;
        for (drop_id at = m_last[v]; at != empty_walk; at = m_drops[at].before)
            slots.push_back(m_drops[at].slot);
        std::reverse(slots.begin(), slots.end());
        return slots;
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
vertex_set vertices_leading_to(const Arcs& arcs, vertex_id goal)
{
    const backward_arcs<Arcs> back(arcs);
    vertex_set found(arcs.size());
    found.insert(goal);
    for (std::vector<vertex_id> open{goal}; !open.empty();)
    {
        const vertex_id v = open.back();
        open.pop_back();
        for_each_arc(back, v,
            [&](arc_id a)
            {
                if (!found.contains(back.head(a))
                    && !is_infinite(back.weight(v, a)))
                {
                    found.insert(back.head(a));
                    open.push_back(back.head(a));
                }
            });
    }
    return found;
}

// Follows the rounds, and keeps the walks that lead to one goal.
template <class Arcs>
class walk_recorder
{
public:
    walk_recorder(const Arcs& arcs, vertex_id goal)
        : m_arcs(arcs), m_goal(goal), m_useful(vertices_leading_to(arcs, goal)),
          m_walks(0)
    {
    }

    bool leads_to_goal(vertex_id v) const { return m_useful.contains(v); }
    void restart() { m_walks = walk_tree(m_arcs.size()); }

    template <class Rounds>
    void record_round(const Rounds& rounds)
    {
        m_walks.record_round(rounds, m_useful);
    }

    // Requires that the rounds have reached the goal.
    auto walk_from(vertex_id u) const
    {
        std::vector<edge_of<typename Arcs::graph_type>> walk;
        m_arcs.expect_repeated_edges();
        for (const arc_id slot : m_walks.slots_to(m_goal))
        {
            walk.push_back(m_arcs.edge(u, m_arcs.first(u) + slot));
            u = m_arcs.head(m_arcs.first(u) + slot);
        }
        return walk;
    }

private:
    const Arcs& m_arcs;
    vertex_id m_goal;
    vertex_set m_useful;
    walk_tree m_walks;
};

template <class Arcs>
auto hop_limited_walk(
    const Arcs& arcs, vertex_id root, vertex_id goal, std::uintmax_t count)
{
    using weight = typename Arcs::weight_type;
    walk_recorder walks(arcs, goal);
    std::optional<std::vector<edge_of<typename Arcs::graph_type>>> walk;
    const auto solves = [&](auto zero)
    {
        hop_rounds<Arcs, decltype(zero)> rounds(arcs);
        walks.restart();
        // A negative cycle that leads elsewhere must not keep the rounds going.
        if (run_hops(
                rounds, root, goal, count,
                [&](vertex_id v) { return walks.leads_to_goal(v); },
                [&] { walks.record_round(rounds); })
            != fit::within)
            return false;
        if (rounds.is_reached(goal))
            walk = walks.walk_from(root);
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
