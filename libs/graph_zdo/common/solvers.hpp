// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef GRAPH_ZDO_COMMON_SOLVERS_HPP
#define GRAPH_ZDO_COMMON_SOLVERS_HPP

// The six solvers as values, for programs that choose one by name.

#include <boost/graph/adaptive_shortest_paths.hpp>
#include <boost/graph/goldberg_radzik_shortest_paths.hpp>
#include <boost/graph/pallottino_shortest_paths.hpp>
#include <boost/graph/tarjan_shortest_paths.hpp>
#include <boost/graph/zdo_bits_shortest_paths.hpp>
#include <boost/graph/zdo_shortest_paths.hpp>

#include <tuple>

namespace graph_zdo
{

#define GRAPH_ZDO_SOLVER(X)                                                    \
    struct X##_solver                                                          \
    {                                                                          \
        static constexpr const char* name = #X;                                \
        template <class Graph, class... Args>                                  \
        auto operator()(Graph&& g, Args... args) const                         \
        {                                                                      \
            return boost::X##_shortest_paths(g, args...);                      \
        }                                                                      \
    }

GRAPH_ZDO_SOLVER(adaptive);
GRAPH_ZDO_SOLVER(zdo);
GRAPH_ZDO_SOLVER(zdo_bits);
GRAPH_ZDO_SOLVER(tarjan);
GRAPH_ZDO_SOLVER(pallottino);
GRAPH_ZDO_SOLVER(goldberg_radzik);

#undef GRAPH_ZDO_SOLVER

using all_solvers = std::tuple<adaptive_solver, zdo_solver, zdo_bits_solver,
    tarjan_solver, pallottino_solver, goldberg_radzik_solver>;

// The short form or a stock one, for an algorithm that has no public function.
template <class Algorithm, class Graph, class... Args>
auto solve_with(Graph& g, Args... args)
{
    namespace impl = boost::label_correcting::detail;
    if constexpr (sizeof...(Args) == 4 || sizeof...(Args) == 5)
    {
        const std::tuple all(args..., boost::default_bellman_visitor());
        auto visitor = std::get<4>(all);
        return impl::solve<Algorithm>(g,
            impl::short_form(g, std::get<0>(all), std::get<1>(all),
                std::get<2>(all), std::get<3>(all)),
            visitor);
    }
    else
        return impl::overloads<Algorithm>::call(g, args...);
}

template <class Visit>
void for_each_solver(Visit visit)
{
    std::apply([&](auto... solver) { (visit(solver), ...); }, all_solvers());
}

} // namespace graph_zdo

#endif
