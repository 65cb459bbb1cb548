// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_LABEL_CORRECTING_DETAIL_FRONTIER_ROUNDS_HPP
#define BOOST_GRAPH_LABEL_CORRECTING_DETAIL_FRONTIER_ROUNDS_HPP

// Scans the frontier round by round, with no tree to keep.

#include <boost/graph/label_correcting/detail/engine/prefetching.hpp>
#include <boost/graph/label_correcting/detail/solvers/adaptive/frontier.hpp>
#include <boost/graph/label_correcting/detail/solvers/adaptive/progress.hpp>

#include <array>
#include <utility>

namespace boost::label_correcting::detail
{

template <class Labeling>
class frontier_rounds
{
public:
    frontier_rounds(Labeling& labels, bool goes_by_label)
        : m_labels(labels), m_arcs(labels.arcs()), m_pending(labels.pending()),
          m_frontier(labels, goes_by_label), m_round(labels.size())
    {
    }

    outcome run(std::size_t allowance)
    {
        // About what a front needs on a grid with lengths that vary widely.
        constexpr std::size_t scans_per_new_vertex = 4;
        const std::size_t reward
            = scans_per_new_vertex * mean_scan_cost(m_arcs);
        credit left(allowance);
        for (std::size_t climbed_at = 0; m_frontier.size() != 0;)
        {
            if (left.is_spent())
                return outcome::gave_up;
            const std::size_t work = m_work;
            const std::size_t reached = m_frontier.newly_reached();
            m_frontier.take_round(m_round);
            if (scan_round())
                return outcome::found_cycle;
            // A cycle is met at most a quarter later than it could be.
            if (m_work - climbed_at > m_work / 4 + m_labels.size() / 64
                && climbs_to_cycle(
                    m_labels, m_work - std::exchange(climbed_at, m_work)))
                return outcome::found_cycle;
            left.spend(m_work - work);
            left.earn((m_frontier.newly_reached() - reached) * reward);
        }
        return outcome::finished;
    }

private:
    using arcs_type = typename Labeling::arcs_type;
    using arc_type = arc_view<typename arcs_type::weight_type>;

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
        typename arcs_type::weight_type weight;
    };

    // A row may add a whole batch to one that is nearly full.
    using batch = std::array<kept_arc, 2 * batch_size>;

    // A front may grow tenfold between two climbs. So at first every drop looks
    // for a short cycle, which later would only slow most runs.
    BOOST_FORCEINLINE listener make_listener()
    {
        return {
            {}, m_labels, m_frontier.open(), m_work < pass_cost(m_arcs) / 4};
    }

    // These four return true if a cycle has closed.
    BOOST_FORCEINLINE bool scan_round()
    {
        if constexpr (can_prefilter_arcs<Labeling>)
            if (m_round.size() >= fewest_batched)
                return scan_in_batches();
        return scan_one_by_one(m_round.begin(), m_round.end());
    }

    bool scan_one_by_one(const vertex_id* at, const vertex_id* last)
    {
        listener drops = make_listener();
        for (; at != last; ++at)
        {
            const vertex_id u = *at;
            const std::size_t degree = m_arcs.degree(u);
            m_pending.erase(u);
            m_work += degree + 1;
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
    BOOST_NOINLINE bool scan_in_batches()
    {
        batch kept;
        std::size_t count = 0;
        for (const vertex_id *at = m_round.begin(), *last = m_round.end();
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
            m_pending.erase(u);
            m_work += degree + 1;
            for_each_arc(m_arcs, u,
                [&, from = m_labels.distance(u)](const auto& arc)
                    BOOST_GRAPH_ZDO_INLINED
                {
                    kept[count] = {arc, arc.head, arc.weight};
                    count += std::size_t(Labeling::arithmetic_type::may_improve(
                        from, arc.weight, m_labels.label(arc.head)));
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
                && labels.relax(from, arc_type{place, head, weight}, drops))
                return true;
        }
        m_frontier.close(drops.lists);
        return false;
    }

    Labeling& m_labels;
    const arcs_type& m_arcs;
    vertex_set& m_pending;
    frontier<Labeling> m_frontier;
    vertex_list m_round;
    std::size_t m_work = 0;
};

} // namespace boost::label_correcting::detail

#endif
