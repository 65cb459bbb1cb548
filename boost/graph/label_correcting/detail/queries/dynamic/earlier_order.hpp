// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_LABEL_CORRECTING_DETAIL_EARLIER_ORDER_HPP
#define BOOST_GRAPH_LABEL_CORRECTING_DETAIL_EARLIER_ORDER_HPP

// An order of the vertices, taken from an earlier answer, for the first pass
// after most weights have changed. It goes by the sum of the weights' sizes
// along each path. That is Dijkstra's order where no arc is negative, and a
// topological one where all are.

#include <boost/graph/label_correcting/detail/solvers/adaptive/progress.hpp>

#include <numeric>

namespace boost::label_correcting::detail
{

class earlier_order
{
public:
    // Requires the labels of a success. Null if the order would mislead.
    template <class Labeling>
    const std::vector<vertex_id>* prepare(
        [[maybe_unused]] const Labeling& labels, bool has_moved_far)
    {
        // Renewing takes about as long as a solve.
        constexpr unsigned uses = 64;
        if constexpr (Labeling::arithmetic_type::is_native)
        {
            if (has_moved_far && !m_is_topological)
                m_uses_left = 0;
            if (m_uses_left-- == 0)
            {
                m_is_topological = seems_topological(labels);
                m_order.clear();
                m_uses_left = m_is_topological || !has_moved_far ? uses : 0;
                if (m_uses_left != 0)
                    take_from(labels);
            }
        }
        return m_order.empty() ? nullptr : &m_order;
    }

private:
    // By a sample. An order that nearly all arcs follow suits any weights,
    // unless the numbering is one too.
    template <class Labeling>
    static bool seems_topological(const Labeling& labels)
    {
        const auto height
            = [&](vertex_id v) { return std::abs(double(labels.distance(v))); };
        std::size_t forward = 0;
        std::size_t others = 0;
        std::size_t downward = 0;
        for (unsigned i = 0; i != 64 && others <= 4; ++i)
            if (const vertex_id u = detail::sample_vertex(i, labels.size());
                labels.is_reached(u))
                labels.probe(u,
                    [&, left = 8](const auto& arc) mutable
                    {
                        const vertex_id v = arc.head;
                        ++(labels.is_reached(v) && height(u) < height(v)
                                ? forward
                                : others);
                        downward += std::size_t(v < u);
                        return --left == 0;
                    });
        return others <= 4 && forward > 16 * others + 32
            && downward > forward / 16;
    }

    template <class Labeling>
    void take_from(const Labeling& labels)
    {
        const vertex_id size = labels.size();
        // The adaptive solver's own sweep is the faster where it fits.
        std::size_t upward = 0;
        std::size_t downward = 0;
        for (vertex_id v = 0; v < size; ++v)
            if (labels.is_reached(v) && labels.parent(v) != no_vertex)
                ++(labels.parent(v) < v ? upward : downward);
        if ((std::min)(upward, downward) <= size / 256)
            return;

        std::vector<float> height(size);
        std::vector<vertex_id> top_down;
        top_down.reserve(size);
        for (vertex_id v = 0; v < size; ++v)
            if (labels.is_reached(v) && labels.parent(v) == no_vertex)
                top_down.push_back(v);
        float highest = 1e-30F;
        detail::for_each_top_down(size, labels.parents(),
            [&](vertex_id v)
            {
                const vertex_id u = labels.parent(v);
                const double step = std::abs(
                    double(labels.distance(v)) - double(labels.distance(u)));
                height[v] = float((std::min)(height[u] + step, 1e30));
                highest = (std::max)(highest, height[v]);
                top_down.push_back(v);
            });

        // A stable counting sort, so parents stay ahead of their children.
        const auto bucket = [&, scale = size / double(highest)](vertex_id v) {
            return (std::min)(
                std::size_t(height[v] * scale), std::size_t(size));
        };
        std::vector<vertex_id> next(std::size_t(size) + 2);
        for (const vertex_id v : top_down)
            ++next[bucket(v) + 1];
        std::partial_sum(next.begin(), next.end(), next.begin());
        m_order.resize(top_down.size());
        for (const vertex_id v : top_down)
            m_order[next[bucket(v)]++] = v;
    }

    std::vector<vertex_id> m_order;
    unsigned m_uses_left = 0;
    bool m_is_topological = false;
};

} // namespace boost::label_correcting::detail

#endif
