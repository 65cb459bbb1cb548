// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

// The thesis's claims on time.

#include "cases.hpp"
#include "certified.hpp"

#include <boost/graph/label_correcting_shortest_paths.hpp>

#include <random>

namespace graph_zdo::benchmark
{

namespace
{

using directed_csr = boost::compressed_sparse_row_graph<boost::directedS,
    boost::no_property, with_length<std::int64_t>, boost::no_property,
    std::uint32_t, std::uint32_t>;

struct dijkstra_order_solver
{
    static constexpr const char* name = "dijkstra_order";

    template <class... Args>
    auto operator()(const csr_graph& g, Args... args) const
    {
        namespace lc = boost::label_correcting;
        return boost::label_correcting_shortest_paths<lc::dijkstra_order,
            lc::subtree_disassembly>(g, args...);
    }
};

template <class Solver, class Graph>
measurement time_on(const Graph& g, const workload& work, double cap)
{
    return measure(
        [&](stopwatch& watch)
        {
            answer_for<Graph> found(num_vertices(g));
            return run_certified(
                Solver(), g, found, work, watch, boost::null_visitor());
        },
        cap);
}

// Far more than any of them needs where it is not quadratic.
double cap_for(const workload& work)
{
    return 1 + 2e-6 * double(work.arc_count);
}

} // namespace

void zdo_case(const settings& chosen, const case_log& log)
{
    const auto race
        = [&](const std::string& subject, const auto& g, const workload& work)
    {
        const measurement tarjan
            = time_on<tarjan_solver>(g, work, cap_for(work));
        log.value(
            subject, "seconds of tarjan", tarjan.seconds, tarjan.is_capped);
        for (const auto& [quantity, run] :
            {std::pair(
                 "seconds of zdo", time_on<zdo_solver>(g, work, cap_for(work))),
                std::pair("seconds of zdo_bits",
                    time_on<zdo_bits_solver>(g, work, cap_for(work)))})
        {
            require_agreement(run, tarjan);
            log.value(subject, quantity, run.seconds, run.is_capped);
        }
    };
    for_each_thesis_instance(chosen,
        [&](const std::string& name, const instance& graph)
        {
            const workload work(graph);
            race(name + ";bidirectional", work.csr(), work);
            race(name + ";directed",
                make_csr<std::int64_t, directed_csr>(graph), work);
        });
}

void dijkstra_order_case(const settings& chosen, const case_log& log)
{
    for (const auto& [family, parameter] :
        {std::pair("s-grid", chosen.is_full ? 500 : 160),
            std::pair("s-rand", chosen.is_full ? 250000 : 25000)})
        for (const std::uint32_t one_in : {0U, 1000U, 30U, 1U})
        {
            // Potentials make arcs negative and keep the shortest paths.
            instance graph = published_instance(family, parameter, 171);
            std::mt19937 random(1);
            std::vector<std::int64_t> potential(graph.vertex_count);
            for (std::int64_t& p : potential)
                if (one_in != 0 && random() % one_in == 0)
                    p = std::int64_t(random() % 1000000);
            std::size_t negative = 0;
            for (arc& a : graph.arcs)
                negative += std::size_t(
                    (a.length += potential[a.head] - potential[a.tail]) < 0);

            const workload work(graph);
            log.ratio(family + (" with " + std::to_string(negative))
                    + " negative arcs of " + std::to_string(work.arc_count),
                time_on<dijkstra_order_solver>(work.csr(), work, no_cap),
                time_on<tarjan_solver>(work.csr(), work, no_cap));
        }
}

} // namespace graph_zdo::benchmark
