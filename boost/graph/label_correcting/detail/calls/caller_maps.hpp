// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_LABEL_CORRECTING_DETAIL_CALLER_MAPS_HPP
#define BOOST_GRAPH_LABEL_CORRECTING_DETAIL_CALLER_MAPS_HPP

// The caller's maps, addressed by vertex id: where a run starts and ends.

#include <boost/graph/label_correcting/detail/graph/maps.hpp>
#include <boost/graph/label_correcting/detail/graph/vertex_numbering.hpp>

#include <array>
#include <vector>

namespace boost::label_correcting::detail
{

template <class Numbering, class PredecessorMap, class DistanceMap>
class caller_maps
{
public:
    caller_maps(
        const Numbering& numbering, PredecessorMap pred, DistanceMap distance)
        : m_numbering(numbering), m_pred(pred), m_distance(distance)
    {
    }

    decltype(auto) descriptor(vertex_id v) const
    {
        return m_numbering.descriptor(v);
    }
    auto distance(vertex_id v) const
    {
        return detail::read_map(m_distance, descriptor(v));
    }

    template <class Value>
    void write(vertex_id v, vertex_id parent, const Value& distance)
    {
        detail::write_map(m_distance, descriptor(v), distance);
        detail::write_map(m_pred, descriptor(v), descriptor(parent));
    }

    // Roots and unreached vertices are their own predecessors.
    template <class Labeling>
    void write_all(const Labeling& labels)
    {
        const auto infinity = labels.numbers().infinity();
        for (vertex_id v = 0, size = labels.size(); v < size; ++v)
        {
            if (labels.is_reached(v))
                write(v, labels.parent(v) == no_vertex ? v : labels.parent(v),
                    labels.distance(v));
            else
                write(v, v, infinity);
        }
    }

    // Which have a parent cannot be predicted, so they are first collected.
    template <class Labeling>
    void write_relabeled(const Labeling& labels)
    {
        std::array<vertex_id, 256> found;
        for (vertex_id v = 0, size = labels.size(); v != size;)
        {
            std::size_t count = 0;
            for (const vertex_id stop
                 = v + (std::min)(size - v, vertex_id(found.size()));
                 v != stop; ++v)
            {
                found[count] = v;
                count += std::size_t(
                    labels.is_reached(v) && labels.parent(v) != no_vertex);
            }
            for (std::size_t i = 0; i != count; ++i)
                write(found[i], labels.parent(found[i]),
                    labels.distance(found[i]));
        }
    }

private:
    const Numbering& m_numbering;
    PredecessorMap m_pred;
    DistanceMap m_distance;
};

// A start has begin() and finish(). IsLive says that a visitor is watching, so
// that the maps change during the run and not only after it.
template <class Vertex, class Distance>
struct start_from_root
{
    Vertex root;
    Distance zero;

    template <bool IsLive, class Labeling, class Maps>
    void begin(Labeling& labels, [[maybe_unused]] Maps& maps)
    {
        const vertex_id id = detail::root_id(labels.arcs().numbering(), root);
        if constexpr (Labeling::arithmetic_type::is_standard)
            if (detail::is_infinite(zero) || detail::is_undefined(zero))
                fail<std::domain_error>(
                    "shortest paths: distance_zero is not finite");
        labels.start_at(id, zero);
        if constexpr (IsLive)
            maps.write_all(labels);
    }

    template <class Labeling, class Maps>
    static void finish(const Labeling& labels, Maps& maps)
    {
        maps.write_all(labels);
    }
};

template <class Distance>
class start_from_distances
{
public:
    template <bool IsLive, class Labeling, class Maps>
    void begin(Labeling& labels, Maps& maps)
    {
        if constexpr (IsLive && Labeling::arithmetic_type::rounds)
            save_or_restore(labels.size(), maps);
        using numbers = typename Labeling::arithmetic_type;
        labels.start_each_at(
            [&](vertex_id v)
            {
                const Distance start = maps.distance(v);
                return labels.numbers().means_unreached(start)
                    ? numbers::unreached()
                    : typename numbers::label(start);
            });
    }

    template <class Labeling, class Maps>
    static void finish(const Labeling& labels, Maps& maps)
    {
        maps.write_relabeled(labels);
    }

private:
    // A second run needs the labels that the first has overwritten.
    template <class Maps>
    void save_or_restore(vertex_id size, Maps& maps)
    {
        for (vertex_id v = 0; v < size; ++v)
        {
            if (m_saved.size() == v)
                m_saved.push_back(maps.distance(v));
            else if (maps.distance(v) != m_saved[v])
                maps.write(v, v, m_saved[v]);
        }
    }

    std::vector<Distance> m_saved;
};

} // namespace boost::label_correcting::detail

#endif
