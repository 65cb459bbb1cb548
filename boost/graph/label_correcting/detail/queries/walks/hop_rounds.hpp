// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_LABEL_CORRECTING_DETAIL_HOP_ROUNDS_HPP
#define BOOST_GRAPH_LABEL_CORRECTING_DETAIL_HOP_ROUNDS_HPP

// Bellman's rounds, kept apart: each extends only the labels of the round
// before, so after k rounds they are those of the walks of at most k arcs.

#include <boost/graph/label_correcting/detail/graph/arcs.hpp>
#include <boost/graph/label_correcting/detail/numbers/arithmetic.hpp>
#include <boost/graph/label_correcting/detail/support/bit_set.hpp>

#include <cstdint>
#include <utility>
#include <vector>

namespace boost::label_correcting::detail
{

template <class Count>
std::uintmax_t as_hop_count(Count max_edges)
{
    static_assert(std::is_integral_v<Count>, "max_edges must be an integer");
    if (is_negative(max_edges))
        fail<std::invalid_argument>("shortest paths: max_edges is negative");
    return static_cast<std::uintmax_t>(max_edges);
}

template <class Arcs, class Distance>
class hop_rounds
{
    using numbers = arithmetic<Distance>;

public:
    struct step
    {
        vertex_id tail;
        arc_slot slot;
    };

    explicit hop_rounds(const Arcs& arcs)
        : m_arcs(arcs), m_labels(arcs.size(), numbers::unreached()),
          m_last_steps(arcs.size()), m_has_dropped(arcs.size())
    {
    }

    const Arcs& arcs() const { return m_arcs; }

    // Then a walk gains by a round trip only if its exact sum is negative.
    void round_upward() { m_numbers.round_cautiously(true); }

    bool is_reached(vertex_id v) const
    {
        return numbers::is_reached(m_labels[v]);
    }
    // These two require a reached vertex.
    const Distance& distance(vertex_id v) const
    {
        return numbers::value_of(m_labels[v]);
    }
    const step& last_step(vertex_id v) const { return m_last_steps[v]; }

    // The vertices that dropped in the last round, with their labels.
    const auto& front() const { return m_front; }

    // To start again, first forget all that was reached.
    void forget(vertex_id v) { m_labels[v] = numbers::unreached(); }
    void start_at(vertex_id root)
    {
        m_labels[root] = Distance();
        m_last_steps[root] = {no_vertex, 0};
        m_front.assign(1, {root, Distance()});
    }

    // One round, over the arcs into vertices for which admits(v). It is `above`
    // if the first walk to one is too long for the type: a shorter one may
    // follow, but with too few hops left to stand in for it.
    template <class Admits>
    fit advance(Admits admits)
    {
        for (const auto& [u, from] : m_front)
            if (const fit range = extend(u, from, admits); range != fit::within)
                return range;
        m_front.clear();
        for (const vertex_id v : m_dropped)
        {
            m_has_dropped.erase(v);
            m_front.emplace_back(v, distance(v));
        }
        m_dropped.clear();
        return fit::within;
    }

private:
    template <class Admits>
    fit extend(vertex_id u, const Distance& from, Admits& admits)
    {
        const arc_id first = m_arcs.first(u);
        for (arc_id a = first, end = m_arcs.first(u + 1); a != end; ++a)
        {
            const vertex_id v = m_arcs.head(a);
            Distance candidate{};
            const relaxation_result result
                = m_numbers.template check_arc<false>(
                    from, m_arcs.weight(u, a), m_labels[v], candidate);
            if (result == relaxation_result::worse || !admits(v))
                continue;
            if (result == relaxation_result::underflow)
                return fit::below;
            if (result == relaxation_result::overflow && !is_reached(v))
                return fit::above;
            if (result != relaxation_result::better)
                continue;
            m_labels[v] = std::move(candidate);
            m_last_steps[v] = {u, static_cast<arc_slot>(a - first)};
            if (!m_has_dropped.contains(v))
                m_dropped.push_back(v);
            m_has_dropped.insert(v);
        }
        return fit::within;
    }

    const Arcs& m_arcs;
    numbers m_numbers;
    std::vector<typename numbers::label> m_labels;
    buffer<step> m_last_steps;
    vertex_set m_has_dropped;
    std::vector<vertex_id> m_dropped;
    std::vector<std::pair<vertex_id, Distance>> m_front;
};

} // namespace boost::label_correcting::detail

#endif
