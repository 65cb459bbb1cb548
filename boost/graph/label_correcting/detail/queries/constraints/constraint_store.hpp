// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_LABEL_CORRECTING_DETAIL_CONSTRAINT_STORE_HPP
#define BOOST_GRAPH_LABEL_CORRECTING_DETAIL_CONSTRAINT_STORE_HPP

// The constraints of a changing system, as arcs out of each variable. All the
// lists are threaded through one pool, so memory follows the most constraints
// that were alive at once, and undoing a change allocates nothing.

#include <boost/graph/label_correcting/detail/graph/arcs.hpp>
#include <boost/graph/label_correcting/detail/numbers/numbers.hpp>

#include <utility>
#include <vector>

namespace boost::label_correcting::detail
{

using constraint_id = std::uint32_t;
inline constexpr constraint_id no_constraint = ~constraint_id(0);

// Goes up with each change, and marks what that change has saved.
using change_stamp = std::uint64_t;

template <class Weight>
class constraint_store
{
public:
    // The tail of an unused one is no_vertex.
    struct arc
    {
        vertex_id tail;
        vertex_id head;
        constraint_id next;
        constraint_id previous;
        Weight bound;
    };

    vertex_id variable_count() const
    {
        return static_cast<vertex_id>(m_first.size());
    }
    std::size_t capacity() const { return m_arcs.size(); }

    // Not known of a number class, whose comparisons may be dear.
    bool may_have_negative_bound() const
    {
        return !is_machine_number<Weight> || m_negative_bounds != 0;
    }

    // Those that go must have no constraints.
    void set_variable_count(vertex_id count)
    {
        m_first.resize(count, no_constraint);
    }

    // These two check what a caller names.
    vertex_id variable(std::size_t v) const
    {
        if (v >= m_first.size())
            fail<std::out_of_range>(
                "difference_constraints: there is no such variable");
        return static_cast<vertex_id>(v);
    }
    const arc& at(std::size_t c) const
    {
        if (c >= m_arcs.size() || m_arcs[c].tail == no_vertex)
            fail<std::out_of_range>(
                "difference_constraints: there is no such constraint");
        return m_arcs[c];
    }

    const arc& operator[](std::size_t c) const { return m_arcs[c]; }
    constraint_id first(std::size_t tail) const { return m_first[tail]; }

    // As much of Arcs as a search needs. An arc's slot is its constraint.
    template <class Test>
    BOOST_FORCEINLINE bool any_arc(vertex_id u, Test test) const
    {
        for (constraint_id c = m_first[u]; c != no_constraint;)
        {
            const arc& a = m_arcs[c];
            if (test(arc_view<Weight>{
                    {u, std::exchange(c, a.next)}, a.head, a.bound}))
                return true;
        }
        return false;
    }
    BOOST_FORCEINLINE void prefetch_vertex(vertex_id tail) const
    {
        prefetch(&m_first[tail]);
    }
    BOOST_FORCEINLINE void prefetch_row(vertex_id tail) const
    {
        if (m_first[tail] != no_constraint)
            detail::prefetch(&m_arcs[m_first[tail]]);
    }

    // An id for set(). Asking changes nothing that can be seen.
    constraint_id unused_id()
    {
        if (m_unused >= m_arcs.size())
        {
            const constraint_id c
                = detail::narrow_count(m_arcs.size() + std::uintmax_t(1)) - 1;
            m_arcs.push_back(
                {no_vertex, no_vertex, no_constraint, no_constraint, Weight()});
            m_unused = c;
        }
        return m_unused;
    }

    // Keeps c as it is now for undo_to(), once for each level. Level zero
    // stands for none.
    void save(constraint_id c, change_stamp level)
    {
        if (level == 0)
            return;
        if (c >= m_stamps.size())
            m_stamps.resize(m_arcs.size());
        if (m_stamps[c] >= level)
            return;
        const arc& now = m_arcs[c];
        m_saved.push_back({c, now.tail, now.head, m_stamps[c], now.bound});
        m_stamps[c] = level;
    }

    BOOST_FORCEINLINE void set(
        constraint_id c, vertex_id tail, vertex_id head, Weight&& bound)
    {
        arc& a = m_arcs[c];
        if constexpr (is_machine_number<Weight>)
            m_negative_bounds += std::size_t(detail::is_negative(bound))
                - std::size_t(detail::is_negative(a.bound));
        a.head = head;
        a.bound = std::move(bound);
        if (a.tail == tail)
            return;

        (a.previous == no_constraint ? list_of(a.tail)
                                     : m_arcs[a.previous].next)
            = a.next;
        if (a.next != no_constraint)
            m_arcs[a.next].previous = a.previous;

        a.tail = tail;
        a.previous = no_constraint;
        a.next = std::exchange(list_of(tail), c);
        if (a.next != no_constraint)
            m_arcs[a.next].previous = c;
    }

    std::size_t saved_count() const { return m_saved.size(); }

    void undo_to(std::size_t count)
    {
        for (; m_saved.size() != count; m_saved.pop_back())
        {
            saved_arc& old = m_saved.back();
            set(old.id, old.tail, old.head, std::move(old.bound));
            m_stamps[old.id] = old.stamp;
        }
    }

private:
    struct saved_arc
    {
        constraint_id id;
        vertex_id tail;
        vertex_id head;
        change_stamp stamp;
        Weight bound;
    };

    constraint_id& list_of(vertex_id tail)
    {
        return tail == no_vertex ? m_unused : m_first[tail];
    }

    std::vector<arc> m_arcs;
    std::vector<change_stamp> m_stamps;
    std::vector<constraint_id> m_first;
    std::vector<saved_arc> m_saved;
    constraint_id m_unused = no_constraint;
    std::size_t m_negative_bounds = 0;
};

} // namespace boost::label_correcting::detail

#endif
