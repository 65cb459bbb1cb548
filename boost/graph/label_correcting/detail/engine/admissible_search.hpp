// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_LABEL_CORRECTING_DETAIL_ADMISSIBLE_SEARCH_HPP
#define BOOST_GRAPH_LABEL_CORRECTING_DETAIL_ADMISSIBLE_SEARCH_HPP

// Depth-first search along admissible arcs, those of reduced cost at most zero.
// It yields Goldberg and Radzik's scan order, and notices negative cycles.

#include <boost/graph/label_correcting/detail/engine/cycle_checks.hpp>

namespace boost::label_correcting::detail
{

struct never
{
    bool operator()() const { return false; }
};

// The published code passes twice over a vertex's arcs, for negative reduced
// costs and then for zero ones; TwoPasses does the same.
template <class Labeling, bool TwoPasses>
class admissible_search
{
public:
    explicit admissible_search(Labeling& labels)
        : m_labels(labels), m_marks(labels.size(), unseen),
          m_stack(labels.size()), m_order(labels.size())
    {
    }

    bool has_seen(vertex_id v) const { return m_marks[v] != unseen; }
    // The vertices seen in this round.
    std::size_t entered() const { return m_finished + m_depth; }
    std::size_t probes() const { return m_probes; }

    // The vertices seen, in topological order if their arcs have one. Taking
    // them all readies the search for another round.
    bool empty() const { return m_finished == 0; }
    vertex_id pop()
    {
        const vertex_id v = m_order[--m_finished];
        m_marks[v] = unseen;
        m_may_try_cycle = true;
        return v;
    }

    // Searches from an unseen, reached root if one of its arcs is relaxable.
    // Gives up, for good, once should_stop() is true. The listener hears
    // of the relaxations that put a cycle among the parents.
    template <class Listener, class ShouldStop = never>
    outcome search_from(
        vertex_id root, Listener& listener, ShouldStop should_stop = {})
    {
        const auto is_relaxable = [](vertex_id, reduced_cost cost)
        { return cost == reduced_cost::negative; };
        if (find_arc<true, false>(root, 0, is_relaxable).cost
            == reduced_cost::positive)
            return outcome::finished;

        enter(root, on_stack);

        while (m_depth != 0)
        {
            if (should_stop())
                return outcome::gave_up;
            if (advance(listener))
                return outcome::found_cycle;
        }
        return outcome::finished;
    }

private:
    using value = typename Labeling::value;

    enum class reduced_cost
    {
        negative,
        zero,
        positive
    };

    struct frame
    {
        vertex_id vertex;
        arc_slot next;
        bool takes_zero;
    };

    // A vertex on the stack is marked on_stack plus the number of negative
    // arcs that lead down to it, so one subtraction judges a cycle.
    static constexpr vertex_id unseen = 0;
    static constexpr vertex_id finished = 1;
    static constexpr vertex_id on_stack = 2;

    struct probed_arc
    {
        arc_slot slot;
        vertex_id head;
        reduced_cost cost;
    };

    template <bool WithTies, class Arc>
    BOOST_FORCEINLINE reduced_cost cost_from_reached(
        const value& from, const Arc& arc)
    {
        value candidate{};
        const relaxation_result result
            = m_labels.numbers().template check_arc<WithTies>(
                from, arc.weight, m_labels.label(arc.head), candidate);
        if (improves(result))
            return reduced_cost::negative;
        if (result == relaxation_result::overflow)
            m_labels.note_overflow();
        return result == relaxation_result::tie ? reduced_cost::zero
                                                : reduced_cost::positive;
    }

    // Unreached vertices count as equally far.
    template <class Arc>
    BOOST_FORCEINLINE reduced_cost cost_from_unreached(const Arc& arc) const
    {
        using numbers = typename Labeling::arithmetic_type;
        if (numbers::may_be_positive(arc.weight)
            || m_labels.is_reached(arc.head))
            return reduced_cost::positive;
        return numbers::is_negative_weight(arc.weight) ? reduced_cost::negative
                                                       : reduced_cost::zero;
    }

    // The first admissible arc of u, from that slot on, that accepts(head,
    // cost). If there is none, the cost is positive.
    template <bool IsReached, bool WithTies = true, class Accepts>
    BOOST_FORCEINLINE probed_arc find_arc(
        vertex_id u, arc_slot from, Accepts accepts)
    {
        const value length = IsReached ? m_labels.distance(u) : value();
        probed_arc found{0, no_vertex, reduced_cost::positive};
        const bool is_found = m_labels.probe(
            u,
            [&](const auto& arc) BOOST_GRAPH_ZDO_INLINED
            {
                const reduced_cost cost = IsReached
                    ? this->template cost_from_reached<WithTies>(length, arc)
                    : this->cost_from_unreached(arc);
                if (cost == reduced_cost::positive || !accepts(arc.head, cost))
                    return false;
                found = {arc.slot, arc.head, cost};
                return true;
            },
            from);
        m_probes
            += (is_found ? found.slot + 1 : m_labels.arcs().degree(u)) - from;
        return found;
    }

