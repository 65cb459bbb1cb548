// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef GRAPH_ZDO_TEST_SUPPORT_RELAY_HPP
#define GRAPH_ZDO_TEST_SUPPORT_RELAY_HPP

// A solver that hands over among the adaptive solver's strategies at random,
// after a few checks each. The real one does so only on large graphs.

#include "solvers.hpp"

#include <algorithm>
#include <array>
#include <numeric>
#include <random>

namespace graph_zdo::test
{

namespace impl = boost::label_correcting::detail;

inline constexpr unsigned strategy_count
    = unsigned(impl::strategy::earlier_order) + 1;

struct relay
{
    // How often each strategy has followed each other one.
    static inline std::array<std::array<int, strategy_count>, strategy_count>
        hand_overs{};

    template <class Labeling>
    static constexpr bool keeps_tree = false;

    template <class Labeling>
    static impl::outcome run(Labeling& labels)
    {
        // Seeded by the graph, so that a failure repeats.
        std::uint32_t seed = 1;
        for (impl::vertex_id u = 0, arcs = 0; u < labels.size(); ++u)
            seed = 31 * seed + (arcs += std::uint32_t(labels.arcs().degree(u)));
        std::minstd_rand random(seed);

        std::vector<impl::vertex_id> order(labels.size());
        std::iota(order.begin(), order.end(), 0U);
        std::shuffle(order.begin(), order.end(), random);
        impl::situation<Labeling> seen(labels, true);
        std::size_t chosen = random() % strategy_count;
        for (std::size_t most = 4; !labels.pending().empty(); most += most / 2)
        {
            const impl::outcome result
                = impl::run_strategy(labels, impl::strategy(chosen),
                    random() % most, seen, {nullptr, &order});
            if (result == impl::outcome::finished
                || result == impl::outcome::found_cycle)
                return result;
            if (random() % 2 == 0 && impl::climbs_to_cycle(labels, most))
                return impl::outcome::found_cycle;
            const std::size_t next = random() % strategy_count;
            ++hand_overs[chosen][next];
            chosen = next;
        }
        return impl::outcome::finished;
    }
};

// The adaptive solver without its short cut for small graphs.
struct unabridged : impl::adaptive
{
    template <class Labeling>
    static impl::outcome run(Labeling& labels)
    {
        return impl::run_adaptively(labels, false,
            [&](impl::strategy chosen, std::size_t allowance, auto& seen) {
                return impl::run_strategy(labels, chosen, allowance, seen, {});
            });
    }
};

template <class Algorithm>
struct inner_solver
{
    static constexpr const char* name
        = std::is_same_v<Algorithm, relay> ? "relay" : "unabridged";

    template <class Graph, class... Args>
    auto operator()(Graph& g, Args... args) const
    {
        return graph_zdo::solve_with<Algorithm>(g, args...);
    }
};

using relay_solver = inner_solver<relay>;
using unabridged_solver = inner_solver<unabridged>;

} // namespace graph_zdo::test

#endif
