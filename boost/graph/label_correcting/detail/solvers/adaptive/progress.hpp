// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_LABEL_CORRECTING_DETAIL_PROGRESS_HPP
#define BOOST_GRAPH_LABEL_CORRECTING_DETAIL_PROGRESS_HPP

// What the adaptive solver's strategies share: above all, how one tells that it
// is getting nowhere.

#include <boost/graph/label_correcting/detail/engine/labeling.hpp>

#include <algorithm>

namespace boost::label_correcting::detail
{

// Whether arcs may be tested ahead of their scan, or in place of it. A visitor
// is promised each scan in one piece.
template <class Labeling>
inline constexpr bool can_prefilter_arcs = !Labeling::is_watched
    && Labeling::arithmetic_type::template can_prefilter_arcs<
        typename Labeling::arcs_type::weight_type>;

// Rounded up.
template <class Arcs>
BOOST_NOINLINE std::size_t mean_scan_cost(const Arcs& arcs)
{
    return detail::pass_cost(arcs) / (std::size_t(arcs.size()) + 1) + 1;
}

// Work spends credit, in checks, and progress earns it. No more than the
// allowance is saved up, which bounds the loss once progress ends.
class credit
{
public:
    explicit credit(std::size_t allowance, std::size_t pending = 0)
        : m_most(static_cast<std::ptrdiff_t>(allowance)), m_left(m_most),
          m_pending(pending)
    {
    }

    bool is_spent() const { return m_left < 0; }
    void spend(std::size_t checks)
    {
        m_left -= static_cast<std::ptrdiff_t>(checks);
    }
    void earn(std::size_t checks)
    {
        m_left
            = (std::min)(m_left + static_cast<std::ptrdiff_t>(checks), m_most);
    }

    // Each time that the pending vertices halve, the credit is renewed. That
    // happens at most log n times.
    void note_pending(std::size_t count)
    {
        if (count >= m_pending / 2)
            return;
        m_pending = count;
        m_left = m_most;
    }

private:
    std::ptrdiff_t m_most;
    std::ptrdiff_t m_left;
    std::size_t m_pending;
};

// Requires one.
template <class Labeling>
BOOST_NOINLINE vertex_id sample_pending(Labeling& labels, std::size_t i)
{
    const vertex_id v
        = labels.pending().next(detail::sample_vertex(i, labels.size()));
    return v != labels.size() ? v : labels.pending().next(0);
}

// For strategies that keep no tree, after so many checks. A cycle among the
// parents soon has most of the pending vertices below it, so a few climbs meet
// it. Each step of one may wait for memory, so they get few.
template <class Labeling>
BOOST_NOINLINE bool climbs_to_cycle(Labeling& labels, std::size_t checks)
{
    if (labels.pending().empty())
        return false;
    std::size_t steps = checks / 16 + 32;
    for (std::size_t i = 0; i != 4 && steps != 0; ++i)
        if (labels.note_cycle_at(detail::cycle_above(
                labels, detail::sample_pending(labels, checks + i), steps)))
            return true;
    return false;
}

// Looking this far up the parents at every drop is affordable.
inline constexpr vertex_id short_cycle = 4;

} // namespace boost::label_correcting::detail

#endif
