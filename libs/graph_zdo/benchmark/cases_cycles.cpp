// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

// The best cycle against Howard's algorithm, and short cycles against a plain
// search.

#include "cases.hpp"
#include "composed.hpp"
#include "token_market.hpp"

#include <boost/graph/for_each_negative_cycle.hpp>
#include <boost/graph/howard_cycle_ratio.hpp>
#include <boost/graph/optimum_cycles.hpp>

#include <cmath>
#include <map>
#include <random>

namespace graph_zdo::benchmark
{

namespace
{

using edge_list = std::vector<csr_graph::edge_descriptor>;

template <class Find>
std::uint64_t time_least_mean(const csr_graph& g, stopwatch& watch, Find find)
{
    edge_list cycle;
    watch.time([&] { cycle = find(); });
    std::int64_t sum = 0;
    for (std::size_t i = 0; i < cycle.size(); ++i)
    {
        if (target(cycle[i], g) != source(cycle[(i + 1) % cycle.size()], g))
            throw std::runtime_error("the edges are no cycle");
        sum += g[cycle[i]].length;
    }
    return mean_digest(sum, std::int64_t(cycle.size()));
}

void race_least_mean(
    const std::string& name, const instance& graph, const case_log& log)
{
    const workload work(graph);
    const csr_graph& g = work.csr();
    const measurement ours = measure(
        [&](stopwatch& watch)
        {
            return time_least_mean(g, watch,
                [&]
                { return boost::find_minimum_mean_cycle(g, lengths_of(g)); });
        },
        no_cap);
    const double cap = 1 + 30 * ours.seconds;
#ifdef GRAPH_ZDO_HAS_LEMON
    log.ratio(name + ";lemon", ours,
        measure([&](stopwatch& watch) { return run_lemon_howard(work, watch); },
            cap));
#endif
    measurement stock = measure(
        [&](stopwatch& watch)
        {
            return time_least_mean(g, watch,
                [&]
                {
                    edge_list cycle;
                    boost::minimum_cycle_mean(g, get(boost::vertex_index, g),
                        lengths_of(g), get(boost::edge_index, g), &cycle);
                    return cycle;
                });
        },
        cap);
    // It has a tolerance and a limit on its rounds. Its time counts regardless.
    if (!stock.is_capped
        && std::exchange(stock.digest, ours.digest) != ours.digest)
        log.value(name, "wrong answer from Boost", 1);
    log.ratio(name + ";boost", ours, stock);
}

// The digest does not depend on the order of the cycles.
std::uint64_t cycle_digest(const edge_list& cycle)
{
    std::size_t digest = 0;
    for (const auto& e : cycle)
        boost::hash_combine(digest, e.idx);
    return digest;
}

// Tries every path from vertex 0, but looks up the last arc.
struct plain_search
{
    plain_search(const csr_graph& graph, std::size_t most)
        : g(graph), most_arcs(most), closers(num_vertices(g)),
          is_on_path(num_vertices(g))
    {
        for (auto [e, end] = in_edges(0U, g); e != end; ++e)
            closers[source(*e, g)].push_back(*e);
        visit(0, 0);
    }

    void visit(std::uint32_t u, std::int64_t length)
    {
        for (const auto& e : closers[u])
            if (length + g[e].length < 0)
            {
                path.push_back(e);
                digest += cycle_digest(path);
                path.pop_back();
            }
        if (path.size() + 1 == most_arcs)
            return;
        is_on_path[u] = 1;
        for (auto [e, end] = out_edges(u, g); e != end; ++e)
            if (is_on_path[target(*e, g)] == 0)
            {
                path.push_back(*e);
                visit(target(*e, g), length + g[*e].length);
                path.pop_back();
            }
        is_on_path[u] = 0;
    }

