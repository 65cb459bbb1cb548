// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

// The solvers need no more of their arcs than the concept states. The
// archetypes have no definitions, so this is compiled and never linked.

#include <boost/graph/graph_zdo.hpp>

namespace impl = boost::label_correcting::detail;

struct opaque_edge
{
};

// Asks for the edge of each event.
struct listening_events : impl::no_events
{
    template <class Tag, class GetEdge>
    void on_edge(Tag, const GetEdge& get_edge) const
    {
        [[maybe_unused]] const opaque_edge e = get_edge();
    }
};

template <class... Algorithms, class Arcs, class Events>
std::vector<opaque_edge> solve_with(const Arcs& arcs, Events events)
{
    impl::labeling labels(arcs, impl::arithmetic<double>(), events);
    if ((impl::solve_or_fail<Algorithms>(labels, [] {}) && ...))
        impl::restore_nearest_sums(labels);
    return impl::cycle_edges(labels);
}

void solve(const impl::arcs_archetype<double, opaque_edge>& arcs,
    const impl::bidirectional_arcs_archetype<double, opaque_edge>& both_ways)
{
    solve_with<impl::adaptive, impl::tarjan, impl::pallottino,
        impl::goldberg_radzik, impl::zdo, impl::zdo_bits>(
        arcs, impl::no_events());
    solve_with<impl::zdo, impl::zdo_bits>(arcs, listening_events());
    solve_with<impl::zdo>(both_ways, impl::no_events());
    solve_with<impl::zdo, impl::zdo_bits>(both_ways, listening_events());
}
