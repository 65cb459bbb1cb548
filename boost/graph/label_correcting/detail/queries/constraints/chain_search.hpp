// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_LABEL_CORRECTING_DETAIL_CHAIN_SEARCH_HPP
#define BOOST_GRAPH_LABEL_CORRECTING_DETAIL_CHAIN_SEARCH_HPP

// The shortest chain of constraints between two variables, by the search under
// a potential. It touches only what is nearer than its goal.

#include <boost/graph/label_correcting/detail/engine/parent_graph.hpp>
#include <boost/graph/label_correcting/detail/engine/potential_search.hpp>
#include <boost/graph/label_correcting/detail/numbers/binary_fraction.hpp>
#include <boost/graph/label_correcting/detail/numbers/wide_integer.hpp>
#include <boost/graph/label_correcting/detail/queries/constraints/value_trail.hpp>

#include <memory>

namespace boost::label_correcting::detail
{

// With the values for potentials. Integers start at the first value, so that
// no length is below the value at its end, and the keys are not negative.
template <class Weight, class Length>
class chain_guide : public search_guide
{
public:
    chain_guide(potential_search<Length>& search,
        const constraint_store<Weight>& store,
        const value_trail<Weight>& values, vertex_id from, vertex_id to)
        : m_labels(search.labels()), m_store(store), m_values(values), m_to(to)
    {
        search.start_at(from, static_cast<Length>(values[from].value));
    }

    auto key(vertex_id v, const Length& length) const
    {
        return excess(length, static_cast<Length>(m_values[v].value));
    }

    bool stops_at(const reduced_length<Length>& least) const
    {
        return m_labels.is_reached(m_to)
            && !(least < key(m_to, m_labels.distance(m_to)));
    }

    template <class Arc>
    bool admits(const Arc& arc, const Length&, bool is_scanned) const
    {
        m_store.prefetch_row(arc.head);
        return !is_scanned;
    }

private:
    const typename potential_search<Length>::labels_type& m_labels;
    const constraint_store<Weight>& m_store;
    const value_trail<Weight>& m_values;
    vertex_id m_to;
};

// In floating point the lengths start at zero, since large values would blur
// them. Where rounding has upset the order, further passes correct them.
template <class Float>
class rounded_chain_guide : public search_guide
{
public:
    struct variable_state
    {
        // A bound on its length's rounding error.
        Float error;
        bool has_children;
    };

    rounded_chain_guide(potential_search<Float>& search,
        const constraint_store<Float>& store, const value_trail<Float>& values,
        vertex_id from, vertex_id to, variable_state* states)
        : m_labels(search.labels()), m_store(store), m_values(values),
          m_states(states), m_origin(values[from].value),
          m_slack(16 * limits<Float>::epsilon() * Float(store.variable_count())
              * values.largest()),
          m_to(to)
    {
        search.start_at(from, 0);
        states[from] = {0, false};
    }

    Float key(vertex_id v, Float length) const
    {
        return stored<Float>(length + (m_origin - m_values[v].value));
    }

    bool stops_at(Float least) const
    {
        return m_labels.is_reached(m_to)
            && !(least < key(m_to, m_labels.distance(m_to)) + m_slack);
    }

    template <class Arc>
    bool admits(const Arc& arc, Float length, bool)
    {
        const Float error = m_states[arc.tail].error
            + limits<Float>::epsilon() * std::abs(length);
        const bool has_children
            = m_labels.is_reached(arc.head) && m_states[arc.head].has_children;
        // The values may hide a negative cycle, which no chain goes round.
        if (arc.head == arc.tail
            || (has_children
                && (!(length + error < m_labels.distance(arc.head))
                    || is_ancestor(m_labels, arc.head, arc.tail))))
            return false;
        m_states[arc.head] = {error, has_children};
        m_states[arc.tail].has_children = true;
        m_store.prefetch_row(arc.head);
        return true;
    }

private:
    const typename potential_search<Float>::labels_type& m_labels;
    const constraint_store<Float>& m_store;
    const value_trail<Float>& m_values;
    variable_state* m_states;
    Float m_origin;
    // By how much the rest of a chain may undercut the values.
    Float m_slack;
    vertex_id m_to;
};

// Keeps only working memory, so a copy starts empty.
template <class Weight, class Length = Weight>
class chain_search
{
public:
    chain_search() = default;
    chain_search(const chain_search&) { }
    chain_search(chain_search&&) noexcept = default;
    chain_search& operator=(chain_search&&) noexcept = default;

    // Empty if there is no chain. Requires from != to.
    std::vector<std::size_t> find(const constraint_store<Weight>& store,
        const value_trail<Weight>& values, vertex_id from, vertex_id to)
    {
        const vertex_id size = store.variable_count();
        if (!m_search || m_search->labels().size() < size)
        {
            const auto room = vertex_id(
                (std::min<std::size_t>)(m_search ? 2 * std::size_t(size) : size,
                    most_vertices));
            m_states.resize(rounds ? room : 0);
            m_search = std::make_unique<potential_search<Length>>(room);
        }
        auto guide = [&]
        {
            if constexpr (rounds)
                return rounded_chain_guide(
                    *m_search, store, values, from, to, m_states.data());
            else
                return chain_guide(*m_search, store, values, from, to);
        }();
        for (vertex_id passes = 1;
             m_search->run_pass(store, guide) && passes != size;)
            ++passes;

        // Part of a chain may not fit where the whole does.
        const bool is_reached = m_search->labels().is_reached(to);
        if constexpr (is_machine_number<Length>)
            if (m_search->saw_out_of_range() && !(rounds && is_reached))
                return chain_search<Weight,
                    std::conditional_t<rounds, binary_fraction,
                        wide_sum<Weight>>>()
                    .find(store, values, from, to);
        std::vector<std::size_t> chain;
        if (is_reached)
            for (const arc_place arc : parent_path(m_search->labels(), to))
                chain.push_back(arc.slot);
        return chain;
    }

private:
    static constexpr bool rounds = std::is_floating_point_v<Length>;

    std::unique_ptr<potential_search<Length>> m_search;
    std::vector<typename rounded_chain_guide<
        std::conditional_t<rounds, Length, float>>::variable_state>
        m_states;
};

} // namespace boost::label_correcting::detail

#endif
