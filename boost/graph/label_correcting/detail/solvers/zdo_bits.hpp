// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_LABEL_CORRECTING_DETAIL_ZDO_BITS_HPP
#define BOOST_GRAPH_LABEL_CORRECTING_DETAIL_ZDO_BITS_HPP

// ZDO-Bits: ZDO with one bit per arc, kept at both of its ends. An arc is a
// candidate unless it is known not to be relaxable, and tests and scans check
// only the candidates.

#include <boost/graph/label_correcting/detail/graph/in_arc_places.hpp>
#include <boost/graph/label_correcting/detail/solvers/zdo.hpp>
#include <boost/graph/label_correcting/detail/support/layered_bit_set.hpp>

namespace boost::label_correcting::detail
{

template <class Labeling>
class candidate_bits
{
public:
    explicit candidate_bits(Labeling& labels)
        : m_labels(labels), m_arcs(labels.arcs()),
          m_places(m_arcs, std::bool_constant<Labeling::is_watched>()),
          m_ruled_out(arc_count(m_arcs), true),
          m_in_bits(arc_count(m_arcs), false), m_inactive(labels.size())
    {
    }

    BOOST_FORCEINLINE void prefetch_offset(vertex_id v) const
    {
        m_places.prefetch_offset(v);
    }
    BOOST_FORCEINLINE void prefetch_arcs(vertex_id v) const
    {
        m_places.prefetch_places(v);
    }

    // A scan lowers the heads of its candidate arcs, and checks their arcs at
    // once. Each stage needs what the one before it has fetched. Requires five
    // vertices in the queue.
    template <class Tree>
    BOOST_FORCEINLINE void prefetch_drops(
        const fifo_queue& queue, const Tree& tree) const
    {
        constexpr std::size_t fewest_uncached = 1U << 18U;
        if (arc_count(m_arcs) < fewest_uncached)
            return;
        for_first_candidates(queue.peek(4),
            [&](vertex_id v) BOOST_GRAPH_ZDO_INLINED
            {
                m_arcs.prefetch_offset(v);
                m_places.prefetch_offset(v);
                m_labels.prefetch_label(v);
                m_labels.prefetch_parent(v);
                tree.prefetch_state(v);
            });
        for_first_candidates(queue.peek(2),
            [&](vertex_id v) BOOST_GRAPH_ZDO_INLINED
            {
                m_arcs.prefetch_arcs(v);
                m_places.prefetch_places(v);
            });
        for_first_candidates(queue.peek(0),
            [&](vertex_id v) BOOST_GRAPH_ZDO_INLINED
            {
                for (arc_id a = m_arcs.first(v); a != prefetch_end(m_arcs, v);
                     ++a)
                {
                    m_labels.prefetch_label(m_arcs.head(a));
                    m_places.prefetch_offset(m_arcs.head(a));
                }
            });
    }

    void add_root(vertex_id v)
    {
        m_ruled_out.erase(m_arcs.first(v), m_arcs.first(v + 1));
    }

    // Finds the arcs that the new label of u makes relaxable.
    // Being inactive is a flag beside the queue, not a state in place of
    // "outside", so it never keeps a vertex from being queued.
    template <class Listener>
    BOOST_FORCEINLINE void relabeled(vertex_id u, const Listener& listener)
    {
        m_inactive.erase(u);
        m_ruled_out.any_of(m_arcs.first(u), m_arcs.first(u + 1),
            [&](arc_id a)
            {
                m_labels.announce(on_probe_edge(), u, a);
                const vertex_id v = m_arcs.head(a);
                const relaxation_result result
                    = m_labels.template check_arc<absorbs>(
                        u, m_arcs.weight(u, a), v);
                if (improves(result))
                {
                    const std::size_t at = m_places.of(a);
                    m_places.remember(at, u, a);
                    m_in_bits.insert(at);
                    m_ruled_out.erase(a);
                    m_inactive.insert(v);
                }
                else if (result == relaxation_result::overflow)
                    m_labels.note_overflow();
                else if (result == relaxation_result::tie
                    && listener.is_detached(v))
                    m_ruled_out.erase(a); // the scan may have to attach v again
                return false;
            });
    }

    BOOST_FORCEINLINE bool has_relaxable_in_arc(vertex_id v)
    {
        return m_inactive.contains(v)
            || m_in_bits.any_of(m_places.first(v), m_places.first(v + 1),
                [&](std::size_t at)
                {
                    const vertex_id u = m_places.tail(at);
                    const arc_id a = m_places.arc(at);
                    m_labels.announce(on_probe_edge(), u, a);
                    if (m_labels.would_improve(u, m_arcs.weight(u, a), v))
                        return true;
                    rule_out(a, at);
                    return false;
                });
    }

    // Reading all of a hub's words costs less than its last relabeling did,
    // unless most of its arcs are candidates.
    template <class Listener>
    BOOST_FORCEINLINE bool scan(vertex_id u, Listener& listener)
    {
        return m_labels.scan(u, listener,
            [&](arc_id from, arc_id end)
            {
                const arc_id a = m_ruled_out.next_absent(from, end);
                if (a != end)
                    rule_out(a, m_places.of(a));
                return a;
            });
    }

private:
    using arcs_type = typename Labeling::arcs_type;
    static constexpr bool absorbs = Labeling::arithmetic_type::absorbs;

    template <class Visit>
    BOOST_FORCEINLINE void for_first_candidates(vertex_id u, Visit visit) const
    {
        const arc_id end = prefetch_end(m_arcs, u);
        for (arc_id a = m_ruled_out.next_absent(m_arcs.first(u), end); a != end;
             a = m_ruled_out.next_absent(a + 1, end))
            visit(m_arcs.head(a));
    }

    BOOST_FORCEINLINE void rule_out(arc_id a, std::size_t place)
    {
        m_ruled_out.insert(a);
        m_in_bits.erase(place);
    }

    Labeling& m_labels;
    const arcs_type& m_arcs;
    in_arc_places<arcs_type> m_places;
    layered_bit_set m_ruled_out;
    layered_bit_set m_in_bits;
    vertex_set m_inactive;
};

using zdo_bits = zdo_algorithm<candidate_bits>;

} // namespace boost::label_correcting::detail

#endif
