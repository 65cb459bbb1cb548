// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef GRAPH_ZDO_TEST_SUPPORT_CONSTRAINT_MODEL_HPP
#define GRAPH_ZDO_TEST_SUPPORT_CONSTRAINT_MODEL_HPP

// Makes random changes to a difference_constraints, and holds each outcome to
// that of solving afresh in exact arithmetic.

#include "reference.hpp"

#include <boost/graph/difference_constraints.hpp>

#include <algorithm>
#include <map>

namespace graph_zdo::test
{

template <class Weight, class Exact>
class constraint_model
{
public:
    using system_type = boost::difference_constraints<Weight>;

    // A Source has below(count), and draw(source) gives a bound. Returns what
    // is wrong, or null.
    template <class Source, class Draw>
    const char* step(Source& source, Draw draw)
    {
        const char* const wrong = act(source, draw);
        return wrong != nullptr ? wrong : state_fault();
    }

    // How many changes were accepted, refused, and beyond the type's range.
    std::size_t accepted = 0;
    std::size_t refused = 0;
    std::size_t overflowed = 0;

private:
    struct state
    {
        std::map<std::size_t, plain_arc<Weight>> live;
        std::vector<Weight> values = std::vector<Weight>(2);
        bool was_loosened = false;

        plain_graph<Weight> graph(std::optional<std::size_t> root) const
        {
            plain_graph<Weight> g{values.size(), {}, root};
            for (const auto& entry : live)
                g.arcs.push_back(entry.second);
            return g;
        }
    };

    template <class Source, class Draw>
    const char* act(Source& source, Draw draw)
    {
        const std::size_t kind = source.below(16);
        const std::size_t u = source.below(m_now.values.size());
        const std::size_t v = source.below(m_now.values.size());
        if (kind < 6 && m_now.live.size() < 14)
            return change(std::nullopt, {u, v, draw(source)});
        if (kind < 10 && !m_now.live.empty())
        {
            const auto [id, arc] = *std::next(m_now.live.begin(),
                std::ptrdiff_t(source.below(m_now.live.size())));
            if (kind < 9)
                return change(id, {arc.tail, arc.head, draw(source)});
            m_system.remove(id);
            m_now.live.erase(id);
            m_now.was_loosened = true;
        }
        else if (kind == 10)
        {
            m_system.push();
            m_levels.push_back(m_now);
        }
        else if (kind == 11 && !m_levels.empty())
        {
            m_system.pop();
            m_now = m_levels.back();
            m_levels.pop_back();
        }
        else if (kind < 14 && m_now.values.size() < 7)
        {
            m_now.values.emplace_back();
            if (m_system.add_variable() != m_now.values.size() - 1)
                return "variables are not numbered in order";
        }
        else
            return implied_fault(u, v);
        return nullptr;
    }

    const char* change(
        std::optional<std::size_t> id, const plain_arc<Weight>& arc)
    {
        state next = m_now;
        constexpr std::size_t unnamed = ~std::size_t(0);
        next.was_loosened |= id && m_now.live.at(*id).weight < arc.weight;
        next.live[id.value_or(unnamed)] = arc;
        const plain_graph<Weight> g = next.graph(std::nullopt);
        const auto known = bellman_ford<Exact>(g);
        typename system_type::result found;
        try
        {
            found = id ? m_system.set_bound(*id, arc.weight)
                       : m_system.add(arc.tail, arc.head, arc.weight);
        }
        catch (const std::overflow_error&)
        {
            ++overflowed;
            const bool had_room = known.has_cycle
                ? all_simple_paths_fit<Weight, Exact>(g)
                : std::all_of(known.distance.begin(), known.distance.end(),
                    [](const auto& d) { return fits<Weight>(*d); });
            return had_room ? "a needless overflow" : nullptr;
        }
        if (bool(found) == known.has_cycle)
            return "the wrong verdict";
        if (!found)
        {
            ++refused;
            const auto length
                = chain_length(found.conflict, arc.head, arc.tail);
            return length && *length + Exact(arc.weight) < Exact()
                ? nullptr
                : "the conflict is none";
        }
        ++accepted;
        if (id ? found.id != *id : m_now.live.count(found.id) != 0)
            return "the wrong id";
        next.live.erase(unnamed);
        next.live[found.id] = arc;
        for (std::size_t v = 0; v < g.size; ++v)
        {
            next.values[v] = m_system.value(v);
            if (!next.was_loosened
                && Exact(next.values[v]) != *known.distance[v])
                return "not the greatest solution";
        }
        m_now = next;
        return nullptr;
    }

    const char* implied_fault(std::size_t u, std::size_t v)
    {
        const std::optional<Exact> known
            = bellman_ford<Exact>(m_now.graph(u)).distance[v];
        try
        {
            const auto found = m_system.implied(u, v);
            if (!found || !known)
                return bool(found) == bool(known)
                    ? nullptr
                    : "a chain is missed or made up";
            return Exact(found->bound) == *known
                    && chain_length(found->chain, u, v) == known
                ? nullptr
                : "the wrong implied bound";
        }
        catch (const std::overflow_error&)
        {
            return known && !fits<Weight>(*known)
                ? nullptr
                : "a needless overflow in implied";
        }
    }

    // Nothing unless it is a simple path between the two.
    std::optional<Exact> chain_length(const std::vector<std::size_t>& chain,
        std::size_t from, std::size_t to) const
    {
        Exact length = Exact();
        std::vector<bool> is_seen(m_now.values.size());
        for (const std::size_t c : chain)
        {
            const auto arc = m_now.live.find(c);
            is_seen[from] = true;
            if (arc == m_now.live.end() || arc->second.tail != from
                || is_seen[arc->second.head] || !is_edge(arc->second.weight))
                return std::nullopt;
            length += Exact(arc->second.weight);
            from = arc->second.head;
        }
        return from == to ? std::optional(length) : std::nullopt;
    }

    const char* state_fault() const
    {
        if (num_vertices(m_system) != m_now.values.size())
            return "the wrong number of variables";
        std::size_t count = 0;
        for (std::size_t u = 0; u < m_now.values.size(); ++u)
        {
            if (m_system.value(u) != m_now.values[u])
                return "a value has moved";
            for (auto [c, end] = out_edges(u, m_system); c != end; ++c, ++count)
            {
                if (m_now.live.count(*c) == 0)
                    return "a constraint that is gone is listed";
                const auto& [tail, head, bound] = m_now.live.at(*c);
                if (tail != u || source(*c, m_system) != u
                    || target(*c, m_system) != head
                    || get(boost::edge_weight, m_system, *c) != bound)
                    return "a constraint has changed";
                if (is_edge(bound)
                    && Exact(m_now.values[u]) + Exact(bound)
                        < Exact(m_now.values[head]))
                    return "the values break a constraint";
            }
        }
        return count == m_now.live.size() ? nullptr : "a constraint is lost";
    }

    system_type m_system{2};
    state m_now;
    std::vector<state> m_levels;
};

} // namespace graph_zdo::test

#endif
