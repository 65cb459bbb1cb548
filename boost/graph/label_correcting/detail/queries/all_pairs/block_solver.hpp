// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_LABEL_CORRECTING_DETAIL_BLOCK_SOLVER_HPP
#define BOOST_GRAPH_LABEL_CORRECTING_DETAIL_BLOCK_SOLVER_HPP

// The distances to a block of targets, one in each lane. They go up the
// hierarchy from the targets, through the core, and down to the sources. One
// arc then relaxes all lanes, with no gathering of labels.

#include <boost/graph/label_correcting/detail/queries/all_pairs/core_table.hpp>

namespace boost::label_correcting::detail
{

template <class Lane>
class block_solver
{
    using block = lane_block<Lane>;

public:
    block_solver(const hierarchy<Lane>& graph, instruction_set set)
        : m_graph(graph), m_arcs(graph.arcs()), m_set(set),
          m_blocks(graph.size()), m_dropped_at(graph.size(), 0),
          m_visited_at(graph.core_size(), 0), m_upward(graph.size()),
          m_row(graph.size(), set)
    {
    }

    const hierarchy<Lane>& graph() const { return m_graph; }
    instruction_set instructions() const { return m_set; }

    // All vertices here are ranks.
    const block& distances(vertex_id v) const
    {
        return is_reached(v) ? m_blocks[v] : no_paths<Lane>;
    }
    // The vertices at which the ways up have met the core.
    const std::vector<vertex_id>& entries() const { return m_entries; }

    // Starts afresh, with the k-th lane for the k-th target.
    void go_up(const vertex_id* targets, vertex_id count)
    {
        m_start = m_clock++;
        m_entries.clear();
        for (vertex_id k = 0; k != count; ++k)
        {
            m_blocks[targets[k]] = distances(targets[k]);
            m_blocks[targets[k]].lanes[k] = 0;
            note_drop(targets[k]);
        }
        m_upward.for_each(
            [&](vertex_id v)
            {
                m_upward.erase(v);
                if (v >= m_graph.core())
                    m_entries.push_back(v);
                for (auto [a, end] = m_graph.row(v, false); a != end; ++a)
                    if (const vertex_id u = m_arcs.ends[a];
                        detail::run_kernel<relax_lanes>(m_set, &m_blocks[u],
                            &distances(u), m_blocks.data(), &v,
                            &m_arcs.weights[a], std::size_t(1)))
                        note_drop(u);
            });
    }

    // Solves the core by sweeps over each component, up and down in turn.
    // Returns their work in arcs, and gives up once that passes the limit.
    double sweep_core(double limit)
    {
        m_work = 0;
        vertex_id first = m_graph.core();
        for (const vertex_id end : m_graph.component_ends())
        {
            // Those before the first entry cannot lead to one.
            const bool is_idle = m_entries.empty() || end <= m_entries.front();
            for (bool is_upward = true, has_dropped = !is_idle; has_dropped;
                 is_upward = !is_upward)
            {
                has_dropped = false;
                for (vertex_id i = 0; i != end - first; ++i)
                {
                    const vertex_id v = is_upward ? first + i : end - 1 - i;
                    const auto since = std::exchange(
                        m_visited_at[v - m_graph.core()], m_clock);
                    has_dropped |= pull(v, (std::max)(since, m_start))
                        && end - first != 1;
                }
                if (double(m_work) > limit)
                    return double(m_work);
            }
            first = end;
        }
        return double(m_work);
    }

    // Solves these vertices of the core, which are sorted, by the table. One
    // target uses few of the block's entries, so the targets take turns, and
    // the lanes run down the entries' columns.
    void look_up(const vertex_id* first, const vertex_id* end,
        const core_table<Lane>& table)
    {
        const vertex_id core = m_graph.core();
        for (vertex_id k = 0; k != block::size; ++k)
        {
            m_row.gather(0, m_entries.size(),
                [&](std::size_t i)
                {
                    const Lane length = m_blocks[m_entries[i]].lanes[k];
                    return std::tuple(table.column_start(m_entries[i] - core),
                        length, length < no_path<Lane>);
                });
            for (const vertex_id* v = first; v != end && m_row.size() != 0;)
            {
                const vertex_id strip = (*v - core) / block::size;
                block least;
                m_row.relax(least, no_paths<Lane>, table.blocks() + strip);
                for (; v != end && (*v - core) / block::size == strip; ++v)
                    set_lane(*v, k, least.lanes[(*v - core) % block::size]);
            }
        }
    }

    // Solves a vertex below the core, once the heads of its arcs are solved.
    void go_down(vertex_id v) { pull(v, m_start); }

private:
    bool is_reached(vertex_id v) const { return m_dropped_at[v] > m_start; }

    void note_drop(vertex_id v)
    {
        m_dropped_at[v] = m_clock;
        m_upward.insert(v);
    }

    BOOST_FORCEINLINE void set_lane(vertex_id v, vertex_id k, Lane length)
    {
        if (!is_reached(v) && length < no_path<Lane>)
        {
            m_blocks[v] = no_paths<Lane>;
            m_dropped_at[v] = m_clock;
        }
        m_blocks[v].lanes[k] = length;
    }

    // Reads only the heads that have dropped since then.
    BOOST_FORCEINLINE bool pull(vertex_id v, std::uint64_t since)
    {
        const auto [first, end] = m_graph.row(v, true);
        m_row.gather(first, end,
            [heads = m_arcs.ends.data(), weights = m_arcs.weights.data(),
                dropped_at = m_dropped_at.data(), since](arc_id a) {
                return std::tuple(
                    heads[a], weights[a], dropped_at[heads[a]] > since);
            });
        m_work += (end - first) / 2 + m_row.size() + 2;
        if (m_row.size() == 0
            || !m_row.relax(m_blocks[v], distances(v), m_blocks.data()))
            return false;
        m_dropped_at[v] = ++m_clock;
        return true;
    }

    const hierarchy<Lane>& m_graph;
    const kept_arcs<Lane>& m_arcs;
    instruction_set m_set;
    // Only those that have dropped since the start mean anything.
    buffer<block> m_blocks;
    std::vector<std::uint64_t> m_dropped_at;
    std::vector<std::uint64_t> m_visited_at;
    std::uint64_t m_clock = 0;
    std::uint64_t m_start = 0;
    vertex_set m_upward;
    std::vector<vertex_id> m_entries;
    lane_arcs<Lane> m_row;
    std::uint64_t m_work = 0;
};

} // namespace boost::label_correcting::detail

#endif
