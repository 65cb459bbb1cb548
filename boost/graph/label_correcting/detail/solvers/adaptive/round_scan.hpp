// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_LABEL_CORRECTING_DETAIL_ROUND_SCAN_HPP
#define BOOST_GRAPH_LABEL_CORRECTING_DETAIL_ROUND_SCAN_HPP

// Scans one round of the frontier.

#include <boost/graph/label_correcting/detail/engine/parent_graph.hpp>
#include <boost/graph/label_correcting/detail/solvers/adaptive/frontier.hpp>

#include <array>
#include <utility>

namespace boost::label_correcting::detail
{

template <class Labeling>
class round_scan
{
public:
    round_scan(
        Labeling& labels, frontier<Labeling>& waiting, vertex_set& postponed)
        : m_labels(labels), m_arcs(labels.arcs()), m_pending(labels.pending()),
          m_postponed(postponed), m_frontier(waiting),
          m_hub_degree(64 * mean_scan_cost(m_arcs))
    {
        refund_hubs();
    }

    // With more, a hub that keeps dropping makes all below it drop as often.
    void refund_hubs() { m_hub_checks = pass_cost(m_arcs) / 16 + 1; }

    std::size_t work() const { return m_work; }

    // True if a cycle has closed.
    BOOST_FORCEINLINE bool run(const vertex_list& round)
    {
        if (defers_any(m_arcs))
            for (const vertex_id u : round)
                count_visit(m_arcs, u);
        if constexpr (Labeling::can_prefilter_arcs)
            if (!defers_any(m_arcs) && round.size() >= fewest_batched)
                return scan_in_batches(round);
        return scan_one_by_one(round.begin(), round.end());
    }

private:
    using arcs_type = typename Labeling::arcs_type;
    using weight_type = typename arcs_type::weight_type;

    // Enough to overlap their cache misses. In a larger batch, more of the
    // labels that were read have dropped by its end.
    static constexpr std::size_t batch_size = 128;
    // Fewer vertices have too few misses to overlap.
    static constexpr std::size_t fewest_batched = 8;

    // Lives in registers for the length of a batch.
    struct listener
    {
        Labeling& labels;
        typename frontier<Labeling>::appender lists;
        bool seeks_cycles;
        bool is_new = false;

        BOOST_FORCEINLINE void dropping(vertex_id v)
        {
            is_new = !labels.is_reached(v);
            lists.add(v, is_new, labels.pending().contains(v));
            labels.pending().insert(v);
        }

        BOOST_FORCEINLINE bool labeled(vertex_id u, vertex_id v) const
        {
            return seeks_cycles && !is_new
                && is_on_short_cycle(labels, u, v, short_cycle);
        }
    };

    // Each arc as its tail and, in the low half, its slot. A row may add a
    // whole batch to one that is nearly full.
    using batch = std::array<std::uint64_t, 2 * batch_size>;

    BOOST_FORCEINLINE listener make_listener()
    {
        // A front may grow tenfold between two reviews. So at first every drop
        // looks for a short cycle, which later would only slow most runs.
        return {m_labels, m_frontier.open(), m_work < pass_cost(m_arcs) / 4};
    }

    BOOST_FORCEINLINE void begin_scan(vertex_id u, std::size_t degree)
    {
        m_pending.erase(u);
        m_postponed.erase(u);
        m_work += degree + 1;
    }

    // A hub at the end of a long chain would be scanned once for each link.
    bool postpones_hub(vertex_id u, std::size_t degree)
    {
        if (m_hub_checks != 0)
        {
            m_hub_checks -= (std::min)(degree, m_hub_checks);
            return false;
        }
        m_pending.erase(u);
        m_postponed.insert(u);
        return true;
    }

    bool scan_one_by_one(const vertex_id* at, const vertex_id* last)
    {
        const bool is_copied = !defers_any(m_arcs);
        listener drops = make_listener();
        for (; at != last; ++at)
        {
            const vertex_id u = *at;
            const std::size_t degree = degree_of(m_arcs, u);
            if (BOOST_UNLIKELY(degree > m_hub_degree)
                && postpones_hub(u, degree))
                continue;
            begin_scan(u, degree);
            // On a thin front, nothing else hides the next vertex's cache miss.
            if (is_copied && degree <= fewest_batched)
                for (arc_id a = m_arcs.first(u); a != m_arcs.first(u + 1); ++a)
                    m_arcs.prefetch_offset(m_arcs.head(a));
            if (m_labels.scan_without_copying(u, drops))
                return true;
        }
        m_frontier.close(drops.lists);
        return false;
    }

    // Whether an arc improves its head cannot be predicted. So the arcs that
    // may are first collected, without a branch, and then relaxed together.
    BOOST_NOINLINE bool scan_in_batches(const vertex_list& round)
    {
        batch kept;
        std::size_t count = 0;
        for (const vertex_id *at = round.begin(), *last = round.end();
             at != last; ++at)
        {
            if (prefetch_rows_ahead(m_arcs, at, last))
                m_labels.prefetch_label(at[2 * rows_ahead]);
            const vertex_id u = *at;
            arc_id a = m_arcs.first(u);
            const arc_id end = m_arcs.first(u + 1);
            if (BOOST_UNLIKELY(end - a > batch_size))
            {
                if (scan_one_by_one(at, at + 1))
                    return true;
                continue;
            }
            begin_scan(u, end - a);
            const auto from = m_labels.distance(u);
            for (auto arc = std::uint64_t(u) << 32U; a != end; ++a)
            {
                kept[count] = arc++;
                count += std::size_t(m_labels.may_improve(
                    from, m_arcs.weight(u, a), m_arcs.head(a)));
            }
            if (count >= batch_size && relax(kept, std::exchange(count, 0)))
                return true;
        }
        return relax(kept, count);
    }

    BOOST_NOINLINE bool relax(const batch& kept, std::size_t count)
    {
        // Read first, so that the loop that stores need not know the graph.
        std::array<vertex_id, 2 * batch_size> heads;
        std::array<weight_type, 2 * batch_size> weights;
        for (std::size_t i = 0; i != count; ++i)
        {
            const auto u = vertex_id(kept[i] >> 32U);
            const arc_id a = m_arcs.first(u) + arc_slot(kept[i]);
            heads[i] = m_arcs.head(a);
            weights[i] = m_arcs.weight(u, a);
            m_labels.prefetch_parent(heads[i]);
        }
        Labeling& labels = m_labels;
        listener drops = make_listener();
        for (std::size_t i = 0; i != count; ++i)
        {
            // A tail that has dropped since will be scanned again.
            const auto u = vertex_id(kept[i] >> 32U);
            const auto from = labels.distance(u);
            if (!labels.pending().contains(u)
                && labels.relax(u, from,
                    labels.arcs().first(u) + arc_slot(kept[i]), heads[i],
                    weights[i], drops))
                return true;
        }
        m_frontier.close(drops.lists);
        return false;
    }

    Labeling& m_labels;
    const arcs_type& m_arcs;
    vertex_set& m_pending;
    vertex_set& m_postponed;
    frontier<Labeling>& m_frontier;
    std::size_t m_hub_degree;
    std::size_t m_hub_checks = 0;
    std::size_t m_work = 0;
};

} // namespace boost::label_correcting::detail

#endif
