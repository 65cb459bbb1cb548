// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_LABEL_CORRECTING_DETAIL_CERTIFICATE_HPP
#define BOOST_GRAPH_LABEL_CORRECTING_DETAIL_CERTIFICATE_HPP

// Checks distances and predecessors without trusting whoever made them.

#include <boost/graph/label_correcting/detail/engine/labeling.hpp>
#include <boost/graph/label_correcting/detail/graph/graph_arcs.hpp>

#include <vector>

namespace boost::label_correcting::detail
{

template <class Arcs, class DistanceMap>
class tree_certificate
{
    using Distance = map_value<DistanceMap>;

public:
    template <class PredecessorMap>
    tree_certificate(const Arcs& arcs, const PredecessorMap& pred,
        const DistanceMap& distance, vertex_id root)
        : m_arcs(arcs), m_labels(arcs, arithmetic<Distance>()),
          m_parents(arcs.size(), no_vertex)
    {
        const auto& numbering = arcs.numbering();
        for (vertex_id v = 0; v < arcs.size() && m_is_well_formed; ++v)
        {
            const Distance d
                = detail::read_map(distance, numbering.descriptor(v));
            const auto parent
                = static_cast<std::decay_t<decltype(numbering.descriptor(v))>>(
                    detail::read_map(pred, numbering.descriptor(v)));
            const bool has_parent
                = !detail::is_same_vertex(parent, numbering.descriptor(v));
            if (has_parent)
                m_parents[v] = numbering.id_or_none(parent);

            // A type with no max() has only the predecessor to tell by.
            const bool is_reached = has_max<Distance>
                ? !detail::is_infinite(d)
                : has_parent || v == root || root == no_vertex;
            const bool may_be_root = root == no_vertex || v == root;
            m_is_well_formed = !detail::is_undefined(d)
                && (has_parent ? is_reached && m_parents[v] != no_vertex
                               : may_be_root || !is_reached);
            if (v == root)
                m_is_well_formed = m_is_well_formed && !has_parent
                    && !(d < Distance()) && !(Distance() < d);
            if (is_reached)
                m_labels.start_at(v, d);
        }
    }

    bool holds()
    {
        if (!m_is_well_formed || !is_forest())
            return false;
        vertex_set is_tight(m_arcs.size());
        const auto& rows = m_arcs.in_order(true);
        for (vertex_id u = 0; u < m_arcs.size(); ++u)
            if (m_labels.is_reached(u)
                && rows.any_arc(u,
                    [&](const auto& arc)
                    { return !this->arc_holds(arc, is_tight); }))
                return false;
        for (vertex_id v = 0; v < m_arcs.size(); ++v)
            if (m_parents[v] != no_vertex && !is_tight.contains(v))
                return false;
        return true;
    }

private:
    static constexpr bool rounds = arithmetic<Distance>::rounds;

    // Also bounds the rounding error that each label has gathered.
    bool is_forest()
    {
        m_errors.resize(rounds ? m_arcs.size() : 0);
        return detail::for_each_top_down(
            m_arcs.size(), [&](vertex_id v) { return m_parents[v]; },
            [&]([[maybe_unused]] vertex_id v)
            {
                if constexpr (rounds)
                    if (m_labels.is_reached(m_parents[v]))
                        m_errors[v] = m_errors[m_parents[v]]
                            + step_error(m_parents[v], v);
            });
    }

    // Covers the weight's conversion and the sum, in either rounding.
    Distance step_error(vertex_id u, vertex_id v) const
    {
        constexpr Distance unit = 4 * limits<Distance>::epsilon();
        return unit * std::abs(m_labels.distance(u))
            + unit * std::abs(m_labels.distance(v))
            + 4 * detail::underflow_error<Distance>();
    }

    template <class Arc>
    bool arc_holds(const Arc& arc, vertex_set& is_tight)
    {
        if (detail::is_undefined(arc.weight))
            return false;
        const vertex_id v = arc.head;
        const relaxation_result result
            = m_labels.template check_arc<true>(arc.tail, arc.weight, v);
        if (result == relaxation_result::tie && m_parents[v] == arc.tail)
            is_tight.insert(v);
        return m_labels.is_reached(v)
            ? !improves(result) || is_rounding_error(arc.tail, arc.weight, v)
            : result == relaxation_result::worse;
    }

    template <class Weight>
    bool is_rounding_error([[maybe_unused]] vertex_id u,
        [[maybe_unused]] const Weight& weight,
        [[maybe_unused]] vertex_id v) const
    {
        if constexpr (rounds)
        {
            const Distance gain = m_labels.distance(v)
                - detail::nearest_sum(m_labels.distance(u), weight);
            return gain <= m_errors[u] + m_errors[v] + step_error(u, v);
        }
        else
            return false;
    }

    const Arcs& m_arcs;
    labeling<Arcs, arithmetic<Distance>> m_labels;
    std::vector<vertex_id> m_parents;
    std::vector<Distance> m_errors;
    bool m_is_well_formed = true;
};

} // namespace boost::label_correcting::detail

#endif
