// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_LABEL_CORRECTING_DETAIL_HOP_BUDGET_HPP
#define BOOST_GRAPH_LABEL_CORRECTING_DETAIL_HOP_BUDGET_HPP

// Under a negative cycle the rounds never come to rest. This refuses a number
// of them that could not be waited for, and does so early.

#include <boost/graph/label_correcting/detail/engine/parent_graph.hpp>
#include <boost/graph/label_correcting/detail/queries/walks/hop_rounds.hpp>

namespace boost::label_correcting::detail
{

// About an hour's work.
inline constexpr double most_hop_checks = 1e12;
// Of a walk that is returned, or of all those that are candidates.
inline constexpr std::size_t most_walk_edges = 100000000;

[[noreturn]] inline void fail_on_long_walk()
{
    fail<std::length_error>("hop_limited_shortest_walk: the walks would hold "
                            "over 10^8 edges; lower max_edges");
}

template <class Rounds>
class hop_budget
{
public:
    // The walk to `goal` is to be stored, unless that is no_vertex.
    hop_budget(const Rounds& rounds, std::uintmax_t count, vertex_id goal)
        : m_rounds(rounds), m_goal(goal), m_left_at_review(count)
    {
        // So few rounds are near no limit, and need not count the arcs.
        if (count < 1000)
            return;
        const std::size_t pass = detail::pass_cost(rounds.arcs());
        m_review_at = 64 * std::uintmax_t(pass) + (1U << 20);
        if (double(count) * double(pass) > most_hop_checks
            || (goal != no_vertex && count > most_walk_edges))
            m_checks.resize(rounds.arcs().size());
    }

    // Before each round.
    void spend(std::uintmax_t rounds_left)
    {
        if (m_checks.empty())
            return;
        if (m_work > m_review_at)
            review(rounds_left);
        for (const auto& dropped : m_rounds.front())
        {
            const std::size_t cost = m_rounds.arcs().degree(dropped.first) + 1;
            m_checks[dropped.first] += cost;
            m_work += cost;
        }
    }

private:
    // Only what a cycle feeds will go on dropping, so only its pace counts.
    void review(std::uintmax_t rounds_left)
    {
        const vertex_set fed = fed_by_cycles();
        double checks = 0;
        fed.for_each([&](vertex_id v) { checks += double(m_checks[v]); });
        if (checks / double(m_left_at_review - rounds_left)
                * double(rounds_left)
            > most_hop_checks)
            fail<std::length_error>(
                "shortest paths: with a negative cycle in reach, max_edges "
                "rounds would take over 10^12 checks; lower max_edges");
        if (m_goal != no_vertex && fed.contains(m_goal)
            && rounds_left > most_walk_edges + std::uintmax_t(m_checks.size()))
            fail_on_long_walk();
        std::fill(m_checks.begin(), m_checks.end(), 0);
        m_left_at_review = rounds_left;
        m_review_at = 2 * m_work;
    }

    vertex_set fed_by_cycles() const
    {
        const vertex_id size = m_rounds.arcs().size();
        const auto parent = m_rounds.parents();
        vertex_set cuts(size);
        detail::for_each_parent_cycle(
            size, parent, [&](vertex_id v) { cuts.insert(v); });
        vertex_set fed = cuts;
        detail::for_each_top_down(
            size,
            [&](vertex_id v)
            { return cuts.contains(v) ? no_vertex : parent(v); },
            [&](vertex_id v)
            {
                if (fed.contains(parent(v)))
                    fed.insert(v);
            });
        return fed;
    }

    const Rounds& m_rounds;
    vertex_id m_goal;
    // Each vertex's since the last review. Empty if no limit is in sight.
    std::vector<std::uintmax_t> m_checks;
    std::uintmax_t m_left_at_review;
    std::uintmax_t m_review_at = 0;
    std::uintmax_t m_work = 0;
};

// Up to `count` rounds from the root, each followed by after_round().
template <class Rounds, class Admits, class AfterRound>
fit run_hops(Rounds& rounds, vertex_id root, vertex_id goal,
    std::uintmax_t count, Admits admits, AfterRound after_round)
{
    hop_budget<Rounds> budget(rounds, count, goal);
    rounds.round_upward();
    for (rounds.start_at(root); count != 0 && !rounds.front().empty(); --count)
    {
        budget.spend(count);
        if (const fit range = rounds.advance(admits); range != fit::within)
            return range;
        after_round();
    }
    return fit::within;
}

} // namespace boost::label_correcting::detail

#endif
