// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

// Our two ways to follow a script.

#include "../workload.hpp"
#include "script.hpp"

#include <boost/graph/adaptive_shortest_paths.hpp>
#include <boost/graph/difference_constraints.hpp>

namespace graph_zdo::benchmark
{

namespace
{

struct incremental : boost::difference_constraints<std::int64_t>
{
    explicit incremental(const script& steps)
        : difference_constraints(steps.variables)
    {
        for (const arc& a : steps.base)
            add(a);
    }

    bool add(const arc& a)
    {
        return difference_constraints::add(a.tail, a.head, a.length).accepted;
    }
    bool tighten(std::uint32_t id, const arc& a)
    {
        return set_bound(id, a.length).accepted;
    }
    void loosen(std::uint32_t id, const arc& a) { tighten(id, a); }
};

// Solves again from the last values, unless they already keep to the new bound.
class warm_starts
{
public:
    explicit warm_starts(const script& steps)
        : m_graph(steps.variables), m_values(steps.variables)
    {
        for (const arc& a : steps.base)
            m_base.push_back(
                add_edge(a.tail, a.head, {a.length}, m_graph).first);
        solves();
    }

    bool add(const arc& a)
    {
        m_added.push_back(add_edge(a.tail, a.head, {a.length}, m_graph).first);
        if (holds(a) || solves())
            return true;
        undo_to(m_added.size() - 1);
        return false;
    }

    bool tighten(std::uint32_t id, const arc& a)
    {
        const std::int64_t before
            = std::exchange(m_graph[m_base[id]].length, a.length);
        if (holds(a) || solves())
            return true;
        m_graph[m_base[id]].length = before;
        return false;
    }

    void loosen(std::uint32_t id, const arc& a)
    {
        m_graph[m_base[id]].length = a.length;
    }
    void push() { m_levels.push_back(m_added.size()); }

    void pop()
    {
        undo_to(m_levels.back());
        m_levels.pop_back();
    }

private:
    using graph = list_of<std::int64_t>;

    bool holds(const arc& a) const
    {
        return m_values[a.head] - m_values[a.tail] <= a.length;
    }

    bool solves()
    {
        m_trial = m_values;
        const bool is_solved
            = boost::adaptive_shortest_paths(m_graph, m_trial.size(),
                boost::weight_map(lengths_of(m_graph))
                    .distance_map(m_trial.data()));
        if (is_solved)
            m_values.swap(m_trial);
        return is_solved;
    }

    void undo_to(std::size_t count)
    {
        for (; m_added.size() != count; m_added.pop_back())
            remove_edge(m_added.back(), m_graph);
    }

    graph m_graph;
    std::vector<std::int64_t> m_values;
    std::vector<std::int64_t> m_trial;
    std::vector<graph::edge_descriptor> m_base;
    std::vector<graph::edge_descriptor> m_added;
    std::vector<std::size_t> m_levels;
};

} // namespace

std::uint64_t play_ours(const script& steps, stopwatch& watch)
{
    return play<incremental>(steps, watch);
}

std::uint64_t play_warm_starts(const script& steps, stopwatch& watch)
{
    return play<warm_starts>(steps, watch);
}

} // namespace graph_zdo::benchmark
