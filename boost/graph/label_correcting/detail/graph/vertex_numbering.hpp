// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_LABEL_CORRECTING_DETAIL_VERTEX_NUMBERING_HPP
#define BOOST_GRAPH_LABEL_CORRECTING_DETAIL_VERTEX_NUMBERING_HPP

// Numbers the vertices of any graph 0, 1, ... in the graph's own order.

#include <boost/graph/label_correcting/detail/graph/requirements.hpp>
#include <boost/graph/label_correcting/detail/graph/vertex_arguments.hpp>

#include <boost/graph/label_correcting/detail/support/bit_set.hpp>
#include <boost/graph/properties.hpp>
#include <boost/range/irange.hpp>

#include <algorithm>
#include <map>

#include <unordered_map>
#include <vector>

namespace boost::label_correcting::detail
{

struct no_index_map
{
};

// What the call says about the vertices of a graph that does not list them.
template <class Vertex>
struct vertex_hints
{
    std::size_t count = 0;
    std::vector<Vertex> roots;
    bool has_count = false;
};

// From distinct integer keys to their positions.
class key_table
{
public:
    key_table() = default;

    explicit key_table(const std::vector<std::uintmax_t>& keys)
    {
        // A direct table may be this much larger than the set of keys.
        constexpr std::size_t most_gaps = 16;
        const std::uintmax_t top
            = keys.empty() ? 0 : *std::max_element(keys.begin(), keys.end());
        if (top / most_gaps <= keys.size())
            m_direct.assign(static_cast<std::size_t>(top) + 1, no_vertex);
        else
            m_hashed.reserve(keys.size());
        for (vertex_id v = 0; v < keys.size(); ++v)
        {
            if (find(keys[v]) != no_vertex)
                fail<std::invalid_argument>(
                    "shortest paths: two vertices have the same index");
            (m_direct.empty() ? m_hashed[keys[v]]
                              : m_direct[static_cast<std::size_t>(keys[v])])
                = v;
        }
    }

    vertex_id find(std::uintmax_t key) const
    {
        if (key < m_direct.size())
            return m_direct[static_cast<std::size_t>(key)];
        const auto found = m_hashed.find(key);
        return found == m_hashed.end() ? no_vertex : found->second;
    }

private:
    std::vector<vertex_id> m_direct;
    std::unordered_map<std::uintmax_t, vertex_id> m_hashed;
};

[[noreturn]] inline void fail_on_stray_edge()
{
    fail<std::invalid_argument>(
        "shortest paths: an edge ends outside the graph's vertices");
}

// For vertices that are consecutive integers. Only a type that always starts
// them at zero may say so, and its edges are then trusted too.
template <class Vertex, bool StartsAtZero>
class counting_numbering
{
public:
    template <class Graph, class... Unused>
    explicit counting_numbering(const Graph& g, const Unused&...)
    {
        const auto [begin, end] = vertices(g);
        m_size = narrow_count(static_cast<std::uintmax_t>(end - begin));
        m_first = m_size == 0 ? 0 : *begin;
    }

    vertex_id size() const { return m_size; }
    Vertex descriptor(vertex_id v) const
    {
        return static_cast<Vertex>(first() + v);
    }
    vertex_id id(Vertex v) const
    {
        if (!StartsAtZero && BOOST_UNLIKELY(offset(v) >= m_size))
            fail_on_stray_edge();
        return static_cast<vertex_id>(offset(v));
    }
    vertex_id find(Vertex v) const
    {
        return offset(v) < m_size ? id(v) : no_vertex;
    }
    vertex_id id_or_none(Vertex v) const { return find(v); }

private:
    std::uintmax_t first() const
    {
        return StartsAtZero ? 0 : static_cast<std::uintmax_t>(m_first);
    }
    std::uintmax_t offset(Vertex v) const
    {
        return static_cast<std::uintmax_t>(v) - first();
    }

    Vertex m_first;
    vertex_id m_size;
};

template <class Graph>
using own_index_expression
    = decltype(get(get(vertex_index, std::declval<const Graph&>()),
        std::declval<vertex_of<Graph>>()));

template <class T>
using less_expression
    = decltype(std::declval<const T&>() < std::declval<const T&>());

// Whether the vertices can be told apart by an integer.
template <class Graph, class IndexMap = no_index_map>
constexpr bool has_vertex_key()
{
    using vertex = vertex_of<Graph>;
    if constexpr (
        is_whole<
            vertex> || std::is_pointer_v<vertex> || !std::is_same_v<IndexMap, no_index_map>)
        return true;
    else
        return is_detected<own_index_expression, Graph>;
}

// A pointer is its own key even if the graph has an index property: the stock
// function ignores that property, so callers leave it unset.
template <class Graph, class IndexMap = no_index_map>
std::uintmax_t vertex_key([[maybe_unused]] const Graph& g,
    const vertex_of<Graph>& v, [[maybe_unused]] const IndexMap& index = {})
{
    if constexpr (is_whole<vertex_of<Graph>>)
        return static_cast<std::uintmax_t>(v);
    else if constexpr (!std::is_same_v<IndexMap, no_index_map>)
        return static_cast<std::uintmax_t>(detail::read_map(index, v));
    else if constexpr (std::is_pointer_v<vertex_of<Graph>>)
        return reinterpret_cast<std::uintptr_t>(v);
    else
        return static_cast<std::uintmax_t>(get(get(vertex_index, g), v));
}

template <class Graph, class IndexMap>
class listed_numbering
{
    using vertex = vertex_of<Graph>;
    static constexpr bool has_index_map
        = !std::is_same_v<IndexMap, no_index_map>;

