// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

// difference_constraints against other ways to follow changing constraints.

#include "cases.hpp"
#include "constraints/script.hpp"

namespace graph_zdo::benchmark
{

namespace
{

// The slow peers seldom finish a whole script, so they are checked on a part.
void require_same_verdicts(script steps)
{
    steps.changes.resize(2000);
    const auto run = [&](auto player)
    {
        return measure_once(
            [&](stopwatch& watch) { return player(steps, watch); }, no_cap);
    };
    require_agreement(run(play_ours), run(play_warm_starts));
#ifdef GRAPH_ZDO_HAS_Z3
    require_agreement(run(play_ours), run(play_z3));
#endif
}

} // namespace

void constraints_case(const settings& chosen, const case_log& log)
{
    for (const auto make :
        {&backtracking_script, &stream_script, &chain_script})
        require_same_verdicts(make(100));

    for (const auto& [name, make] : {std::pair("search", &backtracking_script),
             std::pair("stream", &stream_script),
             std::pair("chain", &chain_script)})
        for (std::uint32_t size = 100; size <= (chosen.is_full ? 100000 : 1000);
             size *= 10)
        {
            const script steps = make(size);
            const auto run = [&](auto player, double cap)
            {
                return measure([&](stopwatch& watch)
                    { return player(steps, watch); },
                    cap);
            };
            const measurement ours = run(play_ours, no_cap);
            const auto race
                = [&, subject = name + (' ' + std::to_string(size))](
                      const char* peer, auto player, double most_times)
            {
                if (chosen.algorithms.has(peer))
                    log.ratio(subject + ';' + peer, ours,
                        run(player, most_times * ours.seconds));
            };
            race("textbook", play_textbook, 100);
#ifdef GRAPH_ZDO_HAS_Z3
            race("z3", play_z3, 25);
#endif
            if (size == 100000)
                race("warm-start", play_warm_starts, 100);
        }
}

} // namespace graph_zdo::benchmark
