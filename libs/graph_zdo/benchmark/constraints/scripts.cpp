// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#include "script.hpp"

#include "composed/draft.hpp"

#include <boost/graph/difference_constraints.hpp>

#include <cmath>
#include <deque>

namespace graph_zdo::benchmark
{

namespace
{

// Enough for the changes to outweigh the base.
std::size_t change_count(const script& steps)
{
    return 300000 + 2 * std::size_t(steps.variables);
}

// Records each change, and makes it too, since the verdicts steer the script.
struct recorder
{
    explicit recorder(script& into) : steps(into), system(into.variables)
    {
        for (const arc& a : into.base)
            if (!system.add(a.tail, a.head, a.length))
                throw std::logic_error("a script's base has no solution");
    }

    bool add(const arc& a)
    {
        steps.changes.push_back({change::add, 0, a});
        return system.add(a.tail, a.head, a.length).accepted;
    }

    bool set(decltype(change::kind) kind, std::uint32_t id, std::int64_t less)
    {
        arc a = steps.base[id];
        a.length -= less;
        steps.changes.push_back({kind, id, a});
        return system.set_bound(id, a.length).accepted;
    }

    void push()
    {
        steps.changes.push_back({change::push});
        system.push();
    }

    void pop()
    {
        steps.changes.push_back({change::pop});
        system.pop();
    }

    script& steps;
    boost::difference_constraints<std::int64_t> system;
};

} // namespace

// A job shop of ten machines, in which each job has a longest time from start
// to end. The search orders operations of neighbouring jobs on one machine. It
// backtracks when neither order fits or it is 300 deep, and it moves on to
// other jobs whenever it is back at the top.
script backtracking_script(std::uint32_t variables)
{
    constexpr std::uint32_t machines = 10;
    const std::uint32_t jobs = variables / machines;
    composed::dice random(variables);
    script steps{variables};
    std::vector<std::int64_t> hours(variables);
    std::vector<std::uint32_t> on_machine(variables);
    for (std::uint32_t first = 0; first < variables; first += machines)
    {
        std::int64_t total = 0;
        std::uint32_t v = first;
        for (const std::uint32_t machine : random.permutation(machines))
        {
            on_machine[first + machine] = v;
            total += hours[v] = random.between(1, 99);
            if (v != first)
                steps.base.push_back({v - 1, v, -hours[v - 1]});
            ++v;
        }
        steps.base.push_back({v - 1, first, 2 * total});
    }

    recorder search(steps);
    const std::uint32_t window = std::min(jobs, 30U);
    std::uint32_t first_job = 0;
    for (std::uint32_t depth = 0; steps.changes.size() < change_count(steps);)
    {
        const std::uint32_t machine = random.below(machines);
        const std::uint32_t job = random.below(window);
        const std::uint32_t other
            = (job + 1 + random.below(window - 1)) % window;
        const std::uint32_t u
            = on_machine[(first_job + job) * machines + machine];
        const std::uint32_t v
            = on_machine[(first_job + other) * machines + machine];
        search.push();
        const bool fits
            = search.add({u, v, -hours[u]}) || search.add({v, u, -hours[v]});
        if (++depth == 300 || !fits)
            for (const std::uint32_t keep
                 = random.one_in(8) ? 0 : random.below(depth);
                 depth != keep; --depth)
                search.pop();
        if (depth == 0)
            first_job = random.below(jobs - window + 1);
    }
    return steps;
}

// A square grid with bounds both ways. A random bound is tightened, and
// loosened again once sixteen others have been.
script stream_script(std::uint32_t variables)
{
    composed::dice random(variables);
    script steps{variables};
    const auto width = std::uint32_t(std::sqrt(variables));
    for (std::uint32_t v = 0; v < variables; ++v)
        for (const std::uint32_t step : {1U, width})
            if (v + step < variables)
            {
                steps.base.push_back({v, v + step, random.between(0, 100)});
                steps.base.push_back({v + step, v, random.between(0, 100)});
            }

    recorder stream(steps);
    std::deque<std::uint32_t> tight;
    while (steps.changes.size() < change_count(steps))
    {
        const std::uint32_t id = random.below(steps.base.size());
        if (std::find(tight.begin(), tight.end(), id) == tight.end()
            && stream.set(change::tighten, id, random.between(1, 200)))
            tight.push_back(id);
        if (tight.size() > 16)
        {
            stream.set(change::loosen, tight.front(), 0);
            tight.pop_front();
        }
    }
    return steps;
}

// Each link goes in front of the chain, and so moves all of it. That is
// quadratic for anyone, so a long chain's far end is in the base, and a short
// chain is built over and over.
script chain_script(std::uint32_t variables)
{
    constexpr std::uint32_t moves = 20000000;
    const std::uint32_t links = std::min(variables - 1, moves / variables);
    script steps{variables};
    for (std::uint32_t v = links; v + 1 < variables; ++v)
        steps.base.push_back({v, v + 1, -1});
    // The last lap needs no level, in which a plain trail would grow with the
    // moves.
    for (std::uint32_t laps = moves / variables / links; laps-- != 0;)
    {
        if (laps != 0)
            steps.changes.push_back({change::push});
        for (std::uint32_t v = links; v != 0; --v)
            steps.changes.push_back({change::add, 0, {v - 1, v, -1}});
        if (laps != 0)
            steps.changes.push_back({change::pop});
    }
    return steps;
}

} // namespace graph_zdo::benchmark
