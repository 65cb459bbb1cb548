// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_LABEL_CORRECTING_DETAIL_ROW_WORKERS_HPP
#define BOOST_GRAPH_LABEL_CORRECTING_DETAIL_ROW_WORKERS_HPP

// Shares the rows of a distance table among threads, and hands each row over.

#include <boost/graph/label_correcting/detail/graph/graph_arcs.hpp>
#include <boost/graph/label_correcting/detail/queries/many_source/johnson_row.hpp>
#include <boost/graph/label_correcting/detail/support/errors.hpp>
#include <boost/graph/label_correcting/detail/support/thread_team.hpp>
#include <boost/property_map/function_property_map.hpp>

#include <algorithm>
#include <atomic>
#include <exception>
#include <mutex>
#include <vector>

namespace boost::label_correcting::detail
{

template <class Labeling, class OnRow>
class row_workers
{
    using edge = edge_in<typename Labeling::arcs_type>;

public:
    row_workers(const Labeling& potentials, const std::vector<vertex_id>& roots,
        OnRow& on_row)
        : m_potentials(potentials), m_roots(roots), m_on_row(on_row)
    {
    }

    // The calling thread is one of the threads. Returns a cycle, if one is met.
    std::vector<edge> run(std::size_t threads)
    {
        const std::size_t workers = (std::min)(threads, m_roots.size());
        if (workers != 0)
            thread_team(workers, workers)
                .run(workers, [this](std::size_t) { work(); });
        return m_cycle;
    }

private:
    // Whoever meets a cycle or an exception stops the others.
    void work()
    {
        const scope_exit stop([this] { m_next = m_roots.size(); });
        johnson_row<Labeling> row(m_potentials);
        for (std::size_t i = m_next++; i < m_roots.size(); i = m_next++)
        {
            const std::vector<arc_place> cycle = row.solve(m_roots[i]);
            const std::lock_guard<std::mutex> lock(m_mutex);
            // It stays set if on_row throws, so that no call follows that one.
            if (std::exchange(m_has_stopped, true))
                return;
            m_cycle = detail::edges_at(m_potentials.arcs(), cycle);
            if (!cycle.empty())
                return;
            hand_over(m_roots[i], row.labels());
            m_has_stopped = false;
        }
    }

    template <class Labels>
    void hand_over(vertex_id root, const Labels& labels)
    {
        const auto& numbering = m_potentials.arcs().numbering();
        using vertex = std::decay_t<decltype(numbering.descriptor(root))>;
        const auto distance = boost::make_function_property_map<vertex>(
            [&](const vertex& key)
            {
                const vertex_id v = numbering.id_or_none(key);
                return v != no_vertex && labels.is_reached(v)
                    ? labels.distance(v)
                    : m_potentials.numbers().infinity();
            });
        const auto pred = boost::make_function_property_map<vertex>(
            [&](const vertex& key) -> vertex
            {
                const vertex_id v = numbering.id_or_none(key);
                if (v == no_vertex || v == root || !labels.is_reached(v))
                    return key;
                return numbering.descriptor(labels.parent(v));
            });
        m_on_row(numbering.descriptor(root), distance, pred);
    }

    const Labeling& m_potentials;
    const std::vector<vertex_id>& m_roots;
    OnRow& m_on_row;
    std::atomic<std::size_t> m_next{0};
    std::mutex m_mutex;
    bool m_has_stopped = false;
    std::vector<edge> m_cycle;
};

} // namespace boost::label_correcting::detail

#endif
