// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_LABEL_CORRECTING_DETAIL_ARC_TABLE_HPP
#define BOOST_GRAPH_LABEL_CORRECTING_DETAIL_ARC_TABLE_HPP

// Arcs in arrays of our own. The type forgets the graph's, so that work on a
// table is compiled once for all graphs.

#include <boost/graph/label_correcting/detail/graph/arcs.hpp>
#include <boost/graph/label_correcting/detail/support/buffer.hpp>

#include <algorithm>

namespace boost::label_correcting::detail
{

inline constexpr std::true_type with_origins;
inline constexpr std::false_type without_origins;

template <class Weight>
class arc_table : public numbered_arcs<arc_table<Weight>>
{
public:
    using weight_type = Weight;

    arc_table() = default;

    // for_each_out_of(u, add) calls add(head, weight, origin) for each arc of
    // u. The capacity is only a guess. The origins are kept if they are wanted.
    template <bool KeepsOrigins, class ForEachOutOf>
    arc_table(vertex_id size, std::size_t capacity,
        std::bool_constant<KeepsOrigins>, ForEachOutOf for_each_out_of)
        : m_size(size), m_first(std::size_t(size) + 1)
    {
        auto store = reserve<KeepsOrigins>(0, capacity);
        arc_id count = m_first[0] = 0;
        const auto add = [&](const auto&... arc) BOOST_GRAPH_ZDO_INLINED
        {
            if (BOOST_UNLIKELY(count == capacity))
                store = reserve<KeepsOrigins>(count, capacity = 2 * count + 4);
            store(count++, arc...);
        };
        for (vertex_id u = 0; u < size; ++u)
        {
            for_each_out_of(u, add);
            narrow_count(count - m_first[u]);
            m_first[u + 1] = count;
        }
    }

    // The same from arcs in any order, by a stable counting sort.
    // count(degrees) adds each vertex's to an array of zeros. for_each(add)
    // calls add(tail, head, weight, origin) for each arc, which returns its id.
    template <bool KeepsOrigins, class Count, class ForEach>
    arc_table(vertex_id size, std::bool_constant<KeepsOrigins>, Count count,
        ForEach for_each)
        : m_size(size), m_first(std::size_t(size) + 2, 0)
    {
        arc_id* const next = m_first.data() + 1;
        count(next + 1);
        for (vertex_id u = 0; u < size; ++u)
            next[u + 1] = next[u] + narrow_count(next[u + 1]);
        for_each(
            [next, store = reserve<KeepsOrigins>(0, next[size])](
                vertex_id tail, const auto&... arc) BOOST_GRAPH_ZDO_INLINED
            {
                const arc_id a = next[tail]++;
                return store(a, arc...), a;
            });
    }

    vertex_id size() const { return m_size; }
    arc_id first(vertex_id u) const { return m_first[u]; }
    vertex_id head(arc_id a) const { return m_heads[a]; }
    const Weight& weight(arc_id a) const { return m_weights[a]; }
    const Weight& weight(vertex_id, arc_id a) const { return weight(a); }
    static arc_place edge(arc_place place) { return place; }

    const vertex_id* heads() const { return m_heads.data(); }
    // Each arc's slot where it was taken from, if those were kept.
    arc_slot* origins() const { return m_origins.data(); }

    // O(log n).
    arc_place place(arc_id a) const
    {
        const arc_id* const ends = m_first.data() + 1;
        const auto u
            = vertex_id(std::upper_bound(ends, ends + m_size, a) - ends);
        return {u, arc_slot(a - first(u))};
    }

    buffer<Weight>& weights() { return m_weights; }

    BOOST_FORCEINLINE void prefetch_vertex(vertex_id u) const
    {
        prefetch(&m_first[u]);
    }
    BOOST_FORCEINLINE void prefetch_row(vertex_id u) const
    {
        detail::prefetch(m_heads.data() + first(u));
        detail::prefetch(m_weights.data() + first(u));
    }

private:
    // Copies of the pointers, for a loop to keep in registers.
    template <bool KeepsOrigins>
    struct writer
    {
        vertex_id* heads;
        Weight* weights;
        arc_slot* origins;

        BOOST_FORCEINLINE void operator()(arc_id a, vertex_id head,
            const Weight& weight, [[maybe_unused]] arc_slot origin = 0) const
        {
            heads[a] = head;
            weights[a] = weight;
            if constexpr (KeepsOrigins)
                origins[a] = origin;
        }
    };

    template <bool KeepsOrigins>
    writer<KeepsOrigins> reserve(std::size_t used, std::size_t capacity)
    {
        m_heads.enlarge(used, capacity);
        m_weights.enlarge(used, capacity);
        if (KeepsOrigins)
            m_origins.enlarge(used, capacity);
        return {m_heads.data(), m_weights.data(), m_origins.data()};
    }

    vertex_id m_size = 0;
    buffer<arc_id> m_first;
    buffer<vertex_id> m_heads;
    buffer<Weight> m_weights;
    buffer<arc_slot> m_origins;
};

// Each arc keeps its slot. The count of arcs is only a guess.
template <class Arcs>
arc_table<typename Arcs::weight_type> copy_of(
    const Arcs& arcs, std::size_t count)
{
    const auto& rows = arcs.in_order(true);
    return {arcs.size(), count, without_origins,
        [&](vertex_id u, const auto& add) BOOST_GRAPH_ZDO_INLINED
        {
            detail::for_each_arc(rows, u,
                [&](const auto& arc) BOOST_GRAPH_ZDO_INLINED
                { add(arc.head, arc.weight); });
        }};
}

} // namespace boost::label_correcting::detail

#endif
