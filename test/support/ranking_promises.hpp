// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef GRAPH_ZDO_TEST_SUPPORT_RANKING_PROMISES_HPP
#define GRAPH_ZDO_TEST_SUPPORT_RANKING_PROMISES_HPP

// Holds the k shortest paths and walks to brute force.

#include "faults.hpp"
#include "oracle.hpp"
#include "plain_csr.hpp"

#include <boost/graph/k_shortest_paths.hpp>
#include <boost/graph/k_shortest_walks.hpp>

namespace graph_zdo::test
{

template <class Weight>
class ranking_judge
{
public:
    ranking_judge(const oracle<Weight>& known, std::size_t from, std::size_t to,
        bool are_simple)
        : m_known(known), m_from(from), m_to(to), m_are_simple(are_simple)
    {
    }

    fault operator()(std::size_t k)
    {
        const auto g = to_csr(m_known.graph);
        const auto note = [&](const auto& path)
        { m_found.emplace_back(positions_of(path.edges(), g), path.length()); };
        arc_list cycle;
        try
        {
            cycle = positions_of(
                (m_are_simple ? boost::k_shortest_paths(
                     g, m_from, m_to, weights_of(g), k, note)
                              : boost::k_shortest_walks(
                                  g, m_from, m_to, weights_of(g), k, note))
                    .negative_cycle,
                g);
        }
        catch (const std::overflow_error&)
        {
            m_has_overflowed = true;
        }
        if (!cycle.empty())
        {
            const std::size_t v = m_known.graph.arcs[cycle[0]].tail;
            return m_found.empty() && m_known.is_cycle(cycle)
                    && m_known.sum(cycle) < 0 && m_known.paths[m_from][v]
                    && m_known.paths[v][m_to]
                ? nullptr
                : "the cycle is no obstacle";
        }
        if (m_known.has_cycle_below(
                -m_known.rounding(m_known.total_size), m_from, m_to))
            return "a negative cycle was missed";
        if (m_found.size() > k)
            return "there are too many";
        if (const fault wrong = listed_fault())
            return wrong;
        return missed_fault(m_found.size() < k);
    }

private:
    // What rounding may do to a walk's length. Under a hidden negative cycle
    // the distances themselves are off.
    fraction blur(const arc_list& walk) const
    {
        return m_known.rounding(
                   m_hides_cycle ? m_known.total_size : m_known.size_of(walk))
            * fraction(1 + walk.size() / m_known.graph.size);
    }

    bool is_simple(const arc_list& walk) const
    {
        std::set<std::size_t> seen{m_from};
        return std::all_of(walk.begin(), walk.end(),
            [&](std::size_t a)
            { return seen.insert(m_known.graph.arcs[a].head).second; });
    }

    fault listed_fault()
    {
        for (const auto& [walk, length] : m_found)
        {
            if (!m_known.is_walk(walk, m_from, m_to)
                || (m_are_simple && !is_simple(walk)))
                return "that is no path";
            if (!m_listed.insert(walk).second)
                return "a path is repeated";
            if (abs(fraction(length) - m_known.sum(walk)) > blur(walk))
                return "a length is wrong";
            if (m_surely_passed
                && m_known.sum(walk) + blur(walk) < *m_surely_passed)
                return "the order is wrong";
            m_surely_passed = std::max(m_surely_passed,
                std::optional<fraction>(m_known.sum(walk) - blur(walk)));
        }
        return m_from == m_to && !m_found.empty() && !m_found[0].first.empty()
            ? "the empty path is not first"
            : nullptr;
    }

    // Calls visit(walk) for each simple way on from the end of `walk`.
    template <class Visit>
    void complete(
        arc_list& walk, std::size_t at, unsigned seen, Visit& visit) const
    {
        if (at == m_to)
            return visit(walk);
        for (std::size_t a = 0; a < m_known.graph.arcs.size(); ++a)
            if (const auto& [u, v, weight] = m_known.graph.arcs[a]; u == at
                && is_edge(weight) && ((seen | 1U << at) >> v & 1U) == 0)
            {
                walk.push_back(a);
                complete(walk, v, seen | 1U << at, visit);
                walk.pop_back();
            }
    }

    // A shortest walk that is not listed starts as a listed one does, takes
    // some arc, and then goes on simply. So trying all those shows any that is
    // missed.
    fault missed_fault(bool claims_all) const
    {
        std::set<arc_list> starts{{}};
        for (const arc_list& walk : m_listed)
            for (auto end = walk.begin(); !m_are_simple && end != walk.end();)
                starts.emplace(walk.begin(), ++end);
        std::optional<fraction> next;
        const auto visit = [&](const arc_list& walk)
        {
            if (m_listed.count(walk) == 0
                && (!next || m_known.sum(walk) + blur(walk) < *next))
                next = m_known.sum(walk) + blur(walk);
        };
        for (arc_list walk : starts)
        {
            const std::size_t at
                = walk.empty() ? m_from : m_known.graph.arcs[walk.back()].head;
            complete(walk, at, 0, visit);
            for (std::size_t a = 0;
                 !m_are_simple && a < m_known.graph.arcs.size(); ++a)
                if (const auto& [u, v, weight] = m_known.graph.arcs[a];
                    u == at && is_edge(weight))
                {
                    walk.push_back(a);
                    complete(walk, v, 0, visit);
                    walk.pop_back();
                }
        }
        if (m_has_overflowed)
            return next
                    && (!fits<Weight>(*next)
                        || abs(*next)
                            > fraction(std::numeric_limits<double>::max() / 2))
                ? nullptr
                : "a needless overflow";
        return next && (claims_all || next < m_surely_passed)
            ? "a path is missed"
            : nullptr;
    }

    const oracle<Weight>& m_known;
    std::size_t m_from;
    std::size_t m_to;
    bool m_are_simple;
    bool m_hides_cycle = m_known.has_cycle_below(0, m_from, m_to);
    std::vector<std::pair<arc_list, Weight>> m_found;
    std::set<arc_list> m_listed;
    std::optional<fraction> m_surely_passed;
    bool m_has_overflowed = false;
};

// Between two vertices, and for a count, that `choice` picks.
template <class Weight>
fault ranking_fault(const oracle<Weight>& known, std::size_t choice)
{
    const std::size_t from = choice % known.graph.size;
    const std::size_t to = choice / 8 % known.graph.size;
    const fault wrong = ranking_judge<Weight>(known, from, to, true)(
        choice % 3 == 0 ? choice % 7 : SIZE_MAX);
    return wrong != nullptr
        ? wrong
        : ranking_judge<Weight>(known, from, to, false)(choice % 13);
}

} // namespace graph_zdo::test

#endif
