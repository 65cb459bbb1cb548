// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_LABEL_CORRECTING_DETAIL_IN_ARCS_HPP
#define BOOST_GRAPH_LABEL_CORRECTING_DETAIL_IN_ARCS_HPP

// The arcs into each vertex, which ZDO tests before it scans.

#include <boost/graph/label_correcting/detail/graph/arcs.hpp>
#include <boost/graph/label_correcting/detail/support/buffer.hpp>
#include <boost/graph/label_correcting/visitors.hpp>

#include <vector>

namespace boost::label_correcting::detail
{

// An index built from the out-arcs, in the graph's in-edge order if it has one.
template <class Arcs>
class indexed_in_arcs
{
public:
    struct in_arc
    {
        vertex_id tail;
        arc_slot slot;
        typename Arcs::weight_type weight;
    };

    explicit indexed_in_arcs(const Arcs& arcs)
        : m_arcs(arcs), m_first(std::size_t(arcs.size()) + 2),
          m_in(arc_count(arcs))
    {
        // A counting sort by head; m_first[v + 1] is the cursor of v.
        for (arc_id a = 0, end = arc_count(arcs); a != end; ++a)
            ++m_first[std::size_t(arcs.head(a)) + 2];
        for (std::size_t v = 1; v < m_first.size(); ++v)
            m_first[v] = m_first[v - 1] + narrow_count(m_first[v]);
        for (vertex_id u = 0; u < arcs.size(); ++u)
        {
            arc_slot slot = 0;
            for_each_arc(arcs, u,
                [&](arc_id a) {
                    m_in[m_first[arcs.head(a) + 1]++]
                        = {u, slot++, arcs.weight(u, a)};
                });
        }
        if constexpr (lists_in_edges<typename Arcs::graph_type>)
            follow_graph_order();
    }

    // The arcs into v are at [first(v), first(v + 1)).
    std::size_t first(vertex_id v) const { return m_first[v]; }
    const in_arc& operator[](std::size_t at) const { return m_in[at]; }
    arc_id arc_of(const in_arc& in) const
    {
        return m_arcs.first(in.tail) + in.slot;
    }

    template <class Labeling>
    bool is_relaxable(Labeling& labels, std::size_t at, vertex_id v) const
    {
        const in_arc& in = m_in[at];
        labels.events().on_edge(
            on_probe_edge(), [&] { return m_arcs.edge(in.tail, arc_of(in)); });
        return labels.would_improve(in.tail, in.weight, v);
    }

    template <class Labeling>
    bool has_relaxable(Labeling& labels, vertex_id v) const
    {
        for (std::size_t at = first(v), end = first(v + 1); at != end; ++at)
            if (is_relaxable(labels, at, v))
                return true;
        return false;
    }

    BOOST_FORCEINLINE void prefetch_offset(vertex_id v) const
    {
        prefetch(&m_first[v]);
    }
    BOOST_FORCEINLINE void prefetch_arcs(vertex_id v) const
    {
        if (first(v) != first(v + 1))
            prefetch(&m_in[first(v)]);
    }

private:
    // Matches in-edges to arcs by tail. Parallel arcs keep their order.
    void follow_graph_order()
    {
        const auto& g = m_arcs.graph();
        const auto& numbering = m_arcs.numbering();
        std::vector<arc_slot> next_from(m_arcs.size());
        std::vector<in_arc> ordered;
        for (vertex_id v = 0; v < m_arcs.size(); ++v)
        {
            const std::size_t begin = first(v);
            const std::size_t count = first(v + 1) - begin;
            for (auto i = static_cast<arc_slot>(count); i-- > 0;)
                next_from[m_in[begin + i].tail] = i;
            ordered.clear();
            for_each_in(in_edges(numbering.descriptor(v), g),
                [&](const auto& e)
                {
                    const vertex_id tail = numbering.id(source(e, g));
                    const arc_slot i = next_from[tail]++;
                    if (i < count && m_in[begin + i].tail == tail)
                        ordered.push_back(m_in[begin + i]);
                });
            // A graph may list an undirected loop once here and twice there.
            if (ordered.size() == count)
                for (std::size_t i = 0; i < count; ++i)
                    m_in[begin + i] = std::move(ordered[i]);
        }
    }

    const Arcs& m_arcs;
    std::vector<std::size_t> m_first;
    buffer<in_arc> m_in;
};

// The in-edges of a bidirectional compressed_sparse_row_graph, in place.
template <class Arcs>
class csr_in_arcs
{
public:
    explicit csr_in_arcs(const Arcs& arcs) : m_arcs(arcs) { }

    template <class Labeling>
    bool has_relaxable(Labeling& labels, vertex_id v) const
    {
        const auto& g = m_arcs.graph();
        const auto& numbering = m_arcs.numbering();
        for (auto [in, end] = in_edges(numbering.descriptor(v), g); in != end;
             ++in)
        {
            const auto e = *in;
            labels.events().on_edge(on_probe_edge(), [&] { return e; });
            if (labels.would_improve(
                    numbering.id(source(e, g)), m_arcs.weight(e), v))
                return true;
        }
        return false;
    }

    BOOST_FORCEINLINE void prefetch_offset([[maybe_unused]] vertex_id v) const
    {
        if constexpr (can_prefetch)
            prefetch(&m_arcs.graph().m_backward.m_rowstart[v]);
    }
    BOOST_FORCEINLINE void prefetch_arcs([[maybe_unused]] vertex_id v) const
    {
        if constexpr (can_prefetch)
        {
            const auto& rows = m_arcs.graph().m_backward;
            prefetch(rows.m_column.data() + rows.m_rowstart[v]);
            prefetch(rows.m_edge_properties.data() + rows.m_rowstart[v]);
        }
    }

private:
    // Boost keeps these members to itself, and may drop them.
    template <class G>
    using backward_rows
        = std::void_t<decltype(std::declval<G>().m_backward.m_rowstart[0]),
            decltype(std::declval<G>().m_backward.m_column.data()),
            decltype(std::declval<G>().m_backward.m_edge_properties.data())>;
    static constexpr bool can_prefetch
        = is_detected<backward_rows, typename Arcs::graph_type>;

    const Arcs& m_arcs;
};

template <class Arcs>
using in_arcs_for = std::conditional_t<Arcs::is_in_place
        && lists_in_edges<typename Arcs::graph_type>,
    csr_in_arcs<Arcs>, indexed_in_arcs<Arcs>>;

} // namespace boost::label_correcting::detail

#endif
