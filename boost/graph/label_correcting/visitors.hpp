// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_LABEL_CORRECTING_VISITORS_HPP
#define BOOST_GRAPH_LABEL_CORRECTING_VISITORS_HPP

// Event tags and event visitors for make_bellman_visitor. The tags
// on_examine_vertex and on_finish_vertex are Boost.Graph's own.

#include <boost/graph/bellman_ford_shortest_paths.hpp>

#include <cstdint>
#include <vector>

namespace boost
{

struct on_probe_edge
{
};
struct on_defer_vertex
{
};
struct on_detach_vertex
{
};
struct on_negative_cycle
{
};

template <class Edge>
class negative_cycle_recorder
{
public:
    using event_filter = on_negative_cycle;

    explicit negative_cycle_recorder(std::vector<Edge>& cycle) : m_cycle(&cycle)
    {
    }

    template <class Graph>
    void operator()(const std::vector<Edge>& edges, const Graph&) const
    {
        *m_cycle = edges;
    }

private:
    std::vector<Edge>* m_cycle;
};

// Copies the negative cycle, if there is one, into `cycle`.
template <class Edge>
negative_cycle_recorder<Edge> record_negative_cycle(std::vector<Edge>& cycle)
{
    return negative_cycle_recorder<Edge>(cycle);
}

struct relaxation_check_counts
{
    std::uint64_t main = 0;
    std::uint64_t auxiliary = 0;
};

class relaxation_check_counter
{
public:
    using event_filter = on_examine_edge;

    explicit relaxation_check_counter(relaxation_check_counts& counts)
        : m_counts(&counts)
    {
    }

    template <class Edge, class Graph>
    void operator()(const Edge&, const Graph&) const
    {
        ++m_counts->main;
    }

    // An event visitor has one filter, so the second event comes by name.
    template <class Edge, class Graph>
    void probe_edge(const Edge&, const Graph&) const
    {
        ++m_counts->auxiliary;
    }

private:
    relaxation_check_counts* m_counts;
};

// Adds the run's main and auxiliary checks to `counts`.
inline relaxation_check_counter count_relaxation_checks(
    relaxation_check_counts& counts)
{
    return relaxation_check_counter(counts);
}

namespace graph
{
using boost::count_relaxation_checks;
using boost::negative_cycle_recorder;
using boost::on_defer_vertex;
using boost::on_detach_vertex;
using boost::on_negative_cycle;
using boost::on_probe_edge;
using boost::record_negative_cycle;
using boost::relaxation_check_counter;
using boost::relaxation_check_counts;
} // namespace graph

} // namespace boost

#endif
