// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef GRAPH_ZDO_TEST_SUPPORT_DYNAMIC_MODEL_HPP
#define GRAPH_ZDO_TEST_SUPPORT_DYNAMIC_MODEL_HPP

// A dynamic_shortest_paths beside a plain graph that takes the same changes.

#include "float_faults.hpp"
#include "plain_csr.hpp"

#include <boost/graph/adaptive_shortest_paths.hpp>
#include <boost/graph/dynamic_shortest_paths.hpp>
#include <boost/property_map/function_property_map.hpp>

namespace graph_zdo::test
{

// judge(graph, result) holds a result to the promises, and names a fault.
template <class Weight, class Judge>
class dynamic_model
{
public:
    dynamic_model(plain_graph<Weight> plain, Judge judge)
        : m_plain(std::move(plain)), m_first(m_plain), m_graph(to_csr(m_plain)),
          m_edges(m_plain.arcs.size()),
          m_paths(m_plain.root
                  ? paths_type(m_graph, *m_plain.root, weights_of(m_graph))
                  : paths_type(m_graph, weights_of(m_graph))),
          m_last(m_plain.size, unreached<Weight>()), m_judge(judge)
    {
        for (const edge& e : boost::make_iterator_range(edges(m_graph)))
            m_edges[m_graph[e].position] = e;
    }

    // How often each thing has been seen.
    static inline std::size_t cycles = 0;
    static inline std::size_t cycles_mended = 0;
    static inline std::size_t overflows_mended = 0;
    static inline std::size_t vertices_cut_off = 0;

    // Some changes and a solve. draw(source, arc) gives an arc's next weight.
    template <class Source, class Draw>
    fault step(Source& source, Draw draw)
    {
        const bool is_at_once = source.below(8) == 0;
        for (std::size_t left
             = source.below(is_at_once ? 8 * m_edges.size() + 1 : 4);
             left != 0 && !m_edges.empty(); --left)
        {
            // Changes crowd on the last cycle, and on the last edge.
            if (!m_cycle.empty() && source.below(2) == 0)
                m_at = m_cycle[source.below(m_cycle.size())];
            else if (source.below(4) != 0)
                m_at = source.below(m_edges.size());
            const std::size_t kind = source.below(6);
            auto& arc = m_plain.arcs[m_at];
            arc.weight = kind == 0 ? unreached<Weight>()
                : kind <= 2        ? m_first.arcs[m_at].weight
                                   : draw(source, m_first.arcs[m_at]);
            if (!is_at_once)
                m_paths.set_weight(m_edges[m_at], arc.weight);
        }
        if (is_at_once)
            m_paths.set_weights(weights());
        if (m_was_solved && distances() != m_last)
            return "a change showed before the solve";
        if (source.below(8) == 0)
        {
            paths_type copy(m_paths);
            const paths_type old(std::move(m_paths));
            m_paths = std::move(copy);
        }
        return solve();
    }

private:
    using graph = csr<Weight>;
    using edge = typename graph::edge_descriptor;
    using paths_type = boost::dynamic_shortest_paths<graph, Weight>;

    auto weights() const
    {
        return boost::make_function_property_map<edge>([this](const edge& e)
            { return m_plain.arcs[m_graph[e].position].weight; });
    }

    std::vector<Weight> distances() const
    {
        std::vector<Weight> all(m_plain.size);
        for (std::size_t v = 0; v < all.size(); ++v)
            all[v] = m_paths.distance(v);
        return all;
    }

    fault solve()
    {
        plain_result<Weight> found;
        found.pred.resize(m_plain.size);
        std::iota(found.pred.begin(), found.pred.end(), std::size_t(0));
        try
        {
            found.cycle = positions_of(m_paths.solve().negative_cycle, m_graph);
        }
        catch (const std::overflow_error&)
        {
            found.has_overflowed = true;
        }
        const bool had_cycle = !std::exchange(m_cycle, found.cycle).empty();
        const bool had_overflow
            = std::exchange(m_has_overflowed, found.has_overflowed);
        m_was_solved = found.cycle.empty() && !found.has_overflowed;
        for (const std::size_t i : found.cycle)
            found.pred[m_plain.arcs[i].head] = m_plain.arcs[i].tail;
        cycles += std::size_t(!found.cycle.empty());
        if (!m_was_solved)
            return has_answer() ? "a failed solve left an answer"
                                : m_judge(m_plain, found);

        cycles_mended += std::size_t(had_cycle);
        overflows_mended += std::size_t(had_overflow);
        found.distance = distances();
        if (const fault wrong = read_paths(found))
            return wrong;
        if (const fault wrong = m_judge(m_plain, found))
            return wrong;
        if (!agrees_with_a_fresh_solve(found.distance))
            return "a fresh solve gives other distances";
        return changed_fault(found.distance);
    }

