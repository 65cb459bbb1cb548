// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

// What the checks on numbers cost: each solver against itself without them.

#include "cases.hpp"
#include "solvers.hpp"

#include <boost/algorithm/string/replace.hpp>

#include <cmath>
#include <map>

namespace graph_zdo::benchmark
{

// As combines they select the arithmetics below, and cannot be called by any
// other. With a type of its own, each side is compiled here and inlined alike.
struct checked_plus
{
};

struct unchecked_plus
{
};

} // namespace graph_zdo::benchmark

namespace boost::label_correcting::detail
{

template <>
class arithmetic<std::int64_t, graph_zdo::benchmark::checked_plus>
    : public arithmetic<std::int64_t>
{
public:
    template <class... Unused>
    explicit arithmetic(const Unused&...)
    {
    }
};

// The same rules with no test for overflow or for a missing edge.
template <>
class arithmetic<std::int64_t, graph_zdo::benchmark::unchecked_plus>
    : public arithmetic<std::int64_t>
{
public:
    template <class... Unused>
    explicit arithmetic(const Unused&...)
    {
    }

    template <bool WithTies>
    BOOST_FORCEINLINE static relaxation_result check_arc(
        value from, value weight, value to, value& candidate)
    {
        candidate = from + weight;
        if (BOOST_LIKELY(candidate > to || (!WithTies && candidate == to)))
            return relaxation_result::worse;
        return candidate < to ? relaxation_result::better
                              : relaxation_result::tie;
    }

    BOOST_FORCEINLINE static bool would_improve(
        value from, value weight, value to)
    {
        return from < to - weight;
    }

    BOOST_FORCEINLINE static bool may_improve(
        value from, value weight, value to)
    {
        return from + weight < to;
    }
};

} // namespace boost::label_correcting::detail

namespace graph_zdo::benchmark
{

namespace
{

// Throws unless the answer is the certified one.
template <class Solver, class Combine>
double seconds_to_solve(
    const workload& work, answer& found, const measurement& certified)
{
    const auto maps = boost::weight_map(lengths_of(work.csr()))
                          .predecessor_map(found.pred.data())
                          .distance_map(found.distance.data());
    const auto params = maps.distance_combine(Combine());
    found.start(work);
    const double seconds = seconds_of(
        [&]
        {
            found.is_solved = work.source
                ? Solver()(work.csr(), params.root_vertex(*work.source))
                : Solver()(work.csr(), params);
        });
    if (found.digest() != certified.digest)
        throw std::runtime_error(std::string(Solver::name) + " is wrong");
    return seconds;
}

// Checked over unchecked time: the median of pairs of runs. A pair is back to
// back, as the machine's speed drifts by more than the checks cost.
template <class Solver>
double checked_over_unchecked(
    const workload& work, const measurement& certified, int pairs)
{
    answer found(num_vertices(work.csr()));
    const auto checked = [&]
    { return seconds_to_solve<Solver, checked_plus>(work, found, certified); };
    const auto unchecked = [&] {
        return seconds_to_solve<Solver, unchecked_plus>(work, found, certified);
    };
    std::vector<double> ratios;
    for (int pair = 0; pair < pairs; ++pair)
    {
        const bool is_checked_first = pair % 2 == 0;
        const double first = is_checked_first ? checked() : unchecked();
        const double second = is_checked_first ? unchecked() : checked();
        ratios.push_back(is_checked_first ? first / second : second / first);
    }
    std::sort(ratios.begin(), ratios.end());
    return ratios[ratios.size() / 2];
}

// Nothing if one of the five takes too long to be run over and over.
template <class Solver>
std::optional<double> cost_on(const workload& work, bool is_full)
{
    const bool is_adaptive = std::is_same_v<Solver, adaptive_solver>;
    const double patience = is_full ? 0.2 : 0.02;
    const std::vector<algorithm> all = our_solvers();
    const auto same = std::find_if(all.begin(), all.end(),
        [](const algorithm& a) { return a.name == Solver::name; });
    const measurement certified
        = measure_once(same->on(work), is_adaptive ? no_cap : patience);
    if (certified.is_capped && is_adaptive)
        throw std::runtime_error("adaptive ran past its cap");
    if (certified.is_capped)
        return std::nullopt;
    const double pairs = std::clamp(patience / certified.seconds, 3.0, 41.0);
    return checked_over_unchecked<Solver>(work, certified, int(pairs) | 1);
}

void sum_up(const case_log& log, const std::string& solver,
    const std::vector<double>& ratios)
{
    double log_sum = 0;
    for (const double ratio : ratios)
        log_sum += std::log(ratio);
    const std::string subject
        = solver + " on " + std::to_string(ratios.size()) + " instances";
    log.value(subject, "percent more time",
        100 * std::expm1(log_sum / double(ratios.size())));
}

} // namespace

void checks_case(const settings& chosen, const case_log& log)
{
    std::map<std::string, std::vector<double>> ratios;
    for_each_timed_instance(chosen,
        [&](const std::string& name, const instance& graph)
        {
            const workload work(graph);
            const std::string words = boost::replace_all_copy(
                boost::replace_all_copy(name, ",,", ","), ",", " ");
            for_each_solver(
                [&](auto solver)
                {
                    if (!chosen.algorithms.has(solver.name))
                        return;
                    if (const auto ratio
                        = cost_on<decltype(solver)>(work, chosen.is_full))
                    {
                        ratios[solver.name].push_back(*ratio);
                        log.value(solver.name + (' ' + words),
                            "checked over unchecked", *ratio);
                    }
                });
        });
    for (const auto& [solver, its_ratios] : ratios)
        sum_up(log, solver, its_ratios);
}

} // namespace graph_zdo::benchmark
