// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_LABEL_CORRECTING_DETAIL_ROUTE_INDEX_HPP
#define BOOST_GRAPH_LABEL_CORRECTING_DETAIL_ROUTE_INDEX_HPP

// Prepares the routes of a graph: a hierarchy with a table for its core if the
// graph yields to elimination, and otherwise only the potentials.

#include <boost/graph/label_correcting/detail/queries/all_pairs/path_unpacking.hpp>
#include <boost/graph/label_correcting/detail/queries/all_pairs/route_finder.hpp>

namespace boost::label_correcting::detail
{

template <class Distance, class Length, class Lane>
class hierarchy_finder final : public route_finder<Distance>
{
public:
    hierarchy_finder(std::vector<Length> potentials, hierarchy<Lane> graph,
        core_table<Lane> table)
        : m_potentials(std::move(potentials)), m_graph(std::move(graph)),
          m_table(std::move(table))
    {
    }

    std::optional<Distance> distance(vertex_id u, vertex_id v) const override
    {
        const Lane length = m_workspaces.answer(
            m_graph.size(), [&](workspace& own) { return search(own, u, v); });
        if (length == no_path<Lane>)
            return std::nullopt;
        return detail::restored<Distance>(m_potentials, u, v, Length(length));
    }

    std::optional<std::vector<arc_place>> path(
        vertex_id u, vertex_id v) const override
    {
        return m_workspaces.answer(m_graph.size(),
            [&](workspace& own) -> std::optional<std::vector<arc_place>>
            {
                if (search(own, u, v) == no_path<Lane>)
                    return std::nullopt;
                if (!own.paths)
                    own.paths.emplace(m_graph);
                return own.paths->run(m_graph, m_table, own.route, u, v);
            });
    }

    void table(const std::vector<vertex_id>& sources,
        const std::vector<vertex_id>& targets, const Distance& infinity,
        const matrix_writer<Distance>& write) const override
    {
        // Setting up the lanes takes as long as a question for each so many
        // vertices.
        constexpr double vertices_per_question = 1024;
        if (double(sources.size()) * double(targets.size())
                * vertices_per_question
            < m_graph.size())
        {
            for (std::size_t i = 0; i != sources.size(); ++i)
                for (std::size_t j = 0; j != targets.size(); ++j)
                {
                    const Distance entry
                        = distance(sources[i], targets[j]).value_or(infinity);
                    write(i, j, &entry, 1);
                }
            return;
        }
        const std::vector<vertex_id> ranks = ranks_above(sources);
        block_solver<Lane> solver(m_graph, best_instructions());
        for (std::size_t first = 0; first < targets.size();
             first += lane_block<Lane>::size)
            detail::write_columns(solver,
                table_request<Length>{m_potentials, sources, targets, ranks},
                first, &m_table, 0, infinity, write);
    }

private:
    struct workspace
    {
        explicit workspace(vertex_id size) : route(size) { }
        upward_search<Lane> route;
        std::optional<path_unpacking<Lane>> paths;
    };

    Lane search(workspace& own, vertex_id u, vertex_id v) const
    {
        return own.route.run(
            m_graph, m_table, m_graph.rank(u), m_graph.rank(v));
    }

    std::vector<vertex_id> ranks_above(
        const std::vector<vertex_id>& sources) const
    {
        vertex_set found(m_graph.size());
        for (const vertex_id u : sources)
            found.insert(m_graph.rank(u));
        std::vector<vertex_id> ranks;
        found.for_each(
            [&](vertex_id v)
            {
                ranks.push_back(v);
                for (auto [a, end] = m_graph.row(v, true);
                     a != end && v < m_graph.core(); ++a)
                    found.insert(m_graph.arcs().ends[a]);
            });
        std::reverse(ranks.begin(), ranks.end());
        return ranks;
    }

