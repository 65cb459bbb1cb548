// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_LABEL_CORRECTING_DETAIL_ARC_TABLE_HPP
#define BOOST_GRAPH_LABEL_CORRECTING_DETAIL_ARC_TABLE_HPP

// Some of a graph's arcs, copied, for work that passes over them many times.
// Its type forgets the graph's, so that work is compiled once for all graphs.

#include <boost/graph/label_correcting/detail/graph/in_arcs.hpp>
#include <boost/graph/label_correcting/detail/graph/strong_components.hpp>

#include <vector>

namespace boost::label_correcting::detail
{

template <class Weight>
class arc_table
{
public:
    using weight_type = Weight;
    static constexpr bool can_defer = false;

    // Takes the arcs that are not missing and for which keeps(tail, arc).
    template <class Arcs, class Keeps>
    arc_table(const Arcs& all, Keeps keeps)
        : m_size(all.size()), m_first(std::size_t(m_size) + 1),
          m_arcs(arc_count(all))
    {
        arc_id count = 0;
        Weight least = Weight();
        Weight greatest = Weight();
        for (vertex_id u = 0; u < m_size; ++u)
        {
            m_first[u] = count;
            arc_slot slot = 0;
            for_each_arc(all, u,
                [&](arc_id a)
                {
                    const Weight& weight = all.weight(u, a);
                    if (!means_no_edge(weight) && keeps(u, a))
                    {
                        m_arcs[count++] = {all.head(a), slot, weight};
                        least = (std::min)(least, weight);
                        greatest = (std::max)(greatest, weight);
                    }
                    ++slot;
                });
        }
        m_first[m_size] = count;
        m_least = std::move(least);
        m_greatest = std::move(greatest);
    }

    vertex_id size() const { return m_size; }
    arc_id first(vertex_id u) const { return m_first[u]; }
    vertex_id head(arc_id a) const { return m_arcs[a].head; }
    const Weight& weight(arc_id a) const { return m_arcs[a].weight; }
    const Weight& weight(vertex_id, arc_id a) const { return weight(a); }
    static arc_id edge(vertex_id, arc_id a) { return a; }
    static void open(vertex_id) { }

    // The same arc among those that it was taken from.
    template <class Arcs>
    arc_id origin(const Arcs& all, vertex_id u, arc_id a) const
    {
        return all.first(u) + m_arcs[a].slot;
    }

    // The greatest magnitude of a weight, in a type that has room for it.
    template <class Number>
    Number widest() const
    {
        return (std::max)(Number(Number() - static_cast<Number>(m_least)),
            static_cast<Number>(m_greatest));
    }

    BOOST_FORCEINLINE void prefetch_offset(vertex_id u) const
    {
        prefetch(&m_first[u]);
    }
    BOOST_FORCEINLINE void prefetch_arcs(vertex_id u) const
    {
        prefetch(m_arcs.data() + first(u));
    }

private:
    struct arc
    {
        vertex_id head;
        arc_slot slot;
        Weight weight;
    };

    vertex_id m_size;
    buffer<arc_id> m_first;
    buffer<arc> m_arcs;
    Weight m_least;
    Weight m_greatest;
};

// An arc between strong components is on no cycle, and only passes drops on.
template <class Arcs>
arc_table<typename Arcs::weight_type> arcs_on_cycles(const Arcs& arcs)
{
    return {arcs,
        in_components(arcs,
            [&](vertex_id u, arc_id a)
            { return !is_infinite(arcs.weight(u, a)); })};
}

// Turns a walk in the table, from u, into the graph's edges.
template <class Arcs, class Weight, class Edge>
void translate_walk(const Arcs& all, const arc_table<Weight>& table,
    vertex_id u, const std::vector<arc_id>& walk, std::vector<Edge>& edges)
{
    edges.clear();
    for (const arc_id a : walk)
    {
        edges.push_back(all.edge(u, table.origin(all, u, a)));
        u = table.head(a);
    }
}

// The same arcs, each turned round.
template <class Arcs>
class backward_arcs
{
public:
    explicit backward_arcs(const Arcs& arcs)
        : m_size(arcs.size()), m_in(arcs, std::false_type())
    {
    }

    vertex_id size() const { return m_size; }
    arc_id first(vertex_id v) const { return m_in.first(v); }
    vertex_id head(arc_id a) const { return m_in.tail(a); }
    const auto& weight(vertex_id, arc_id a) const { return m_in.weight(a); }
    static void open(vertex_id) { }

private:
    vertex_id m_size;
    indexed_in_arcs<Arcs> m_in;
};

} // namespace boost::label_correcting::detail

#endif
