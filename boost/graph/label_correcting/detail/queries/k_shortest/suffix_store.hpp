// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_LABEL_CORRECTING_DETAIL_SUFFIX_STORE_HPP
#define BOOST_GRAPH_LABEL_CORRECTING_DETAIL_SUFFIX_STORE_HPP

// The ends of walks to one target, shared among all walks that have them. Each
// has a heap of the sidetracks along it, as in Eppstein, "Finding the k
// shortest paths" (1998), which is built when it is first asked for.
//
// The keys are true lengths from the start of the suffix, and not Eppstein's
// differences. So in floating point only a walk's own weights blur its length.

#include <boost/graph/label_correcting/detail/engine/vertex_labels.hpp>
#include <boost/graph/label_correcting/detail/graph/arc_table.hpp>

#include <algorithm>
#include <deque>
#include <tuple>
#include <vector>

namespace boost::label_correcting::detail
{

template <class Arcs, class Length>
class suffix_store
{
public:
    using id = std::uint32_t;
    static constexpr id none = ~id(0);

    // An arc, and then the tree's path from its head.
    struct sidetrack
    {
        Length length;
        arc_slot slot;
        vertex_id head;
    };

    // All keys of the heap at `node`, raised by the offset.
    struct heap
    {
        id node = none;
        Length offset = Length();
    };

    // The best sidetrack at the first vertex of a suffix, which lies `before`
    // along the heap's own.
    struct heap_node
    {
        id suffix;
        arc_slot rank;
        Length before;
        heap left;
        heap right;
        unsigned right_depth;
    };

    // The labels are the distances to the target, along the backward arcs.
    // Walks may go on past the target, and paths may not.
    suffix_store(const Arcs& arcs,
        const arc_table<typename Arcs::weight_type>& backward,
        const vertex_labels<arithmetic<Length>>& to_target, bool passes_target)
        : m_arcs(arcs), m_backward(backward), m_to_target(to_target),
          m_passes_target(passes_target), m_along_tree(arcs.size(), none),
          m_rows(arcs.size(), nullptr)
    {
    }

    // Its slot is `none` at the target.
    arc_place first_arc(id s) const { return m_suffixes[s].arc; }
    id rest(id s) const { return m_suffixes[s].rest; }
    const heap_node& node(id n) const { return m_nodes[n]; }

    id prepend(arc_place arc, id rest)
    {
        m_suffixes.push_back({arc, rest, std::nullopt});
        return detail::narrow_count(m_suffixes.size()) - 1;
    }

    id along_tree(vertex_id start)
    {
        for (vertex_id v = start; v != no_vertex && m_along_tree[v] == none;
             v = m_to_target.parent(v))
            m_stack.push_back(v);
        for (; !m_stack.empty(); m_stack.pop_back())
        {
            const vertex_id v = m_stack.back();
            const arc_place back = m_to_target.parent_arc(v);
            m_along_tree[v] = back.tail == no_vertex
                ? prepend({v, none}, none)
                : prepend({v, m_backward.origins()[m_backward.id(back)]},
                    m_along_tree[back.tail]);
        }
        return m_along_tree[start];
    }

    // The first from that rank on at the start of s, shortest first, or `none`.
    // Requires that a heap has included s.
    arc_slot next_rank(id s, arc_slot rank) const
    {
        const std::vector<sidetrack>& row = *m_rows[first_arc(s).tail];
        rank += arc_slot(
            rank < row.size() && row[rank].slot == first_arc(s).slot);
        return rank < row.size() ? rank : none;
    }
    const sidetrack& sidetrack_at(id s, arc_slot rank) const
    {
        return (*m_rows[first_arc(s).tail])[rank];
    }

    heap sidetracks_along(id start)
    {
        for (id s = start; s != none && !m_suffixes[s].sidetracks; s = rest(s))
            m_stack.push_back(s);
        for (; !m_stack.empty(); m_stack.pop_back())
        {
            const id s = m_stack.back();
            heap all;
            if (rest(s) != none)
                all = raised(*m_suffixes[rest(s)].sidetracks,
                    static_cast<Length>(
                        detail::weight_at(m_arcs, first_arc(s))));
            if (rest(s) != none || m_passes_target)
            {
                sort_row(first_arc(s).tail);
                if (const arc_slot rank = next_rank(s, 0); rank != none)
                    all = with(all, {s, rank, Length(), {}, {}, 1});
            }
            m_suffixes[s].sidetracks = all;
        }
        return *m_suffixes[start].sidetracks;
    }

private:
    struct suffix
    {
        arc_place arc;
        id rest;
        std::optional<heap> sidetracks;
    };

    static heap raised(const heap& h, const Length& by)
    {
        return {h.node, Length(by + h.offset)};
    }

    void sort_row(vertex_id u)
    {
        if (m_rows[u] != nullptr)
            return;
        std::vector<sidetrack>& row = m_sorted.emplace_back();
        row.reserve(m_arcs.degree(u));
        detail::for_each_arc(m_arcs, u,
            [&](const auto& arc)
            {
                if (m_to_target.is_reached(arc.head)
                    && !detail::is_infinite(arc.weight))
                    row.push_back(
                        {detail::nearest_sum(
                             m_to_target.distance(arc.head), arc.weight),
                            arc.slot, arc.head});
            });
        std::sort(row.begin(), row.end(),
            [](const sidetrack& a, const sidetrack& b) {
                return std::tie(a.length, a.slot) < std::tie(b.length, b.slot);
            });
        m_rows[u] = &row;
    }

    // Insertion into a persistent leftist heap. It recurses O(log n) deep.
    heap with(const heap& h, heap_node added)
    {
        const auto key = [&](const heap_node& n)
        { return Length(n.before + sidetrack_at(n.suffix, n.rank).length); };
        const auto depth = [&](const heap& side)
        { return side.node == none ? 0 : m_nodes[side.node].right_depth; };
        heap_node top = h.node == none ? added : m_nodes[h.node];
        top.before = h.offset + top.before;
        if (h.node == none || !(key(top) < key(added)))
        {
            top = added;
            top.left = h;
        }
        else
        {
            top.left = raised(top.left, h.offset);
            top.right = with(raised(top.right, h.offset), added);
            if (depth(top.left) < depth(top.right))
                std::swap(top.left, top.right);
            top.right_depth = depth(top.right) + 1;
        }
        m_nodes.push_back(top);
        return {detail::narrow_count(m_nodes.size()) - 1, Length()};
    }

    const Arcs& m_arcs;
    const arc_table<typename Arcs::weight_type>& m_backward;
    const vertex_labels<arithmetic<Length>>& m_to_target;
    bool m_passes_target;
    std::vector<suffix> m_suffixes;
    std::deque<heap_node> m_nodes;
    buffer<id> m_along_tree;
    buffer<const std::vector<sidetrack>*> m_rows;
    std::deque<std::vector<sidetrack>> m_sorted;
    std::vector<id> m_stack;
};

} // namespace boost::label_correcting::detail

#endif
