// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

// The k shortest paths and walks, against one solve and against igraph.

#include "cases.hpp"
#include "composed/draft.hpp"

#include <boost/graph/adaptive_shortest_paths.hpp>
#include <boost/graph/k_shortest_paths.hpp>
#include <boost/graph/k_shortest_walks.hpp>

namespace graph_zdo::benchmark
{

namespace
{

constexpr std::size_t many_paths = 1000;
constexpr std::size_t many_walks = 100000;

// The timer holds the lengths alone. Afterwards they must be in order, and the
// last walk must have its length.
measurement rank(const csr_graph& g, route_question asked, bool are_simple)
{
    return measure(
        [&](stopwatch& watch)
        {
            std::vector<std::int64_t> lengths;
            std::vector<csr_graph::edge_descriptor> last;
            const auto note = [&](const auto& path)
            {
                lengths.push_back(path.length());
                if (lengths.size() == asked.count)
                    last = path.edges();
            };
            bool is_right = true;
            watch.time(
                [&]
                {
                    lengths.clear();
                    is_right = bool(are_simple
                            ? boost::k_shortest_paths(g, asked.from, asked.to,
                                lengths_of(g), asked.count, note)
                            : boost::k_shortest_walks(g, asked.from, asked.to,
                                lengths_of(g), asked.count, note));
                });
            std::int64_t sum = 0;
            std::uint32_t at = asked.from;
            for (const auto& e : last)
            {
                is_right = is_right
                    && source(e, g) == std::exchange(at, target(e, g));
                sum += g[e].length;
            }
            if (!is_right || !std::is_sorted(lengths.begin(), lengths.end())
                || (lengths.size() == asked.count
                    && (sum != lengths.back() || at != asked.to)))
                throw std::runtime_error("a ranking is wrong");
            return boost::hash_range(lengths.begin(), lengths.end());
        },
        no_cap);
}

void race_pair(const std::string& subject, const csr_graph& g,
    std::uint32_t from, std::uint32_t to, const case_log& log)
{
    const double solve = measure(
        [&](stopwatch& watch)
        {
            answer found(num_vertices(g));
            watch.time(
                [&]
                {
                    found.is_solved = bool(boost::adaptive_shortest_paths(g,
                        from, found.pred.data(), found.distance.data(),
                        lengths_of(g)));
                });
            return found.digest();
        },
        no_cap)
                             .seconds;
    log.value(subject, "solves for paths",
        rank(g, {from, to, many_paths}, true).seconds / solve);
    log.value(subject, "solves for walks",
        rank(g, {from, to, many_walks}, false).seconds / solve);
#ifdef GRAPH_ZDO_HAS_IGRAPH
    // The few let igraph finish, so that the lengths can be compared.
    for (const std::size_t count : {std::size_t(3), many_paths})
    {
        const route_question asked{from, to, count};
        const measurement ours = rank(g, asked, true);
        log.ratio(subject + ' ' + std::to_string(count) + " paths", ours,
            measure_once([&](stopwatch& watch)
                { return run_igraph_yen(g, asked, watch); },
                25 * ours.seconds));
    }
#endif
}

} // namespace

void k_shortest_case(const settings& chosen, const case_log& log)
{
    for (const auto& [name, graph] : named_graphs(chosen))
    {
        const csr_graph g = make_csr(graph);
        composed::dice random(1);
        for (unsigned pair = 0; pair < (chosen.is_full ? 20 : 2); ++pair)
        {
            const std::uint32_t from = random.below(graph.vertex_count);
            const bool is_near = pair % 2 == 0;
            std::uint32_t to
                = is_near ? from : random.below(graph.vertex_count);
            for (int step = 0; is_near && (step < 60 || to == from)
                 && step < 1000 && out_degree(to, g) != 0;
                 ++step)
                to = target(*(out_edges(to, g).first
                                + int(random.below(out_degree(to, g)))),
                    g);
            race_pair(name + (is_near ? " near " : " far ")
                    + std::to_string(pair / 2),
                g, from, to, log);
        }
    }
    for (const auto& file : chosen.real_files)
        if (bare_name(file) == "lattice-botchan")
        {
            const csr_graph g = make_csr(read_real_instance(file));
            const std::uint32_t last = num_vertices(g) - 1;
            log.value(bare_name(file), "MB for paths",
                double(rank(g, {0, last, many_paths}, true).peak_bytes) / 1e6);
            log.value(bare_name(file), "MB for walks",
                double(rank(g, {0, last, many_walks}, false).peak_bytes) / 1e6);
        }
}

} // namespace graph_zdo::benchmark
