// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_LABEL_CORRECTING_DETAIL_CHAIN_SEARCH_HPP
#define BOOST_GRAPH_LABEL_CORRECTING_DETAIL_CHAIN_SEARCH_HPP

// The shortest chain of constraints between two variables, by the search under
// a potential, with the values for potentials.
//
// Exact lengths start at the first value, so that none is below the value at
// its end. Rounded ones start at zero, since large values would blur them.
// Where rounding has upset the order, further passes correct them.

#include <boost/graph/label_correcting/detail/engine/parent_graph.hpp>
#include <boost/graph/label_correcting/detail/engine/potential_search.hpp>
#include <boost/graph/label_correcting/detail/numbers/binary_fraction.hpp>
#include <boost/graph/label_correcting/detail/numbers/wide_integer.hpp>
#include <boost/graph/label_correcting/detail/queries/constraints/value_trail.hpp>

#include <memory>

namespace boost::label_correcting::detail
{

// It keeps only working memory, so a copy starts empty.
template <class Weight, class Length = Weight>
class chain_search : public search_guide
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
        make_room(size);
        m_store = &store;
        m_values = &values;
        m_uses_values = store.may_have_negative_bound();
        m_from = from;
        m_to = to;
        m_search->start_at(from, rounds ? Length() : potential(from));
        if constexpr (rounds)
            m_states[from] = {};
        for (vertex_id passes = 1;
             m_search->run_pass(store, *this) && passes != size;)
            ++passes;

        // Part of a chain may not fit where the whole does.
        using wide
            = std::conditional_t<rounds, binary_fraction, wide_sum<Weight>>;
        if constexpr (is_machine_number<Length>)
            if (m_search->saw_out_of_range()
                && !stops_at((limits<Length>::max)()))
                return chain_search<Weight, wide>().find(
                    store, values, from, to);
        std::vector<std::size_t> chain;
        if (labels().is_reached(to))
            for (const arc_place arc : detail::parent_path(labels(), to))
                chain.push_back(arc.slot);
        return chain;
    }

    reduced_length<Length> key(vertex_id v, const Length& length) const
    {
        if constexpr (rounds)
            return detail::stored<Length>(
                length + (potential(m_from) - potential(v)));
        else
            return detail::excess(length, potential(v));
    }

    bool stops_at(const reduced_length<Length>& least) const
    {
        if (!labels().is_reached(m_to))
            return false;
        auto enough = key(m_to, labels().distance(m_to));
        // The keys are blurred, and the rest of a chain may undercut the
        // values.
        if constexpr (rounds)
            if (m_uses_values)
                enough += static_cast<Length>(2 * m_values->misses().sum)
                    + 8 * limits<Length>::epsilon()
                        * (std::min)(std::abs(enough),
                            std::abs(potential(m_from) - potential(m_to)));
        return !(least < enough);
    }

    template <class Arc>
    bool admits(const Arc& arc, [[maybe_unused]] const Length& length,
        [[maybe_unused]] bool is_scanned)
    {
        // No chain goes on past its end.
        if (arc.tail == m_to)
            return false;
        m_store->prefetch_row(arc.head);
        if constexpr (rounds)
        {
            const Length error = m_states[arc.tail].error
                + limits<Length>::epsilon() * std::abs(length);
            const bool has_children = labels().is_reached(arc.head)
                && m_states[arc.head].has_children;
            // The values may hide a negative cycle, which no chain goes round.
            if (arc.head == arc.tail
                || (has_children
                    && (!(length + error < labels().distance(arc.head))
                        || detail::is_ancestor(labels(), arc.head, arc.tail))))
                return false;
            m_states[arc.head] = {error, has_children};
            return m_states[arc.tail].has_children = true;
        }
        else
            return !is_scanned;
    }

private:
    static constexpr bool rounds = std::is_floating_point_v<Length>;

    struct rounding_state
    {
        // A bound on the error of the variable's length.
        Length error;
        bool has_children;
    };

    const auto& labels() const { return m_search->labels(); }

    // Zero is the better potential if it is one: bounds that are gone may have
    // left the values far apart.
    Length potential(vertex_id v) const
    {
        return m_uses_values ? static_cast<Length>((*m_values)[v].value)
                             : Length();
    }

    // A system that has grown will grow again.
    void make_room(vertex_id size)
    {
        if (m_search && size <= labels().size())
            return;
        const vertex_id room
            = m_search && size < most_vertices / 2 ? 2 * size : size;
        m_states.resize(rounds ? room : 0);
        m_search = std::make_unique<potential_search<Length>>(room);
    }

    std::unique_ptr<potential_search<Length>> m_search;
    std::vector<rounding_state> m_states;
    const constraint_store<Weight>* m_store = nullptr;
    const value_trail<Weight>* m_values = nullptr;
    bool m_uses_values = true;
    vertex_id m_from = 0;
    vertex_id m_to = 0;
};

} // namespace boost::label_correcting::detail

#endif
