// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_LABEL_CORRECTING_DETAIL_CHAIN_SEARCH_HPP
#define BOOST_GRAPH_LABEL_CORRECTING_DETAIL_CHAIN_SEARCH_HPP

// The shortest chain of constraints between two variables: Dijkstra's algorithm
// with the values for potentials. It touches only what is nearer than its goal.

#include <boost/graph/label_correcting/detail/numbers/reduced_lengths.hpp>
#include <boost/graph/label_correcting/detail/queries/constraints/value_trail.hpp>
#include <boost/graph/label_correcting/detail/support/scope_exit.hpp>
#include <boost/graph/label_correcting/detail/support/vertex_heap.hpp>

namespace boost::label_correcting::detail
{

template <class Weight>
class chain_search
{
public:
    // False if there is no chain. Requires from != to.
    bool find(const constraint_store<Weight>& store,
        const value_trail<Weight>& values, vertex_id from, vertex_id to,
        std::vector<constraint_id>& backward)
    {
        const scope_exit leave_empty([&] { m_heap.clear(); });
        m_heap.make_room(store.variable_count());
        m_labels.resize(
            (std::max<std::size_t>)(m_labels.size(), store.variable_count()));
        const std::uint32_t search = begin_search();
        m_labels[from] = {length(), search, no_constraint};
        m_heap.push(from, length());

        const label& goal = m_labels[to];
        while (!m_heap.empty()
            && (goal.search != search || m_heap.least() < goal.reduced))
        {
            const vertex_id u = m_heap.pop();
            const length so_far = m_labels[u].reduced;
            const Weight potential = values[u].value;
            for (constraint_id c = store.first(u); c != no_constraint;
                 c = store[c].next)
            {
                const auto& arc = store[c];
                if (is_infinite(arc.bound))
                    continue;
                length further = extend_reduced(
                    so_far, potential, arc.bound, values[arc.head].value);
                if (label& known = m_labels[arc.head];
                    bool(int(known.search != search)
                        | int(further < known.reduced)))
                {
                    store.prefetch_first(arc.head);
                    known = {further, search, c};
                    m_heap.push(arc.head, std::move(further));
                }
            }
        }
        if (goal.search != search)
            return false;
        trace_chain(
            store, from, to, store.variable_count(),
            [&](vertex_id v) { return m_labels[v].last; }, backward);
        return true;
    }

private:
    using length = reduced_length<Weight>;

    struct label
    {
        length reduced = length();
        std::uint32_t search = 0;
        constraint_id last = no_constraint;
    };

    // A narrow stamp keeps the labels small, but comes round again.
    std::uint32_t begin_search()
    {
        if (++m_search == 0)
        {
            std::fill(m_labels.begin(), m_labels.end(), label());
            ++m_search;
        }
        return m_search;
    }

    std::vector<label> m_labels;
    vertex_heap<length> m_heap;
    std::uint32_t m_search = 0;
};

} // namespace boost::label_correcting::detail

#endif
