// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_LABEL_CORRECTING_DETAIL_VERTEX_LABELS_HPP
#define BOOST_GRAPH_LABEL_CORRECTING_DETAIL_VERTEX_LABELS_HPP

// Each vertex's label, and the arc by which it got it.

#include <boost/graph/label_correcting/detail/numbers/arithmetic.hpp>
#include <boost/graph/label_correcting/detail/support/buffer.hpp>

namespace boost::label_correcting::detail
{

template <class Arithmetic>
class vertex_labels
{
public:
    using arithmetic_type = Arithmetic;
    using value = typename Arithmetic::value;
    using label_type = typename Arithmetic::label;

    explicit vertex_labels(vertex_id size)
        : m_labels(size, Arithmetic::unreached()), m_parents(size)
    {
    }

    vertex_id size() const { return vertex_id(m_labels.size()); }
    const label_type& label(vertex_id v) const { return m_labels[v]; }
    bool is_reached(vertex_id v) const
    {
        return Arithmetic::is_reached(m_labels[v]);
    }

    // These three require a reached vertex.
    const value& distance(vertex_id v) const
    {
        return Arithmetic::value_of(m_labels[v]);
    }
    vertex_id parent(vertex_id v) const { return m_parents[v].tail; }
    arc_place parent_arc(vertex_id v) const { return m_parents[v]; }

    bool hangs_from(vertex_id v, arc_place arc) const
    {
        return is_reached(v) && parent_arc(v) == arc;
    }

    // As a function that takes any vertex.
    auto parents() const
    {
        return [this](vertex_id v)
        { return is_reached(v) ? parent(v) : no_vertex; };
    }

    BOOST_FORCEINLINE void set_label(
        vertex_id v, label_type label, arc_place parent)
    {
        m_parents[v] = parent;
        m_labels[v] = std::move(label);
    }
    void forget(vertex_id v) { m_labels[v] = Arithmetic::unreached(); }
    void forget_all() { m_labels.fill(Arithmetic::unreached()); }

    BOOST_FORCEINLINE void prefetch_vertex(vertex_id v) const
    {
        detail::prefetch(&m_labels[v]);
    }
    BOOST_FORCEINLINE void prefetch_parent(vertex_id v) const
    {
        prefetch(&m_parents[v]);
    }

private:
    small_buffer<label_type> m_labels;
    small_buffer<arc_place> m_parents;
};

} // namespace boost::label_correcting::detail

#endif
