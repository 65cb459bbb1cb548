// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_LABEL_CORRECTING_DETAIL_REACHABLE_HPP
#define BOOST_GRAPH_LABEL_CORRECTING_DETAIL_REACHABLE_HPP

// What one vertex leads to.

#include <boost/graph/label_correcting/detail/graph/arcs.hpp>
#include <boost/graph/label_correcting/detail/numbers/numbers.hpp>
#include <boost/graph/label_correcting/detail/support/bit_set.hpp>

#include <vector>

namespace boost::label_correcting::detail
{

// Adds it to `found`, and goes on only through vertices that are new there.
template <class Arcs>
void mark_reachable(const Arcs& arcs, vertex_id start, vertex_set& found)
{
    found.insert(start);
    for (std::vector<vertex_id> open{start}; !open.empty();)
    {
        const vertex_id u = open.back();
        open.pop_back();
        detail::for_each_arc(arcs, u,
            [&](const auto& arc)
            {
                if (found.contains(arc.head) || detail::is_infinite(arc.weight))
                    return;
                found.insert(arc.head);
                open.push_back(arc.head);
            });
    }
}

} // namespace boost::label_correcting::detail

#endif
