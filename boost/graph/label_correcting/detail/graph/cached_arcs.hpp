// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_LABEL_CORRECTING_DETAIL_CACHED_ARCS_HPP
#define BOOST_GRAPH_LABEL_CORRECTING_DETAIL_CACHED_ARCS_HPP

// Reads a graph in place at first, and copies all of it into a table once the
// reads so far suggest that the copy will pay. This is the only view with
// state, and no algorithm can tell which of the two it is reading.

#include <boost/graph/label_correcting/detail/graph/in_place_arcs.hpp>
#include <boost/graph/label_correcting/detail/graph/incoming_arcs.hpp>

#include <vector>

namespace boost::label_correcting::detail
{

// With an Original, these are its arcs turned round and unordered. They are
// then copied from it, which reads memory in order where in-edges would not.
template <class InPlace, class Original = void>
class cached_arcs
{
public:
    using weight_type = typename InPlace::weight_type;

    explicit cached_arcs(InPlace arcs, const Original* original = nullptr)
        : m_arcs(std::move(arcs)), m_original(original)
    {
    }

    const auto& numbering() const { return m_arcs.numbering(); }
    vertex_id size() const { return m_arcs.size(); }

    // On a list, counting costs nearly as much as copying.
    std::size_t arc_count() const
    {
        return has_random_access ? estimated_arc_count()
                                 : expect_passes().arc_count();
    }
    std::size_t estimated_arc_count() const
    {
        if constexpr (!std::is_void_v<Original>)
            return m_original->estimated_arc_count();
        if (BOOST_UNLIKELY(m_arc_count == unknown))
            count_arcs();
        return m_arc_count;
    }

    std::size_t degree(vertex_id u) const
    {
        if (m_is_copied)
            return m_copy.degree(u);
        const std::size_t count = m_arcs.degree(u);
        if (!has_random_access)
            m_cost += count;
        return count;
    }

    template <class Test>
    BOOST_FORCEINLINE bool any_arc(
        vertex_id u, Test test, arc_slot from = 0) const
    {
        if (m_is_copied || (BOOST_UNLIKELY(m_cost > m_cost_limit) && copies()))
            return m_copy.any_arc(u, test, from);
        m_cost += has_random_access ? 1 : std::size_t(from) + 1;
        return m_arcs.read_row(u, test, from, m_cost);
    }

    // Such a pass reads as fast as the copy's own, and so does not count. Its
    // reader says when more will follow.
    struct ordered_pass
    {
        const cached_arcs& arcs;
        bool is_upward;

        template <class Test>
        BOOST_FORCEINLINE bool any_arc(vertex_id u, Test test) const
        {
            if (arcs.m_is_copied)
                return arcs.m_copy.any_arc(u, test);
            if (arcs.m_arc_count >= fewest_uncached_arcs)
                arcs.m_arcs.prefetch_in_order(u, is_upward);
            std::size_t uncounted = 0;
            return arcs.m_arcs.read_row(u, test, 0, uncounted);
        }
    };
    ordered_pass in_order(bool is_upward) const { return {*this, is_upward}; }

    edge_in<InPlace> edge(arc_place place) const
    {
        if constexpr (!has_random_access)
        {
            if (m_edges.empty() && (m_walked += place.slot) > m_cost_limit
                && m_walked > estimated_arc_count())
                index_edges();
            if (!m_edges.empty())
                return m_edges[m_copy.id(place)];
        }
        return m_arcs.edge(place);
    }

    template <class Arcs = InPlace>
    cached_arcs<reversed_expression<Arcs>> reversed() const
    {
        return cached_arcs<reversed_expression<Arcs>>(m_arcs.reversed());
    }
    template <class Arcs = InPlace>
    cached_arcs<reversed_expression<Arcs>, cached_arcs>
    reversed_unordered() const
    {
        return cached_arcs<reversed_expression<Arcs>, cached_arcs>(
            m_arcs.reversed(), this);
    }

    BOOST_NOINLINE const arc_table<weight_type>& expect_passes() const
    {
        if (m_is_copied)
            return m_copy;
        if constexpr (std::is_void_v<Original>)
            m_copy = detail::copy_of(
                *this, (has_random_access ? 1 : 2) * estimated_arc_count());
        else
        {
            m_original->expect_passes();
            m_copy = detail::index_in_arcs(*m_original, without_origins);
        }
        m_arc_count = m_copy.arc_count();
        m_is_copied = true;
        return m_copy;
    }

    // After this, edge() changes nothing, and is O(1) at worst.
    void index_edges() const
    {
        if (has_random_access)
            return;
        std::vector<edge_in<InPlace>> edges;
        edges.reserve(arc_count());
        for_each_edge([&](const edge_in<InPlace>& e) { edges.push_back(e); });
        m_edges = std::move(edges);
    }

    // One for each arc, row by row.
    template <class Visit>
    void for_each_edge(Visit visit) const
    {
        if (!m_edges.empty())
            return detail::for_each_in(
                std::pair(m_edges.begin(), m_edges.end()), visit);
        for (vertex_id u = 0, end = size(); u < end; ++u)
        {
            if (m_arc_count >= fewest_uncached_arcs)
                m_arcs.prefetch_in_order(u, true);
            detail::for_each_in(m_arcs.row(u), visit);
        }
    }

    BOOST_FORCEINLINE void prefetch_vertex(vertex_id u) const
    {
        if (m_is_copied)
            m_copy.prefetch_vertex(u);
    }
    BOOST_FORCEINLINE void prefetch_row(vertex_id u) const
    {
        if (m_is_copied)
            m_copy.prefetch_row(u);
    }

private:
    static constexpr bool has_random_access = InPlace::has_random_access;
    static constexpr std::size_t unknown = ~std::size_t(0);

    // The copy is made when the reads have met one part in this many. A later
    // one spares more short runs, but slows the long ones.
    static constexpr std::size_t parts = 16;
    // On a tiny graph, allocating takes longer than this many reads.
    static constexpr std::size_t free_reads = 256;

    BOOST_NOINLINE void count_arcs() const
    {
        m_arc_count = m_arcs.estimated_arc_count();
    }

    // The arcs are counted only now that the work has outgrown the vertices.
    BOOST_NOINLINE bool copies() const
    {
        m_cost_limit = detail::pass_cost(*this) / parts + free_reads;
        if (m_cost > m_cost_limit)
            expect_passes();
        return m_is_copied;
    }

    InPlace m_arcs;
    const Original* m_original;
    mutable bool m_is_copied = false;
    mutable arc_table<weight_type> m_copy;
    mutable std::size_t m_arc_count = unknown;
    mutable std::size_t m_cost = 0;
    mutable std::size_t m_cost_limit = size() / parts + free_reads;
    // For a graph whose rows are lists: the steps that edge() has taken along
    // them, and then all edges by their ids.
    mutable std::size_t m_walked = 0;
    mutable std::vector<edge_in<InPlace>> m_edges;
};

} // namespace boost::label_correcting::detail

#endif
