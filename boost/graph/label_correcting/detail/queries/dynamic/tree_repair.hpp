// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_LABEL_CORRECTING_DETAIL_TREE_REPAIR_HPP
#define BOOST_GRAPH_LABEL_CORRECTING_DETAIL_TREE_REPAIR_HPP

// Mends the labels where weights have changed, after Frigioni,
// Marchetti-Spaccamela and Nanni (2003). The vertices that a rise has removed
// from the tree take their best labels from outside, and a fall relaxes one
// arc. The drops then spread, the largest first: the last distances are
// potentials, so most vertices need only one scan.
//
// Between runs, no label is below its parent's plus the weight, and only the
// arcs out of pending vertices can be relaxed, but for the changes noted here.

#include <boost/graph/label_correcting/detail/numbers/reduced_lengths.hpp>
#include <boost/graph/label_correcting/detail/queries/dynamic/subtree_removal.hpp>
#include <boost/graph/label_correcting/detail/support/vertex_heap.hpp>

namespace boost::label_correcting::detail
{

enum class repair_result
{
    finished,
    found_cycle,
    // Any solver can go on from the pending vertices.
    too_costly,
    labels_lost
};

// What one repair leaves for the next.
template <class Distance>
struct repair_memory : removal_memory
{
    explicit repair_memory(vertex_id size) : removal_memory(size) { }

    // For a solver that takes over, and may need the heap's memory.
    void clear()
    {
        forget_changes();

        heap = decltype(heap)();
        has_backlog = false;
        checks_to_undo = 0;
    }

    // Only work that cannot be undone leaves a cycle among the parents.
    bool is_forest() const { return checks_to_undo != 0; }

    void forget_changes()
    {
        risen.clear();
        fallen.clear();
    }

    std::vector<arc_place> fallen;

    vertex_heap<decltype(detail::drop_rank(Distance(), Distance()))> heap;
    // Whether there are pending vertices that the heap does not hold.
    bool has_backlog = false;
    vertex_id backlog_cursor = 0;
    // How many more may be undone. Zero once a run has kept a cycle.
    std::size_t checks_to_undo = 0;
};

// Lives for one step, and needs NumberedArcs. With no_vertex for the source,
// every vertex is one.
template <class Labeling>
class tree_repair
{
    using numbers = typename Labeling::arithmetic_type;
    using value = typename Labeling::value;

public:
    tree_repair(Labeling& labels, const in_arc_index& in_arcs,
        known_distances<numbers>& known, repair_memory<value>& memory,
        vertex_id source)
        : m_labels(labels), m_arcs(labels.arcs()), m_in(in_arcs),
          m_pending(labels.pending()), m_known(known), m_memory(memory),
          m_source(source)
    {
    }

    // Must precede the change. Leaves labels and parents as they are.
    void note_change(arc_place place, const value& weight)
    {
        const vertex_id u = place.tail;
        const arc_id a = m_arcs.id(place);
        const vertex_id v = m_arcs.head(a);
        const bool rises = m_arcs.weight(u, a) < weight;
        // A fall that upward rounding hides may still change the nearest sum.
        if ((rises || m_labels.numbers().is_cautious())
            && m_labels.hangs_from(v, place))
            m_memory.risen.insert(v);
        if (!rises && m_labels.is_reached(u)
            && m_labels.template check_arc<false>(u, weight, v)
                != relaxation_result::worse)
        {
            if (m_memory.fallen.size() < m_arcs.size() / 4 + 2)
                return m_memory.fallen.push_back(place);
            m_pending.insert(u);
            m_memory.has_backlog = true;
            m_memory.checks_to_undo = 0;
        }
    }

    // Gives up after about `budget` checks.
    repair_result run(std::size_t budget)
    {
        m_memory.heap.make_room(m_arcs.size());
        m_work = subtree_removal(
            m_labels, m_in, m_known, m_memory, m_source, m_memory.is_forest())
                     .run(budget / 3);
        // Each vertex that is removed will be visited twice more.
        if (m_work > budget / 3 || !relax_into_changes())
            return repair_result::labels_lost;
        return spread(budget);
    }

