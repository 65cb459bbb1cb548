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
        Labeling& labels, frontier<Labeling>& waiting, vertex_set& deferred)
        : m_labels(labels), m_arcs(labels.arcs()), m_pending(labels.pending()),
          m_deferred(deferred), m_frontier(waiting),
          m_hub_degree(64 * mean_scan_cost(m_arcs))
    {
        refund_hubs();
    }

    // With more, a hub that keeps dropping makes all below it drop as often.
    void refund_hubs() { m_hub_checks = pass_cost(m_arcs) / 16 + 1; }

    std::size_t work() const { return m_work; }

    // Each drop then looks for a cycle of up to that many arcs.
    void look_for_cycles(unsigned most_arcs) { m_cycle_arcs = most_arcs; }

    // True if a cycle has closed.
    BOOST_FORCEINLINE bool run(const vertex_list& round)
    {
        if (defers_any(m_arcs))
            for (const vertex_id u : round)
                count_visit(m_arcs, u);
        const bool is_copied = !defers_any(m_arcs);
        if constexpr (Labeling::can_prefilter_arcs)
            if (is_copied && round.size() >= fewest_batched)
                return scan_in_batches(round);
        listener drops = make_listener();
        for (const vertex_id u : round)
        {
            if (!take(u, degree_of(m_arcs, u), m_work))
                continue;
            // On a thin front, nothing else hides the next vertex's cache miss.
            if (is_copied && degree_of(m_arcs, u) <= fewest_batched)
                for (arc_id a = m_arcs.first(u); a != m_arcs.first(u + 1); ++a)
                    m_arcs.prefetch_offset(m_arcs.head(a));
            if (m_labels.scan_without_copying(u, drops))
                return true;
        }
        m_frontier.close(drops.lists);
        return false;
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
        unsigned cycle_arcs;
        bool is_new = false;

        BOOST_FORCEINLINE void dropping(vertex_id v)
        {
            is_new = !labels.is_reached(v);
            lists.add(v, is_new, labels.pending().contains(v));
            labels.pending().insert(v);
        }

        BOOST_FORCEINLINE bool labeled(vertex_id u, vertex_id v) const
        {
            return cycle_arcs != 0 && !is_new
                && is_on_short_cycle(labels, u, v, cycle_arcs);
        }
    };

    // A row may add a whole batch to one that is nearly full.
    struct batch
    {
        std::array<vertex_id, 2 * batch_size> tails;
        std::array<arc_id, 2 * batch_size> arcs;
    };

    BOOST_FORCEINLINE listener make_listener()
    {
        return {m_labels, m_frontier.open(), m_cycle_arcs};
    }

    // False if u is deferred instead. A hub at the end of a long chain would
    // otherwise be scanned once for each link.
    BOOST_FORCEINLINE bool take(
        vertex_id u, std::size_t degree, std::size_t& work)
    {
        m_pending.erase(u);
        if (BOOST_UNLIKELY(degree > m_hub_degree))
        {
            if (m_hub_checks == 0)
            {
                m_deferred.insert(u);
                return false;
            }
            m_hub_checks -= (std::min)(degree, m_hub_checks);
        }
        m_deferred.erase(u);
        work += degree + 1;
        return true;
    }

    // Whether an arc improves its head cannot be predicted. So the arcs that
    // may are first collected, without a branch, and then relaxed together.
    BOOST_NOINLINE bool scan_in_batches(const vertex_list& round)
    {
        batch kept;
        std::size_t count = 0;
        std::size_t work = 0;
        for (const vertex_id *at = round.begin(), *last = round.end();
             at != last; ++at)
        {
            constexpr std::ptrdiff_t ahead = 8;
            if (last - at > 2 * ahead)
            {
                m_arcs.prefetch_offset(at[2 * ahead]);
                m_labels.prefetch_label(at[2 * ahead]);
                m_arcs.prefetch_arcs(at[ahead]);
            }
            const vertex_id u = *at;
            arc_id a = m_arcs.first(u);
            const arc_id end = m_arcs.first(u + 1);
            if (!take(u, end - a, work))
                continue;
            const auto from = m_labels.distance(u);
            while (a != end)
            {
                for (const arc_id stop = (std::min)(end, a + batch_size);
                     a != stop; ++a)
                {
                    kept.tails[count] = u;
                    kept.arcs[count] = a;
                    count += std::size_t(m_labels.may_matter(
                        from, m_arcs.weight(u, a), m_arcs.head(a)));
                }
                if (count >= batch_size && relax(kept, std::exchange(count, 0)))
                    return true;
            }
        }
        m_work += work;
        return relax(kept, count);
    }

    BOOST_NOINLINE bool relax(const batch& kept, std::size_t count)
    {
        // Read first, so that the loop that stores need not know the graph.
        std::array<vertex_id, 2 * batch_size> heads;
        std::array<weight_type, 2 * batch_size> weights;
        for (std::size_t i = 0; i != count; ++i)
        {
            heads[i] = m_arcs.head(kept.arcs[i]);
            weights[i] = m_arcs.weight(kept.tails[i], kept.arcs[i]);
            m_labels.prefetch_parent(heads[i]);
        }
        Labeling& labels = m_labels;
        listener drops = make_listener();
        for (std::size_t i = 0; i != count; ++i)
        {
            // A tail that has dropped since will be scanned again.
            const vertex_id u = kept.tails[i];
            const auto from = labels.distance(u);
            if (!labels.pending().contains(u)
                && labels.relax(
                    u, from, kept.arcs[i], heads[i], weights[i], drops))
                return true;
        }
        m_frontier.close(drops.lists);
        return false;
    }

    Labeling& m_labels;
    const arcs_type& m_arcs;
    vertex_set& m_pending;
    vertex_set& m_deferred;
    frontier<Labeling>& m_frontier;
    std::size_t m_hub_degree;
    std::size_t m_hub_checks = 0;
    std::size_t m_work = 0;
    unsigned m_cycle_arcs = 0;
};

} // namespace boost::label_correcting::detail

#endif