    static constexpr bool is_keyed = detail::has_vertex_key<Graph, IndexMap>();

    static_assert(is_keyed || is_detected<less_expression, vertex>,
        "these vertices need a vertex_index_map or an operator<");

public:
    listed_numbering(
        const Graph& g, IndexMap index, const vertex_hints<vertex>& hints)
        : m_graph(g), m_index(index)
    {
        if constexpr (lists_vertices<Graph>)
            detail::for_each_in(
                vertices(g), [&](const vertex& v) { m_vertices.push_back(v); });
        else
            gather_from_edges(hints);
        detail::narrow_count(m_vertices.size());

        if constexpr (is_keyed)
        {
            std::vector<std::uintmax_t> keys;
            keys.reserve(size());
            for (const vertex& v : m_vertices)
                keys.push_back(key(v));
            m_ids = key_table(keys);
        }
        else
            for (vertex_id v = 0; v < size(); ++v)
                m_ids.emplace(m_vertices[v], v);
    }

    vertex_id size() const { return static_cast<vertex_id>(m_vertices.size()); }
    const vertex& descriptor(vertex_id v) const { return m_vertices[v]; }

    vertex_id id(const vertex& v) const
    {
        const vertex_id found = id_or_none(v);
        if (found == no_vertex)
            fail_on_stray_edge();
        return found;
    }

    // Safe on any descriptor, which the index map need not be.
    vertex_id find(const vertex& v) const
    {
        if constexpr (
            is_whole<vertex> || (std::is_pointer_v<vertex> && !has_index_map)
            || !is_keyed)
            return id_or_none(v);
        else
        {
            const auto found
                = std::find(m_vertices.begin(), m_vertices.end(), v);
            return found == m_vertices.end()
                ? no_vertex
                : static_cast<vertex_id>(found - m_vertices.begin());
        }
    }

    vertex_id id_or_none(const vertex& v) const
    {
        if constexpr (is_keyed)
            return m_ids.find(key(v));
        else
        {
            const auto found = m_ids.find(v);
            return found == m_ids.end() ? no_vertex : found->second;
        }
    }

private:
    std::uintmax_t key(const vertex& v) const
    {
        return detail::vertex_key(m_graph, v, m_index);
    }

    // The ends of the edges and the roots. If N is given and those ends are
    // integers below it, a root and its maps range over all of 0..N-1.
    void gather_from_edges(const vertex_hints<vertex>& hints)
    {
        detail::for_each_in(edges(m_graph),
            [&](const edge_of<Graph>& e)
            {
                m_vertices.push_back(source(e, m_graph));
                m_vertices.push_back(target(e, m_graph));
            });
        if constexpr (std::is_integral_v<vertex>)
        {
            if (count_from_zero(hints))
                return;
        }
        m_vertices.insert(
            m_vertices.end(), hints.roots.begin(), hints.roots.end());
        std::sort(m_vertices.begin(), m_vertices.end(),
            [&](const vertex& a, const vertex& b) { return precedes(a, b); });
        m_vertices.erase(std::unique(m_vertices.begin(), m_vertices.end(),
                             detail::is_same_vertex<vertex>),
            m_vertices.end());
    }

    bool count_from_zero(const vertex_hints<vertex>& hints)
    {
        std::uintmax_t top = 0;
        for (const vertex v : m_vertices)
            top = (std::max)(top, key(v));

        // Without N, ids this small are taken for a numbering from zero.
        constexpr std::size_t most_isolated = 1024;
        if (!hints.has_count)
            for (const vertex v : hints.roots)
                top = (std::max)(top, key(v));
        if (top >= (hints.has_count ? hints.count
                                    : m_vertices.size() + most_isolated))
            return false;

        if (hints.has_count && hints.roots.empty())
        {
            keep_each_once(top);
            return true;
        }
        std::uintmax_t count
            = m_vertices.empty() && hints.roots.empty() ? 0 : top + 1;
        if (hints.has_count)
            count = hints.count;
        m_vertices.resize(narrow_count(count));
        for (vertex_id v = 0; v < size(); ++v)
            m_vertices[v] = static_cast<vertex>(v);
        return true;
    }

    // With no root nothing is initialised, so the maps may lack all other keys.
    void keep_each_once(std::uintmax_t top)
    {
        vertex_set is_end(narrow_count(top + 1));
        for (const vertex v : m_vertices)
            is_end.insert(static_cast<vertex_id>(v));
        m_vertices.clear();
        is_end.for_each(
            [&](vertex_id v) { m_vertices.push_back(static_cast<vertex>(v)); });
    }

    bool precedes(const vertex& a, const vertex& b) const
    {
        if constexpr (is_keyed)
            return key(a) < key(b);
        else
            return a < b;
    }

    const Graph& m_graph;
    IndexMap m_index;
    std::vector<vertex> m_vertices;
    std::conditional_t<is_keyed, key_table, std::map<vertex, vertex_id>> m_ids;
};

// adjacency_list with vecS vertices and adjacency_matrix list them with this
// iterator, as do their views. It steps by one, but from any start.
template <class Graph>
constexpr bool has_consecutive_vertices()
{
    if constexpr (lists_vertices<
                      Graph> && std::is_same_v<vertex_of<Graph>, std::size_t>)
        return std::is_same_v<
            decltype(vertices(std::declval<const Graph&>()).first),
            integer_range<std::size_t>::iterator>;
    else
        return false;
}

template <class Graph, class IndexMap>
using vertex_numbering
    = std::conditional_t<detail::has_consecutive_vertices<Graph>(),
        counting_numbering<vertex_of<Graph>, false>,
        listed_numbering<Graph, IndexMap>>;

} // namespace boost::label_correcting::detail

#endif
