// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_LABEL_CORRECTING_DETAIL_JOHNSON_ROW_HPP
#define BOOST_GRAPH_LABEL_CORRECTING_DETAIL_JOHNSON_ROW_HPP

// One row of Johnson's method. If rounding upsets the order of the search, or a
// length does not fit, the adaptive solver does the row.

#include <boost/graph/label_correcting/detail/engine/checked_run.hpp>
#include <boost/graph/label_correcting/detail/engine/potential_search.hpp>
#include <boost/graph/label_correcting/detail/solvers/adaptive/adaptive.hpp>

namespace boost::label_correcting::detail
{

template <class Labeling>
class johnson_row : public search_guide
{
    using value = typename Labeling::value;

public:
    // The potentials must cover all that a source reaches.
    explicit johnson_row(const Labeling& potentials)
        : m_potentials(potentials), m_search(potentials.size())
    {
    }

    const typename potential_search<value>::labels_type& labels() const
    {
        return m_solved ? *m_solved : m_search.labels();
    }

    // Empty, but for a cycle that rounding hid from the potentials.
    std::vector<arc_place> solve(vertex_id root)
    {
        m_solved.reset();
        m_order_was_wrong = false;
        m_search.start_at(root, value());
        m_search.run_pass(m_potentials.arcs(), *this);
        if (!m_order_was_wrong && !m_search.saw_out_of_range())
            return {};
        Labeling& labels
            = m_solved.emplace(m_potentials.arcs(), arithmetic<value>());
        if (!detail::solve_or_fail<adaptive>(
                labels, [&] { labels.start_at(root, value()); }))
            return detail::cycle_arcs(labels);
        detail::restore_nearest_sums(labels);
        return {};
    }

    auto key(vertex_id v, const value& length) const
    {
        return detail::excess(length, m_potentials.distance(v));
    }
    bool stops_at(const reduced_length<value>&) const
    {
        return m_order_was_wrong;
    }

    template <class Arc>
    bool admits(const Arc&, const value&, bool is_scanned)
    {
        if (BOOST_UNLIKELY(is_scanned))
            m_order_was_wrong = true;
        return !is_scanned;
    }

    BOOST_FORCEINLINE void prefetch_vertex(vertex_id v) const
    {
        m_potentials.prefetch_vertex(v);
    }

private:
    const Labeling& m_potentials;
    potential_search<value> m_search;
    bool m_order_was_wrong = false;
    std::optional<Labeling> m_solved;
};

} // namespace boost::label_correcting::detail

#endif
