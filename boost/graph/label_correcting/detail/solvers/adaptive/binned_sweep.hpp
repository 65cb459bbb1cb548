// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_LABEL_CORRECTING_DETAIL_BINNED_SWEEP_HPP
#define BOOST_GRAPH_LABEL_CORRECTING_DETAIL_BINNED_SWEEP_HPP

// Sweeps for a graph whose labels are far larger than the cache, by propagation
// blocking (Beamer, Asanovic and Patterson, 2017). A step reads the arcs of the
// pending vertices in order, and puts each candidate in the bin for its head's
// block of vertices. It then applies the bins, each with its labels in cache.
//
// Both halves can be shared. Each part of the sweep has its own vertices and
// its own bins, and each block is applied by one thread. So the result depends
// on the number of parts, but not on which thread runs when.

#include <boost/graph/label_correcting/detail/engine/prefetching.hpp>
#include <boost/graph/label_correcting/detail/solvers/adaptive/progress.hpp>
#include <boost/graph/label_correcting/detail/support/team.hpp>

#include <array>
#include <vector>

namespace boost::label_correcting::detail
{

struct bin_sizes
{
    // The labels and parents of a block should fit a core's own cache. A block
    // has at least the 64 vertices that share a word of the pending set.
    unsigned block_bits = 16;
    // More reuse the cache better, but keep the drops waiting for longer.
    std::size_t candidates_per_block = std::size_t(1) << 16U;
};

// Requires can_prefilter_arcs.
template <class Labeling>
class binned_sweep
{
    using numbers = typename Labeling::arithmetic_type;
    using value = typename Labeling::value;

public:
    binned_sweep(Labeling& labels, team& workers, bin_sizes sizes = {})
        : m_labels(labels), m_arcs(labels.arcs().expect_passes()),
          m_pending(labels.pending()), m_team(workers),
          m_block_bits(sizes.block_bits),
          m_tail_shift(63 - detail::last_set_bit(labels.size() | 1U)),
          m_blocks((std::size_t(labels.size()) >> m_block_bits) + 1),
          // Bins that lay a power of two apart would evict each other.
          m_capacity(sizes.candidates_per_block / workers.size() / 8 * 8 + 4),
          m_parts(workers.size()), m_least_drops(m_blocks)
    {
        const std::size_t words = labels.size() / 64 + 1;
        vertex_id start = 0;
        for (std::size_t i = 0; i != m_parts.size(); ++i)
        {
            part& own = m_parts[i];
            own.begin = own.cursor = start;
            own.end = start = vertex_id(
                (std::min<std::size_t>)(words * (i + 1) / m_parts.size() * 64,
                    labels.size()));
            own.candidates = buffer<binned_candidate>(
                m_blocks * m_capacity + candidates_ahead);
            own.bins = buffer<bin>(m_blocks);
        }
    }

    // Ends once no more than `fewest` vertices are pending. Gives up after
    // `allowance` checks in which their number has not halved. That is the sign
    // of a deep graph, where sweeps repeat too much.
    outcome run(std::size_t allowance, std::size_t fewest)
    {
        for (vertex_id v = 0; v < m_labels.size(); ++v)
            m_highest = (std::max)(m_highest, m_labels.label(v));

        bool has_cycle = false;
        bool has_given_up = false;
        std::size_t width = m_pending.count();
        for (credit left(allowance, width);
             width > fewest && !left.is_spent() && !has_cycle && !has_given_up;)
        {
            m_team.run(
                m_parts.size(), [&](std::size_t i) { fill(m_parts[i]); });
            m_team.run(m_blocks, [&](std::size_t block) { apply(block); });
            std::size_t work = 0;
            for (part& own : m_parts)
            {
                work += std::exchange(own.work, 0);
                has_given_up = has_given_up || own.has_given_up;
            }
            // No thread shares the climbs, and in a shallow graph they are
            // short.
            has_cycle = detail::climbs_to_cycle(m_labels, work / 64);
            left.spend(work);
            left.note_pending(width = m_pending.count());
        }
        for (const part& own : m_parts)
        {
            if (own.slot != 0)
                m_pending.insert(own.cursor);
            if (own.saw_overflow)
                m_labels.note_overflow();
        }
        for (std::size_t block = 0; block != m_blocks; ++block)
            m_labels.drops().include(m_least_drops[block]);
        if (has_cycle)
            return outcome::found_cycle;
        return width > fewest ? outcome::gave_up : outcome::completed_pass;
    }

private:
    struct binned_candidate
    {
        value label;
        // From the top: the tail, the slot, and the head's place in its block.
        std::uint64_t arc;
    };

    struct bin
    {
        binned_candidate* next;
        binned_candidate* end;
    };

    // On a cache line of its own.
    struct alignas(64) part
    {
        vertex_id begin = 0;
        vertex_id end = 0;
        // Where a full bin has stopped it. A slot of zero starts a new scan.
        vertex_id cursor = 0;
        arc_slot slot = 0;
        buffer<binned_candidate> candidates;
        buffer<bin> bins;
        std::size_t work = 0;
        bool saw_overflow = false;
        // It has met what only another strategy can deal with.
        bool has_given_up = false;
    };

    static constexpr std::size_t candidates_ahead = 8;

    binned_candidate* first_of(const part& own, std::size_t block) const
    {
        return own.candidates.data() + block * m_capacity;
    }

    // Until a bin is full, or once round the part's vertices.
    void fill(part& own)
    {
        for (std::size_t block = 0; block != m_blocks; ++block)
        {
            binned_candidate* const first = first_of(own, block);
            own.bins[block] = {first, first + m_capacity};
        }
        if (own.slot != 0
            && !file_row(own, own.cursor, std::exchange(own.slot, 0)))
            return;
        const vertex_id start = own.cursor;
        if (file_rows(own, start, own.end))
            file_rows(own, own.begin, start);
    }

