// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_LABEL_CORRECTING_DETAIL_CONSTRAINT_GRAPH_HPP
#define BOOST_GRAPH_LABEL_CORRECTING_DETAIL_CONSTRAINT_GRAPH_HPP

// Between a system of constraints and Boost.Graph: the parts with which it is a
// graph, and its loading from one.

#include <boost/graph/graph_traits.hpp>

#include <boost/graph/label_correcting/detail/graph/vertex_numbering.hpp>
#include <boost/graph/label_correcting/detail/queries/constraints/constraint_system.hpp>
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

// In the namespace for those with a friend named get.
namespace own_maps
{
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
} // namespace own_maps
using own_maps::bound_map;

// Lets the graph's free functions read the constraints.
struct constraint_access
{
    template <class System>
    static const auto& store(const System& system)
    {
        return system.m_system.store();
    }
};

// Fills a new system of constraints from a graph and its potentials.
template <class Weight, class Graph, class WeightMap, class PotentialMap>
void load_graph(constraint_system<Weight>& system, const Graph& g,
    const WeightMap& weight, const PotentialMap& potential)
{
    const vertex_numbering<Graph, no_index_map> numbering(
        g, no_index_map(), vertex_hints<vertex_of<Graph>>());
    system.set_variable_count(numbering.size());
    for (vertex_id v = 0; v < numbering.size(); ++v)
        system.load_value(v,
            detail::weight_as<Weight>(
                detail::read_map(potential, numbering.descriptor(v))));

    const auto load = [&](const edge_of<Graph>& e, bool is_reversed)
    {
        const vertex_id u = numbering.id(source(e, g));
        const vertex_id v = numbering.id(target(e, g));
        system.load(is_reversed ? v : u, is_reversed ? u : v,
            detail::weight_as<Weight>(detail::read_map(weight, e)));
    };
    const auto forward = [&](const edge_of<Graph>& e) { load(e, false); };
    if constexpr (lists_edges<Graph>)
    {
        detail::for_each_in(edges(g), forward);
        // The ways back follow, so that the edges keep their numbers.
        if constexpr (is_undirected<Graph>)
            detail::for_each_in(
                edges(g), [&](const edge_of<Graph>& e) { load(e, true); });
    }
    else
        for (vertex_id u = 0; u < numbering.size(); ++u)
            detail::for_each_in(out_edges(numbering.descriptor(u), g), forward);
    system.finish_loading();
}

} // namespace boost::label_correcting::detail

#endif
