// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_LABEL_CORRECTING_DETAIL_GOLDBERG_RADZIK_HPP
#define BOOST_GRAPH_LABEL_CORRECTING_DETAIL_GOLDBERG_RADZIK_HPP

// Goldberg and Radzik, "A heuristic improvement of the Bellman-Ford algorithm"
// (1993). Each round scans, in topological order, all that the vertices
// labeled in the round before can reach along admissible arcs. O(nm).

#include <boost/graph/label_correcting/detail/engine/admissible_search.hpp>
#include <boost/graph/label_correcting/detail/engine/parent_graph.hpp>
#include <boost/graph/label_correcting/detail/support/vertex_list.hpp>

#include <functional>

namespace boost::label_correcting::detail
{

// AsPublished gives the published counts. Without it the search passes once
// over the arcs, and a vertex whose label has not dropped is not scanned.
template <class Labeling, bool AsPublished>
class topological_rounds
{
    auto listener()
    {
        return detail::on_each_label(
            [this](vertex_id v)
            {
                if (!m_pending.contains(v) && !m_search.has_seen(v))
                    m_touched.push(v);
                m_pending.insert(v);
            });
    }

public:
    explicit topological_rounds(Labeling& labels)
        : m_labels(labels), m_pending(labels.pending()), m_search(labels),
          m_touched(labels.size()), m_starts_left(labels.size())
    {
    }

    const auto& search() const { return m_search; }

    // Gives up once should_stop() is true, which it asks during the searches.
    template <class ShouldStop = never>
    outcome run(ShouldStop should_stop = {})
    {
        std::size_t next_look = detail::pass_cost(m_labels.arcs());
        while (!m_touched.empty() || m_starts_left != 0)
        {
            if (const outcome result = sort_admissible(should_stop);
                result != outcome::finished)
                return result;
            if (scan_in_order())
                return outcome::found_cycle;

            // The search can miss a cycle that shares vertices with one of
            // length zero. By round n the parents show it.
            if (m_search.probes() / 4 > next_look)
            {
                next_look *= 2;
                if (detail::find_parent_cycle(m_labels))
                    return outcome::found_cycle;
            }
        }
        return outcome::finished;
    }

private:
    template <class ShouldStop>
    outcome sort_admissible(ShouldStop& should_stop)
    {
        auto on_label = listener();
        for (vertex_id v = next_root(); v != m_labels.size(); v = next_root())
        {
            if (m_search.has_seen(v))
                continue;
            if (should_stop())
                return outcome::gave_up;
            if (const outcome result
                = m_search.search_from(v, on_label, std::ref(should_stop));
                result != outcome::finished)
                return result;
            if (!m_search.has_seen(v))
                m_pending.erase(v);
        }
        return outcome::finished;
    }

    bool scan_in_order()
    {
        auto on_label = listener();
        while (!m_search.empty())
        {
            const vertex_id u = m_search.pop();
            if (AsPublished ? !m_labels.is_reached(u) : !m_pending.contains(u))
                continue;
            m_pending.erase(u);
            if (m_labels.scan(u, on_label, m_labels.arcs()))
                return true;
        }
        return false;
    }

    // The first round's roots are read off the pending set as they are needed,
    // since a search that gives up soon needs few. size() ends the round.
    vertex_id next_root()
    {
        if (!m_touched.empty())
            return m_touched.pop();
        const vertex_id v = m_starts_left == 0
            ? m_labels.size()
            : m_pending.previous(m_starts_left - 1);
        m_starts_left = v == m_labels.size() ? 0 : v;
        return v;
    }

    Labeling& m_labels;
    vertex_set& m_pending;
    admissible_search<Labeling, AsPublished> m_search;
    vertex_list m_touched;
    vertex_id m_starts_left;
};

struct goldberg_radzik
{
    template <class Labeling>
    static constexpr bool keeps_tree = false;

    template <class Labeling>
    static outcome run(Labeling& labels)
    {
        return topological_rounds<Labeling, true>(labels).run();
    }

    // The faster variant, which gives up after about `allowance` checks.
    template <class Labeling>
    static outcome run(Labeling& labels, std::size_t allowance)
    {
        // Entering a vertex is a chain of cache misses that nothing overlaps,
        // and takes as long as this many checks. Only a short trial pays that:
        // a longer run would give up within a round, and have done nothing.
        const std::uintmax_t entry_cost
            = allowance < detail::pass_cost(labels.arcs()) ? 48 : 0;
        topological_rounds<Labeling, false> rounds(labels);
        return rounds.run(
            [&search = rounds.search(), allowance, entry_cost] {
                return search.probes() + entry_cost * search.entered()
                    > allowance;
            });
    }
};

} // namespace boost::label_correcting::detail

#endif
