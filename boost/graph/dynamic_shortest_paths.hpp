// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_DYNAMIC_SHORTEST_PATHS_HPP
#define BOOST_GRAPH_DYNAMIC_SHORTEST_PATHS_HPP

#include <boost/graph/label_correcting/detail/graph/requirements.hpp>
#include <boost/graph/label_correcting/detail/queries/dynamic/dynamic_solver.hpp>
#include <boost/graph/label_correcting/detail/queries/dynamic/edge_lookup.hpp>
#include <boost/graph/label_correcting/result.hpp>

#include <memory>
#include <optional>
#include <vector>

namespace boost
{

// Shortest paths that are repaired, not found again, when weights rise or fall.
// The edges are fixed; a weight of max() or +infinity closes one. A solve costs
// about as much as the vertices that move and their edges, and O(nm) at worst.
//
// It refers to the graph, which must outlive it and keep its edges. After an
// exception it can still be changed and solved.
template <class Graph, class Distance>
class dynamic_shortest_paths
{
public:
    using vertex_descriptor = label_correcting::detail::vertex_of<Graph>;
    using edge_descriptor = label_correcting::detail::edge_of<Graph>;

    // Both copy the weights. Neither solves.
    template <class Vertex, class WeightMap>
    dynamic_shortest_paths(const Graph& g, Vertex source, WeightMap weight)
    {
        namespace impl = label_correcting::detail;
        const auto root = impl::as_vertex<Graph>(source);
        m_edges = std::make_shared<lookup>(g, impl::hint_root<Graph>(root));
        start(impl::root_id(m_edges->numbering(), root), weight);
    }

    // Every vertex starts at zero.
    template <class WeightMap>
    dynamic_shortest_paths(const Graph& g, WeightMap weight)
        : m_edges(std::make_shared<lookup>(
            g, label_correcting::detail::vertex_hints<vertex_descriptor>()))
    {
        start(label_correcting::detail::no_vertex, weight);
    }

    // A temporary graph would be gone before the first solve.
    template <class... Arguments>
    dynamic_shortest_paths(const Graph&&, Arguments...) = delete;

    dynamic_shortest_paths(const dynamic_shortest_paths& other)
        : m_edges(other.m_edges),
          m_solver(other.m_solver
                  ? std::make_unique<solver_type>(*other.m_solver)
                  : nullptr),
          m_changed(other.m_changed)
    {
    }
    dynamic_shortest_paths(dynamic_shortest_paths&&) noexcept = default;
    dynamic_shortest_paths& operator=(dynamic_shortest_paths other) noexcept
    {
        m_edges.swap(other.m_edges);
        m_solver.swap(other.m_solver);
        m_changed.swap(other.m_changed);
        return *this;
    }

    // NaN and -infinity throw std::domain_error, and an edge that is not the
    // graph's std::out_of_range. Nothing has then changed.
    void set_weight(edge_descriptor e, Distance weight)
    {
        solver_type& to = solver();
        label_correcting::detail::require_defined(weight);
        m_edges->for_each_arc_of(
            e, [&](auto place) { to.set_weight(place, weight); });
    }

    template <class WeightMap>
    void set_weights(WeightMap weight)
    {
        namespace impl = label_correcting::detail;
        if constexpr (impl::require_weighted_graph<Graph, WeightMap>())
        {
            const auto write = writer_of(weight);
            // No integer of the same type can be refused.
            using given = impl::map_value<WeightMap>;
            if constexpr (std::conjunction_v<std::is_integral<Distance>,
                              std::is_same<given, Distance>>)
                solver().set_weights(
                    [&](impl::arc_place place) {
                        return impl::read_map(
                            weight, m_edges->arcs().edge(place));
                    },
                    write);
            else
                solver().set_weights_or_none(write);
        }
    }

    // Gives a negative cycle for as long as there is one in reach. Throws
    // std::overflow_error rather than let a distance wrap.
    [[nodiscard]] shortest_paths_result<edge_descriptor> solve()
    {
        solver_type& paths = solver();
        const auto& numbering = m_edges->numbering();
        m_changed.clear();
        m_changed.reserve(numbering.size());
        shortest_paths_result<edge_descriptor> result;
        if (!paths.solve(
                [&](auto v) { m_changed.push_back(numbering.descriptor(v)); }))
            result.negative_cycle = label_correcting::detail::edges_at(
                m_edges->arcs(), paths.cycle());
        return result;
    }

    // These three describe the last solve, and throw std::logic_error unless it
    // succeeded. An unreached vertex has max() for its distance.
    Distance distance(vertex_descriptor v) const
    {
        const auto& labels = solved_labels();
        const auto id = m_edges->id_of(v);
        return labels.is_reached(id) ? m_solver->distance(id)
                                     : labels.numbers().infinity();
    }

    // nullopt if v is unreached.
    std::optional<std::vector<edge_descriptor>> path_to(
        vertex_descriptor v) const
    {
        const auto& labels = solved_labels();
        const auto id = m_edges->id_of(v);
        if (!labels.is_reached(id))
            return std::nullopt;
        return label_correcting::detail::edges_at(
            m_edges->arcs(), label_correcting::detail::parent_path(labels, id));
    }

    // Each vertex whose distance differs from that at the success before, once.
    // At first, all that are reached.
    const std::vector<vertex_descriptor>& changed() const
    {
        solved_labels();
        return m_changed;
    }

private:
    using lookup = label_correcting::detail::edge_lookup<Graph>;
    using solver_type = label_correcting::detail::dynamic_solver<Distance>;

    template <class WeightMap>
    auto writer_of(const WeightMap& weight) const
    {
        return [&, this](label_correcting::detail::buffer<Distance>& weights)
        { m_edges->read_weights(weight, weights.data()); };
    }

    template <class WeightMap>
    void start(
        label_correcting::detail::vertex_id source, const WeightMap& weight)
    {
        namespace impl = label_correcting::detail;
        if constexpr (impl::require_weighted_graph<Graph, WeightMap>())
            m_solver = std::make_unique<solver_type>(
                m_edges->arcs(), m_edges->in_arcs(), source, writer_of(weight));
    }

    solver_type& solver() const
    {
        if (!m_solver)
            label_correcting::detail::fail<std::logic_error>(
                "dynamic_shortest_paths: the object has been moved from");
        return *m_solver;
    }

    const auto& solved_labels() const
    {
        if (!solver().is_solved())
            label_correcting::detail::fail<std::logic_error>(
                "dynamic_shortest_paths: there are no distances until a solve "
                "succeeds");
        return m_solver->labels();
    }

    // It never changes, so copies share it.
    std::shared_ptr<const lookup> m_edges;
    std::unique_ptr<solver_type> m_solver;
    std::vector<vertex_descriptor> m_changed;
};

template <class Graph, class Vertex, class WeightMap>
dynamic_shortest_paths(const Graph&, Vertex, WeightMap)
    -> dynamic_shortest_paths<Graph,
        label_correcting::detail::map_value<WeightMap>>;

template <class Graph, class WeightMap>
dynamic_shortest_paths(const Graph&, WeightMap) -> dynamic_shortest_paths<Graph,
    label_correcting::detail::map_value<WeightMap>>;

namespace graph
{
using boost::dynamic_shortest_paths;
} // namespace graph

} // namespace boost

#endif
