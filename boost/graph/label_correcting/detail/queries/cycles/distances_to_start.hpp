// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_LABEL_CORRECTING_DETAIL_DISTANCES_TO_START_HPP
#define BOOST_GRAPH_LABEL_CORRECTING_DETAIL_DISTANCES_TO_START_HPP

// Lower bounds on the length of a way back to one vertex, in so many arcs.

#include <boost/graph/label_correcting/detail/graph/incoming_arcs.hpp>
#include <boost/graph/label_correcting/detail/queries/walks/hop_rounds.hpp>

namespace boost::label_correcting::detail
{

template <class Table, class Distance>
class distances_to_start
{
public:
    explicit distances_to_start(const Table& table)
        : m_back(detail::index_in_arcs(table, without_origins)),
          m_rounds(m_back), m_newest(table.size(), none)
    {
    }

    // Ways of up to `most_arcs` that avoid `barred`, which must hold the goal.
    // It costs only as much as they reach, and returns that cost.
    std::size_t compute_for(
        vertex_id goal, vertex_id most_arcs, const vertex_set& barred)
    {
        for (const record& old : m_records)
        {
            m_newest[old.from] = none;
            m_rounds.forget(old.from);
        }
        m_records.clear();
        m_rounds.start_at(goal);
        std::size_t checks = 0;
        // No simple way has more arcs than there are vertices on ways.
        std::size_t reached = 1;
        for (vertex_id arcs = 1;
             arcs <= most_arcs && arcs <= reached && !m_rounds.front().empty();
             ++arcs)
        {
            for (const auto& dropped : m_rounds.front())
                checks += m_back.degree(dropped.first) + 1;
            if (m_rounds.advance(
                    [&](vertex_id v) { return !barred.contains(v); })
                != fit::within)
                fail_out_of_range();
            for (const auto& [v, length] : m_rounds.front())
            {
                reached += std::size_t(m_newest[v] == none);
                note(v, arcs, length);
            }
        }
        m_rounds.forget(goal);
        return checks;
    }

    // Null if there is no way.
    const Distance* bound(vertex_id v, vertex_id most_arcs) const
    {
        std::size_t at = m_newest[v];
        while (at != none && m_records[at].arcs > most_arcs)
            at = m_records[at].older;
        return at == none ? nullptr : &m_records[at].length;
    }

private:
    // Beyond this many arcs a vertex keeps one bound for all counts, which
    // saves memory and prunes less.
    static constexpr vertex_id most_told_apart = 16;
    static constexpr std::size_t none = ~std::size_t(0);

    struct record
    {
        vertex_id from;
        vertex_id arcs;
        std::size_t older;
        Distance length;
    };

    void note(vertex_id v, vertex_id arcs, const Distance& length)
    {
        if (m_newest[v] != none
            && m_records[m_newest[v]].arcs > most_told_apart)
            m_records[m_newest[v]].length = length;
        else
        {
            m_records.push_back({v, arcs, m_newest[v], length});
            m_newest[v] = m_records.size() - 1;
        }
    }

    arc_table<typename Table::weight_type> m_back;
    hop_rounds<arc_table<typename Table::weight_type>, Distance> m_rounds;
    std::vector<std::size_t> m_newest;
    std::vector<record> m_records;
};

} // namespace boost::label_correcting::detail

#endif