    // After a cycle has been read. One that is soon mended, as in a market, is
    // best undone, since all that hangs below it would have to be cut off.
    // Where cycles keep coming, as in cycle cancelling, the work is kept.
    void undo_or_keep()
    {
        if (m_work >= m_memory.checks_to_undo)
        {
            m_memory.checks_to_undo = 0;
            return m_memory.forget_changes();
        }
        m_memory.checks_to_undo -= m_work;
        m_memory.heap.clear();
        m_known.restore(m_labels);
    }

private:
    struct listener : null_listener
    {
        tree_repair& owner;
        bool is_drop = false;
        bool has_absorbed = false;

        // So that a child hears of a drop that rounding has absorbed.
        static constexpr bool detaches = true;
        static bool is_detached(vertex_id) { return true; }

        BOOST_FORCEINLINE void dropping(vertex_id v)
        {
            is_drop = true;
            owner.m_known.touch(owner.m_labels, v);
        }

        BOOST_FORCEINLINE bool labeled(vertex_id, vertex_id v)
        {
            if (std::exchange(is_drop, false))
                owner.enqueue(v);
            else
                has_absorbed = true;
            return false;
        }
    };

    BOOST_FORCEINLINE void enqueue(vertex_id v)
    {
        m_pending.insert(v);
        m_arcs.prefetch_vertex(v);
        m_memory.heap.push(v,
            detail::drop_rank(m_labels.distance(v),
                numbers::is_reached(m_known[v]) ? numbers::value_of(m_known[v])
                                                : value()));
    }

    // False if a label falls below the type's range.
    bool relax_into_changes()
    {
        listener drops{{}, *this};
        const auto fits = [&](arc_place place) BOOST_GRAPH_ZDO_INLINED
        {
            // A pending vertex relaxes its arcs when it is scanned.
            const vertex_id u = place.tail;
            return !m_labels.is_reached(u) || m_pending.contains(u)
                || !detail::read_arc(m_arcs, place,
                    [&](const auto& arc) BOOST_GRAPH_ZDO_INLINED {
                        return m_labels.relax(
                            value(m_labels.distance(u)), arc, drops);
                    });
        };
        for (const vertex_id v : m_memory.removed.list())
            for (arc_id a = m_in.first(v); a != m_in.first(v + 1); ++a)
                if (++m_work, !fits({m_in.head(a), m_in.origins()[a]}))
                    return false;
        for (const arc_place place : m_memory.fallen)
            if (++m_work, !fits(place))
                return false;
        return true;
    }

    // size() if none is left.
    vertex_id next_pending()
    {
        while (!m_memory.heap.empty())
            if (const vertex_id u = m_memory.heap.pop(); m_pending.contains(u))
                return u;
        if (!m_memory.has_backlog)
            return m_arcs.size();
        vertex_id& cursor = m_memory.backlog_cursor;
        cursor = m_pending.next(cursor);
        if (cursor == m_arcs.size())
            cursor = m_pending.next(0);
        m_memory.has_backlog = cursor != m_arcs.size();
        return cursor;
    }

    // Drops go on for ever below a negative cycle, so a climb whenever the work
    // has doubled meets it. That is before any scan of a hub.
    repair_result spread(std::size_t budget)
    {
        std::size_t climb_due = 0;
        for (std::size_t scanned = 0; m_work <= budget;)
        {
            const vertex_id u = next_pending();
            if (u == m_arcs.size())
                return repair_result::finished;
            const std::size_t cost = m_arcs.degree(u) + 1;
            scanned += cost;
            if (scanned > climb_due)
            {
                climb_due = 2 * scanned;
                if (std::size_t steps = scanned + 16; m_labels.note_cycle_at(
                        detail::cycle_above(m_labels, u, steps)))
                    return enqueue(u), repair_result::found_cycle;
            }
            m_work += cost;
            m_pending.erase(u);
            listener drops{{}, *this};
            if (m_labels.scan(u, drops, m_arcs))
                return repair_result::labels_lost;

            // The drops may have come to rest on a cycle.
            if (drops.has_absorbed)
            {
                std::size_t steps = budget;
                if (m_labels.note_cycle_at(
                        detail::cycle_above(m_labels, u, steps)))
                    return repair_result::found_cycle;
                m_work += budget - steps;
            }
        }
        return repair_result::too_costly;
    }

    Labeling& m_labels;
    const typename Labeling::arcs_type& m_arcs;
    const in_arc_index& m_in;
    vertex_set& m_pending;
    known_distances<numbers>& m_known;
    repair_memory<value>& m_memory;
    vertex_id m_source;
    std::size_t m_work = 0;
};

} // namespace boost::label_correcting::detail

#endif
