// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_LABEL_CORRECTING_DETAIL_LISTENERS_HPP
#define BOOST_GRAPH_LABEL_CORRECTING_DETAIL_LISTENERS_HPP

// How an algorithm hears of what a relaxation does. test/concepts/labeling.hpp
// states the concept Listener.

#include <boost/graph/label_correcting/detail/support/basics.hpp>

namespace boost::label_correcting::detail
{

// The members of a Listener, each doing nothing.
struct null_listener
{
    static constexpr bool detaches = false;
    template <class Arc>
    static void examining(const Arc&)
    {
    }
    static void dropping(vertex_id) { }
    static bool labeled(vertex_id, vertex_id) { return false; }
    static bool is_detached(vertex_id) { return false; }
};

// For algorithms that keep no tree: calls on_label(v), and sees no cycle but a
// loop.
template <class OnLabel>
struct treeless_listener : null_listener
{
    OnLabel on_label;

    BOOST_FORCEINLINE bool labeled(vertex_id u, vertex_id v)
    {
        on_label(v);
        return u == v;
    }
};

template <class OnLabel>
treeless_listener<OnLabel> on_each_label(OnLabel on_label)
{
    return {{}, on_label};
}

} // namespace boost::label_correcting::detail

#endif
