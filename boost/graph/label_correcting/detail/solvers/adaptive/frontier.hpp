// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_LABEL_CORRECTING_DETAIL_FRONTIER_HPP
#define BOOST_GRAPH_LABEL_CORRECTING_DETAIL_FRONTIER_HPP

// The pending vertices as lists, and which of them the next round scans.

#include <boost/graph/label_correcting/detail/engine/labeling.hpp>
#include <boost/graph/label_correcting/detail/support/vertex_list.hpp>

#include <algorithm>

namespace boost::label_correcting::detail
{

// A wrong label that reaches new ground spreads, and its correction must then
// chase it. So new ground waits: for the lower labels if no arc is negative,
// as in Dijkstra's algorithm, and otherwise for a few rounds of corrections, as
// in Pallottino's.
template <class Labeling>
class frontier
{
public:
    frontier(Labeling& labels, bool goes_by_label)
        : m_labels(labels), m_again(labels.size()), m_new(labels.size()),
          m_sorter(labels.size()),
          m_goes_by_label(goes_by_label && Labeling::arithmetic_type::is_native)
    {
        labels.pending().for_each([&](vertex_id v) { m_again.push(v); });
    }

    std::size_t size() const { return m_again.size() + m_new.size(); }

    // The ends of the lists, for a loop to keep in registers.
    struct appender
    {
        vertex_id* again;
        vertex_id* fresh;

        // A vertex that is new cannot be listed yet.
        BOOST_FORCEINLINE void add(vertex_id v, bool is_new, bool is_listed)
        {
            *again = *fresh = v;
            fresh += std::size_t(is_new);
            again += 1 - std::size_t(is_new) - std::size_t(is_listed);
        }
    };

    // Nothing else may use the lists between the two.
    BOOST_FORCEINLINE appender open()
    {
        return {m_again.spare(), m_new.spare()};
    }
    BOOST_FORCEINLINE void close(const appender& lists)
    {
        m_again.extend_to(lists.again);
        m_new.extend_to(lists.fresh);
    }

    // Of use only for the difference between two moments.
    std::size_t newly_reached() const { return m_newly_reached + m_new.size(); }

    // Requires size() != 0.
    BOOST_FORCEINLINE void take_round(vertex_list& round)
    {
        round.clear();
        const bool is_by_label = m_goes_by_label && size() >= fewest_ranked;
        if (is_by_label || m_again.empty() || ++m_waited == correcting_rounds)
        {
            m_newly_reached += m_new.size();
            m_again.take_all(m_new);
            m_waited = 0;
        }
        if (is_by_label)
            take_lowest(round);
        else
            std::swap(round, m_again);
        if (round.size() > m_labels.size() / wide_share + 64)
            sort_by_number(round);
    }

private:
    // With more, corrections catch up sooner but the rounds grow thin.
    static constexpr unsigned correcting_rounds = 6;
    // Fewer are not worth ranking.
    static constexpr std::size_t fewest_ranked = 8;
    // From this share of the vertices on, neighbours in order share cache
    // lines.
    static constexpr vertex_id wide_share = 32;

    // About the lowest third: the median of three, each the lower of a pair.
    BOOST_NOINLINE void take_lowest([[maybe_unused]] vertex_list& round)
    {
        if constexpr (Labeling::arithmetic_type::is_native)
        {
            const auto lower_of_pair
                = [&, step = m_again.size() / 6](std::size_t i)
            {
                return (std::min)(m_labels.distance(m_again[i * step]),
                    m_labels.distance(m_again[(i + 3) * step]));
            };
            const auto a = lower_of_pair(0);
            const auto b = lower_of_pair(1);
            const auto highest = std::clamp(
                lower_of_pair(2), (std::min)(a, b), (std::max)(a, b));
            m_again.keep_if(
                [&](vertex_id v)
                {
                    const bool waits = highest < m_labels.distance(v);
                    round.push_if(!waits, v);
                    return waits;
                });
        }
    }

    // A wide round then reads the graph in order.
    BOOST_NOINLINE void sort_by_number(vertex_list& round)
    {
        for (const vertex_id v : round)
            m_sorter.insert(v);
        round.clear();
        m_sorter.drain([&](vertex_id v) { round.push(v); });
    }

    Labeling& m_labels;
    vertex_list m_again;
    vertex_list m_new;
    vertex_set m_sorter;
    bool m_goes_by_label;
    unsigned m_waited = 0;
    std::size_t m_newly_reached = 0;
};

} // namespace boost::label_correcting::detail

#endif
