// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_LABEL_CORRECTING_DETAIL_HOP_ROUNDS_HPP
#define BOOST_GRAPH_LABEL_CORRECTING_DETAIL_HOP_ROUNDS_HPP

// Bellman's rounds, kept apart: each extends only the labels of the round
// before, so after k rounds they are those of the walks of at most k arcs.

#include <boost/graph/label_correcting/detail/graph/arcs.hpp>
#include <boost/graph/label_correcting/detail/numbers/arithmetic.hpp>
#include <boost/graph/label_correcting/detail/numbers/wide_integer.hpp>
#include <boost/graph/label_correcting/detail/support/bit_set.hpp>

#include <cstdint>
#include <utility>
#include <vector>

namespace boost::label_correcting::detail
{

template <class Arcs, class Distance>
class hop_rounds
{
    using numbers = arithmetic<Distance>;

public:
    explicit hop_rounds(const Arcs& arcs)
        : m_arcs(arcs), m_labels(arcs.size(), numbers::unreached()),
          m_has_dropped(arcs.size())
    {
    }

    bool is_reached(vertex_id v) const
    {
        return numbers::is_reached(m_labels[v]);
    }
    const Distance& distance(vertex_id v) const
    {
        return numbers::value_of(m_labels[v]);
    }

    // False if the first walk to some vertex is too long for the type. A
    // shorter one may follow, but with too few hops left to stand in for it.
    bool run(vertex_id root, std::uintmax_t rounds)
    {
        m_labels[root] = Distance();
        std::vector<std::pair<vertex_id, Distance>> front{{root, Distance()}};
        for (; rounds != 0 && !front.empty(); --rounds)
        {
            for (const auto& [u, from] : front)
                if (!extend(u, from))
                    return false;
            front.clear();
            for (const vertex_id v : m_dropped)
            {
                m_has_dropped.erase(v);
                front.emplace_back(v, distance(v));
            }
            m_dropped.clear();
        }
        return true;
    }

private:
    bool extend(vertex_id u, const Distance& from)
    {
        for (arc_id a = m_arcs.first(u), end = m_arcs.first(u + 1); a != end;
             ++a)
        {
            const vertex_id v = m_arcs.head(a);
            Distance candidate{};
            const offer result = m_numbers.template judge<false>(
                from, m_arcs.weight(u, a), m_labels[v], candidate);
            if (result == offer::too_short)
                fail_out_of_range();
            if (result == offer::too_long && !is_reached(v))
                return false;
            if (result != offer::better)
                continue;
            m_labels[v] = std::move(candidate);
            if (!m_has_dropped.contains(v))
                m_dropped.push_back(v);
            m_has_dropped.insert(v);
        }
        return true;
    }

    const Arcs& m_arcs;
    numbers m_numbers;
    std::vector<typename numbers::label> m_labels;
    vertex_set m_has_dropped;
    std::vector<vertex_id> m_dropped;
};

template <class Distance, class Arcs>
std::vector<Distance> hop_limited_lengths(
    const Arcs& arcs, vertex_id root, std::uintmax_t rounds)
{
    std::vector<Distance> lengths(
        arcs.size(), arithmetic<Distance>().infinity());
    const auto solves = [&](auto zero, auto narrow)
    {
        hop_rounds<Arcs, decltype(zero)> walks(arcs);
        if (!walks.run(root, rounds))
            return false;
        for (vertex_id v = 0; v < arcs.size(); ++v)
            if (walks.is_reached(v))
                lengths[v] = narrow(walks.distance(v));
        return true;
    };
    if (solves(Distance(), [](const Distance& d) { return d; }))
        return lengths;
    if constexpr (can_widen<Distance>)
        if (solves(wide_integer(),
                [](wide_integer d) { return d.narrow<Distance>(); }))
            return lengths;
    fail_out_of_range();
}

} // namespace boost::label_correcting::detail

#endif
