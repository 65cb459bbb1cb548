// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_SHORTEST_PATH_INDEX_HPP
#define BOOST_GRAPH_SHORTEST_PATH_INDEX_HPP

#include <boost/graph/label_correcting/detail/graph/graph_arcs.hpp>
#include <boost/graph/label_correcting/detail/queries/all_pairs/route_index.hpp>
#include <boost/graph/label_correcting/result.hpp>
#include <boost/range/begin.hpp>
#include <boost/range/end.hpp>

#include <initializer_list>

namespace boost
{

// Prepared once, and then asked for the shortest path between any two vertices,
// by any number of threads at once. Preparing takes the time of at most a few
// hundred searches, and O(n + m) memory. Where the graph does not yield to
// that, a question is one run of Dijkstra's algorithm.
//
// A vertex that is not the graph's throws std::out_of_range, and a distance
// that does not fit std::overflow_error. The index stays as it was.
template <class Graph, class Distance>
class shortest_path_index
{
public:
    using vertex_descriptor = label_correcting::detail::vertex_of<Graph>;
    using edge_descriptor = label_correcting::detail::edge_of<Graph>;

    // Copies the weights and refers to g, which must outlive this and keep its
    // edges.
    template <class WeightMap>
    shortest_path_index(const Graph& g, WeightMap weight)
        : m_edges(std::make_unique<edge_table>(g))
    {
        namespace impl = label_correcting::detail;
        if constexpr (impl::require_weighted_graph<Graph, WeightMap>())
        {
            auto index = impl::make_route_index<Distance>(
                impl::cycle_table<impl::map_value<WeightMap>>(
                    impl::make_arcs(g, weight), impl::every_arc()));
            m_finder = std::move(index.finder);
            m_result.negative_cycle
                = impl::edges_at(m_edges->arcs, index.cycle);
        }
    }

    // A temporary graph would be gone before the first question.
    template <class WeightMap>
    shortest_path_index(const Graph&&, WeightMap) = delete;

    // Success, or a negative cycle anywhere in g. After a cycle, the members
    // below throw std::logic_error.
    const shortest_paths_result<edge_descriptor>& result() const
    {
        return m_result;
    }

    // max() if there is no path.
    Distance distance(vertex_descriptor u, vertex_descriptor v) const
    {
        const auto& routes = finder();
        return routes.distance(id_of(u), id_of(v)).value_or(infinity());
    }

    // It repeats no vertex.
    std::optional<std::vector<edge_descriptor>> path(
        vertex_descriptor u, vertex_descriptor v) const
    {
        const auto& routes = finder();
        if (const auto arcs = routes.path(id_of(u), id_of(v)))
            return label_correcting::detail::edges_at(m_edges->arcs, *arcs);
        return std::nullopt;
    }

    // D[i][j] becomes the distance from the i-th source to the j-th target.
    // Throws std::invalid_argument if D can tell its size and is too small.
    template <class Sources = std::initializer_list<vertex_descriptor>,
        class Targets = std::initializer_list<vertex_descriptor>,
        class DistanceMatrix>
    void distances(
        const Sources& sources, const Targets& targets, DistanceMatrix& D) const
    {
        namespace impl = label_correcting::detail;
        if constexpr (impl::require_matrix<DistanceMatrix, std::size_t>())
        {
            static_assert(
                std::is_same_v<impl::matrix_entry<DistanceMatrix, std::size_t>,
                    Distance>,
                "the matrix's entries must have the index's distance type");
            const auto& routes = finder();
            const auto from = ids_of(sources);
            const auto to = ids_of(targets);
            const impl::distance_matrix matrix(
                D, from.size(), to.size(), [](std::size_t i) { return i; });
            if (!from.empty() && !to.empty())
                routes.table(from, to, infinity(), std::cref(matrix));
        }
    }

private:
    // After it is made it never changes, so threads may share it.
    struct edge_table
    {
        explicit edge_table(const Graph& g)
            : arcs(label_correcting::detail::make_arcs(
                g, label_correcting::detail::no_weights(0)))
        {
            namespace impl = label_correcting::detail;
            if constexpr (!impl::has_open_rows<
                              Graph> && impl::lists_out_edges<Graph>)
                arcs.index_edges();
        }

        decltype(label_correcting::detail::make_arcs(
            std::declval<const Graph&>(),
            label_correcting::detail::no_weights(0))) arcs;
    };

    static Distance infinity()
    {
        return label_correcting::detail::arithmetic<Distance>().infinity();
    }

    const label_correcting::detail::route_finder<Distance>& finder() const
    {
        if (!m_finder)
            label_correcting::detail::fail<std::logic_error>(m_edges
                    ? "shortest_path_index: the graph has a negative cycle"
                    : "shortest_path_index: the object has been moved from");
        return *m_finder;
    }

    label_correcting::detail::vertex_id id_of(const vertex_descriptor& v) const
    {
        return label_correcting::detail::asked_id(m_edges->arcs.numbering(), v);
    }

    template <class Vertices>
    auto ids_of(const Vertices& vertices) const
    {
        namespace impl = label_correcting::detail;
        std::vector<impl::vertex_id> ids;
        for (auto v = boost::begin(vertices); v != boost::end(vertices); ++v)
            ids.push_back(
                id_of(impl::as_vertex<Graph>(*v, "vertex asked for")));
        return ids;
    }

    std::unique_ptr<const edge_table> m_edges;
    std::unique_ptr<const label_correcting::detail::route_finder<Distance>>
        m_finder;
    shortest_paths_result<edge_descriptor> m_result;
};

template <class Graph, class WeightMap>
shortest_path_index(const Graph&, WeightMap) -> shortest_path_index<Graph,
    label_correcting::detail::map_value<WeightMap>>;

namespace graph
{
using boost::shortest_path_index;
} // namespace graph

} // namespace boost

#endif
