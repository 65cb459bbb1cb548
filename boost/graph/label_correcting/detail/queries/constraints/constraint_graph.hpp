// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_LABEL_CORRECTING_DETAIL_CONSTRAINT_GRAPH_HPP
#define BOOST_GRAPH_LABEL_CORRECTING_DETAIL_CONSTRAINT_GRAPH_HPP

// The parts with which a system of constraints is a Boost.Graph graph.

#include <boost/graph/graph_traits.hpp>
#include <boost/graph/label_correcting/detail/queries/constraints/constraint_store.hpp>
#include <boost/iterator/iterator_facade.hpp>
#include <boost/property_map/property_map.hpp>

namespace boost::label_correcting::detail
{

struct constraint_traversal : vertex_list_graph_tag, incidence_graph_tag
{
};

template <class Weight>
class constraint_iterator : public iterator_facade<constraint_iterator<Weight>,
                                std::size_t, forward_traversal_tag, std::size_t>
{
public:
    constraint_iterator() = default;
    constraint_iterator(const constraint_store<Weight>& store, std::size_t tail)
        : m_store(&store), m_at(store.first(store.variable(tail)))
    {
    }

private:
    friend class iterators::iterator_core_access;

    std::size_t dereference() const { return m_at; }
    bool equal(const constraint_iterator& other) const
    {
        return m_at == other.m_at;
    }
    void increment() { m_at = (*m_store)[m_at].next; }

    const constraint_store<Weight>* m_store = nullptr;
    constraint_id m_at = no_constraint;
};

template <class Weight>
struct bound_map
{
    using key_type = std::size_t;
    using value_type = Weight;
    using reference = Weight;
    using category = readable_property_map_tag;

    friend Weight get(const bound_map& map, std::size_t c) { return map[c]; }
    Weight operator[](std::size_t c) const { return store->at(c).bound; }

    const constraint_store<Weight>* store = nullptr;
};

// Lets the graph's free functions read the constraints.
struct constraint_access
{
    template <class System>
    static const auto& store(const System& system)
    {
        return system.m_system.store();
    }
};

} // namespace boost::label_correcting::detail

#endif
