// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_LABEL_CORRECTING_DETAIL_HOP_ROUNDS_HPP
#define BOOST_GRAPH_LABEL_CORRECTING_DETAIL_HOP_ROUNDS_HPP

// Bellman's rounds, kept apart: each extends only the labels of the round
// before, so after k rounds they are those of the walks of at most k arcs.

#include <boost/graph/label_correcting/detail/engine/vertex_labels.hpp>
#include <boost/graph/label_correcting/detail/graph/arcs.hpp>
#include <boost/graph/label_correcting/detail/support/bit_set.hpp>

#include <cstdint>
#include <utility>
#include <vector>

namespace boost::label_correcting::detail
{

template <class Arcs, class Distance>
class hop_rounds : public vertex_labels<arithmetic<Distance>>
{
    using numbers = arithmetic<Distance>;

public:
    explicit hop_rounds(const Arcs& arcs)
        : vertex_labels<numbers>(arcs.size()), m_arcs(arcs),
          m_has_dropped(arcs.size())
    {
    }

    const Arcs& arcs() const { return m_arcs; }

    // Then a walk gains by a round trip only if its exact sum is negative.
    void round_upward() { m_numbers.round_cautiously(true); }

    // The vertices that dropped in the last round, with their labels.
    const auto& front() const { return m_front; }

    // To start again, first forget all that was reached.

    void start_at(vertex_id root)
    {
        this->set_label(root, Distance(), no_arc);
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
            m_front.emplace_back(v, this->distance(v));
        }
        m_dropped.clear();
        return fit::within;
    }

private:
    template <class Admits>
    fit extend(vertex_id u, const Distance& from, Admits& admits)
    {
        fit range = fit::within;
        m_arcs.any_arc(u,
            [&](const auto& arc) BOOST_GRAPH_ZDO_INLINED
            {
                const vertex_id v = arc.head;
                Distance candidate{};
                const relaxation_result result
                    = m_numbers.template check_arc<false>(
                        from, arc.weight, this->label(v), candidate);
                if (result == relaxation_result::worse || !admits(v))
                    return false;
                if (result == relaxation_result::better)
                {
                    this->set_label(v, std::move(candidate), arc);
                    if (!m_has_dropped.contains(v))
                        m_dropped.push_back(v);
                    m_has_dropped.insert(v);
                }
                else if (result == relaxation_result::underflow)
                    range = fit::below;
                else if (!this->is_reached(v))
                    range = fit::above;
                return range != fit::within;
            });
        return range;
    }

    const Arcs& m_arcs;
    numbers m_numbers;

    vertex_set m_has_dropped;
    std::vector<vertex_id> m_dropped;
    std::vector<std::pair<vertex_id, Distance>> m_front;
};

} // namespace boost::label_correcting::detail

#endif
