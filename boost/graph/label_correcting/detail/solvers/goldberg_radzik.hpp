// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_LABEL_CORRECTING_DETAIL_GOLDBERG_RADZIK_HPP
#define BOOST_GRAPH_LABEL_CORRECTING_DETAIL_GOLDBERG_RADZIK_HPP

// Goldberg and Radzik, "A heuristic improvement of the Bellman-Ford algorithm"
// (1993). Each round scans, in topological order, all that the vertices
// labeled in the round before can reach along admissible arcs. O(nm).

#include <boost/graph/label_correcting/detail/engine/admissible_search.hpp>
#include <boost/graph/label_correcting/detail/engine/parent_graph.hpp>

namespace boost::label_correcting::detail
{

// AsPublished gives the published counts. Without it the search passes once
// over the arcs, and a vertex whose label has not dropped is not scanned.
template <class Labeling, bool AsPublished>
class topological_rounds
{
public:
    explicit topological_rounds(Labeling& labels)
        : m_labels(labels), m_pending(labels.pending()), m_search(labels),
          m_touched(labels.size())
    {
        m_pending.for_each(
            [&](vertex_id v) { m_touched[m_touched_count++] = v; });
    }

    std::size_t deepest() const { return m_search.deepest(); }

    // Gives up after `budget` auxiliary checks.
    outcome run(std::size_t budget = ~std::size_t(0))
    {
        std::size_t next_look = m_labels.size() + arc_count(m_labels.arcs());
        while (m_touched_count != 0)
        {
            if (const outcome result = sort_admissible(budget);
                result != outcome::finished)
                return result;
            if (scan_in_order())
                return outcome::found_cycle;

            // The search can miss a cycle that shares vertices with one of
            // length zero. By round n the parents show it.
            if (m_search.probes() / 4 > next_look)
            {
                next_look *= 2;
                if (find_parent_cycle(m_labels))
                    return outcome::found_cycle;
            }
        }
        return outcome::finished;
    }

private:
    auto listener()
    {
        return on_each_label(
            [this](vertex_id v)
            {
                if (!m_pending.contains(v) && !m_search.has_seen(v))
                    m_touched[m_touched_count++] = v;
                m_pending.insert(v);
            });
    }

    outcome sort_admissible(std::size_t budget)
    {
        auto on_label = listener();
        while (m_touched_count != 0)
        {
            const vertex_id v = m_touched[--m_touched_count];
            if (m_search.has_seen(v))
                continue;
            if (m_search.probes() > budget)
                return outcome::gave_up;
            if (const outcome result
                = m_search.search_from(v, on_label, budget);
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
            if (m_labels.scan(u, on_label))
                return true;
        }
        return false;
    }

    Labeling& m_labels;
    vertex_set& m_pending;
    admissible_search<Labeling, AsPublished> m_search;
    buffer<vertex_id> m_touched;
    std::size_t m_touched_count = 0;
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
};

} // namespace boost::label_correcting::detail

#endif