    const csr_graph& g;
    std::size_t most_arcs;
    std::vector<edge_list> closers;
    std::vector<char> is_on_path;
    edge_list path;
    std::uint64_t digest = 0;
};

} // namespace

std::uint64_t mean_digest(std::int64_t sum, std::int64_t arcs)
{
    const std::int64_t common = arcs == 0 ? 1 : std::gcd(sum, arcs);
    return boost::hash_value(std::pair(sum / common, arcs / common));
}

void least_mean_case(const settings& chosen, const case_log& log)
{
    for (const auto& file : chosen.graph_files)
        race_least_mean(file.stem().string(), read_instance(file), log);
    for (const auto& file : chosen.real_files)
        race_least_mean(bare_name(file), read_real_instance(file), log);

    // Of each shape, the first problems from this seed on that have cycles.
    std::uint32_t seed = 8001;
    for (const std::size_t arcs : {10000U, 100000U, 1000000U})
    {
        std::map<std::string, int> wanted{{"circuit", 2}, {"plane", 2},
            {"sparse-random", 2}, {"dense-random", 2}};
        for (int left = 8; left != 0 && arcs <= chosen.most_arcs; ++seed)
        {
            const std::string draws = compose(seed, 60).draws;
            const std::string shape = draws.substr(0, draws.find(','));
            if (draws.find(",all,") != std::string::npos
                || wanted[shape]-- <= 0)
                continue;
            --left;
            race_least_mean(shape + ' ' + std::to_string(arcs) + " seed "
                    + std::to_string(seed),
                compose(seed, arcs).graph, log);
        }
    }
}

void market_case(const settings& chosen, const case_log& log)
{
    constexpr std::size_t most_trades = 4;
    const std::uint32_t tokens = chosen.is_full ? 10000 : 1000;
    const csr_graph g = make_csr(token_market(tokens, true));
    const std::string subject = std::to_string(tokens) + " tokens";
    std::uint64_t digest = 0;
    std::size_t count = 0;
    const auto list = [&]
    {
        digest = count = 0;
        boost::for_each_negative_cycle_through(g, 0, lengths_of(g), most_trades,
            [&](const edge_list& cycle)
            {
                digest += cycle_digest(cycle);
                ++count;
            });
    };
    list();
    log.value(subject, "cycles", double(count));
    log.ratio(subject,
        measure(
            [&](stopwatch& watch) { return watch.time(list), digest; }, no_cap),
        measure(
            [&](stopwatch& watch)
            {
                watch.time(
                    [&] { digest = plain_search(g, most_trades).digest; });
                return digest;
            },
            no_cap));
}

// Each cycle is listed once in all, and once from each of its edges.
void watcher_case(const settings& chosen, const case_log& log)
{
    constexpr std::size_t most_trades = 3;
    std::string name = "1000 tokens";
    instance market = token_market(1000, true);
    for (const auto& file : chosen.real_files)
        if (bare_name(file) == "dex-uniswapv2-cyc")
            std::tie(name, market)
                = std::pair(bare_name(file), read_real_instance(file));
    const list_graph g = make_list(market);
    const auto weight = get(boost::edge_weight, g);
    std::vector<list_graph::edge_descriptor> quotes(
        edges(g).first, edges(g).second);
    std::shuffle(quotes.begin(), quotes.end(), std::mt19937(1));
    const auto timed = [&](auto list)
    {
        return measure(
            [&](stopwatch& watch)
            {
                std::uint64_t count = 0;
                watch.time([&] { count = 0, list(count); });
                return count;
            },
            no_cap);
    };
    measurement each = timed(
        [&](std::uint64_t& count)
        {
            for (const auto& e : quotes)
                boost::for_each_negative_cycle_through_edge(
                    g, e, weight, most_trades, [&](const auto&) { ++count; });
        });
    each.seconds /= double(quotes.size());
    log.ratio(name, each,
        timed(
            [&](std::uint64_t& count)
            {
                boost::for_each_negative_cycle(g, weight, most_trades,
                    [&](const auto& cycle) { count += cycle.size(); });
            }));
}

} // namespace graph_zdo::benchmark
