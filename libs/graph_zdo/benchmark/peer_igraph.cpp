// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

// igraph's Bellman-Ford, on a graph built outside the timer. It runs in a child
// process, whose exit frees what is made here.

#include "workload.hpp"

#include <igraph.h>

#include <cmath>
#include <stdexcept>

namespace graph_zdo::benchmark
{

namespace
{

void require_success(igraph_error_t status)
{
    if (status != IGRAPH_SUCCESS)
        throw std::runtime_error(igraph_strerror(status));
}

template <class Graph>
std::uint64_t run_on_copy(const Graph& ours, answer_for<Graph>& found,
    const workload& work, stopwatch& watch)
{
    using length = length_of<Graph>;
    const auto size = static_cast<igraph_integer_t>(num_vertices(ours));

    std::vector<igraph_integer_t> ends;
    std::vector<igraph_real_t> lengths;
    const auto add = [&](std::size_t tail, std::size_t head, length l)
    {
        ends.insert(
            ends.end(), {igraph_integer_t(tail), igraph_integer_t(head)});
        lengths.push_back(static_cast<igraph_real_t>(l));
    };
    for_each_edge(ours, add);
    // igraph needs a source, so it gets an artificial one.
    found.start(work);
    for (std::size_t v = 0; !work.source && v < num_vertices(ours); ++v)
        if (found.distance[v] != found.unreached)
            add(num_vertices(ours), v, found.distance[v]);

    igraph_vector_int_t ends_view;
    igraph_vector_t lengths_view;
    igraph_vector_int_view(
        &ends_view, ends.data(), static_cast<igraph_integer_t>(ends.size()));
    igraph_vector_view(&lengths_view, lengths.data(),
        static_cast<igraph_integer_t>(lengths.size()));
    igraph_t g;
    require_success(igraph_create(&g, &ends_view, size + 1, true));
    igraph_matrix_t row;
    require_success(igraph_matrix_init(&row, 1, size + 1));

    igraph_error_t status = IGRAPH_SUCCESS;
    watch.time(
        [&]
        {
            status = igraph_distances_bellman_ford(&g, &row,
                igraph_vss_1(work.source ? *work.source : size),
                igraph_vss_all(), &lengths_view, IGRAPH_OUT);
        });

    if (status == IGRAPH_ENEGLOOP)
        return found.digest();
    require_success(status);
    found.is_solved = true;
    for (igraph_integer_t v = 0; v < size; ++v)
    {
        const igraph_real_t d = igraph_matrix_get(&row, 0, v);
        found.distance[static_cast<std::size_t>(v)]
            = std::isinf(d) ? found.unreached : static_cast<length>(d);
    }
    return found.digest();
}

} // namespace

std::uint64_t run_igraph(const workload& work, stopwatch& watch)
{
    igraph_set_error_handler(igraph_error_handler_ignore);
    return with_graph(work,
        [&](const auto& g, auto& found)
        { return run_on_copy(g, found, work, watch); });
}

} // namespace graph_zdo::benchmark
