// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_LABEL_CORRECTING_DETAIL_CONSTRAINT_SYSTEM_HPP
#define BOOST_GRAPH_LABEL_CORRECTING_DETAIL_CONSTRAINT_SYSTEM_HPP

// Makes each change to a system of constraints all or nothing, and keeps its
// levels. The public class checks the arguments.

#include <boost/graph/label_correcting/detail/numbers/binary_fraction.hpp>
#include <boost/graph/label_correcting/detail/queries/constraints/chain_search.hpp>
#include <boost/graph/label_correcting/detail/queries/constraints/propagation.hpp>

namespace boost::label_correcting::detail
{

template <class Weight>
class constraint_system
{
public:
    const constraint_store<Weight>& store() const { return m_store; }
    const Weight& value(vertex_id v) const { return m_values[v].value; }

    void set_variable_count(vertex_id count)
    {
        m_values.set_variable_count(count);
        m_store.set_variable_count(count);
    }

    // These three fill a new system, in this order.
    void load_value(vertex_id v, const Weight& value)
    {
        if (detail::is_infinite(value) || detail::is_undefined(value))
            fail<std::invalid_argument>(
                "difference_constraints: a potential is not finite");
        m_values[v].value = value;
    }

    void load(vertex_id u, vertex_id v, Weight bound)
    {
        // feasible_potentials may have rounded upward, which this allows for.
        arithmetic<Weight> numbers;
        numbers.round_cautiously(true);
        if (numbers.would_improve(value(u), bound, value(v)))
            fail<std::invalid_argument>(
                "difference_constraints: the potentials break a constraint");
        m_values.note_miss(value(u), bound, value(v));
        m_store.set(m_store.unused_id(), u, v, std::move(bound));
    }

    void finish_loading()
    {
        for (vertex_id v = 0; v < m_store.variable_count(); ++v)
            if (Weight() < value(v)
                && change().raise_all() != propagation_result::complete)
                fail_out_of_range();
        m_values.keep_for(0, 0);
    }

    constraint_id unused_id() { return m_store.unused_id(); }

    // Makes c the given constraint, or fills `conflict` and gives false.
    BOOST_FORCEINLINE bool set(constraint_id c, vertex_id u, vertex_id v,
        Weight&& bound, std::vector<std::size_t>& conflict)
    {
        if (u == v && !detail::means_no_edge(bound)
            && detail::is_negative(bound))
            return false;
        if (!arithmetic<Weight>().would_improve(value(u), bound, value(v)))
            m_store.save(c, level_stamp());
        else if (!make_room_for(c, u, v, bound, conflict))
            return false;
        m_values.note_miss(value(u), bound, value(v));
        m_store.set(c, u, v, std::move(bound));
        return true;
    }

    void remove(constraint_id c)
    {
        m_store.save(c, level_stamp());
        m_store.set(c, no_vertex, no_vertex, Weight());
    }

    void push()
    {
        m_levels.push_back({m_values.begin_change(), m_store.variable_count(),
            m_store.saved_count(), m_values.saved_count(), m_values.misses()});
    }

    bool has_level() const { return !m_levels.empty(); }

    void pop()
    {
        const level& last = m_levels.back();
        m_store.undo_to(last.saved_constraints);
        m_values.undo_to(last.saved_values);
        m_values.misses() = last.misses;
        set_variable_count(last.variables);
        m_levels.pop_back();
    }

    // False if there is no chain from u to v.
    bool find_chain(vertex_id u, vertex_id v, Weight& length,
        std::vector<std::size_t>& chain)
    {
        if (u == v)
            return true;
        renew_misses();
        chain = m_search.find(m_store, m_values, u, v);
        length = chain_length(chain);
        return !chain.empty();
    }

private:
    struct level
    {
        change_stamp stamp;
        vertex_id variables;
        std::size_t saved_constraints;
        std::size_t saved_values;
        typename value_trail<Weight>::miss_total misses;
    };

    // Once the changes have cost as much as counting afresh does.
    void renew_misses()
    {
        if (m_values.misses().terms
            <= 2 * (m_store.capacity() + m_store.variable_count()))
            return;
        m_values.misses() = {};
        for (vertex_id u = 0; u < m_store.variable_count(); ++u)
            detail::for_each_arc(m_store, u,
                [&](const auto& arc)
                { m_values.note_miss(value(u), arc.weight, value(arc.head)); });
    }

