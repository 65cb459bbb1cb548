// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_LABEL_CORRECTING_DETAIL_PREFETCHING_HPP
#define BOOST_GRAPH_LABEL_CORRECTING_DETAIL_PREFETCHING_HPP

// A scan order knows where the next cache misses will be, and asks for that
// memory early. A vertex's offset must arrive before its row can be asked for.

#include <boost/graph/label_correcting/detail/support/basics.hpp>

namespace boost::label_correcting::detail
{

// Further ahead hides more latency, but misses short queues.
inline constexpr std::size_t prefetch_distance = 6;

// The rest of a list, as a queue.
struct upcoming_in_list
{
    const vertex_id* at;
    const vertex_id* end;

    vertex_id peek(std::size_t k) const
    {
        return k < std::size_t(end - at) ? at[k] : no_vertex;
    }
};

template <class Part>
using prefetch_row_expression
    = decltype(std::declval<const Part&>().prefetch_row(0));

template <class Part>
BOOST_FORCEINLINE void prefetch_part(
    const Part& part, vertex_id later, [[maybe_unused]] vertex_id sooner)
{
    part.prefetch_vertex(later);
    if constexpr (is_detected<prefetch_row_expression, Part>)
        part.prefetch_row(sooner);
}

// queue.peek(k) guesses the k-th vertex to come, or gives no_vertex. Each part
// has prefetch_vertex(v), and perhaps prefetch_row(v). False if the queue is
// too short.
template <class Queue, class... Parts>
BOOST_FORCEINLINE bool prefetch_upcoming(
    const Queue& queue, const Parts&... parts)
{
    const vertex_id later = queue.peek(2 * prefetch_distance);
    if (later == no_vertex)
        return false;
    const vertex_id sooner = queue.peek(prefetch_distance);
    (detail::prefetch_part(parts, later, sooner), ...);
    return true;
}

// Calls visit(head) for the arcs of u whose heads are worth a prefetch. Along a
// longer row the processor runs far enough ahead by itself.
template <class Arcs, class Visit>
BOOST_FORCEINLINE void for_first_heads(
    const Arcs& arcs, vertex_id u, Visit visit)
{
    int left = 8;
    arcs.any_arc(u,
        [&](const auto& arc) BOOST_GRAPH_ZDO_INLINED
        { return visit(arc.head), --left == 0; });
}

} // namespace boost::label_correcting::detail

#endif
