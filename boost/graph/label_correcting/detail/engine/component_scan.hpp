// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_LABEL_CORRECTING_DETAIL_COMPONENT_SCAN_HPP
#define BOOST_GRAPH_LABEL_CORRECTING_DETAIL_COMPONENT_SCAN_HPP

// Solves the strong components one by one, in topological order, each with
// Tarjan's algorithm. No component is entered twice, so an acyclic graph takes
// linear time.

#include <boost/graph/label_correcting/detail/engine/scan_loop.hpp>
#include <boost/graph/label_correcting/detail/graph/strong_components.hpp>

namespace boost::label_correcting::detail
{

// By default the whole graph, so that one loop is compiled for both uses.
struct in_component
{
    const component_order* components = nullptr;
    vertex_id current = 0;

    bool operator()(vertex_id v) const
    {
        return components == nullptr || components->component_of(v) == current;
    }
};

template <class Labeling, class Order>
using tarjan_loop = scan_loop<Labeling, Order,
    subtree_disassembly_check<Labeling>, in_component>;

template <class Labeling, class Order = fifo_queue>
class component_scan
{
public:
    component_scan(Labeling& labels, component_order components)
        : m_labels(labels), m_components(std::move(components)), m_loop(labels),
          m_end(m_components.begin())
    {
    }

    // Gives up after about `budget` checks.
    outcome run(std::size_t budget)
    {
        m_budget = budget;
        while (next_component() != no_vertex)
            if (const outcome result = solve_component();
                result != outcome::finished)
                return result;
        return outcome::finished;
    }

    // Moves on, and returns a vertex of the component or no_vertex at the end.
    vertex_id next_component()
    {
        m_begin = m_end;
        if (m_begin == m_labels.size())
            return no_vertex;
        m_current = m_components.component_of(m_components[m_begin]);
        do
            ++m_end;
        while (m_end != m_labels.size()
            && m_components.component_of(m_components[m_end]) == m_current);
        return m_components[m_begin];
    }

    outcome solve_component()
    {
        return m_end - m_begin == 1 ? solve_single() : solve_several();
    }

private:
    // A lone vertex needs no tree: its only cycles are loops.
    outcome solve_single()
    {
        const vertex_id* const at = &m_components[m_begin];
        detail::prefetch_upcoming(
            upcoming_in_list{at, at + (m_labels.size() - m_begin)},
            m_labels.arcs());
        return detail::scan_if_pending(m_labels, *at) ? outcome::found_cycle
                                                      : outcome::finished;
    }

    outcome solve_several()
    {
        m_loop.start_afresh({&m_components, m_current});
        for (vertex_id at = m_end; at != m_begin; --at)
            if (m_labels.pending().contains(m_components[at - 1]))
                m_loop.add_root(m_components[at - 1]);
        const outcome result = m_loop.run_within(m_budget, m_work);
        if (result == outcome::gave_up)
            m_loop.leave_queue_pending();
        return result;
    }

    Labeling& m_labels;
    component_order m_components;
    tarjan_loop<Labeling, Order> m_loop;
    vertex_id m_begin = 0;
    vertex_id m_end;
    vertex_id m_current = 0;
    std::size_t m_work = 0;
    std::size_t m_budget = ~std::size_t(0);
};

} // namespace boost::label_correcting::detail

#endif
