// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_LABEL_CORRECTING_DETAIL_ZDO_BITS_HPP
#define BOOST_GRAPH_LABEL_CORRECTING_DETAIL_ZDO_BITS_HPP

// ZDO-Bits: ZDO with one bit per arc, kept at both of its ends. An arc is a
// candidate unless it is known not to be relaxable, and tests and scans check
// only the candidates.

#include <boost/graph/label_correcting/detail/solvers/zdo.hpp>
#include <boost/graph/label_correcting/detail/support/row_bits.hpp>

namespace boost::label_correcting::detail
{

template <class Labeling>
class candidate_bits
{
    using arcs_type = typename Labeling::arcs_type;
    using weight_type = typename arcs_type::weight_type;

public:
    explicit candidate_bits(Labeling& labels)
        : m_labels(labels), m_arcs(labels.arcs().arc_count()),
          m_way_back(labels.arcs().arc_count()), m_ruled_out(labels.size()),
          m_in_bits(labels.size()), m_inactive(labels.size())
    {
        stored_arc* next = m_arcs.data();
        const auto& rows = labels.arcs().in_order(true);
        for (vertex_id u = 0; u < labels.size(); ++u)
        {
            const stored_arc* const first = next;
            detail::for_each_arc(rows, u,
                [&](const auto& arc) BOOST_GRAPH_ZDO_INLINED {
                    *next++ = {arc.head, m_in_bits.add_places(arc.head, 1),
                        arc.weight};
                });
            m_ruled_out.add_places(u, std::size_t(next - first));
        }
        m_ruled_out.lay_out(true);
        m_in_bits.lay_out(false);
        if constexpr (Labeling::is_watched && is_bidirectional<arcs_type>)
            rank_in_graph_order();
    }

    template <class Tree>
    BOOST_FORCEINLINE void prefetch(
        const fifo_queue& queue, const Tree& tree) const
    {
        if (!detail::prefetch_upcoming(queue, *this, m_labels, tree)
            || m_labels.size() < fewest_uncached)
            return;
        // A scan lowers the heads of its candidates, and checks their arcs at
        // once.
        for_first_candidates(queue.peek(4),
            [&](vertex_id v) BOOST_GRAPH_ZDO_INLINED
            {
                prefetch_vertex(v);
                m_labels.prefetch_vertex(v);
                m_labels.prefetch_parent(v);
                tree.prefetch_vertex(v);
            });
        for_first_candidates(queue.peek(2),
            [&](vertex_id v) BOOST_GRAPH_ZDO_INLINED { prefetch_row(v); });
    }
    BOOST_FORCEINLINE void prefetch_vertex(vertex_id v) const
    {
        m_ruled_out.prefetch_vertex(v);
        m_in_bits.prefetch_vertex(v);
    }
    BOOST_FORCEINLINE void prefetch_row(vertex_id v) const
    {
        detail::prefetch(m_arcs.data() + m_ruled_out.first(v));
    }

    void add_root(vertex_id v)
    {
        m_ruled_out.any_of(v,
            [&](arc_slot slot) { return m_ruled_out.erase(v, slot), false; });
    }

    // Finds the arcs that the new label of u makes relaxable.
    // Being inactive is a flag beside the queue, not a state in place of
    // "outside", so it never keeps a vertex from being queued.
    template <class Listener>
    BOOST_FORCEINLINE void relabeled(vertex_id u, const Listener& listener)
    {
        m_inactive.erase(u);
        m_ruled_out.any_of(u,
            [&, row = row_of(u)](arc_slot slot) BOOST_GRAPH_ZDO_INLINED
            {
                m_labels.announce(on_probe_edge(), {u, slot});
                const vertex_id v = row[slot].head;
                const relaxation_result result = m_labels.template check_arc<
                    Labeling::arithmetic_type::absorbs>(u, row[slot].weight, v);
                if (improves(result))
                {
                    m_way_back[m_in_bits.first(v) + row[slot].rank] = {u, slot};
                    m_in_bits.insert(v, row[slot].rank);
                    m_ruled_out.erase(u, slot);
                    m_inactive.insert(v);
                }
                else if (result == relaxation_result::overflow)
                    m_labels.note_overflow();
                // The scan may have to attach v again.
                else if (result == relaxation_result::tie
                    && listener.is_detached(v))
                    m_ruled_out.erase(u, slot);
                return false;
            });
    }

