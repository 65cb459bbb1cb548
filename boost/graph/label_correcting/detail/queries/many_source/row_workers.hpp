// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_LABEL_CORRECTING_DETAIL_ROW_WORKERS_HPP
#define BOOST_GRAPH_LABEL_CORRECTING_DETAIL_ROW_WORKERS_HPP

// Shares the rows of a distance table among threads, and hands each row over.

#include <boost/core/no_exceptions_support.hpp>
#include <boost/graph/label_correcting/detail/graph/graph_arcs.hpp>
#include <boost/graph/label_correcting/detail/graph/requirements.hpp>
#include <boost/graph/label_correcting/detail/queries/many_source/johnson_row.hpp>
#include <boost/property_map/function_property_map.hpp>

#include <algorithm>
#include <atomic>
#include <exception>
#include <future>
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
        {
            std::vector<std::future<void>> helpers;
            stop_on_error(
                [&]
                {
                    while (helpers.size() + 1
                        < (std::min)(threads, m_roots.size()))
                        helpers.push_back(std::async(std::launch::async,
                            [this] { stop_on_error([this] { work(); }); }));
                    work();
                });
        }
        if (m_error)
            std::rethrow_exception(m_error);
        return m_cycle;
    }

private:
    void work()
    {
        johnson_row<Labeling> row(m_potentials);
        for (std::size_t i = m_next++; i < m_roots.size(); i = m_next++)
        {
            const std::vector<arc_place> cycle = row.solve(m_roots[i]);
            const std::lock_guard<std::recursive_mutex> lock(m_mutex);
            if (m_error || !m_cycle.empty())
                return;
            // Still under the lock, so that no call follows one that throws.
            if (cycle.empty())
                stop_on_error([&] { hand_over(m_roots[i], row.labels()); });
            else
                m_cycle = edges_at(m_potentials.arcs(), cycle);
        }
    }

    template <class Job>
    void stop_on_error(Job job)
    {
        BOOST_TRY
        {
            job();
        }
        BOOST_CATCH(...)
        {
            const std::lock_guard<std::recursive_mutex> lock(m_mutex);
            if (!m_error)
                m_error = std::current_exception();
            m_next = m_roots.size();
        }
        BOOST_CATCH_END
    }

    template <class Labels>
    void hand_over(vertex_id root, const Labels& labels)
    {
        const auto& numbering = m_potentials.arcs().numbering();
        using vertex = std::decay_t<decltype(numbering.descriptor(root))>;
        const auto distance = make_function_property_map<vertex>(
            [&](const vertex& key)
            {
                const vertex_id v = numbering.id_or_none(key);
                return v != no_vertex && labels.is_reached(v)
                    ? labels.distance(v)
                    : m_potentials.numbers().infinity();
            });
        const auto pred = make_function_property_map<vertex>(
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
    std::recursive_mutex m_mutex;
    std::exception_ptr m_error;
    std::vector<edge> m_cycle;
};

} // namespace boost::label_correcting::detail

#endif
