// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_LABEL_CORRECTING_DETAIL_ROUTE_FINDER_HPP
#define BOOST_GRAPH_LABEL_CORRECTING_DETAIL_ROUTE_FINDER_HPP

// What a shortest_path_index asks of its insides, and the plainest answer: a
// search under the potentials.

#include <boost/graph/label_correcting/detail/queries/all_pairs/lane_tables.hpp>

#include <memory>
#include <mutex>

namespace boost::label_correcting::detail
{

// Any number of threads may call these at once.
template <class Distance>
struct route_finder
{
    virtual ~route_finder() = default;

    virtual std::optional<Distance> distance(
        vertex_id u, vertex_id v) const = 0;
    // In the slots of the graph's own arcs.
    virtual std::optional<std::vector<arc_place>> path(
        vertex_id u, vertex_id v) const = 0;
    virtual void table(const std::vector<vertex_id>& sources,
        const std::vector<vertex_id>& targets, const Distance& infinity,
        const matrix_writer<Distance>& write) const = 0;
};

// Working memory, of which each question borrows one.
template <class Workspace>
class workspace_pool
{
public:
    // After an exception, what was borrowed is dropped.
    template <class Question>
    auto answer(vertex_id size, Question question) const
    {
        std::unique_lock<std::mutex> held(m_mutex);
        std::unique_ptr<Workspace> own;
        if (!m_idle.empty())
        {
            own = std::move(m_idle.back());
            m_idle.pop_back();
        }
        held.unlock();
        if (!own)
            own = std::make_unique<Workspace>(size);
        auto result = question(*own);
        held.lock();
        m_idle.push_back(std::move(own));
        return result;
    }

private:
    mutable std::mutex m_mutex;
    mutable std::vector<std::unique_ptr<Workspace>> m_idle;
};

template <class Distance, class Length>
class searching_finder final : public route_finder<Distance>
{
public:
    explicit searching_finder(reduced_arcs<Length> arcs)
        : m_arcs(std::move(arcs))
    {
    }

    std::optional<Distance> distance(vertex_id u, vertex_id v) const override
    {
        const std::optional<Length> length = search(
            u, v, [&](const auto& labels) { return labels.distance(v); });
        if (!length)
            return std::nullopt;
        return detail::restored<Distance>(m_arcs.potentials(), u, v, *length);
    }

    std::optional<std::vector<arc_place>> path(
        vertex_id u, vertex_id v) const override
    {
        return search(u, v,
            [&](const auto& labels)
            {
                std::vector<arc_place> arcs = detail::parent_path(labels, v);
                for (arc_place& arc : arcs)
                    arc.slot = m_arcs.origins()[m_arcs.id(arc)];
                return arcs;
            });
    }

    void table(const std::vector<vertex_id>& sources,
        const std::vector<vertex_id>& targets, const Distance& infinity,
        const matrix_writer<Distance>& write) const override
    {
        m_searches.answer(m_arcs.size(),
            [&](reduced_search<Length>& own)
            {
                for (std::size_t i = 0; i != sources.size(); ++i)
                    detail::write_row(
                        own, m_arcs, sources[i], i, targets, infinity, write);
                return true;
            });
    }

private:
    // read(labels), if there is a path.
    template <class Read>
    auto search(vertex_id u, vertex_id v, Read read) const
    {
        return m_searches.answer(m_arcs.size(),
            [&](reduced_search<Length>& own)
            {
                const auto& labels = own.run(m_arcs, u, &v, 1);
                return labels.is_reached(v) ? std::optional(read(labels))
                                            : std::nullopt;
            });
    }

    reduced_arcs<Length> m_arcs;
    workspace_pool<reduced_search<Length>> m_searches;
};

} // namespace boost::label_correcting::detail

#endif