    std::vector<Length> m_potentials;
    hierarchy<Lane> m_graph;
    core_table<Lane> m_table;
    workspace_pool<workspace> m_workspaces;
};

// Null if the graph does not yield within the bounds on work and memory.
template <class Distance, class Lane, class Length>
std::unique_ptr<route_finder<Distance>> try_hierarchy(
    const reduced_arcs<Length>& arcs)
{
    // For each vertex and arc. More would let more graphs yield.
    constexpr double bytes_of_table = 96;
    // The bounds on work. An arc of elimination takes as long as several arcs
    // of a search.
    constexpr double eliminating_searches = 16;
    constexpr double filling_searches = 160;
    const double search = detail::search_cost(arcs);
    const double size = double(arcs.arc_count()) + arcs.size();
    const auto has_room = [&](double core)
    { return core * core * sizeof(Lane) <= bytes_of_table * size + 65536; };

    // Cheap vertices go in any case, since a small table is quick to read. Once
    // the arcs have multiplied, the graph is not going to yield.
    elimination<Lane> rounds(arcs);
    const auto goes_on = [&]
    {
        return (rounds.limit() <= 256
                   || !has_room(double(rounds.left().size())))
            && rounds.limit() <= elimination<Lane>::hopeless
            && double(rounds.work()) <= eliminating_searches * search
            && double(rounds.arcs_left()) <= 2 * size;
    };
    while (goes_on() && rounds.run_round())
    {
    }

    if (!has_room(double(rounds.left().size()))
        || rounds.arcs_left() + rounds.kept().ends.size() >= arc_source::limit)
        return nullptr;

    hierarchy<Lane> graph(std::move(rounds));
    const double for_each_block = filling_searches * search
        / (double(graph.core_size()) / lane_block<Lane>::size + 1);
    const double pivoting = detail::pivoting_cost(graph);
    const instruction_set set = best_instructions();
    core_table<Lane> table(graph.core_size());
    team alone;

    if (!detail::fill_by_sweeps(
            table, graph, (std::min)(pivoting, for_each_block), set, alone))
    {

        if (pivoting > for_each_block)
            return nullptr;
        table.fill(graph, set, alone);
    }
    return std::make_unique<hierarchy_finder<Distance, Length, Lane>>(
        arcs.potentials(), std::move(graph), std::move(table));
}

// A finder, or else a negative cycle.
template <class Distance>
struct route_index
{
    std::unique_ptr<route_finder<Distance>> finder;
    std::vector<arc_place> cycle;
};

template <class Distance, class Length, class Weight>
route_index<Distance> index_in(const cycle_table<Weight>& weights)
{
    reduced_arcs<Length> arcs(weights);
    if (!arcs.cycle().empty())
        return {nullptr, arcs.cycle()};
    std::unique_ptr<route_finder<Distance>> finder;
    if constexpr (std::is_same_v<Length, std::int64_t>)
        finder = arcs.longest_path() < no_path<std::uint32_t>
            ? detail::try_hierarchy<Distance, std::uint32_t>(arcs)
            : detail::try_hierarchy<Distance, Length>(arcs);
    else if constexpr (std::is_same_v<Length, double>)
        finder = detail::try_hierarchy<Distance, Length>(arcs);
    if (!finder)
        finder = std::make_unique<searching_finder<Distance, Length>>(
            std::move(arcs));
    return {std::move(finder), {}};
}

// The sums get a type with room, so a distance that does not fit can wait until
// it is asked for.
template <class Distance, class Weight>
route_index<Distance> make_route_index(const cycle_table<Weight>& weights)
{
    if constexpr (is_machine_number<Distance> && is_machine_number<Weight>)
    {
        using wide = std::conditional_t<
            is_machine_integer<Distance> && is_machine_integer<Weight>,
            wide_sum<Weight>, long double>;
        return detail::is_moderate<Distance>(weights.range(), weights.size())
            ? detail::index_in<Distance, moderate_sum<Distance>>(weights)
            : detail::index_in<Distance, wide>(weights);
    }
    else
        return detail::index_in<Distance, Distance>(weights);
}

} // namespace boost::label_correcting::detail

#endif
