// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

// Shapes like those of many real jobs: tasks that must wait for each other, as
// negative arcs with no cycle, and a few deadlines that run back.

#include "draft.hpp"

#include <algorithm>

namespace graph_zdo::composed
{
namespace
{

// Keeps start times that meet every arc, to show that no cycle is negative.
class plan
{
public:
    explicit plan(draft& graph) : m_graph(graph) { }

    // Some tasks start late, so that the deadlines hold others back.
    vertex add_task()
    {
        m_duration.push_back(m_graph.draw());
        m_minus_start.push_back(0);
        m_delay = m_graph.random.one_in(8) ? m_graph.draw() : 0;
        return m_graph.size++;
    }

    // The newest task waits for u.
    void wait_for(vertex u)
    {
        m_graph.arcs.push_back({u, m_graph.size - 1, -m_duration[u]});
        m_minus_start.back() = std::min(
            m_minus_start.back(), m_minus_start[u] - m_duration[u] - m_delay);
    }

    // Requires that both tasks wait for no more.
    void add_deadline(vertex later, vertex earlier)
    {
        m_graph.arcs.push_back({later, earlier,
            m_minus_start[earlier] - m_minus_start[later] + m_graph.draw()});
    }

    void finish() { m_graph.reduce_by(m_minus_start); }

private:
    draft& m_graph;
    std::vector<std::int64_t> m_duration;
    std::vector<std::int64_t> m_minus_start;
    std::int64_t m_delay = 0;
};

// Jobs take turns at the machines, and a few must end by a date.
void due_dates(draft& graph, std::size_t arcs)
{
    plan tasks(graph);
    const vertex start = tasks.add_task();
    const vertex most = vertex(arcs / 16) + 1;
    std::vector<vertex> last_in_job(
        std::min(16U << graph.random.below(7), most), start);
    std::vector<vertex> last_on_machine(
        std::min(16U << graph.random.below(7), most), start);
    while (graph.arcs.size() < arcs)
    {
        const vertex v = tasks.add_task();
        for (auto* const last : {&last_in_job, &last_on_machine})
            tasks.wait_for(
                std::exchange((*last)[graph.random.below(last->size())], v));
    }
    for (vertex left = 1U << graph.random.below(4); left != 0; --left)
        tasks.add_deadline(graph.random.pick(last_in_job), start);
    tasks.finish();
}

// Gates in levels, between registers that the last levels feed.
void clocked_logic(draft& graph, std::size_t arcs)
{
    plan gates(graph);
    const vertex levels = 16U << graph.random.below(4);
    const vertex width = vertex(arcs / 2 / levels) + 2;
    const vertex registers = width;
    while (graph.size < registers)
        gates.add_task();
    while (graph.arcs.size() + registers < arcs)
    {
        const vertex v = gates.add_task();
        for (vertex inputs = 1 + graph.random.below(3); inputs != 0; --inputs)
            gates.wait_for(v - 1 - graph.random.below(std::min(2 * width, v)));
    }
    for (vertex v = 0; v < registers; ++v)
        gates.add_deadline(
            graph.size - 1 - graph.random.below(graph.size / 2), v);
    gates.finish();
}

// Actors fire again and again, each after its last firing and after those of
// its suppliers. Each must be through before its next period.
void dataflow(draft& graph, std::size_t arcs)
{
    plan firings(graph);
    const vertex actors
        = std::min(8U << graph.random.below(5), vertex(arcs / 12));
    std::vector<std::array<vertex, 2>> suppliers(actors);
    for (auto& pair : suppliers)
        pair = {graph.random.below(actors), graph.random.below(actors)};
    std::vector<vertex> last_firing(actors);
    for (vertex& v : last_firing)
        v = firings.add_task();
    while (graph.arcs.size() < arcs)
    {
        const vertex actor = graph.random.below(actors);
        const vertex v = firings.add_task();
        for (const vertex supplier : suppliers[actor])
            firings.wait_for(last_firing[supplier]);
        firings.wait_for(std::exchange(last_firing[actor], v));
    }
    for (vertex actor = 0; actor < actors; ++actor)
        firings.add_deadline(last_firing[actor], actor);
    firings.finish();
}

} // namespace

const std::vector<shape>& nearly_acyclic_shapes()
{
    static const std::vector<shape> all{{"due-dates", due_dates},
        {"clocked-logic", clocked_logic}, {"dataflow", dataflow}};
    return all;
}

} // namespace graph_zdo::composed
