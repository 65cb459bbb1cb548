// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_LABEL_CORRECTING_DETAIL_NEIGHBOURHOOD_HPP
#define BOOST_GRAPH_LABEL_CORRECTING_DETAIL_NEIGHBOURHOOD_HPP

// The part of a graph that short walks between two vertices can use. It grows
// from both ends, if the graph has in-edges, and always at the end with fewer
// edges to read. It numbers only the vertices that it meets.

#include <boost/graph/label_correcting/detail/graph/graph_arcs.hpp>

#include <array>
#include <map>
#include <unordered_map>

namespace boost::label_correcting::detail
{

template <class Graph, class WeightMap>
class neighbourhood
{
    using vertex = vertex_of<Graph>;
    using edge = edge_of<Graph>;

public:
    neighbourhood(const Graph& g, const WeightMap& weight, const vertex& from,
        const vertex& to)
        : m_graph(g), m_weight(weight), m_ends{id(from), id(to)}
    {
        for (const bool is_backward : {false, true})
            meet(is_backward, m_ends[is_backward]);
    }

    vertex_id from() const { return m_ends[0]; }
    vertex_id to() const { return m_ends[1]; }

    // Makes e, which leads from to() to from(), the only arc out of the one and
    // into the other. Then the cycles through to() are those that start with e.
    void close_with(const edge& e)
    {
        m_met[to()].sides[0] = m_met[from()].sides[1] = progress::expanded;
        m_arcs.push_back({to(), from(), e});
    }

    // Gathers the arcs of all walks of at most `most_arcs`. False, and of no
    // use, if that would take more than `most_kept`.
    bool gather(
        std::uintmax_t most_arcs, std::size_t most_kept = ~std::size_t(0))
    {
        if constexpr (lists_out_edges<Graph>)
            for (;
                 most_arcs != 0 && !m_fronts[0].empty() && !m_fronts[1].empty();
                 --most_arcs)
            {
                const auto [is_backward, cost] = cheaper_side();
                if (most_arcs != 1 && m_arcs.size() + cost > most_kept)
                    return false;
                if (!is_backward)
                    expand<false>(most_arcs == 1);
                else if constexpr (lists_in_edges<Graph>)
                    expand<true>(most_arcs == 1);
            }
        else if (most_arcs != 0)
            detail::for_each_listed_arc(m_graph,
                [&](const vertex& u, const vertex& v, const edge& e)
                {
                    if (const vertex_id tail = id(u);
                        m_met[tail].sides[0] != progress::expanded)
                        m_arcs.push_back({tail, id(v), e});
                });
        return true;
    }

    listed_arcs<edge, map_value<WeightMap>> arcs() const
    {
        return {detail::narrow_count(m_met.size()), m_weight,
            [&](auto visit)
            {
                for (const auto& [tail, head, e] : m_arcs)
                    visit(tail, head, e);
            }};
    }

private:
    enum class progress : char
    {
        unseen,
        in_front,
        expanded
    };

    struct met_vertex
    {
        vertex descriptor;
        // Forward, and then backward.
        std::array<progress, 2> sides;
    };

    struct kept_arc
    {
        vertex_id tail;
        vertex_id head;
        edge descriptor;
    };

    auto key(const vertex& v) const
    {
        if constexpr (detail::has_vertex_key<Graph>())
            return detail::vertex_key(m_graph, v);
        else
            return v;
    }

    vertex_id id(const vertex& v)
    {
        const auto [entry, is_new]
            = m_ids.try_emplace(key(v), vertex_id(m_met.size()));
        if (is_new)
            m_met.push_back({v, {}});
        return entry->second;
    }

    void meet(bool is_backward, vertex_id v)
    {
        m_met[v].sides[is_backward] = progress::in_front;
        m_fronts[is_backward].push_back(v);
    }

    // The vertices and edges at a front, counted no further than the limit.
    template <bool IsBackward>
    std::size_t cost_of_front(std::size_t limit) const
    {
        std::size_t count = 0;
        for (auto v = m_fronts[IsBackward].begin();
             v != m_fronts[IsBackward].end() && count < limit; ++v)
            count += 1
                + detail::count_up_to(detail::incident_edges<IsBackward>(
                                          m_met[*v].descriptor, m_graph),
                    limit);
        return count;
    }

