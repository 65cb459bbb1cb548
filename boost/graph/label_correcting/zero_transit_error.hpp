// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_LABEL_CORRECTING_ZERO_TRANSIT_ERROR_HPP
#define BOOST_GRAPH_LABEL_CORRECTING_ZERO_TRANSIT_ERROR_HPP

#include <memory>
#include <stdexcept>
#include <utility>
#include <vector>

namespace boost
{

// A cycle whose transit is zero has no ratio. In a dataflow graph or a Petri
// net it is a deadlock.
template <class Edge>
class zero_transit_error : public std::domain_error
{
public:
    explicit zero_transit_error(std::vector<Edge> cycle)
        : std::domain_error(
            "ratio cycles: a cycle's transit is zero, so it has no ratio"),
          m_cycle(std::make_shared<std::vector<Edge>>(std::move(cycle)))
    {
    }

    // Its edges in walking order.
    const std::vector<Edge>& cycle() const noexcept { return *m_cycle; }

private:
    // Shared, since copying an exception must not throw.
    std::shared_ptr<const std::vector<Edge>> m_cycle;
};

namespace graph
{
using boost::zero_transit_error;
} // namespace graph

} // namespace boost

#endif
