// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef GRAPH_ZDO_TEST_SUPPORT_RUN_SOLVER_HPP
#define GRAPH_ZDO_TEST_SUPPORT_RUN_SOLVER_HPP

// Runs the library on plain graphs.

#include "faults.hpp"
#include "plain_csr.hpp"
#include "relay.hpp"
#include "solvers.hpp"

#include <numeric>
#include <stdexcept>
#include <string>

namespace graph_zdo::test
{

struct no_more_keywords
{
    template <class Params>
    Params operator()(const Params& params) const
    {
        return params;
    }
};

template <class Distance, class Solver, class Weight,
    class AddKeywords = no_more_keywords>
plain_result<Distance> run_solver(Solver solver,
    const plain_graph<Weight>& plain, std::size_t isolated = 0,
    AddKeywords add_keywords = {})
{
    const csr<Weight> g = to_csr(plain, isolated);
    plain_result<Distance> found;
    found.distance.resize(num_vertices(g));
    found.pred.resize(num_vertices(g));
    std::iota(found.pred.begin(), found.pred.end(), std::size_t(0));
    std::vector<typename csr<Weight>::edge_descriptor> cycle;
    const auto visitor
        = boost::make_bellman_visitor(boost::record_negative_cycle(cycle));
    const auto params = add_keywords(boost::weight_map(weights_of(g))
                                         .distance_map(found.distance.data())
                                         .predecessor_map(found.pred.data())
                                         .visitor(visitor));
    try
    {
        if ((plain.root ? solver(g, params.root_vertex(*plain.root))
                        : solver(g, params))
            != cycle.empty())
            throw std::logic_error("the result and the cycle disagree");
    }
    catch (const std::overflow_error&)
    {
        found.has_overflowed = true;
    }
    found.distance.resize(plain.size);
    found.pred.resize(plain.size);
    found.cycle = positions_of(cycle, g);
    return found;
}

// Enough isolated vertices that a round over all of them is ranked by label.
inline constexpr std::size_t padding = 8;

// The first fault that judge(result) finds in any solver, or "".
template <class Distance, class Weight, class Judge,
    class AddKeywords = no_more_keywords>
std::string first_fault(const plain_graph<Weight>& g, const Judge& judge,
    AddKeywords add_keywords = {})
{
    std::string first;
    const auto check = [&](auto solver, std::size_t isolated)
    {
        const fault wrong
            = judge(run_solver<Distance>(solver, g, isolated, add_keywords));
        if (wrong != nullptr && first.empty())
            first = solver.name + std::string(": ") + wrong;
    };
    for_each_solver([&](auto solver) { check(solver, 0); });
    check(unabridged_solver(), 0);
    check(relay_solver(), 0);
    check(relay_solver(), padding);
    return first;
}

template <class Distance, class Exact, class Weight>
std::string first_exact_fault(const plain_graph<Weight>& g)
{
    const truth<Exact> known = bellman_ford<Exact>(g);
    return first_fault<Distance>(g,
        [&](const plain_result<Distance>& found)
        { return exact_fault(g, known, found); });
}

} // namespace graph_zdo::test

#endif
