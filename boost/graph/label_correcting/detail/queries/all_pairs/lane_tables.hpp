// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_LABEL_CORRECTING_DETAIL_LANE_TABLES_HPP
#define BOOST_GRAPH_LABEL_CORRECTING_DETAIL_LANE_TABLES_HPP

// Tables of distances from a hierarchy: the core's own, and the caller's.

#include <boost/graph/label_correcting/detail/queries/all_pairs/block_solver.hpp>
#include <boost/graph/label_correcting/detail/queries/all_pairs/distance_matrix.hpp>
#include <boost/graph/label_correcting/detail/queries/all_pairs/reduced_arcs.hpp>

#include <atomic>

namespace boost::label_correcting::detail
{

// The work of Floyd and Warshall's method, for each block of targets.
template <class Lane>
double pivoting_cost(const hierarchy<Lane>& graph)
{
    return double(graph.core_size()) * graph.core_size();
}

// Calls job(worker, i) for each i in [first, end). No two calls at once have
// the same worker, which is below the team's size.
template <class Job>
void share_out(
    team& workers, std::size_t first, std::size_t end, const Job& job)
{
    std::atomic<std::size_t> next(first);
    workers.run((std::min)(workers.size(), end - first),
        [&](std::size_t worker)
        {
            // An exception stops the others too.
            const scope_exit stop([&] { next = end; });
            for (std::size_t i = next++; i < end; i = next++)
                job(worker, i);
        });
}

// By sweeps, if those of each block take no more work than the limit.
template <class Lane>
bool fill_by_sweeps(core_table<Lane>& table, const hierarchy<Lane>& graph,
    double limit, instruction_set set, team& workers)
{
    constexpr vertex_id lanes = lane_block<Lane>::size;
    const vertex_id size = graph.core_size();
    std::vector<std::optional<block_solver<Lane>>> solvers(workers.size());
    std::atomic<bool> has_given_up(false);
    detail::share_out(workers, 0, (size + lanes - 1) / lanes,
        [&](std::size_t worker, std::size_t i)
        {
            if (has_given_up)
                return;
            auto& solver = solvers[worker]
                ? *solvers[worker]
                : solvers[worker].emplace(graph, set);
            const vertex_id first = vertex_id(i) * lanes;
            const vertex_id count = (std::min)(lanes, size - first);
            std::array<vertex_id, lanes> targets;
            std::iota(targets.begin(), targets.end(), graph.core() + first);
            solver.go_up(targets.data(), count);
            if (solver.sweep_core(limit) > limit)
                return void(has_given_up = true);
            for (vertex_id v = 0; v != size; ++v)
                for (vertex_id k = 0; k != count; ++k)
                    table.at(v, first + k)
                        = solver.distances(graph.core() + v).lanes[k];
        });
    return !has_given_up;
}

// What the caller asks for: its vertices, and the ranks that they need.
template <class Length>
struct table_request
{
    const std::vector<Length>& potentials;
    const std::vector<vertex_id>& sources;
    const std::vector<vertex_id>& targets;
    // All that the sources lead to on their way up, the highest first.
    const std::vector<vertex_id>& ranks;
};

// Writes the block of columns from `first` on. Without a table it returns the
// work of its sweeps, and writes nothing if that passes the limit.
template <class Lane, class Length, class Distance>
double write_columns(block_solver<Lane>& solver,
    const table_request<Length>& asked, std::size_t first,
    const core_table<Lane>* table, double limit, Distance infinity,
    const matrix_writer<Distance>& write)
{
    constexpr std::size_t lanes = lane_block<Lane>::size;
    const hierarchy<Lane>& graph = solver.graph();
    const auto count
        = vertex_id((std::min)(lanes, asked.targets.size() - first));
    std::array<vertex_id, lanes> targets{};
    std::array<Length, lanes> potentials{};
    for (vertex_id k = 0; k != count; ++k)
    {
        targets[k] = graph.rank(asked.targets[first + k]);
        potentials[k] = asked.potentials[asked.targets[first + k]];
    }

    solver.go_up(targets.data(), count);
    const double work = table != nullptr ? 0 : solver.sweep_core(limit);
    if (work > limit)
        return work;
    const vertex_id* const end = asked.ranks.data() + asked.ranks.size();
    const vertex_id* const below_core = std::partition_point(asked.ranks.data(),
        end, [&](vertex_id v) { return v >= graph.core(); });
    if (table != nullptr)
        solver.look_up(asked.ranks.data(), below_core, *table);
    for (const vertex_id* v = below_core; v != end; ++v)
        solver.go_down(*v);

    alignas(64) std::array<Distance, lanes> distances;
    for (std::size_t i = 0; i != asked.sources.size(); ++i)
    {
        const vertex_id u = asked.sources[i];
        if (!detail::run_kernel<restore_lanes>(solver.instructions(),
                distances.data(), &solver.distances(graph.rank(u)),
                asked.potentials[u], potentials.data(), infinity))
            fail_out_of_range();
        write(i, first, distances.data(), count);
    }
    return work;
}

// The same for rows, by one search each.
template <class Length, class Distance>
void write_row(reduced_search<Length>& search, const reduced_arcs<Length>& arcs,
    vertex_id source, std::size_t row, const std::vector<vertex_id>& targets,
    const Distance& infinity, const matrix_writer<Distance>& write)
{
    const auto& labels
        = search.run(arcs, source, targets.data(), targets.size());
    std::vector<Distance> distances(targets.size(), infinity);
    for (std::size_t j = 0; j != targets.size(); ++j)
        if (const vertex_id v = targets[j]; labels.is_reached(v))
            distances[j] = detail::restored<Distance>(
                arcs.potentials(), source, v, labels.distance(v));
    write(row, 0, distances.data(), distances.size());
}

} // namespace boost::label_correcting::detail

#endif
