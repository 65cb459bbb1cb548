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
            && m_labels.arcs().degree(sample_pending(m_labels, 0))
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

    bool narrow_and_deep() { return narrow() && deep(); }

    // With more positive arcs it pays to order those too, by the slower search
    // for strong components.
    bool deep_and_negative()
    {
        return deep() && 8 * sample().positive <= sample().arcs;
    }

    // A weaker sign of an order. Cycles of length zero also give it.
    bool loosely_chained()
    {
        return deep() ? !deep_and_negative() : mean_depth(true) > 50;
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

    bool dense() { return mean_scan_cost(m_labels.arcs()) > 32; }

    // Paths of negative arcs are long. Uneven ground has such paths too, but
    // fewer negative arcs, and their order is of little use. Random potentials
    // score up to 25.
    BOOST_NOINLINE bool deep()
    {
        if (!m_is_deep)
            m_is_deep = !without_negative_arcs()
                && mean_depth(false) * sample().negative > 30 * sample().arcs;
        return *m_is_deep;
    }

    bool has_pending_share(vertex_id one_in)
    {
        return m_labels.pending().count() > m_labels.size() / one_in;
    }

    BOOST_NOINLINE const arc_counts& sample()
    {
        if (!std::exchange(m_has_sample, true))
            m_sample = count_some(false);
        return m_sample;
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
            const vertex_id u = of_pending ? sample_pending(m_labels, i)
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

    // Over some pending vertices, in tenths.
    BOOST_NOINLINE unsigned mean_depth(bool counts_zero)
    {
        const auto searches = unsigned(
            (std::min<std::size_t>)(pass_cost(m_labels.arcs()) / 2048 + 1, 10));
        unsigned sum = 0;
        vertex_id last_root = no_vertex;
        for (unsigned i = 0, depth = 0; i != searches; ++i, sum += depth)
            if (const vertex_id root = sample_pending(m_labels, i);
                std::exchange(last_root, root) != root)
                depth = depth_from(root, counts_zero);
        return 10 * sum / searches;
    }

    // The most negative arcs, and perhaps zero ones, on one path that a short
    // depth-first search finds.
    unsigned depth_from(vertex_id root, bool counts_zero)
    {
        // A vertex gets only a share of the checks, or a hub would take them
        // all.
        constexpr unsigned most_checks = 256;
        constexpr unsigned checks_per_vertex = 16;
        constexpr unsigned deep_enough = 32;
        struct path_end
        {
            vertex_id vertex;
            unsigned depth;
        };
        std::array<path_end, most_checks + checks_per_vertex> stack;
        stack[0] = {root, 0};
        unsigned deepest = 0;
        for (unsigned height = 1, checks = 0;
             height != 0 && checks++ < most_checks && deepest < deep_enough;)
        {
            const path_end from = stack[--height];
            deepest = (std::max)(deepest, from.depth);
            m_labels.probe(from.vertex,
                [&, stop = checks + checks_per_vertex](const auto& arc)
                {
                    if (!numbers::may_be_positive(arc.weight))
                        stack[height++] = {arc.head,
                            from.depth
                                + unsigned(counts_zero
                                    || numbers::is_negative_weight(
                                        arc.weight))};
                    return ++checks == stop;
                });
        }
        return deepest;
    }

    Labeling& m_labels;
    bool m_has_earlier_order;
    bool m_has_sample = false;
    arc_counts m_sample;
    std::optional<bool> m_is_deep;
};

} // namespace boost::label_correcting::detail

#endif
