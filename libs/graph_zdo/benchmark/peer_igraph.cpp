// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

// igraph's Bellman-Ford and Yen's algorithm, on a graph built outside the
// timer. It runs in a child process, whose exit frees what is made here.

#include "workload.hpp"

#include <igraph.h>

#include <boost/graph/feasible_potentials.hpp>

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

struct igraph_copy
{
    void add(std::size_t tail, std::size_t head, double length)
    {
        ends.insert(
            ends.end(), {igraph_integer_t(tail), igraph_integer_t(head)});
        lengths.push_back(length);
    }

    void create(igraph_integer_t size)
    {
        igraph_vector_int_t ends_view;
        igraph_vector_int_view(&ends_view, ends.data(),
            static_cast<igraph_integer_t>(ends.size()));
        igraph_vector_view(&weights, lengths.data(),
            static_cast<igraph_integer_t>(lengths.size()));
        require_success(igraph_create(&g, &ends_view, size, true));
    }

    std::vector<igraph_integer_t> ends;
    std::vector<igraph_real_t> lengths;
    igraph_vector_t weights;
    igraph_t g;
};

template <class Graph>
std::uint64_t run_on_copy(const Graph& ours, answer_for<Graph>& found,
    const workload& work, stopwatch& watch)
{
    using length = length_of<Graph>;
    const auto size = static_cast<igraph_integer_t>(num_vertices(ours));

    igraph_copy copy;
    const auto add = [&](std::size_t tail, std::size_t head, length l)
    { copy.add(tail, head, static_cast<double>(l)); };
    for_each_edge(ours, add);
    // igraph needs a source, so it gets an artificial one.
    found.start(work);
    for (std::size_t v = 0; !work.source && v < num_vertices(ours); ++v)
        if (found.distance[v] != found.unreached)
            add(num_vertices(ours), v, found.distance[v]);

    copy.create(size + 1);
    igraph_matrix_t row;
    require_success(igraph_matrix_init(&row, 1, size + 1));

    igraph_error_t status = IGRAPH_SUCCESS;
    watch.time(
        [&]
        {
            status = igraph_distances_bellman_ford(&copy.g, &row,
                igraph_vss_1(work.source ? *work.source : size),
                igraph_vss_all(), &copy.weights, IGRAPH_OUT);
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

// It refuses negative weights, so potentials remove them outside the timer.
std::uint64_t run_igraph_yen(
    const csr_graph& g, route_question asked, stopwatch& watch)
{
    std::vector<std::int64_t> potential(num_vertices(g));
    if (!boost::feasible_potentials(g, potential.data(), lengths_of(g)))
        throw std::runtime_error("the graph has a negative cycle");
    igraph_copy copy;
    for_each_edge(g,
        [&](std::size_t u, std::size_t v, std::int64_t length)
        { copy.add(u, v, double(length + potential[u] - potential[v])); });
    copy.create(num_vertices(g));
    igraph_vector_int_list_t paths;
    require_success(igraph_vector_int_list_init(&paths, 0));
    watch.time(
        [&]
        {
            require_success(igraph_get_k_shortest_paths(&copy.g, &copy.weights,
                nullptr, &paths, igraph_integer_t(asked.count), asked.from,
                asked.to, IGRAPH_OUT));
        });
    std::vector<std::int64_t> lengths;
    for (igraph_integer_t i = 0; i < igraph_vector_int_list_size(&paths); ++i)
    {
        const igraph_vector_int_t* const path
            = igraph_vector_int_list_get_ptr(&paths, i);
        lengths.push_back(potential[asked.to] - potential[asked.from]);
        for (igraph_integer_t j = 0; j < igraph_vector_int_size(path); ++j)
            lengths.back() += std::int64_t(
                copy.lengths[std::size_t(igraph_vector_int_get(path, j))]);
    }
    return boost::hash_range(lengths.begin(), lengths.end());
}

} // namespace graph_zdo::benchmark