    void enter(vertex_id v, vertex_id mark)
    {
        m_marks[v] = mark;
        m_stack[m_depth++] = {v, 0, !TwoPasses};
    }

    // Follows one arc, or ends a pass. True if a cycle has closed.
    template <class Listener>
    BOOST_FORCEINLINE bool advance(Listener& listener)
    {
        frame& top = m_stack[m_depth - 1];
        const vertex_id u = top.vertex;
        const auto is_next = [&](vertex_id head, reduced_cost its_cost)
        {
            return (its_cost == reduced_cost::negative || top.takes_zero)
                && m_marks[head] != finished;
        };
        const auto [slot, v, cost] = m_labels.is_reached(u)
            ? find_arc<true>(u, top.next, is_next)
            : find_arc<false>(u, top.next, is_next);
        if (cost != reduced_cost::positive)
        {
            const vertex_id mark
                = m_marks[u] + vertex_id(cost == reduced_cost::negative);
            top.next = slot + 1;
            if (m_marks[v] != unseen)
                return mark > m_marks[v] && m_may_try_cycle
                    && relax_round_cycle(v, listener);
            enter(v, mark);
        }
        else if (top.takes_zero)
        {
            m_marks[u] = finished;
            m_order[m_finished++] = u;
            --m_depth;
        }
        else
            top = {u, 0, true};
        return false;
    }

    // Relaxes the cycle from v up the stack until all its arcs are parents.
    // That fails if a drop is absorbed, so it is tried once a round.
    template <class Listener>
    BOOST_GRAPH_ZDO_COLD bool relax_round_cycle(vertex_id v, Listener& listener)
    {
        m_may_try_cycle = false;
        std::size_t entry = m_depth - 1;
        while (m_stack[entry].vertex != v)
            --entry;
        std::size_t at = entry;
        while (!m_labels.is_reached(m_stack[at].vertex))
            --at;

        const std::size_t length = m_depth - entry;
        std::size_t streak = 0;
        for (std::size_t left = entry - at + 2 * length;
             left != 0 && streak != length; --left)
        {
            const vertex_id u = m_stack[at].vertex;
            if (!m_labels.is_reached(u))
                return false;
            bool dropped = false;
            auto watcher = detail::on_each_label(
                [&](vertex_id head)
                {
                    dropped = true;
                    listener.labeled(u, head);
                });
            const auto from = m_labels.distance(u);
            if (detail::read_arc(m_labels.arcs(), {u, m_stack[at].next - 1},
                    [&](const auto& arc)
                    { return m_labels.relax(from, arc, watcher); }))
                return true;
            streak = dropped && at >= entry ? streak + 1 : 0;
            at = at + 1 == m_depth ? entry : at + 1;
        }
        m_labels.note_cycle_at(v);
        return streak == length;
    }

    Labeling& m_labels;

    buffer<vertex_id> m_marks;
    buffer<frame> m_stack;
    buffer<vertex_id> m_order;
    std::size_t m_depth = 0;
    std::size_t m_finished = 0;
    std::size_t m_probes = 0;
    bool m_may_try_cycle = true;
};

// A cycle check. It searches whenever the scans have cost as much as a search.
template <class Labeling>
class admissible_search_check : public cycle_check_base
{
public:
    static constexpr bool keeps_tree = false;

    explicit admissible_search_check(Labeling& labels)
        : m_labels(labels), m_search(labels)
    {
    }

    template <class Listener>
    bool finds_cycle_after_scan(vertex_id u, Listener& listener)
    {
        m_work += m_labels.arcs().degree(u) + 1;
        if (m_work < detail::pass_cost(m_labels.arcs()))
            return false;
        m_work = 0;
        for (vertex_id v = 0; v < m_labels.size(); ++v)
            if (m_labels.is_reached(v) && !m_search.has_seen(v)
                && m_search.search_from(v, listener) == outcome::found_cycle)
                return true;
        while (!m_search.empty())
            m_search.pop();

        // The search can miss a cycle that touches one of length zero.
        return detail::find_parent_cycle(m_labels);
    }

private:
    Labeling& m_labels;
    admissible_search<Labeling, false> m_search;
    std::size_t m_work = 0;
};

} // namespace boost::label_correcting::detail

#endif
