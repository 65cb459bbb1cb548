// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_LABEL_CORRECTING_DETAIL_ROUND_SCAN_HPP
#define BOOST_GRAPH_LABEL_CORRECTING_DETAIL_ROUND_SCAN_HPP

// Scans one round of the frontier.

#include <boost/graph/label_correcting/detail/engine/prefetching.hpp>
#include <boost/graph/label_correcting/detail/solvers/adaptive/frontier.hpp>
#include <boost/graph/label_correcting/detail/solvers/adaptive/shared_rules.hpp>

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
        if constexpr (can_prefilter_arcs<Labeling>)
            if (round.size() >= fewest_batched)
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
    struct listener : null_listener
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
                && is_ancestor(labels, v, u, short_cycle);
        }
    };

    struct kept_arc
    {
        arc_place place;
        vertex_id head;
        weight_type weight;
    };

    // A row may add a whole batch to one that is nearly full.
    using batch = std::array<kept_arc, 2 * batch_size>;

    BOOST_FORCEINLINE listener make_listener()
    {
        // A front may grow tenfold between two reviews. So at first every drop
        // looks for a short cycle, which later would only slow most runs.
        return {
            {}, m_labels, m_frontier.open(), m_work < pass_cost(m_arcs) / 4};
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
        listener drops = make_listener();
        for (; at != last; ++at)
        {
            const vertex_id u = *at;
            const std::size_t degree = m_arcs.degree(u);
            if (BOOST_UNLIKELY(degree > m_hub_degree)
                && postpones_hub(u, degree))
                continue;
            begin_scan(u, degree);
            // On a thin front, nothing else hides the next vertex's cache miss.
            if (degree <= fewest_batched)
                for_each_arc(m_arcs, u,
                    [&](const auto& arc) BOOST_GRAPH_ZDO_INLINED
                    { m_arcs.prefetch_vertex(arc.head); });
            if (m_labels.scan(u, drops))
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
            prefetch_upcoming(upcoming_in_list{at, last}, m_arcs, m_labels);
            const vertex_id u = *at;
            const std::size_t degree = m_arcs.degree(u);
            if (BOOST_UNLIKELY(degree > batch_size))
            {
                if (scan_one_by_one(at, at + 1))
                    return true;
                continue;
            }
            begin_scan(u, degree);
            for_each_arc(m_arcs, u,
                [&, from = m_labels.distance(u)](const auto& arc)
                    BOOST_GRAPH_ZDO_INLINED
                {
                    kept[count] = {arc, arc.head, arc.weight};
                    count += std::size_t(may_improve(m_labels, from, arc));
                });
            if (count >= batch_size && relax(kept, std::exchange(count, 0)))
                return true;
        }
        return relax(kept, count);
    }

    BOOST_NOINLINE bool relax(const batch& kept, std::size_t count)
    {
        for (std::size_t i = 0; i != count; ++i)
            m_labels.prefetch_parent(kept[i].head);
        Labeling& labels = m_labels;
        listener drops = make_listener();
        for (std::size_t i = 0; i != count; ++i)
        {
            // A tail that has dropped since will be scanned again.
            const auto [place, head, weight] = kept[i];
            const auto from = labels.distance(place.tail);
            if (!labels.pending().contains(place.tail)
                && labels.relax(
                    from, arc_view<weight_type>{place, head, weight}, drops))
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
