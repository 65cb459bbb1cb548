// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_LABEL_CORRECTING_DETAIL_ALL_PAIRS_SOLVER_HPP
#define BOOST_GRAPH_LABEL_CORRECTING_DETAIL_ALL_PAIRS_SOLVER_HPP

// All pairs, from a copy of the arcs. It takes the first way that suits the
// numbers and the graph: blocks of lanes, a search for each row, or a solve for
// each row. Its choices count work and never time, so its results repeat.

#include <boost/graph/label_correcting/detail/engine/scan_loop.hpp>
#include <boost/graph/label_correcting/detail/queries/all_pairs/lane_tables.hpp>
#include <boost/graph/label_correcting/detail/support/thread_team.hpp>

#include <atomic>

namespace boost::label_correcting::detail
{

template <class Distance>
struct all_pairs_job
{
    matrix_writer<Distance> write;
    Distance infinity;
    team& workers;
    instruction_set set;
};

template <class Lane, class Length>
hierarchy<Lane> eliminate_for_all_pairs(const reduced_arcs<Length>& arcs)
{
    // Beyond these, the shortcuts cost the sweeps more than the vertices did.
    elimination<Lane> rounds(arcs);
    const std::size_t most_arcs = rounds.arcs_left() / 2 * 3 + 16;
    while (rounds.limit() <= 256 && rounds.arcs_left() <= most_arcs
        && rounds.run_round())
    {
    }
    return hierarchy<Lane>(std::move(rounds));
}

// False if the core is so hard that a search for each row would cost less.
template <class Lane, class Length, class Distance>
bool solves_in_lanes(const reduced_arcs<Length>& arcs,
    const std::vector<vertex_id>& all, const all_pairs_job<Distance>& job)
{
    constexpr std::size_t lanes = lane_block<Lane>::size;
    const hierarchy<Lane> graph = detail::eliminate_for_all_pairs<Lane>(arcs);
    const std::vector<vertex_id> ranks(all.rbegin(), all.rend());
    const table_request<Length> asked{arcs.potentials(), all, all, ranks};
    std::vector<std::optional<block_solver<Lane>>> solvers(job.workers.size());
    std::optional<core_table<Lane>> table;

    const std::size_t blocks = (all.size() + lanes - 1) / lanes;
    const double size = arcs.size();
    const double core = graph.core_size();
    const double pivoting = detail::pivoting_cost(graph);
    const double searches = lanes * detail::search_cost(arcs);
    const bool has_room = pivoting * sizeof(Lane)
        <= size * size * sizeof(Distance) + 16.0 * double(arcs.arc_count());
    const bool may_pivot = has_room && pivoting * core / size < searches;

    // Each batch is as large as all before it, and shows what sweeps cost.
    for (std::size_t done = 0; done != blocks;)
    {
        const std::size_t end
            = table ? blocks : (std::min)(2 * done + 1, blocks);
        const double limit
            = may_pivot ? (std::min)(2 * pivoting, 4 * searches) : searches;
        std::atomic<std::uint64_t> work(0);
        std::atomic<std::uint64_t> entries(0);
        std::atomic<bool> has_given_up(false);
        detail::share_out(job.workers, done, end,
            [&](std::size_t worker, std::size_t i)
            {
                auto& solver = solvers[worker]
                    ? *solvers[worker]
                    : solvers[worker].emplace(graph, job.set);
                if (has_given_up)
                    return;
                const double cost = detail::write_columns(solver, asked,
                    i * lanes, table ? &*table : nullptr, limit, job.infinity,
                    job.write);
                work += std::uint64_t(cost);
                entries += solver.entries().size();
                if (cost > limit)
                    has_given_up = true;
            });
        if (has_given_up && !may_pivot)
            return false;

        const double sweeps
            = has_given_up ? limit : double(work) / double(end - done);
        const double look_ups = 2 * core * double(entries) / double(end - done);

        done = has_given_up ? done : end;
        // A few blocks may be unlike the rest, so the table waits until the
        // sweeps have cost a part of it.
        const double filling = (std::min)(sweeps, pivoting) * core / lanes;
        if (has_given_up
            || (has_room && filling < 16 * sweeps * double(done)
                && filling < (sweeps - look_ups) * double(blocks - done)))
        {
            table.emplace(graph.core_size());
            if (sweeps > pivoting
                || !detail::fill_by_sweeps(
                    *table, graph, 2 * pivoting, job.set, job.workers))
                table->fill(graph, job.set, job.workers);
        }
    }
    return true;
}

// These two return a negative cycle, if there is one.
template <class Weight, class Distance>
std::vector<arc_place> solve_reduced(
    cycle_table<Weight> weights, const all_pairs_job<Distance>& job)
{
    using length = moderate_sum<Distance>;
    // The temporary takes the weights' memory with it.
    const reduced_arcs<length> arcs{cycle_table<Weight>(std::move(weights))};

    if (!arcs.cycle().empty())
        return arcs.cycle();
    std::vector<vertex_id> all(arcs.size());
    std::iota(all.begin(), all.end(), vertex_id(0));

    bool is_solved = false;
    if constexpr (is_machine_integer<Distance>)
        is_solved = arcs.longest_path() < no_path<std::uint32_t>
            ? detail::solves_in_lanes<std::uint32_t>(arcs, all, job)
            : detail::solves_in_lanes<length>(arcs, all, job);
    else if constexpr (is_among<Distance, float, double>)
        is_solved = detail::solves_in_lanes<Distance>(arcs, all, job);

    std::vector<std::optional<reduced_search<length>>> searches(
        job.workers.size());
    if (!is_solved)
        detail::share_out(job.workers, 0, all.size(),
            [&](std::size_t worker, std::size_t u)
            {
                auto& search = searches[worker];
                detail::write_row(
                    search ? *search : search.emplace(arcs.size()), arcs,
                    all[u], u, all, job.infinity, job.write);
            });
    return {};
}

// On the calling thread, since a caller's numbers and operators may have state.
template <class Weight, class Arithmetic, class Distance>
std::vector<arc_place> solve_each_row(const arc_table<Weight>& arcs,
    const Arithmetic& numbers, const Distance& zero,
    const matrix_writer<Distance>& write)
{
    labeling<arc_table<Weight>, Arithmetic> labels(arcs, numbers);
    buffer<Distance> row(arcs.size());
    for (vertex_id u = 0; u != arcs.size(); ++u)
    {
        labels.clear();
        labels.numbers().round_cautiously(false);
        if (!detail::solve_or_fail<tarjan>(
                labels, [&] { labels.start_at(u, zero); }))
            return detail::cycle_arcs(labels);
        detail::restore_nearest_sums(labels);
        for (vertex_id v = 0; v != arcs.size(); ++v)
            row[v] = labels.is_reached(v) ? labels.distance(v)
                                          : numbers.infinity();
        write(u, 0, row.data(), arcs.size());
    }
    return {};
}

} // namespace boost::label_correcting::detail

#endif
