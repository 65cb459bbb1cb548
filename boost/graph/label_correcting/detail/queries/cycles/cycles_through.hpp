// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_LABEL_CORRECTING_DETAIL_CYCLES_THROUGH_HPP
#define BOOST_GRAPH_LABEL_CORRECTING_DETAIL_CYCLES_THROUGH_HPP

// The negative cycles through one vertex, by a depth-first search that follows
// only the paths that the best way back could close into one.

#include <boost/graph/label_correcting/detail/numbers/binary_fraction.hpp>
#include <boost/graph/label_correcting/detail/queries/cycles/distances_to_start.hpp>

#include <map>

namespace boost::label_correcting::detail
{

template <class Table, class Distance>
class cycles_through
{
public:
    // Requires most_arcs != 0.
    cycles_through(const Table& table, vertex_id most_arcs)
        : m_table(table), m_most_arcs(most_arcs), m_to_start(table),
          m_barred(table.size())
    {
    }

    std::uintmax_t checks() const { return m_checks; }

    // Between two searches, these are the earlier starts.
    const vertex_set& barred() const { return m_barred; }

    // Those that avoid the earlier starts. False once on_cycle(arcs) is.
    template <class OnCycle>
    bool list(vertex_id start, OnCycle& on_cycle)
    {
        m_start = start;
        m_rankings.clear();
        enter(start, Distance());
        m_checks += m_to_start.compute_for(start, m_most_arcs - 1, m_barred);
        while (!m_path.empty())
        {
            frame& top = m_path.back();
            if (!takes_next_arc(top))
            {
                m_barred.erase(top.vertex);
                m_path.pop_back();
            }
            else if (const vertex_id v = m_table.head(top.taken); v == start)
            {
                if (!report(on_cycle))
                    return false;
            }
            else if (!m_barred.contains(v))
                enter(v,
                    detail::checked_sum(top.length, m_table.weight(top.taken)));
        }
        m_barred.insert(start);
        return true;
    }

private:
    // A vertex's arcs, each after the best way back that begins with it.
    using ranking = std::vector<std::pair<Distance, arc_id>>;

    // Many paths pass through a hub near their end, and few of its arcs suit
    // any of them. Ranking more vertices, or earlier, would not repay the
    // sorting.
    static constexpr std::size_t hub_degree = 32;
    static constexpr vertex_id ranked_steps = 3;

    // `next` and `end` count in the ranking if there is one.
    struct frame
    {
        vertex_id vertex;
        Distance length;
        const ranking* ranked;
        std::size_t next;
        std::size_t end;
        arc_id taken;
    };

    // After the next arc from the end of the path.
    vertex_id arcs_left() const
    {
        return m_most_arcs - static_cast<vertex_id>(m_path.size());
    }

    // False if there is no way back that begins with this arc.
    bool shortest_rest_by(arc_id a, Distance& length) const
    {
        const vertex_id v = m_table.head(a);
        const Distance* const back
            = v == m_start ? &m_zero : m_to_start.bound(v, arcs_left());
        if (back != nullptr)
            length = detail::checked_sum(*back, m_table.weight(a));
        return back != nullptr;
    }

    bool takes_next_arc(frame& top) const
    {
        const auto is_promising = [&](const Distance& rest)
        { return detail::is_negative(Distance(top.length + rest)); };
        if (top.ranked != nullptr)
        {
            if (top.next == top.end
                || !is_promising((*top.ranked)[top.next].first))
                return false;
            top.taken = (*top.ranked)[top.next++].second;
            return true;
        }
        for (Distance rest{}; top.next != top.end;)
            if (top.taken = top.next++;
                shortest_rest_by(top.taken, rest) && is_promising(rest))
                return true;
        return false;
    }

    void enter(vertex_id v, Distance length)
    {
        m_barred.insert(v);
        m_checks += m_table.degree(v) + 1;
        m_path.push_back({v, std::move(length), nullptr, m_table.first(v),
            m_table.first(v + 1), 0});
        if (v == m_start || arcs_left() >= ranked_steps
            || m_table.degree(v) <= hub_degree)
            return;
        const auto [entry, is_new] = m_rankings.try_emplace({v, arcs_left()});
        ranking& ranked = entry->second;
        if (is_new)
        {
            for (arc_id a = m_table.first(v); a != m_table.first(v + 1); ++a)
                if (Distance rest{}; shortest_rest_by(a, rest))
                    ranked.emplace_back(std::move(rest), a);
            std::sort(ranked.begin(), ranked.end());
        }
        frame& top = m_path.back();
        top.ranked = &ranked;
        top.next = 0;
        top.end = ranked.size();
    }

    template <class OnCycle>
    bool report(OnCycle& on_cycle)
    {
        m_cycle.clear();
        for (const frame& step : m_path)
            m_cycle.push_back(step.taken);
        if constexpr (std::is_floating_point_v<Distance>)
            if (detail::sign_of_sum(
                    m_cycle, [&](arc_id a) { return m_table.weight(a); })
                >= 0)
                return true;
        return on_cycle(m_cycle);
    }

    const Table& m_table;
    vertex_id m_most_arcs;
    vertex_id m_start = no_vertex;
    Distance m_zero = Distance();
    distances_to_start<Table, Distance> m_to_start;
    // By vertex and arcs left.
    std::map<std::pair<vertex_id, vertex_id>, ranking> m_rankings;
    // The path, and the earlier starts.
    vertex_set m_barred;
    std::vector<frame> m_path;
    std::vector<arc_id> m_cycle;
    std::uintmax_t m_checks = 0;
};

} // namespace boost::label_correcting::detail

#endif
