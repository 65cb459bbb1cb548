// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_LABEL_CORRECTING_DETAIL_VERTEX_HEAP_HPP
#define BOOST_GRAPH_LABEL_CORRECTING_DETAIL_VERTEX_HEAP_HPP

// A four-way heap of vertices, least key first. It picks among children without
// branches, whose mispredictions are most of Dijkstra's time with the heaps of
// the standard library and of Boost.Graph.

#include <boost/graph/label_correcting/detail/support/basics.hpp>

#include <utility>
#include <vector>

namespace boost::label_correcting::detail
{

template <class Key>
class vertex_heap
{
public:
    explicit vertex_heap(vertex_id size = 0)
        : m_keys(size), m_vertices(size), m_position(size, no_vertex)
    {
    }

    bool empty() const { return m_size == 0; }
    std::size_t size() const { return m_size; }

    // These two require !empty().
    const Key& least() const { return m_keys[0]; }
    vertex_id top() const { return m_vertices[0]; }

    // One of these is the top after the next pop.
    template <class Visit>
    BOOST_FORCEINLINE void for_each_runner_up(Visit visit) const
    {
        for (std::size_t child = 1; child < 5 && child < m_size; ++child)
            visit(m_vertices[child]);
    }

    BOOST_FORCEINLINE void prefetch_vertex(vertex_id v) const
    {
        prefetch(&m_position[v]);
    }

    void make_room(vertex_id size)
    {
        if (size <= m_position.size())
            return;
        m_keys.resize(size);
        m_vertices.resize(size);
        m_position.resize(size, no_vertex);
    }

    void clear()
    {
        while (m_size != 0)
            m_position[m_vertices[--m_size]] = no_vertex;
    }

    // Adds v, or lowers its key.
    BOOST_FORCEINLINE void push(vertex_id v, Key key)
    {
        rise(m_position[v] == no_vertex ? m_size++ : m_position[v], v,
            std::move(key));
    }

    // The hole sinks to a leaf, and the last entry rises from there.
    vertex_id pop()
    {
        BOOST_ASSERT(!empty());
        const vertex_id popped = top();
        const std::size_t last = --m_size;
        std::size_t hole = 0;
        for (std::size_t child = 1; child < last; child = 4 * hole + 1)
        {
            std::size_t best = child;
            if (child + 4 <= last)
                best = lesser(lesser_of_two(child), lesser_of_two(child + 2));
            else
                while (++child < last)
                    best = lesser(best, child);
            place(hole, m_vertices[best], std::move(m_keys[best]));
            hole = best;
        }
        rise(hole, m_vertices[last], std::move(m_keys[last]));
        m_position[popped] = no_vertex;
        return popped;
    }

private:
    std::size_t lesser_of_two(std::size_t a) const
    {
        return a + std::size_t(m_keys[a + 1] < m_keys[a]);
    }

    std::size_t lesser(std::size_t a, std::size_t b) const
    {
        return a + (b - a) * std::size_t(m_keys[b] < m_keys[a]);
    }

    BOOST_FORCEINLINE void place(std::size_t at, vertex_id v, Key key)
    {
        m_keys[at] = std::move(key);
        m_vertices[at] = v;
        m_position[v] = static_cast<vertex_id>(at);
    }

    BOOST_FORCEINLINE void rise(std::size_t at, vertex_id v, Key key)
    {
        for (; at != 0 && key < m_keys[(at - 1) / 4]; at = (at - 1) / 4)
            place(
                at, m_vertices[(at - 1) / 4], std::move(m_keys[(at - 1) / 4]));
        place(at, v, std::move(key));
    }

    std::vector<Key> m_keys;
    std::vector<vertex_id> m_vertices;
    std::vector<vertex_id> m_position;
    std::size_t m_size = 0;
};

} // namespace boost::label_correcting::detail

#endif