    change_stamp level_stamp() const
    {
        return m_levels.empty() ? 0 : m_levels.back().stamp;
    }
    propagation<Weight> change() { return {m_store, m_values, m_memory}; }

    bool make_room_for(constraint_id c, vertex_id u, vertex_id v,
        const Weight& bound, std::vector<std::size_t>& conflict)
    {
        const std::size_t mark = m_values.saved_count();
        const auto misses = m_values.misses();
        bool is_kept = false;
        const scope_exit finish(
            [&]
            {
                if (is_kept)
                    return m_values.keep_for(level_stamp(), mark);
                m_values.undo_to(mark);
                m_values.misses() = misses;
            });
        propagation_result result = impose(u, v, bound);
        if (result == propagation_result::out_of_range)
        {
            m_values.undo_to(mark);
            result = impose_near_limit(u, v, bound);
        }
        if (result == propagation_result::closes_cycle)
            conflict = m_chain;
        else
            m_store.save(c, level_stamp());
        return is_kept = result == propagation_result::complete;
    }

    // Leaves a cycle's chain in m_chain.
    propagation_result impose(vertex_id u, vertex_id v, const Weight& bound)
    {
        const std::size_t mark = m_values.saved_count();
        for (bool is_cautious = false;; is_cautious = true)
        {
            const propagation_result result
                = change().impose(u, v, bound, is_cautious);
            if (result != propagation_result::closes_cycle)
                return result;
            trace_drops(v, u, m_values.saved_count() - mark);
            if (is_cautious || is_beyond_rounding(bound))
                return result;
            m_values.undo_to(mark);
        }
    }

    // Empty if that takes more than `most`, since they then go round in a
    // circle.
    void trace_drops(vertex_id from, vertex_id to, std::size_t most)
    {
        for (m_chain.clear(); to != from; to = m_store[m_chain.back()].tail)
        {
            if (m_chain.size() == most)
                return m_chain.clear();
            m_chain.push_back(m_values[to].lowered_by);
        }
        std::reverse(m_chain.begin(), m_chain.end());
    }

    bool is_beyond_rounding([[maybe_unused]] const Weight& bound) const
    {
        if constexpr (arithmetic<Weight>::rounds)
        {
            Weight at_most = bound;
            for (const std::size_t c : m_chain)
                at_most = detail::add_directed(at_most, m_store[c].bound, true);
            return !m_chain.empty() && at_most < 0
                && !detail::is_undefined(at_most);
        }
        else
            return !m_chain.empty();
    }

    // A value may leave the range on its way round a cycle, or because bounds
    // that are gone have left it lower than it need be. Neither is an error.
    BOOST_GRAPH_ZDO_COLD propagation_result impose_near_limit(
        vertex_id u, vertex_id v, const Weight& bound)
    {
        m_chain = m_search.find(m_store, m_values, v, u);
        std::vector<Weight> cycle{bound};
        for (const std::size_t c : m_chain)
            cycle.push_back(m_store[c].bound);
        if (!m_chain.empty()
            && detail::sign_of_sum(cycle, [](const Weight& w) { return w; })
                < 0)
            return propagation_result::closes_cycle;
        propagation_result result = change().raise_all();
        if (result == propagation_result::complete)
            result = impose(u, v, bound);
        if (result == propagation_result::out_of_range)
            fail_out_of_range();
        return result;
    }

    // Part of a chain of integers may not fit where the whole does.
    Weight chain_length(const std::vector<std::size_t>& chain) const
    {
        std::conditional_t<is_machine_integer<Weight>, wide_sum<Weight>, Weight>
            sum{};
        for (const std::size_t c : chain)
            sum = detail::checked_sum(sum, m_store[c].bound);
        return detail::narrowed<Weight>(sum);
    }

    constraint_store<Weight> m_store;
    value_trail<Weight> m_values;
    std::vector<level> m_levels;
    propagation_memory<Weight> m_memory;
    chain_search<Weight> m_search;
    std::vector<std::size_t> m_chain;
};

} // namespace boost::label_correcting::detail

#endif
