// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_LABEL_CORRECTING_DETAIL_VERTEX_LIST_HPP
#define BOOST_GRAPH_LABEL_CORRECTING_DETAIL_VERTEX_LIST_HPP

// Lists of distinct vertices.

#include <boost/graph/label_correcting/detail/support/bit_set.hpp>
#include <boost/graph/label_correcting/detail/support/buffer.hpp>
#include <vector>

namespace boost::label_correcting::detail
{

// It can grow without a branch.
class vertex_list
{
public:
    // The extra item lets push_if write even when the list is full.
    explicit vertex_list(vertex_id capacity)
        : m_items(std::size_t(capacity) + 1), m_end(&m_items[0])
    {
    }

    std::size_t size() const
    {
        return static_cast<std::size_t>(m_end - begin());
    }
    bool empty() const { return m_end == begin(); }
    const vertex_id* begin() const { return &m_items[0]; }
    const vertex_id* end() const { return m_end; }
    vertex_id operator[](std::size_t i) const { return m_items[i]; }

    void clear() { m_end = &m_items[0]; }
    BOOST_FORCEINLINE void push(vertex_id v) { *m_end++ = v; }
    BOOST_FORCEINLINE vertex_id pop() { return *--m_end; }
    BOOST_FORCEINLINE void push_if(bool is_wanted, vertex_id v)
    {
        *m_end = v;
        m_end += std::size_t(is_wanted);
    }

    void take_all(vertex_list& other)
    {
        m_end = std::copy(other.begin(), other.end(), m_end);
        other.clear();
    }

    template <class Keeps>
    BOOST_FORCEINLINE void keep_if(Keeps keeps)
    {
        const vertex_id* const last = m_end;
        clear();
        for (const vertex_id* at = begin(); at != last; ++at)
            push_if(keeps(*at), *at);
    }

private:
    buffer<vertex_id> m_items;
    vertex_id* m_end;
};

// A set of vertices that lists them in the order that they came, and so can
// forget them in time proportional to their number.
class marked_vertices
{
public:
    explicit marked_vertices(vertex_id size) : m_is_marked(size) { }

    const std::vector<vertex_id>& list() const { return m_list; }
    bool contains(vertex_id v) const { return m_is_marked.contains(v); }
    void insert(vertex_id v)
    {
        if (!contains(v))
            m_list.push_back(v);
        m_is_marked.insert(v);
    }
    void clear()
    {
        for (; !m_list.empty(); m_list.pop_back())
            m_is_marked.erase(m_list.back());
    }

private:
    vertex_set m_is_marked;
    std::vector<vertex_id> m_list;
};

} // namespace boost::label_correcting::detail

#endif
