// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_LABEL_CORRECTING_DETAIL_PACKED_ARCS_HPP
#define BOOST_GRAPH_LABEL_CORRECTING_DETAIL_PACKED_ARCS_HPP

// Any graph's edges, copied once into a flat array. An undirected edge gives
// two arcs. The copy costs one pass of pointer chasing and saves all the rest.

#include <boost/graph/label_correcting/detail/graph/vertex_numbering.hpp>
#include <boost/iterator/iterator_categories.hpp>

#include <numeric>
#include <optional>
#include <vector>

namespace boost::label_correcting::detail
{

template <class Iterator>
using random_access_expression = std::enable_if_t<std::is_convertible_v<
    typename iterators::iterator_category_to_traversal<
        typename std::iterator_traits<Iterator>::iterator_category>::type,
    iterators::random_access_traversal_tag>>;

// By Boost's traversal: an iterator that yields values has no standard category
// above input.
template <class Graph>
constexpr bool has_cheap_degrees()
{
    if constexpr (lists_out_edges<Graph>)
        return is_detected<random_access_expression,
            decltype(std::declval<out_edges_expression<Graph>>().first)>;
    else
        return false;
}

template <class Graph>
using stored_edges_expression
    = decltype(prefetch(
                   &*(std::declval<out_edges_expression<Graph>>().first.base()
                       - 1)),
        prefetch((*std::declval<out_edges_expression<Graph>>().first)
                     .get_property()));

// With copying::on_demand, open(u) must precede any look at the arcs of u.
enum class copying
{
    at_once,
    on_demand
};

// KeepEdges makes edge() constant-time, for visitors that ask at every step.
template <class Graph, class WeightMap, class IndexMap = no_index_map,
    bool KeepEdges = false>
class packed_arcs
{
public:
    using graph_type = Graph;
    using weight_type = map_value<WeightMap>;
    static constexpr bool is_in_place = false;
    static constexpr bool can_defer = has_cheap_degrees<Graph>() && !KeepEdges;

    packed_arcs(const Graph& g, const WeightMap& weight, IndexMap index,
        const vertex_hints<vertex_of<Graph>>& hints,
        [[maybe_unused]] copying when = copying::at_once)
        : m_graph(g), m_weight(weight), m_vertices(g, index, hints),
          m_first(std::size_t(size()) + 1)
    {
        m_first[0] = 0;
        if constexpr (!lists_out_edges<Graph>)
            pack_edge_list();
        else if constexpr (!has_cheap_degrees<Graph>())
            pack_growing();
        else
        {
            lay_out();
            if (can_defer && when == copying::on_demand)
                m_opened.emplace(size());
            else
                pack_the_rest();
        }
    }

    BOOST_FORCEINLINE void open([[maybe_unused]] vertex_id u) const
    {
        if constexpr (can_defer)
            if (BOOST_UNLIKELY(is_deferred(u)))
                pack_on_demand(u);
    }

    bool is_deferred(vertex_id u) const
    {
        return m_opened && !m_opened->contains(u);
    }

    bool defers_any() const { return m_opened.has_value(); }

    // Rows are copied several times faster in order than they are read one by
    // one. So a search that has met a share of them gets them all.
    BOOST_FORCEINLINE void count_visit(vertex_id u) const
    {
        if (BOOST_UNLIKELY(is_deferred(u))
            && (m_visits_cost += first(u + 1) - first(u) + 1)
                > (first(size()) + size()) / on_demand_share)
            pack_the_rest();
    }

    // Whether test(arc, head, weight) is true of an arc of u, read from the
    // graph.
    template <class Test>
    BOOST_FORCEINLINE bool any_in_place(vertex_id u, Test test) const
    {
        arc_id a = first(u);
        for (auto [e, end] = edges_of(u); e != end; ++e)
            if (test(a++, m_vertices.id(target(*e, m_graph)),
                    read_map(m_weight, *e)))
                return true;
        return false;
    }

    // For a walk that reads the graph itself, up or down the numbers, and is at
    // u. An adjacency_list has each row, and each edge's properties, in a block
    // of their own. The row must arrive before its properties can be asked for.
    BOOST_FORCEINLINE void prefetch_in_order(
        [[maybe_unused]] vertex_id u, [[maybe_unused]] bool is_upward) const
    {
        if constexpr (has_cheap_degrees<Graph>()
            && is_detected<stored_edges_expression, Graph>)
        {
            constexpr vertex_id ahead = 8;
            const vertex_id step = is_upward ? ahead : 0 - ahead;
            if (first(size()) < fewest_uncached || u + step >= size()
                || u + 2 * step >= size())
                return;
            if (const auto [e, end] = edges_of(u + 2 * step); e != end)
            {
                prefetch(&*e.base());
                prefetch(&*(end.base() - 1));
            }
            // Along a longer row the processor runs far enough ahead by itself.
            auto [e, end] = edges_of(u + step);
            for (end = end - e > 16 ? e + 16 : end; e != end; ++e)
                prefetch((*e).get_property());
        }
    }

    const Graph& graph() const { return m_graph; }
    const auto& numbering() const { return m_vertices; }
    vertex_id size() const { return m_vertices.size(); }

    // The arcs of u are [first(u), first(u + 1)).
    arc_id first(vertex_id u) const { return m_first[u]; }
    vertex_id head(arc_id a) const { return m_arcs[a].head; }
    const weight_type& weight(vertex_id, arc_id a) const
    {
        return m_arcs[a].weight;
    }

