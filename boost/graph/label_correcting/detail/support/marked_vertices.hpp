// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_LABEL_CORRECTING_DETAIL_MARKED_VERTICES_HPP
#define BOOST_GRAPH_LABEL_CORRECTING_DETAIL_MARKED_VERTICES_HPP

// A set of vertices that lists them in the order that they came, and so can
// forget them in time proportional to their number.

#include <boost/graph/label_correcting/detail/support/bit_set.hpp>

#include <vector>

namespace boost::label_correcting::detail
{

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
