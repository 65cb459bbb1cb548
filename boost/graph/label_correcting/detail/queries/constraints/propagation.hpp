// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_LABEL_CORRECTING_DETAIL_PROPAGATION_HPP
#define BOOST_GRAPH_LABEL_CORRECTING_DETAIL_PROPAGATION_HPP

// Lowers the values that a new bound forces down. It scans first in, first out,
// which is the fastest but can be quadratic. Once that repeats too much, it
// takes the largest drop first, as Cotton and Maler (2006) do throughout: the
// earlier values are potentials, so each variable then needs one more scan.

#include <boost/graph/label_correcting/detail/numbers/arithmetic.hpp>
#include <boost/graph/label_correcting/detail/numbers/reduced_lengths.hpp>
#include <boost/graph/label_correcting/detail/queries/constraints/value_trail.hpp>
#include <boost/graph/label_correcting/detail/support/errors.hpp>
#include <boost/graph/label_correcting/detail/support/vertex_heap.hpp>

namespace boost::label_correcting::detail
{

enum class propagation_result
{
    complete,
    // The new constraint's tail would have to drop too.
    closes_cycle,
    out_of_range
};

// Kept between changes, so that none allocates.
template <class Weight>
struct propagation_memory
{
    std::vector<vertex_id> queue;
    vertex_heap<decltype(detail::change_rank(Weight(), Weight()))> heap;
};

// One change. The caller undoes it unless the spread is complete.
template <class Weight>
class propagation
{
public:
    propagation(const constraint_store<Weight>& store,
        value_trail<Weight>& values, propagation_memory<Weight>& memory)
        : m_store(store), m_values(values), m_queue(memory.queue),
          m_heap(memory.heap)
    {
        values.begin_change();
        m_queue.clear();
    }

    // Caution rounds upward and keeps the heap's order, so that a cycle that it
    // closes is simple and truly negative.
    propagation_result impose(
        vertex_id u, vertex_id v, const Weight& bound, bool is_cautious)
    {
        m_tail = u;
        m_numbers.round_cautiously(is_cautious);
        if (!relax(m_values[u].value, bound, v, no_constraint, enqueue()))
            return m_result;
        if (is_cautious || !scan_in_turn())
            scan_by_drop();
        return m_result;
    }

    // Raises the values to the greatest solution that is nowhere positive.
    propagation_result raise_all()
    {
        for (vertex_id v = 0; v < m_store.variable_count(); ++v)
        {
            m_values.touch(v);
            m_values[v].value = Weight();
            m_queue.push_back(v);
        }
        scan_by_drop();
        return m_result;
    }

private:
    using variable = typename value_trail<Weight>::variable;
    using progress = typename value_trail<Weight>::progress;

    // A scan in heap order costs about this many in turn.
    static constexpr std::ptrdiff_t repeats_per_first_scan = 3;

    auto enqueue()
    {
        return [this](vertex_id v, variable& x, bool is_first_drop)
        {
            if (x.state == progress::scanned)
                x.state = progress::awaits_further_scan;
            else if (!is_first_drop)
                return;
            m_queue.push_back(v);
        };
    }

    // False if the change cannot go on.
    template <class OnDrop>
    BOOST_FORCEINLINE bool relax(const Weight& from, const Weight& bound,
        vertex_id v, constraint_id c, OnDrop on_drop)
    {
        variable& x = m_values[v];
        Weight lower{};
        const relaxation_result result
            = m_numbers.template check_arc<false>(from, bound, x.value, lower);
        if (!improves(result))
            return true;
        if (BOOST_UNLIKELY(
                v == m_tail || result == relaxation_result::underflow))
        {
            x.lowered_by = c;
            m_result = result == relaxation_result::underflow
                ? propagation_result::out_of_range
                : propagation_result::closes_cycle;
            return false;
        }
        const bool is_first_drop = !m_values.is_touched(x);
        if (is_first_drop)
            m_values.touch(v);
        else if (x.state == progress::settled)
            return true; // only rounding gives this, and might do so for ever

        x.value = std::move(lower);
        x.lowered_by = c;
        on_drop(v, x, is_first_drop);
        return true;
    }

    // Adds the arcs that it checks to `work`.
    template <class OnDrop>
    BOOST_FORCEINLINE bool scan(
        vertex_id u, std::ptrdiff_t& work, OnDrop on_drop)
    {
        return !m_store.any_arc(u,
            [&, from = m_values[u].value](const auto& arc)
                BOOST_GRAPH_ZDO_INLINED
            {
                ++work;
                if (!this->relax(from, arc.weight, arc.head, arc.slot, on_drop))
                    return true;
                m_values.note_miss(from, arc.weight, m_values[arc.head].value);
                return false;
            });
    }

    // False if it leaves the rest of the queue to the heap.
    BOOST_FORCEINLINE bool scan_in_turn()
    {
        for (std::ptrdiff_t credit = 0; m_front != m_queue.size(); ++m_front)
        {
            if (credit < 0)
                return false;
            const vertex_id u = m_queue[m_front];
            const bool is_first
                = std::exchange(m_values[u].state, progress::scanned)
                == progress::awaits_first_scan;
            std::ptrdiff_t work = 1;
            if (!scan(u, work, enqueue()))
                break;
            credit += is_first ? repeats_per_first_scan * work : -work;
        }
        return true;
    }

    BOOST_NOINLINE void scan_by_drop()
    {
        const scope_exit leave_empty([&] { m_heap.clear(); });
        const auto rank = [&](vertex_id v, const variable& x, bool)
        {
            m_heap.push(v,
                detail::change_rank(x.value, m_values.value_before_change(v)));
        };
        m_heap.make_room(m_store.variable_count());
        for (; m_front != m_queue.size(); ++m_front)
            rank(m_queue[m_front], m_values[m_queue[m_front]], false);
        for (std::ptrdiff_t work = 0; !m_heap.empty();)
        {
            const vertex_id u = m_heap.pop();
            m_values[u].state = progress::settled;
            if (!scan(u, work, rank))
                return;
        }
    }

    const constraint_store<Weight>& m_store;
    value_trail<Weight>& m_values;
    std::vector<vertex_id>& m_queue;
    decltype(propagation_memory<Weight>::heap)& m_heap;
    arithmetic<Weight> m_numbers;
    std::size_t m_front = 0;
    vertex_id m_tail = no_vertex;
    propagation_result m_result = propagation_result::complete;
};

} // namespace boost::label_correcting::detail

#endif
