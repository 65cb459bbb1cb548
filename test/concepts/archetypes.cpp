// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

// The algorithms need no more than their concepts state. The archetypes have no
// definitions, so this is compiled and never linked.

#include "arcs.hpp"
#include "labeling.hpp"

#include <boost/graph/graph_zdo.hpp>

namespace impl = boost::label_correcting::detail;

struct opaque_edge
{
};

using numbers = impl::arithmetic<double>;
using any_arcs = impl::arcs_archetype<double, opaque_edge>;
using two_way_arcs = impl::bidirectional_arcs_archetype<double, opaque_edge>;

// Asks for the edge of each event.
struct listening_events : impl::no_events
{
    template <class Tag, class GetEdge>
    void on_edge(Tag, const GetEdge& get_edge) const
    {
        [[maybe_unused]] const opaque_edge e = get_edge();
    }
};

template <class Arcs, class Events, class... Algorithms>
std::vector<opaque_edge> solve_with()
{
    impl::labeling_archetype<Arcs, numbers, Events> labels;
    if ((impl::solve_or_fail<Algorithms>(
             labels, [&] { impl::start_all_at_zero(labels); })
            && ...))
        impl::restore_nearest_sums(labels);
    return impl::cycle_edges(labels);
}

void solve()
{
    solve_with<any_arcs, impl::no_events, impl::adaptive, impl::tarjan,
        impl::pallottino, impl::goldberg_radzik, impl::zdo, impl::zdo_bits>();
    solve_with<any_arcs, listening_events, impl::zdo, impl::zdo_bits>();
    solve_with<two_way_arcs, impl::no_events, impl::zdo>();
    solve_with<two_way_arcs, listening_events, impl::zdo, impl::zdo_bits>();
}

bool scan(const any_arcs& arcs, impl::listener_archetype& listener)
{
    return impl::labeling(arcs, numbers(), listening_events())
        .scan(0, listener, arcs);
}

void ask(const any_arcs& arcs,
    const impl::graph_arcs_archetype<double, opaque_edge, int>& of_graph)
{
    const auto ignore = [](const auto&...) {};
    impl::labeling_archetype<any_arcs, numbers, impl::no_events> labels;
    impl::unbounded_search(labels, 0).run();
    impl::list_negative_cycles(arcs, 0, 1, ignore);
    impl::optimum_cycle(
        arcs, [](const auto&) { return impl::unit_transits(); }, false);
    impl::write_hop_lengths<double>(arcs, 0, 1, ignore);
    impl::hop_limited_walk(arcs, 0, 0, 1);
    impl::k_shortest(arcs, 0, 0).run(1, true, ignore);

    int pred = 0;
    double distance = 0;
    impl::tree_certificate(
        of_graph, &pred, &distance, impl::root_id(of_graph.numbering(), 0))
        .holds();
    impl::labeling potentials(of_graph, numbers());
    impl::row_workers(potentials, {}, ignore).run(1);
}

void mend(impl::tree_repair<
    impl::labeling_archetype<impl::numbered_arcs_archetype<double, opaque_edge>,
        numbers, impl::no_events>>& repair)
{
    repair.note_change({}, 0);
    repair.run(1);
}
