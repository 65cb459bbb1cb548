// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_LABEL_CORRECTING_DETAIL_ZDO_BITS_HPP
#define BOOST_GRAPH_LABEL_CORRECTING_DETAIL_ZDO_BITS_HPP

// ZDO-Bits: ZDO with one bit per arc, kept at both of its ends. A clear bit
// proves that the arc is not relaxable, so neither end checks it.

#include <boost/graph/label_correcting/detail/solvers/zdo.hpp>

namespace boost::label_correcting::detail
{

template <class Labeling>
class candidate_bits
{
public:
    explicit candidate_bits(Labeling& labels)
        : m_labels(labels), m_arcs(labels.arcs()), m_in(m_arcs),
          m_in_slot(arc_count(m_arcs)), m_out_bits(arc_count(m_arcs)),
          m_in_bits(arc_count(m_arcs)), m_inactive(labels.size())
    {
        for (vertex_id v = 0; v < labels.size(); ++v)
            for (std::size_t at = m_in.first(v); at != m_in.first(v + 1); ++at)
                m_in_slot[m_in.arc_of(m_in[at])]
                    = static_cast<arc_slot>(at - m_in.first(v));
    }

    const auto& in_arcs() const { return m_in; }

    void add_root(vertex_id v)
    {
        for_each_arc(m_arcs, v, [&](arc_id a) { m_out_bits.insert(a); });
    }

    // Sets the bits of the arcs that the new label of u makes relaxable.
    // Being inactive is a flag beside the queue, not a state in place of
    // "outside", so it never keeps a vertex from being queued.
    template <class Listener>
    BOOST_FORCEINLINE void relabeled(vertex_id u, const Listener& listener)
    {
        m_inactive.erase(u);
        const arc_id end = m_arcs.first(u + 1);
        for (arc_id a = m_out_bits.next_absent(m_arcs.first(u), end); a != end;
             a = m_out_bits.next_absent(a + 1, end))
        {
            m_labels.announce(on_probe_edge(), u, a);
            const vertex_id v = m_arcs.head(a);
            const offer result
                = m_labels.template judge<absorbs>(u, m_arcs.weight(u, a), v);
            if (improves(result))
            {
                m_out_bits.insert(a);
                m_in_bits.insert(in_position(a));
                m_inactive.insert(v);
            }
            else if (result == offer::too_long)
                m_labels.note_too_long();
            else if (result == offer::tie && listener.is_detached(v))
                m_out_bits.insert(a); // the scan may have to attach v again
        }
    }

    BOOST_FORCEINLINE bool has_relaxable_in_arc(vertex_id v)
    {
        if (m_inactive.contains(v))
            return true;
        const std::size_t end = m_in.first(v + 1);
        for (std::size_t at = m_in_bits.next(m_in.first(v), end); at != end;
             at = m_in_bits.next(at + 1, end))
        {
            if (m_in.is_relaxable(m_labels, at, v))
                return true;
            m_in_bits.erase(at);
            m_out_bits.erase(m_in.arc_of(m_in[at]));
        }
        return false;
    }

    template <class Listener>
    BOOST_FORCEINLINE bool scan(vertex_id u, Listener& listener)
    {
        return m_labels.scan(u, listener,
            [&](arc_id from, arc_id end)
            {
                const arc_id a = m_out_bits.next(from, end);
                if (a != end)
                {
                    m_out_bits.erase(a);
                    m_in_bits.erase(in_position(a));
                }
                return a;
            });
    }

private:
    using arcs_type = typename Labeling::arcs_type;
    static constexpr bool absorbs = Labeling::arithmetic_type::absorbs;

    std::size_t in_position(arc_id a) const
    {
        return m_in.first(m_arcs.head(a)) + m_in_slot[a];
    }

    Labeling& m_labels;
    const arcs_type& m_arcs;
    indexed_in_arcs<arcs_type> m_in;
    buffer<arc_slot> m_in_slot;
    bit_set<std::size_t> m_out_bits;
    bit_set<std::size_t> m_in_bits;
    vertex_set m_inactive;
};

using zdo_bits = zdo_algorithm<candidate_bits>;

} // namespace boost::label_correcting::detail

#endif
