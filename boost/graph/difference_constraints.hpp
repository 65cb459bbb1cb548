// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_DIFFERENCE_CONSTRAINTS_HPP
#define BOOST_GRAPH_DIFFERENCE_CONSTRAINTS_HPP

#include <boost/graph/label_correcting/detail/queries/constraints/constraint_graph.hpp>

#include <iterator>
#include <optional>
#include <vector>

namespace boost
{

// Constraints x[v] - x[u] <= bound that always have a solution. A change that
// would leave none is refused, and says why. Its cost follows the values that
// it moves and their constraints.
//
// An exception leaves the system as it was. std::overflow_error means that no
// solution fits Weight, and std::out_of_range an unknown variable or
// constraint.
template <class Weight>
class difference_constraints
{
public:
    // 0, 1, 2, ... in order of creation.
    using variable = std::size_t;
    // Valid until removed or popped; it may then be used again.
    using constraint = std::size_t;

    // `id` is set if accepted. If not, `conflict` is a chain from v to u that
    // the change would close into a negative cycle, and empty if u == v.
    struct result
    {
        bool accepted = false;
        constraint id = ~constraint(0);
        std::vector<constraint> conflict;

        explicit operator bool() const noexcept { return accepted; }
    };

    struct implication
    {
        Weight bound = Weight();
        std::vector<constraint> chain;
    };

    // As a graph, it has an edge from u to v for each constraint.
    using vertex_descriptor = variable;
    using edge_descriptor = constraint;
    using directed_category = directed_tag;
    using edge_parallel_category = allow_parallel_edge_tag;
    using traversal_category = label_correcting::detail::constraint_traversal;
    using vertex_iterator = integer_range<std::size_t>::iterator;
    using out_edge_iterator
        = label_correcting::detail::constraint_iterator<Weight>;
    using vertices_size_type = std::size_t;
    using degree_size_type = std::size_t;

    static variable null_vertex() { return ~variable(0); }

    explicit difference_constraints(std::size_t variables = 0)
    {
        m_system.set_variable_count(
            label_correcting::detail::narrow_count(variables));
    }

    // A variable for each vertex and a constraint for each edge, in the order
    // of vertices(g) and edges(g), from the answer of feasible_potentials.
    // Throws std::invalid_argument if the potentials break a constraint.
    template <class Graph, class WeightMap, class PotentialMap>
    difference_constraints(
        const Graph& g, WeightMap weight, PotentialMap potential)
    {
        namespace impl = label_correcting::detail;
        if constexpr (impl::require_graph_and_answer<Graph, WeightMap,
                          PotentialMap, PotentialMap>())
            impl::load_graph(m_system, g, weight, potential);
    }

    difference_constraints(const difference_constraints&) = default;
    difference_constraints(difference_constraints&&) noexcept = default;
    difference_constraints& operator=(difference_constraints other) noexcept
    {
        m_system = std::move(other.m_system);
        return *this;
    }

    variable add_variable()
    {
        const variable v = store().variable_count();
        m_system.set_variable_count(
            label_correcting::detail::narrow_count(v + 1));
        return v;
    }

    [[nodiscard]] result add(variable u, variable v, Weight bound)
    {
        const auto tail = store().variable(u);
        const auto head = store().variable(v);
        return set(m_system.unused_id(), tail, head, std::move(bound));
    }

    // Tighter or looser.
    [[nodiscard]] result set_bound(constraint c, Weight bound)
    {
        const auto& arc = store().at(c);
        return set(static_cast<id>(c), arc.tail, arc.head, std::move(bound));
    }

    void remove(constraint c)
    {
        store().at(c);
        m_system.remove(static_cast<id>(c));
    }

    // Opens a level to come back to.
    void push() { m_system.push(); }

    // Undoes every change since the matching push, to the values and the
    // variables too. Throws std::logic_error if there was none.
    void pop()
    {
        if (!m_system.has_level())
            label_correcting::detail::fail<std::logic_error>(
                "difference_constraints: pop has no matching push");
        m_system.pop();
    }

    // A solution. Until something is loosened or removed, it is the one that
    // feasible_potentials gives.
    Weight value(variable v) const
    {
        return m_system.value(store().variable(v));
    }

    // The least bound on x[v] - x[u] that follows, with its constraints: a
    // shortest path from u to v. Throws std::overflow_error if it does not fit.
    std::optional<implication> implied(variable u, variable v)
    {
        implication found;
        if (!m_system.find_chain(store().variable(u), store().variable(v),
                found.bound, found.chain))
            return std::nullopt;
        return found;
    }

private:
    friend struct label_correcting::detail::constraint_access;
    using id = label_correcting::detail::constraint_id;

    const auto& store() const { return m_system.store(); }

    result set(id c, id u, id v, Weight&& bound)
    {
        result outcome;
        outcome.accepted
            = m_system.set(c, u, v, std::move(bound), outcome.conflict);
        if (outcome.accepted)
            outcome.id = c;
        return outcome;
    }

    label_correcting::detail::constraint_system<Weight> m_system;
};

template <class Weight>
std::size_t num_vertices(const difference_constraints<Weight>& g)
{
    return label_correcting::detail::constraint_access::store(g)
        .variable_count();
}

template <class Weight>
auto vertices(const difference_constraints<Weight>& g)
{
    const integer_range<std::size_t> all(0, num_vertices(g));
    return std::pair(all.begin(), all.end());
}

template <class Weight>
auto out_edges(std::size_t u, const difference_constraints<Weight>& g)
{
    using iterator = label_correcting::detail::constraint_iterator<Weight>;
    return std::pair(
        iterator(label_correcting::detail::constraint_access::store(g), u),
        iterator());
}

// Linear in the answer.
template <class Weight>
std::size_t out_degree(std::size_t u, const difference_constraints<Weight>& g)
{
    const auto [begin, end] = out_edges(u, g);
    return static_cast<std::size_t>(std::distance(begin, end));
}

template <class Weight>
std::size_t source(std::size_t c, const difference_constraints<Weight>& g)
{
    return label_correcting::detail::constraint_access::store(g).at(c).tail;
}

template <class Weight>
std::size_t target(std::size_t c, const difference_constraints<Weight>& g)
{
    return label_correcting::detail::constraint_access::store(g).at(c).head;
}

template <class Weight>
struct property_map<difference_constraints<Weight>, edge_weight_t>
{
    using type = label_correcting::detail::bound_map<Weight>;
    using const_type = type;
};

template <class Weight>
struct property_map<difference_constraints<Weight>, vertex_index_t>
{
    using type = typed_identity_property_map<std::size_t>;
    using const_type = type;
};

template <class Weight>
label_correcting::detail::bound_map<Weight> get(
    edge_weight_t, const difference_constraints<Weight>& g)
{
    return {&label_correcting::detail::constraint_access::store(g)};
}

template <class Weight>
Weight get(
    edge_weight_t, const difference_constraints<Weight>& g, std::size_t c)
{
    return get(edge_weight, g)[c];
}

template <class Weight>
typed_identity_property_map<std::size_t> get(
    vertex_index_t, const difference_constraints<Weight>&)
{
    return {};
}

template <class Weight>
std::size_t get(
    vertex_index_t, const difference_constraints<Weight>&, std::size_t v)
{
    return v;
}

namespace graph
{
using boost::difference_constraints;
} // namespace graph

} // namespace boost

#endif