    edge_of<Graph> edge([[maybe_unused]] vertex_id u, arc_id a) const
    {
        if constexpr (keeps_edges)
            return m_edges[a];
        else if constexpr (has_cheap_degrees<Graph>())
            return *(
                edges_of(u).first + static_cast<std::ptrdiff_t>(a - first(u)));
        else
        {
            if (!m_edges.empty())
                return m_edges[a];
            auto e = edges_of(u).first;
            for (arc_id at = first(u); at != a; ++at)
                ++e;
            return *e;
        }
    }

    // On a list, edge() walks along the row. That is linear in all for one
    // simple path or cycle, but not for many. This makes it constant-time.
    void expect_repeated_edges() const
    {
        if constexpr (!keeps_edges && !has_cheap_degrees<Graph>())
            if (m_edges.empty())
                for (vertex_id u = 0; u < size(); ++u)
                    for_each_in(edges_of(u),
                        [&](const edge_of<Graph>& e) { m_edges.push_back(e); });
    }

    BOOST_FORCEINLINE void prefetch_offset(vertex_id u) const
    {
        prefetch(&m_first[u]);
    }
    BOOST_FORCEINLINE void prefetch_arcs(vertex_id u) const
    {
        if (!can_defer || m_arcs.data() != nullptr)
            prefetch(m_arcs.data() + first(u));
    }

private:
    static constexpr bool keeps_edges = KeepEdges || !lists_out_edges<Graph>;
    // Fewer edges fit the cache, where prefetching only costs.
    static constexpr arc_id fewest_uncached = 40000;
    static constexpr vertex_id on_demand_share = 12;

    struct arc
    {
        vertex_id head;
        weight_type weight;
    };

    auto edges_of(vertex_id u) const
    {
        return out_edges(m_vertices.descriptor(u), m_graph);
    }

    BOOST_FORCEINLINE void pack(const edge_of<Graph>& e, arc& into) const
    {
        into.head = m_vertices.id(target(e, m_graph));
        into.weight = read_map(m_weight, e);
        if constexpr (keeps_edges)
            m_edges.push_back(e);
    }

    void lay_out()
    {
        for (vertex_id u = 0; u < size(); ++u)
        {
            std::size_t degree = 0;
            for (auto [e, end] = edges_of(u); e != end; ++e)
                ++degree;
            m_first[u + 1] = m_first[u] + narrow_count(degree);
        }
    }

    void make_room() const
    {
        if (m_arcs.data() != nullptr)
            return;
        m_arcs = buffer<arc>(first(size()));
        m_edges.reserve(keeps_edges ? first(size()) : 0);
    }

    BOOST_FORCEINLINE void pack_row(vertex_id u) const
    {
        arc* into = m_arcs.data() + first(u);
        for (auto [e, end] = edges_of(u); e != end; ++e)
            pack(*e, *into++);
    }

    BOOST_NOINLINE void pack_on_demand(vertex_id wanted) const
    {
        count_visit(wanted);
        if (!defers_any())
            return;
        make_room();
        m_opened->insert(wanted);
        pack_row(wanted);
    }

    BOOST_NOINLINE void pack_the_rest() const
    {
        make_room();
        for (vertex_id u = 0; u < size(); ++u)
        {
            prefetch_in_order(u, true);
            if (!m_opened || is_deferred(u))
                pack_row(u);
        }
        m_opened.reset();
    }

    void pack_growing()
    {
        std::size_t count = 0;
        std::size_t capacity = 0;
        for (vertex_id u = 0; u < size(); ++u)
        {
            for_each_in(edges_of(u),
                [&](const edge_of<Graph>& e)
                {
                    if (count == capacity)
                        m_arcs.enlarge(count,
                            capacity = 2 * count + 4 * std::size_t(size()));
                    pack(e, m_arcs[count++]);
                });
            m_first[u + 1] = m_first[u] + narrow_count(count - m_first[u]);
        }
    }

    template <class Visit>
    void for_each_listed_arc(Visit visit) const
    {
        for_each_in(edges(m_graph),
            [&](const edge_of<Graph>& e)
            {
                const vertex_id u = m_vertices.id(source(e, m_graph));
                const vertex_id v = m_vertices.id(target(e, m_graph));
                visit(u, v, e);
                if constexpr (is_undirected<Graph>)
                    visit(v, u, e);
            });
    }

    // A stable counting sort by tail.
    void pack_edge_list()
    {
        std::vector<arc_id> cursor(std::size_t(size()) + 1);
        for_each_listed_arc([&](vertex_id u, vertex_id, const auto&)
            { narrow_count(++cursor[u + 1]); });
        std::partial_sum(cursor.begin(), cursor.end(), cursor.begin());
        std::copy(cursor.begin(), cursor.end(), &m_first[0]);
        m_arcs = buffer<arc>(cursor.back());
        m_edges.resize(cursor.back());
        for_each_listed_arc(
            [&](vertex_id u, vertex_id v, const auto& e)
            {
                m_edges[cursor[u]] = e;
                m_arcs[cursor[u]++] = {v, read_map(m_weight, e)};
            });
    }

    const Graph& m_graph;
    WeightMap m_weight;
    vertex_numbering<Graph, IndexMap> m_vertices;
    small_buffer<arc_id> m_first;
    mutable buffer<arc> m_arcs;
    mutable std::vector<edge_of<Graph>> m_edges;
    // Absent once every row has been copied.
    mutable std::optional<vertex_set> m_opened;
    mutable std::size_t m_visits_cost = 0;
};

} // namespace boost::label_correcting::detail

#endif
