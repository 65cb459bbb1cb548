// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_LABEL_CORRECTING_DETAIL_SHIFTED_SOLVER_HPP
#define BOOST_GRAPH_LABEL_CORRECTING_DETAIL_SHIFTED_SOLVER_HPP

// Looks for cycles below a given ratio p / q. They are the negative ones when
// each arc is given the length q * weight - p * transit.

#include <boost/graph/label_correcting/detail/engine/checked_run.hpp>
#include <boost/graph/label_correcting/detail/queries/cycles/cycle_table.hpp>
#include <boost/graph/label_correcting/detail/solvers/adaptive/adaptive.hpp>

namespace boost::label_correcting::detail
{

template <class Table, class Transits, class Distance>
struct shifted_arcs : numbered_arcs<shifted_arcs<Table, Transits, Distance>>
{
    using weight_type = Distance;

    vertex_id size() const { return table.size(); }
    arc_id first(vertex_id u) const { return table.first(u); }
    vertex_id head(arc_id a) const { return table.head(a); }
    static arc_place edge(arc_place place) { return place; }

    BOOST_FORCEINLINE Distance weight(vertex_id, arc_id a) const
    {
        return detail::stored<Distance>(
            detail::unfused<Distance>(
                static_cast<Distance>(table.weight(a)) * scale)
            - detail::unfused<Distance>(
                static_cast<Distance>(transits[a]) * shift));
    }

    BOOST_FORCEINLINE void prefetch_vertex(vertex_id u) const
    {
        table.prefetch_vertex(u);
    }
    BOOST_FORCEINLINE void prefetch_row(vertex_id u) const
    {
        table.prefetch_row(u);
    }

    const Table& table;
    const Transits& transits;
    Distance scale = Distance();
    Distance shift = Distance();
};

template <class Table, class Transits, class Distance>
class shifted_solver
{
public:
    shifted_solver(const Table& table, const Transits& transits)
        : m_arcs{{}, table, transits}, m_labels(m_arcs, arithmetic<Distance>())
    {
    }

    auto& labels() { return m_labels; }

    verdict solve(const Distance& scale, const Distance& shift)
    {
        const Distance old_scale = std::exchange(m_arcs.scale, scale);
        m_arcs.shift = shift;
        m_labels.numbers().round_cautiously(false);
        return detail::try_to_solve<solver_for<Distance>>(
            m_labels, [&] { start(old_scale); });
    }

private:
    // Any labels will do for a start, and the last ones are nearly right. Not
    // so in floating point, where large old labels would blur small cycles.
    void start([[maybe_unused]] const Distance& old_scale)
    {
        if constexpr (is_machine_integer<Distance>)
            if (old_scale != 0)
                return m_labels.start_each_at(
                    [&, factor = double(m_arcs.scale) / double(old_scale)](
                        vertex_id v)
                    {
                        constexpr double lowest = -1e18;
                        return Distance((std::max)(
                            double(m_labels.distance(v)) * factor, lowest));
                    });
        detail::start_all_at_zero(m_labels);
    }

    using arcs_type = shifted_arcs<Table, Transits, Distance>;

    arcs_type m_arcs;
    labeling<arcs_type, arithmetic<Distance>> m_labels;
};

} // namespace boost::label_correcting::detail

#endif