    // These two return false if they had to stop.
    BOOST_NOINLINE bool file_rows(
        part& own, vertex_id from, const vertex_id end)
    {
        std::array<vertex_id, 512> batch;
        while (from != end)
        {
            vertex_id* last = batch.data();
            while (from != end && batch.data() + batch.size() - last >= 64)
            {
                const vertex_id base = from / 64 * 64;
                const vertex_id stop = end - base > 64 ? base + 64 : end;
                for (auto rest
                     = m_pending.word_of(std::exchange(from, stop), stop);
                     rest != 0; rest &= rest - 1)
                    *last++ = base + first_set_bit(rest);
            }
            for (const vertex_id* at = batch.data(); at != last; ++at)
            {
                detail::prefetch_upcoming(
                    upcoming_in_list{at, last}, m_arcs, m_labels);
                m_pending.erase(*at);
                if (!file_row(own, *at, 0))
                    return false;
            }
        }
        return true;
    }

    BOOST_FORCEINLINE bool file_row(part& own, vertex_id u, arc_slot slot)
    {
        const std::size_t degree = m_arcs.degree(u);
        if (BOOST_UNLIKELY(
                std::uint64_t(degree) >> (m_tail_shift - m_block_bits) != 0))
            return give_up_at(own, u);
        own.work += degree - slot + 1;
        const value from = m_labels.distance(u);
        const value highest = m_highest;
        const unsigned bits = m_block_bits;
        const std::uint64_t step = std::uint64_t(1) << bits;
        bin* const bins = own.bins.data();
        std::uint64_t next = (std::uint64_t(u) << m_tail_shift) + slot * step;
        return !m_arcs.any_arc(
            u,
            [&](const auto& arc) BOOST_GRAPH_ZDO_INLINED
            {
                const std::uint64_t place = std::exchange(next, next + step);
                value label{};
                const relaxation_result result
                    = m_labels.numbers().template check_arc<false>(
                        from, arc.weight, numbers::unreached(), label);
                if (BOOST_UNLIKELY(result != relaxation_result::better))
                {
                    own.saw_overflow = own.saw_overflow
                        || result == relaxation_result::overflow;
                    return result == relaxation_result::underflow
                        && !give_up_at(own, u);
                }
                bin& into = bins[arc.head >> bits];
                *into.next = {label, place + (arc.head & (step - 1))};
                // No branch: from all zeros, it is a toss-up.
                into.next += std::size_t(label < highest);
                detail::prefetch(into.next + candidates_ahead);
                if (BOOST_LIKELY(into.next != into.end))
                    return false;
                own.work -= degree - arc.slot - 1;
                own.cursor = u;
                own.slot = arc.slot + 1;
                return true;
            },
            slot);
    }

    bool give_up_at(part& own, vertex_id u)
    {
        m_pending.insert(u);
        own.has_given_up = true;
        return false;
    }

    // Whether a candidate wins cannot be predicted. So those that may are first
    // collected, without a branch.
    BOOST_NOINLINE void apply(std::size_t block)
    {
        const auto base = vertex_id(block << m_block_bits);
        const std::uint64_t head_mask = (std::uint64_t(1) << m_block_bits) - 1;
        const std::uint64_t slot_mask = (std::uint64_t(1) << m_tail_shift) - 1;
        const auto head = [&](const binned_candidate& filed)
        { return base + vertex_id(filed.arc & head_mask); };
        auto drops = m_least_drops[block];
        std::array<const binned_candidate*, 256> kept;
        // Memory delivers a block in order far sooner than line by line.
        if (std::size_t(
                m_parts[0].bins[block].next - first_of(m_parts[0], block))
            > m_capacity / 4)
            for (std::size_t v = base;
                 v < (std::min<std::size_t>)(m_labels.size(), base + head_mask);
                 v += 8)
            {
                m_labels.prefetch_vertex(vertex_id(v));
                m_labels.prefetch_parent(vertex_id(v));
            }
        for (const part& own : m_parts)
            for (const binned_candidate *at = first_of(own, block),
                                        *end = own.bins[block].next;
                 at != end;)
            {
                std::size_t count = 0;
                for (const binned_candidate* const stop
                     = at + (std::min)(std::size_t(end - at), kept.size());
                     at != stop; ++at)
                {
                    kept[count] = at;
                    count += std::size_t(at->label < m_labels.label(head(*at)));
                }
                for (std::size_t i = 0; i != count; ++i)
                    m_labels.prefetch_parent(head(*kept[i]));
                for (std::size_t i = 0; i != count; ++i)
                {
                    const binned_candidate filed = *kept[i];
                    const vertex_id v = head(filed);
                    if (BOOST_UNLIKELY(!(filed.label < m_labels.label(v))))
                        continue;
                    drops.note(m_labels.label(v), filed.label);
                    m_labels.set_label(v, filed.label,
                        {vertex_id(filed.arc >> m_tail_shift),
                            arc_slot((filed.arc & slot_mask) >> m_block_bits)});
                    m_pending.insert(v);
                }
            }
        m_least_drops[block] = drops;
    }

    Labeling& m_labels;
    rows_for_passes<typename Labeling::arcs_type> m_arcs;
    vertex_set& m_pending;
    team& m_team;
    unsigned m_block_bits;
    unsigned m_tail_shift;
    std::size_t m_blocks;
    std::size_t m_capacity;
    std::vector<part> m_parts;
    buffer<least_drop<numbers>> m_least_drops;
    // No candidate from here up can win.
    value m_highest = limits<value>::lowest();
};

} // namespace boost::label_correcting::detail

#endif
