// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_LABEL_CORRECTING_DETAIL_BASICS_HPP
#define BOOST_GRAPH_LABEL_CORRECTING_DETAIL_BASICS_HPP

// The vocabulary of the internals.

#include <boost/graph/label_correcting/detail/support/errors.hpp>

#include <boost/assert.hpp>

#include <cstddef>
#include <cstdint>
#include <stdexcept>
#include <type_traits>

// Tells the compiler not to give up registers for the sake of a call.
#if defined(__GNUC__)
#define BOOST_GRAPH_ZDO_COLD __attribute__((cold, noinline))
#else
#define BOOST_GRAPH_ZDO_COLD BOOST_NOINLINE
#endif

// BOOST_FORCEINLINE for a lambda, to follow its parameters. Like that macro it
// may be defined beforehand, to compile sooner.
#ifndef BOOST_GRAPH_ZDO_INLINED
#if defined(__GNUC__) && defined(__OPTIMIZE__)
#define BOOST_GRAPH_ZDO_INLINED __attribute__((always_inline))
#else
#define BOOST_GRAPH_ZDO_INLINED
#endif
#endif

namespace boost::label_correcting::detail
{

// A vertex's position in the graph's own order.
using vertex_id = std::uint32_t;

// An arc's position among all arcs, which are grouped by tail.
using arc_id = std::size_t;

// An arc's position among those of its tail. Per-vertex state names arcs by
// slot, so it stays 32 bits wide however many arcs there are.
using arc_slot = std::uint32_t;

struct arc_place
{
    vertex_id tail;
    arc_slot slot;

    friend bool operator==(arc_place a, arc_place b)
    {
        return a.tail == b.tail && a.slot == b.slot;
    }
};

inline constexpr vertex_id no_vertex = ~vertex_id(0);
inline constexpr arc_place no_arc{no_vertex, 0};

// The values above it serve as marks.
inline constexpr vertex_id most_vertices = no_vertex - 15;

enum class outcome
{
    // No arc can be relaxed.
    finished,
    found_cycle,
    // It has done all that it does, and vertices may still be pending.
    completed_pass,
    // It has used up its allowance, or does not suit the graph.
    gave_up
};

// Checks a count of vertices, or a degree.
inline std::uint32_t narrow_count(std::uintmax_t count)
{
    if (count > most_vertices)
        fail<std::length_error>("shortest paths: more than 4294967280 "
                                "vertices, or edges at one vertex");
    return static_cast<std::uint32_t>(count);
}

// Multiples of the golden ratio fall in step with no row or layer.
inline vertex_id sample_vertex(std::size_t i, vertex_id size)
{
    return vertex_id(
        std::uint64_t(std::uint32_t((i + 1) * 2654435769U)) * size >> 32U);
}

template <class T, class... Ts>
inline constexpr bool is_among = (std::is_same_v<T, Ts> || ...);

template <class Void, template <class...> class Expression, class... Args>
struct detector : std::false_type
{
};

template <template <class...> class Expression, class... Args>
struct detector<std::void_t<Expression<Args...>>, Expression, Args...>
    : std::true_type
{
};

template <template <class...> class Expression, class... Args>
inline constexpr bool is_detected = detector<void, Expression, Args...>::value;

// GCC takes a function that only prefetches for one that does nothing, and
// drops the call. So this and all that wrap it must be inlined.
BOOST_FORCEINLINE void prefetch([[maybe_unused]] const void* address)
{
#if defined(__GNUC__)
    __builtin_prefetch(address);
#endif
}

} // namespace boost::label_correcting::detail

#endif
