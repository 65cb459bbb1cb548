// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef GRAPH_ZDO_BENCHMARK_CONSTRAINTS_SCRIPT_HPP
#define GRAPH_ZDO_BENCHMARK_CONSTRAINTS_SCRIPT_HPP

// A fixed series of changes to a system of constraints, which each contestant
// plays from an empty system.

#include "../measure.hpp"
#include "instance.hpp"

#include <boost/container_hash/hash.hpp>

#include <vector>

namespace graph_zdo::benchmark
{

struct change
{
    enum
    {
        add,
        // These two change the bound of base[id], and bring it back. The oldest
        // change is brought back first.
        tighten,
        loosen,
        push,
        pop
    } kind;
    std::uint32_t id = 0;
    arc constraint = {};
};

struct script
{
    std::uint32_t variables = 0;
    // They have a solution.
    std::vector<arc> base = {};
    std::vector<change> changes = {};
};

script backtracking_script(std::uint32_t variables);
script stream_script(std::uint32_t variables);
script chain_script(std::uint32_t variables);

// A System is built from the script, and has a member for each kind of change.
// The digest is of the verdicts.
template <class System>
std::uint64_t play(const script& steps, stopwatch& watch)
{
    std::size_t verdicts = 0;
    watch.time(
        [&]
        {
            verdicts = 0;
            System system(steps);
            for (const change& next : steps.changes)
                if (next.kind == change::add)
                    boost::hash_combine(verdicts, system.add(next.constraint));
                else if (next.kind == change::tighten)
                    boost::hash_combine(
                        verdicts, system.tighten(next.id, next.constraint));
                else if (next.kind == change::loosen)
                    system.loosen(next.id, next.constraint);
                else if (next.kind == change::push)
                    system.push();
                else
                    system.pop();
        });
    return verdicts;
}

std::uint64_t play_ours(const script& steps, stopwatch& watch);
std::uint64_t play_warm_starts(const script& steps, stopwatch& watch);
std::uint64_t play_textbook(const script& steps, stopwatch& watch);
std::uint64_t play_z3(const script& steps, stopwatch& watch);

} // namespace graph_zdo::benchmark

#endif
