// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_LABEL_CORRECTING_DETAIL_SITUATION_HPP
#define BOOST_GRAPH_LABEL_CORRECTING_DETAIL_SITUATION_HPP

// The conditions by which the adaptive solver chooses. They rest on the number
// of pending vertices, which is O(n / 64), and on a few hundred sampled arcs.

#include <boost/graph/label_correcting/detail/solvers/adaptive/progress.hpp>

#include <array>
#include <optional>

namespace boost::label_correcting::detail
{

// Requires a pending vertex whenever it is asked.
template <class Labeling>
class situation
{
public:
    situation(Labeling& labels, bool has_earlier_order)
        : m_labels(labels), m_has_earlier_order(has_earlier_order)
    {
    }

    // The pending vertices have moved on.
    void forget_depths() { m_depths.reset(); }

    bool any() { return true; }

    // Where few labels will drop, the numbering is the cheaper order.
    bool ordered_before() { return m_has_earlier_order && !nearly_solved(); }

    bool narrow() { return !has_pending_share(2); }
    bool without_negative_arcs() { return sample().negative == 0; }

    // Neighbours have distant numbers, both higher and lower.
    bool scattered()
    {
        return 4 * (std::min)(sample().far_up, sample().far_down)
            > sample().arcs;
    }

    // Otherwise nearly every check waits for a label from memory.
    bool cached()
    {
        return !can_prefilter_arcs<Labeling> || m_labels.size() < 1U << 18U
            || !scattered();
    }

    // A source with an arc to most vertices may list them along the paths even
    // where the numbers do not. Only a queue keeps that order.
    bool at_scattered_hub()
    {
        return narrow() && !dense()
            && m_labels.arcs().degree(detail::sample_pending(m_labels, 0))
            > m_labels.size() / 8
            && scattered();
    }

    // Many vertices are pending but few of their arcs are relaxable, so that a
    // branch on each check is mostly predicted.
    bool nearly_solved()
    {
        if (narrow() || !cached())
            return false;
        const arc_counts seen = count_some(true);
        return 3 * seen.relaxable <= seen.arcs;
    }

    // Paths of zero and negative arcs are long, so their order is worth a pass.
    // The depths are in tenths of an arc.
    bool chained() { return deep() || depths().arcs > 200; }

    // Many graphs with ties or random potentials score as much by chance.
    bool loosely_chained() { return deep() || depths().arcs > 50; }

    bool narrow_and_chained() { return narrow() && chained(); }

    // Many arcs are positive, so it pays to order those too.
    bool deep_and_mixed()
    {
        return deep() && 8 * sample().positive > sample().arcs;
    }

    // Tarjan's tree would cost more than the scans that it saves.
    bool sparse_and_shallow() { return !dense() && !deep(); }

    bool wide_and_shallow()
    {
        return has_pending_share(3) && cached() && sparse_and_shallow();
    }

    // With fewer pending, the bins would stay nearly empty.
    bool uncached_and_shallow()
    {
        return !cached() && has_pending_share(256) && !deep();
    }

private:
    using numbers = typename Labeling::arithmetic_type;

    struct arc_counts
    {
        unsigned arcs = 0;
        unsigned negative = 0;
        unsigned positive = 0;
        unsigned relaxable = 0;
        unsigned far_up = 0;
        unsigned far_down = 0;
    };

    struct path_depth
    {
        unsigned arcs = 0;
        unsigned negative = 0;
    };

    bool dense() { return detail::mean_scan_cost(m_labels.arcs()) > 32; }

    // Paths of negative arcs are long. Uneven ground has such paths too, but
    // fewer negative arcs, and their order is of little use. Random potentials
    // score up to 25.
    bool deep()
    {
        return !without_negative_arcs()
            && depths().negative * sample().negative > 30 * sample().arcs;
    }

    bool has_pending_share(vertex_id one_in)
    {
        return m_labels.pending().count() > m_labels.size() / one_in;
    }

    BOOST_NOINLINE const arc_counts& sample()
    {
        return m_sample ? *m_sample : m_sample.emplace(count_some(false));
    }

    // The first arcs of a few vertices.
    BOOST_NOINLINE arc_counts count_some(bool of_pending)
    {
        const vertex_id size = m_labels.size();
        // Further apart, two labels are seldom in the cache together.
        const vertex_id far_apart = (std::min)(size / 16, vertex_id(1) << 16U);
        arc_counts seen;
        for (unsigned i = (std::min)(size / 16 + 4, 64U); i-- != 0;)
        {
            const vertex_id u = of_pending ? detail::sample_pending(m_labels, i)
                                           : sample_vertex(i, size);
            m_labels.probe(u,
                [&, stop = seen.arcs + 8](const auto& arc)
                {
                    const vertex_id v = arc.head;
                    seen.negative
                        += unsigned(numbers::is_negative_weight(arc.weight));
                    seen.positive
                        += unsigned(numbers::may_be_positive(arc.weight));
                    seen.relaxable += unsigned(
                        of_pending && m_labels.would_improve(u, arc.weight, v));
                    seen.far_up += unsigned(u < v && v - u > far_apart);
                    seen.far_down += unsigned(v < u && u - v > far_apart);
                    return ++seen.arcs == stop;
                });
        }
        return seen;
    }

    // The mean over some pending vertices, in tenths.
    BOOST_NOINLINE const path_depth& depths()
    {
        if (m_depths)
            return *m_depths;
        const auto searches = unsigned(
            (std::min<std::size_t>)(detail::pass_cost(m_labels.arcs()) / 2048
                    + 1,
                10));
        path_depth sum;
        path_depth depth;
        vertex_id last_root = no_vertex;
        for (unsigned i = 0; i != searches; ++i)
        {
            const vertex_id root = detail::sample_pending(m_labels, i);
            if (std::exchange(last_root, root) != root)
                depth = depth_from(root);
            sum = {sum.arcs + depth.arcs, sum.negative + depth.negative};
        }
        return m_depths.emplace(
            path_depth{10 * sum.arcs / searches, 10 * sum.negative / searches});
    }

    // The most arcs, and the most negative ones, on one path that a short
    // depth-first search finds. It follows no positive arc.
    path_depth depth_from(vertex_id root)
    {
        // A vertex gets only a share of the checks, or a hub would take them
        // all.
        constexpr unsigned most_checks = 256;
        constexpr unsigned checks_per_vertex = 16;
        constexpr unsigned deep_enough = 32;
        struct path_end
        {
            vertex_id vertex;
            unsigned arcs;
            unsigned negative;
        };
        std::array<path_end, most_checks + checks_per_vertex> stack;
        stack[0] = {root, 0, 0};
        path_depth deepest;
        for (unsigned height = 1, checks = 0; height != 0
             && checks++ < most_checks && deepest.negative < deep_enough;)
        {
            const path_end from = stack[--height];
            deepest = {std::clamp(from.arcs, deepest.arcs, deep_enough),
                (std::max)(deepest.negative, from.negative)};
            m_labels.probe(from.vertex,
                [&, stop = checks + checks_per_vertex](const auto& arc)
                {
                    if (!numbers::may_be_positive(arc.weight))
                        stack[height++] = {arc.head, from.arcs + 1,
                            from.negative
                                + unsigned(
                                    numbers::is_negative_weight(arc.weight))};
                    return ++checks == stop;
                });
        }
        return deepest;
    }

    Labeling& m_labels;
    bool m_has_earlier_order;
    std::optional<arc_counts> m_sample;
    std::optional<path_depth> m_depths;
};

} // namespace boost::label_correcting::detail

#endif