    std::pair<bool, std::size_t> cheaper_side() const
    {
        for (std::size_t limit = 64;; limit *= 8)
        {
            const std::size_t forward = cost_of_front<false>(limit);
            std::size_t backward = limit;
            if constexpr (lists_in_edges<Graph>)
                backward = cost_of_front<true>(limit);
            if (forward < limit || backward < limit)
                return backward < forward && leads_into_back_front()
                    ? std::pair(true, backward)
                    : std::pair(false, forward);
        }
    }

    // An undirected graph may give its out-edges for its in-edges, and those
    // would stand the wrong way round in a walk.
    bool leads_into_back_front() const
    {
        bool holds = true;
        if constexpr (is_undirected<Graph> && lists_in_edges<Graph>)
            for (const vertex_id v : m_fronts[1])
                detail::for_each_in(in_edges(m_met[v].descriptor, m_graph),
                    [&](const edge& e)
                    {
                        holds = holds
                            && detail::is_same_vertex<vertex>(
                                target(e, m_graph), m_met[v].descriptor);
                    });
        return holds;
    }

    // An arc is kept by the first of its ends to be expanded. At the last step
    // only those between the two fronts are still missing.
    template <bool IsBackward>
    void expand(bool is_last)
    {
        for (const vertex_id u : std::exchange(m_fronts[IsBackward], {}))
        {
            if (std::exchange(m_met[u].sides[IsBackward], progress::expanded)
                == progress::expanded)
                continue;
            detail::for_each_in(detail::incident_edges<IsBackward>(
                                    vertex(m_met[u].descriptor), m_graph),
                [&](const edge& e)
                {
                    const vertex end = detail::far_end<IsBackward>(e, m_graph);
                    if ((is_last && m_ids.count(key(end)) == 0)
                        || detail::is_infinite(detail::read_map(m_weight, e)))
                        return;
                    const vertex_id v = id(end);
                    const auto sides = m_met[v].sides;
                    if (sides[!IsBackward] == progress::in_front
                        || (sides[!IsBackward] == progress::unseen && !is_last))
                        m_arcs.push_back(
                            {IsBackward ? v : u, IsBackward ? u : v, e});
                    if (sides[IsBackward] == progress::unseen)
                        meet(IsBackward, v);
                });
        }
    }

    const Graph& m_graph;
    const WeightMap& m_weight;
    std::conditional_t<detail::has_vertex_key<Graph>(),
        std::unordered_map<std::uintmax_t, vertex_id>,
        std::map<vertex, vertex_id>>
        m_ids;
    std::vector<met_vertex> m_met;
    std::array<vertex_id, 2> m_ends;
    std::array<std::vector<vertex_id>, 2> m_fronts;
    std::vector<kept_arc> m_arcs;
};

// Returns solve(arcs, from, to), with arcs that hold all walks of at most
// `most_arcs` between the two. Those are the whole graph's unless they are few.
template <class Graph, class WeightMap, class Solve>
auto solve_between(const Graph& g, const WeightMap& weight,
    const vertex_of<Graph>& from, const vertex_of<Graph>& to,
    std::uintmax_t most_arcs, const char* from_role, Solve solve)
{
    if constexpr (lists_out_edges<Graph>)
    {
        // Gathering an arc takes about as long as copying this many.
        constexpr std::size_t gathering_cost = 16;
        const std::size_t size = detail::require_vertex(g, from, from_role);
        detail::require_vertex(g, to, "target");
        neighbourhood part(g, weight, from, to);
        if (size >= gathering_cost
            && part.gather(most_arcs, size / gathering_cost))
            return solve(part.arcs(), part.from(), part.to());
    }
    const auto arcs = detail::make_arcs(g, weight, {0, {from, to}});
    const vertex_id start = detail::root_id(arcs.numbering(), from, from_role);
    return solve(arcs, start, detail::root_id(arcs.numbering(), to, "target"));
}

} // namespace boost::label_correcting::detail

#endif
