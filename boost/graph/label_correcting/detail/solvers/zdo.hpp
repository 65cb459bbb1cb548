// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_LABEL_CORRECTING_DETAIL_ZDO_HPP
#define BOOST_GRAPH_LABEL_CORRECTING_DETAIL_ZDO_HPP

// ZDO ("zero degrees only"), from the thesis "Shortest Path Algorithms between
// Theory and Practice". It is Tarjan's algorithm, but passes over a vertex
// with a relaxable incoming arc, whose label is about to drop anyway. O(nm).

#include <boost/graph/label_correcting/detail/engine/cycle_checks.hpp>
#include <boost/graph/label_correcting/detail/engine/prefetching.hpp>
#include <boost/graph/label_correcting/detail/engine/scan_orders.hpp>
#include <boost/graph/label_correcting/detail/graph/incoming_arcs.hpp>

namespace boost::label_correcting::detail
{

// Finds the relaxable arcs by checking them all. candidate_bits is the
// alternative.
template <class Labeling>
class all_arcs_candidates
{
public:
    explicit all_arcs_candidates(Labeling& labels)
        : m_labels(labels),
          m_in(detail::incoming<Labeling::is_watched>(labels.arcs()))
    {
    }

    template <class Tree>
    BOOST_FORCEINLINE void prefetch(
        const fifo_queue& queue, const Tree& tree) const
    {
        detail::prefetch_upcoming(queue, m_labels.arcs(), m_in, m_labels, tree);
    }

    static void add_root(vertex_id) { }

    template <class Listener>
    static void relabeled(vertex_id, const Listener&)
    {
    }

    BOOST_FORCEINLINE bool has_relaxable_in_arc(vertex_id v)
    {
        if (!Labeling::is_watched && BOOST_UNLIKELY(m_in.degree(v) > many_arcs))
            return resumes_test(v);
        return m_in.any_arc(v,
            [&](const auto& arc) BOOST_GRAPH_ZDO_INLINED
            { return this->is_relaxable(arc); });
    }

    // Those that a scan checks.
    const auto& out_arcs() const { return m_labels.arcs(); }

private:
    // Fewer are read sooner than the place where the last test stopped.
    static constexpr std::size_t many_arcs = 64;

    // The arc is turned round.
    template <class Arc>
    BOOST_FORCEINLINE bool is_relaxable(const Arc& arc)
    {
        m_labels.events().on_edge(
            on_probe_edge(), [&] { return m_in.edge(arc); });
        return m_labels.would_improve(arc.head, arc.weight, arc.tail);
    }

    // The order of a test decides nothing. So unless a visitor counts the
    // checks, the arcs that failed last time go last. If the graph is copied
    // between the two reads, the slots change, which costs one needless scan.
    BOOST_NOINLINE bool resumes_test(vertex_id v)
    {
        m_stopped_at.resize(m_labels.size());
        const arc_slot middle = m_stopped_at[v];
        const auto stops = [&](const auto& arc) BOOST_GRAPH_ZDO_INLINED {
            return this->is_relaxable(arc)
                && (m_stopped_at[v] = arc.slot, true);
        };
        if (m_in.any_arc(v, stops, middle))
            return true;
        m_in.any_arc(v,
            [&](const auto& arc) BOOST_GRAPH_ZDO_INLINED
            { return arc.slot == middle || stops(arc); });
        return m_stopped_at[v] != middle;
    }

    Labeling& m_labels;
    decltype(detail::incoming<Labeling::is_watched>(m_labels.arcs())) m_in;
    std::vector<arc_slot> m_stopped_at;
};

template <class Labeling, class Candidates>
class zdo_loop : public null_listener
{
public:
    static constexpr bool detaches = true;

    explicit zdo_loop(Labeling& labels)
        : m_labels(labels), m_deferred(labels.pending()), m_candidates(labels),
          m_tree(labels), m_queue(labels.size())
    {
        labels.pending().for_each(
            [&](vertex_id v)
            {
                m_candidates.add_root(v);
                m_tree.add_root(v);
                m_queue.push(v);
            });
    }

    outcome drain_queue()
    {
        // Vertices still deferred when the queue runs dry wait for one another
        // round a negative cycle. Scanning them regardless closes it.
        for (const bool may_defer : {true, false})
        {
            while (!m_queue.empty())
            {
                m_candidates.prefetch(m_queue, m_tree);
                const vertex_id u = m_queue.pop();
                if (m_tree.is_detached(u))
                    continue;
                if (may_defer && m_candidates.has_relaxable_in_arc(u))
                {
                    m_deferred.insert(u);
                    m_labels.events().on_vertex(on_defer_vertex(), u);
                    continue;
                }
                m_deferred.erase(u);
                if (m_labels.scan(u, *this, m_candidates.out_arcs()))
                    return outcome::found_cycle;
            }
            m_deferred.for_each([&](vertex_id v) { m_queue.push(v); });
        }
        return outcome::finished;
    }

    BOOST_FORCEINLINE bool labeled(vertex_id u, vertex_id v)
    {
        m_queue.push(v);
        if (m_tree.closes_cycle(u, v))
            return true;
        m_candidates.relabeled(v, *this);
        return false;
    }

    bool is_detached(vertex_id v) const { return m_tree.is_detached(v); }

private:
    Labeling& m_labels;
    vertex_set& m_deferred;
    Candidates m_candidates;
    subtree_disassembly_check<Labeling> m_tree;
    fifo_queue m_queue;
};

template <template <class> class Candidates>
struct zdo_algorithm
{
    template <class Labeling>
    static constexpr bool keeps_tree = true;

    template <class Labeling>
    static outcome run(Labeling& labels)
    {
        return zdo_loop<Labeling, Candidates<Labeling>>(labels).drain_queue();
    }
};

using zdo = zdo_algorithm<all_arcs_candidates>;

} // namespace boost::label_correcting::detail

#endif