    bool has_answer() const
    {
        try
        {
            (void)m_paths.changed();
            return true;
        }
        catch (const std::logic_error&)
        {
            return false;
        }
    }

    fault read_paths(plain_result<Weight>& found) const
    {
        for (std::size_t v = 0; v < m_plain.size; ++v)
        {
            const auto path = m_paths.path_to(v);
            if (path.has_value() != (found.distance[v] != unreached<Weight>()))
                return "a path and a distance disagree on what is reached";
            if (!path)
                continue;
            std::size_t at = path->empty() ? v : source(path->front(), m_graph);
            Weight length = 0;
            for (const std::size_t i : positions_of(*path, m_graph))
            {
                if (m_plain.arcs[i].tail != at)
                    return "a path is no walk";
                found.pred[v] = std::exchange(at, m_plain.arcs[i].head);
                length = Weight(length + m_plain.arcs[i].weight);
            }
            if (at != v || length != found.distance[v])
                return "a path does not give the distance";
        }
        return nullptr;
    }

    // In floating point, only where the labels leave no arc to relax: then they
    // are the least rounded sums, whatever the order of the scans.
    bool agrees_with_a_fresh_solve(const std::vector<Weight>& distance) const
    {
        std::vector<Weight> fresh(m_plain.size, unreached<Weight>());
        for (std::size_t v = 0; v < fresh.size(); ++v)
            if (m_plain.is_start(v))
                fresh[v] = 0;
        const bool is_solved = boost::adaptive_shortest_paths(
            m_graph, boost::weight_map(weights()).distance_map(fresh.data()));
        const auto is_at_rest = [&](const std::vector<Weight>& d)
        {
            return std::none_of(m_plain.arcs.begin(), m_plain.arcs.end(),
                [&](const auto& a)
                {
                    return is_edge(d[a.tail]) && is_edge(a.weight)
                        && d[a.tail] + a.weight < d[a.head];
                });
        };
        if constexpr (std::is_floating_point_v<Weight>)
            if (!is_solved || !is_at_rest(fresh) || !is_at_rest(distance))
                return true;
        return is_solved && fresh == distance;
    }

    fault changed_fault(const std::vector<Weight>& distance)
    {
        std::vector<std::size_t> moved;
        for (std::size_t v = 0; v < m_plain.size; ++v)
            if (distance[v] != m_last[v])
            {
                moved.push_back(v);
                vertices_cut_off += std::size_t(!is_edge(distance[v]));
            }
        m_last = distance;
        std::vector<std::size_t> told = m_paths.changed();
        std::sort(told.begin(), told.end());
        return told == moved ? nullptr : "changed() is wrong";
    }

    plain_graph<Weight> m_plain;
    const plain_graph<Weight> m_first;
    const graph m_graph;
    std::vector<edge> m_edges;
    paths_type m_paths;
    std::vector<Weight> m_last;
    std::vector<std::size_t> m_cycle;
    Judge m_judge;
    std::size_t m_at = 0;
    bool m_was_solved = false;
    bool m_has_overflowed = false;
};

struct integer_judge
{
    template <class Weight>
    fault operator()(
        const plain_graph<Weight>& g, const plain_result<Weight>& found) const
    {
        return exact_fault(g, bellman_ford<std::int64_t>(g), found);
    }
};

struct double_judge
{
    fault operator()(
        const plain_graph<double>& g, const plain_result<double>& found) const
    {
        return float_judge<double, double>(g, 200)(found);
    }
};

} // namespace graph_zdo::test

#endif