    BOOST_FORCEINLINE bool has_relaxable_in_arc(vertex_id v)
    {
        return m_inactive.contains(v)
            || m_in_bits.any_of(v,
                [&](arc_slot rank) BOOST_GRAPH_ZDO_INLINED
                {
                    const arc_place place
                        = m_way_back[m_in_bits.first(v) + rank];
                    const stored_arc& arc = row_of(place.tail)[place.slot];
                    m_labels.announce(on_probe_edge(), place);
                    if (m_labels.would_improve(place.tail, arc.weight, v))
                        return true;
                    rule_out(place, arc);
                    return false;
                });
    }

    candidate_bits& out_arcs() { return *this; }

    // For the scan: the candidates, each of which it rules out. Reading all of
    // a hub's words costs less than its last relabeling did, unless most of its
    // arcs are candidates.
    template <class Test>
    BOOST_FORCEINLINE bool any_arc(vertex_id u, Test test)
    {
        return m_ruled_out.any_absent(u,
            [&, row = row_of(u)](arc_slot slot) BOOST_GRAPH_ZDO_INLINED
            {
                const stored_arc& arc = row[slot];
                rule_out({u, slot}, arc);
                return test(
                    arc_view<weight_type>{{u, slot}, arc.head, arc.weight});
            });
    }

private:
    struct stored_arc
    {
        vertex_id head;
        // Its place among the arcs into its head.
        arc_slot rank;
        weight_type weight;
    };

    // Fewer vertices stay in the cache, where prefetching only costs.
    static constexpr vertex_id fewest_uncached = 1U << 17U;

    template <class Visit>
    BOOST_FORCEINLINE void for_first_candidates(vertex_id u, Visit visit) const
    {
        m_ruled_out.any_absent(u,
            [&](arc_slot slot) BOOST_GRAPH_ZDO_INLINED
            { return visit(row_of(u)[slot].head), slot >= 8; });
    }

    stored_arc* row_of(vertex_id u) const
    {
        return m_arcs.data() + m_ruled_out.first(u);
    }

    BOOST_FORCEINLINE void rule_out(arc_place place, const stored_arc& arc)
    {
        m_ruled_out.insert(place.tail, place.slot);
        m_in_bits.erase(arc.head, arc.rank);
    }

    // The order of the arcs into a vertex decides nothing, so it is the graph's
    // own only if a visitor might count on that. This matches the in-edges to
    // an index by their tails. Parallel arcs keep their order.
    void rank_in_graph_order()
    {
        const indexed_in_arcs<arcs_type> index(m_labels.arcs());
        const auto& own = m_labels.arcs().reversed();
        std::vector<arc_id> next_from(m_labels.size());
        std::vector<arc_id> ordered;
        for (vertex_id v = 0; v < m_labels.size(); ++v)
        {
            for (arc_id a = index.first(v + 1); a-- != index.first(v);)
                next_from[index.head(a)] = a;
            ordered.clear();
            detail::for_each_arc(own, v,
                [&](const auto& arc)
                {
                    const arc_id a = next_from[arc.head]++;
                    if (a - index.first(v) < index.degree(v)
                        && index.head(a) == arc.head)
                        ordered.push_back(a);
                });
            // A graph may list an undirected loop once here and twice there.
            if (ordered.size() == index.degree(v))
                for (arc_slot rank = 0; rank != ordered.size(); ++rank)
                    row_of(index.head(
                        ordered[rank]))[index.origins()[ordered[rank]]]
                        .rank
                        = rank;
        }
    }

    Labeling& m_labels;
    buffer<stored_arc> m_arcs;
    // By head and rank. Most arcs are never candidates, and so never need it.
    buffer<arc_place> m_way_back;
    row_bits m_ruled_out;
    row_bits m_in_bits;
    vertex_set m_inactive;
};

using zdo_bits = zdo_algorithm<candidate_bits>;

} // namespace boost::label_correcting::detail

#endif
