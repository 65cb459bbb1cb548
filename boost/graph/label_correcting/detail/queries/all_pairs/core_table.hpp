// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_LABEL_CORRECTING_DETAIL_CORE_TABLE_HPP
#define BOOST_GRAPH_LABEL_CORRECTING_DETAIL_CORE_TABLE_HPP

// The distances between all vertices of a core, which count from zero here.

#include <boost/graph/label_correcting/detail/queries/all_pairs/hierarchy.hpp>
#include <boost/graph/label_correcting/detail/support/team.hpp>

namespace boost::label_correcting::detail
{

template <class Lane>
class core_table
{
    using block = lane_block<Lane>;

public:
    // An odd number of blocks spreads the columns over the cache's sets.
    explicit core_table(vertex_id size)
        : m_size(size), m_stride((size + block::size - 1) / block::size | 1U),
          m_blocks(std::size_t(size) * m_stride, no_paths<Lane>)
    {
    }

    // at() as a function that a loop can keep in registers.
    auto view() const
    {
        return [first = reinterpret_cast<Lane*>(m_blocks.data()),
                   height = std::size_t(m_stride) * block::size](vertex_id from,
                   vertex_id to) -> Lane& { return first[to * height + from]; };
    }
    Lane& at(vertex_id from, vertex_id to) const { return view()(from, to); }

    // The distances to one vertex fill the blocks from its column's start on.
    const block* blocks() const { return m_blocks.data(); }
    vertex_id column_start(vertex_id to) const { return to * m_stride; }

    // Floyd and Warshall's method. It takes a block's worth of pivots at once,
    // so that each block is loaded and stored once for all of them.
    void fill(const hierarchy<Lane>& graph, instruction_set set, team& workers)
    {
        const kept_arcs<Lane>& arcs = graph.arcs();
        for (vertex_id u = 0; u != m_size; ++u)
        {
            at(u, u) = 0;
            for (auto [a, end] = graph.row(graph.core() + u, true); a != end;
                 ++a)
                at(u, arcs.ends[a] - graph.core()) = arcs.weights[a];
        }
        const vertex_id strips = (m_size + block::size - 1) / block::size;
        std::vector<lane_arcs<Lane>> from_pivots;
        for (vertex_id v = 0; v != m_size; ++v)
            from_pivots.emplace_back(block::size, set);
        for (vertex_id strip = 0; strip != strips; ++strip)
        {
            // Among the pivots first, one at a time.
            const vertex_id first = strip * block::size;
            const vertex_id count = (std::min)(block::size, m_size - first);
            const auto gather
                = [&](vertex_id v, vertex_id begin, vertex_id end) -> auto&
            {
                from_pivots[v].gather(begin, end,
                    [lanes = column(v)[strip].lanes](std::size_t k) {
                        return std::tuple(
                            vertex_id(k), lanes[k], lanes[k] < no_path<Lane>);
                    });
                return from_pivots[v];
            };
            buffer<block> pivots = strip_of(first, count, strip);
            for (vertex_id k = 0; k != count; ++k)
                for (vertex_id v = 0; v != count; ++v)
                    if (block& own = column(first + v)[strip];
                        gather(first + v, k, k + 1).size() != 0)
                    {
                        from_pivots[first + v].relax(own, own, pivots.data());
                        pivots[v] = own;
                    }
            // Then from the pivots to all, and from all by way of the pivots.
            for (vertex_id v = 0; v != m_size; ++v)
            {
                gather(v, 0, count)
                    .relax(column(v)[strip], column(v)[strip], pivots.data());
                gather(v, 0, count);
            }
            workers.run(strips,
                [&](std::size_t other)
                {
                    const buffer<block> to_pivots
                        = strip_of(first, count, other);
                    for (vertex_id v = 0; v != m_size && other != strip; ++v)
                    {
                        if (v + 4 < m_size)
                            detail::prefetch_bytes(
                                column(v + 4) + other, sizeof(block));
                        if (from_pivots[v].size() != 0)
                            from_pivots[v].relax(column(v)[other],
                                column(v)[other], to_pivots.data());
                    }
                });
        }
    }

private:
    block* column(vertex_id to) const
    {
        return m_blocks.data() + std::size_t(to) * m_stride;
    }

    // One block from each of some columns, side by side.
    buffer<block> strip_of(
        vertex_id first, vertex_id count, std::size_t at) const
    {
        buffer<block> blocks(count);
        for (vertex_id k = 0; k != count; ++k)
            blocks[k] = column(first + k)[at];
        return blocks;
    }

    vertex_id m_size;
    vertex_id m_stride;
    buffer<block> m_blocks;
};

} // namespace boost::label_correcting::detail

#endif
