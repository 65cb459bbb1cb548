// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_LABEL_CORRECTING_DETAIL_TINY_GRAPHS_HPP
#define BOOST_GRAPH_LABEL_CORRECTING_DETAIL_TINY_GRAPHS_HPP

// Floyd and Warshall's plain loops. On a tiny graph they are done before
// anything else is set up.

#include <boost/graph/label_correcting/detail/queries/all_pairs/reduced_arcs.hpp>

namespace boost::label_correcting::detail
{

// About here the lanes repay their set-up: sooner at a middling degree, and
// later on a complete graph or one where few pairs have a path.
inline constexpr vertex_id tiny_graph = 100;

// False, with nothing written, if a weight is large or a cycle seems negative.
template <class Arcs, class Arithmetic, class Write>
bool solves_tiny_graph(const Arcs& arcs, Arithmetic numbers, const Write& write)
{
    using value = typename Arithmetic::value;
    using length = moderate_sum<value>;
    constexpr length none = (limits<length>::max)();
    constexpr auto most
        = length((limits<std::conditional_t<sizeof(value) < sizeof(length),
                         value, length>>::max)()
            / 4 / tiny_graph);
    constexpr length least = std::is_unsigned_v<value> ? 0 : -most;
    const vertex_id size = arcs.size();
    if (size > tiny_graph)
        return false;

    const buffer<length> table(std::size_t(size) * size, none);
    const auto row_of = [first = table.data(), size](std::size_t u)
    { return first + u * size; };
    for (vertex_id u = 0; u != size; ++u)
    {
        length* const row = row_of(u);
        row[u] = 0;
        const auto is_refused = [&](const auto& arc) BOOST_GRAPH_ZDO_INLINED
        {
            length weight = 0;
            if (numbers.is_no_edge(arc.weight))
                return false;
            if (detail::add(length(), arc.weight, weight) != fit::within
                || weight > most || weight < least)
                return true;
            row[arc.head] = (std::min)(row[arc.head], weight);
            return false;
        };
        if (arcs.in_order(true).any_arc(u, is_refused) || row[u] < 0)
            return false;
    }

    for (vertex_id k = 0; k != size; ++k)
    {
        // Which pairs have a path cannot be predicted, so they are collected.
        vertex_id tails[tiny_graph], heads[tiny_graph];
        vertex_id tail_count = 0, head_count = 0;
        const length* const from_pivot = row_of(k);
        for (vertex_id v = 0; v != size; ++v)
        {
            tails[tail_count] = heads[head_count] = v;
            tail_count += vertex_id(row_of(v)[k] != none) - vertex_id(v == k);
            head_count += vertex_id(from_pivot[v] != none);
        }
        for (vertex_id i = 0; i != tail_count && head_count != 1; ++i)
        {
            length* const row = row_of(tails[i]);
            const length to_pivot = row[k];
            for (vertex_id j = 0; j != head_count; ++j)
                row[heads[j]] = (std::min)(row[heads[j]],
                    detail::nearest_sum(to_pivot, from_pivot[heads[j]]));
            if (row[tails[i]] < 0)
                return false;
        }
    }

    for (vertex_id u = 0; u != size; ++u)
    {
        value row[tiny_graph];
        std::transform(row_of(u), row_of(u + 1), row,
            [infinity = numbers.infinity()](length sum)
            { return sum != none ? static_cast<value>(sum) : infinity; });
        write(u, 0, row, size);
    }
    return true;
}

} // namespace boost::label_correcting::detail

#endif
