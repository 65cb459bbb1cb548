// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_LABEL_CORRECTING_DETAIL_WALK_RANKING_HPP
#define BOOST_GRAPH_LABEL_CORRECTING_DETAIL_WALK_RANKING_HPP

// Gives the walks to a target, shortest first. Each is an earlier one up to
// some vertex, then a sidetrack, and then the tree's path.
//
// For paths, that length is only a lower bound. When such a candidate comes
// first but would repeat a vertex, a search finds its best simple end. A search
// that takes long is put off again, with a better bound and more time. This is
// the postponing of Al Zoobi, Coudert and Nisse, applied to Yen's algorithm.

#include <boost/graph/label_correcting/detail/queries/k_shortest/spur_search.hpp>
#include <boost/graph/label_correcting/detail/queries/k_shortest/suffix_store.hpp>

#include <queue>
#include <unordered_map>

namespace boost::label_correcting::detail
{

template <class Arcs, class Length>
class walk_ranking
{
    using store = suffix_store<Arcs, Length>;
    using id = typename store::id;
    static constexpr id none = store::none;

public:
    // Requires that the source reaches the target.
    walk_ranking(const Arcs& arcs,
        const arc_table<typename Arcs::weight_type>& backward,
        const vertex_labels<arithmetic<Length>>& to_target, vertex_id source,
        vertex_id target, bool are_simple)
        : m_arcs(arcs), m_suffixes(arcs, backward, to_target, !are_simple),
          m_length(to_target.distance(source))
    {
        m_walks.push_back(
            {none, none, 0, m_suffixes.along_tree(source), Length()});
        if (are_simple)
            m_spurs.emplace(arcs, backward, to_target, target);
    }

    // These two describe the present walk, which at first is the shortest.
    const Length& length() const { return m_length; }
    std::vector<edge_in<Arcs>> edges() const
    {
        std::vector<edge_in<Arcs>> all;
        for_each_arc_of(
            m_present, [&](arc_place arc) { all.push_back(m_arcs.edge(arc)); });
        return all;
    }

    // False if there is no other.
    bool advance()
    {
        const walk last = m_walks[m_present];
        push(m_present, last.before_suffix,
            m_suffixes.sidetracks_along(last.suffix));
        while (queue_fresh())
        {
            const candidate best = m_queue.top();
            m_queue.pop();
            if (best.leads_backlog)
                queue_from_backlog(best.parent);
            m_present = best.node == none ? best.parent : complete(best);
            m_length = best.length;
            if (m_present != none)
                return true;
            try_siblings(best.parent);
        }
        if (m_saw_overflow || (m_spurs && m_spurs->saw_out_of_range()))
            fail_out_of_range();
        return false;
    }

private:
    // The parent up to where its suffix `leaves_at` starts, and then that slot.
    struct walk
    {
        id parent;
        id leaves_at;
        arc_slot slot;
        id suffix;
        Length before_suffix;
    };

    // The sidetrack of that rank at a node of the parent's heap, whose keys
    // start at `base`. With no node, `parent` is itself the finished path.
    struct candidate
    {
        Length length;
        Length base;
        std::size_t number;
        id parent;
        id node;
        arc_slot rank;
        unsigned searches;
        // Whether it stands in the queue for its parent's backlog too.
        bool leads_backlog = false;

        // Of equals the earlier comes first, which keeps a zero cycle's turns
        // few.
        bool operator<(const candidate& other) const
        {
            return std::tie(other.length, other.number)
                < std::tie(length, number);
        }
    };

    void push(candidate next)
    {
        next.number = m_pushed++;
        m_fresh.push_back(std::move(next));
    }

    // False if no candidate is left.
    bool queue_fresh()
    {
        for (candidate& next : m_fresh)
            m_queue.push(std::move(next));
        m_fresh.clear();
        return !m_queue.empty();
    }

    // Marking a path takes as long as it is. Where one of its candidates fails,
    // so may thousands, and each could need it marked again. So the next ones
    // are tried now, for about as long as the marking took. Depth first, they
    // lie close together in memory. The rest stay in a backlog, for the next
    // turn.
    void try_siblings(id parent)
    {
        const std::size_t end = m_spurs->work() + m_spurs->path_size() / 16;
        std::priority_queue<candidate>& backlog = m_backlogs[parent];
        const auto has_time_for = [&](const candidate& c)
        { return m_spurs->work() + scans_for(c) <= end; };
        while (!m_fresh.empty()
            || (!backlog.empty() && has_time_for(backlog.top())))
        {
            const candidate next
                = m_fresh.empty() ? backlog.top() : m_fresh.back();
            m_fresh.empty() ? backlog.pop() : m_fresh.pop_back();
            if (next.node == none)
                m_queue.push(next);
            else if (!has_time_for(next))
                backlog.push(next);
            else if (const id found = complete(next); found != none)
                push({next.length, Length(), 0, found, none, 0, 0});
        }
        queue_from_backlog(parent);
    }

    void queue_from_backlog(id parent)
    {
        std::priority_queue<candidate>& backlog = m_backlogs[parent];
        if (backlog.empty())
            return;
        m_fresh.push_back(backlog.top());
        m_fresh.back().leads_backlog = true;
        backlog.pop();
    }

    // They grow fourfold, so the earlier searches cost little.
    static std::size_t scans_for(const candidate& c)
    {
        return std::size_t(8) << (std::min)(2 * c.searches, 28U);
    }

    void push(id parent, const Length& base, id node, arc_slot rank)
    {
        const auto& at = m_suffixes.node(node);
        Length length{};
        if (detail::add(base,
                Length(at.before
                    + m_suffixes.sidetrack_at(at.suffix, rank).length),
                length)
            == fit::within)
            push({std::move(length), base, 0, parent, node, rank, 0});
        else
            m_saw_overflow = true;
    }

    void push(id parent, const Length& base, const typename store::heap& h)
    {
        if (h.node != none)
            push(parent, detail::checked_sum(base, h.offset), h.node,
                m_suffixes.node(h.node).rank);
    }

    void push_successors(const candidate& c)
    {
        const auto& at = m_suffixes.node(c.node);
        if (c.rank == at.rank)
        {
            push(c.parent, c.base, at.left);
            push(c.parent, c.base, at.right);
        }
        if (const arc_slot rank = m_suffixes.next_rank(at.suffix, c.rank + 1);
            rank != none)
            push(c.parent, c.base, c.node, rank);
    }

    // The candidate's walk, if it has that very length. If not it is queued
    // again, or dropped, and this gives `none`.
    id complete(candidate c)
    {
        c.leads_backlog = false;
        if (c.searches == 0)
            push_successors(c);
        const id leaves_at = m_suffixes.node(c.node).suffix;
        const auto [rest, slot, head]
            = m_suffixes.sidetrack_at(leaves_at, c.rank);
        const vertex_id tail = m_suffixes.first_arc(leaves_at).tail;
        const Length before = detail::checked_sum(
            detail::checked_sum(c.base, m_suffixes.node(c.node).before),
            detail::weight_at(m_arcs, {tail, slot}));
        const auto add_walk = [&, slot = slot](id suffix)
        {
            m_walks.push_back({c.parent, leaves_at, slot, suffix, before});
            return detail::narrow_count(m_walks.size()) - 1;
        };
        if (!m_spurs)
            return add_walk(m_suffixes.along_tree(head));

        if (std::exchange(m_marked, c.parent) != c.parent)
        {
            m_spurs->forget_path();
            for_each_arc_of(c.parent,
                [&](arc_place arc) { m_spurs->extend_path(arc.tail); });
        }
        m_spurs->block_path_up_to(tail);
        const auto [spur, length]
            = m_spurs->run(head, before, c.length, scans_for(c));
        ++c.searches;
        if (spur)
        {
            id suffix = m_suffixes.along_tree(spur->joins);
            for (auto arc = spur->arcs.rbegin(); arc != spur->arcs.rend();
                 ++arc)
                suffix = m_suffixes.prepend(*arc, suffix);
            c.parent = add_walk(suffix);
            c.node = none;
            if (spur->arcs.empty())
                return c.parent;
        }
        if (length)
        {
            c.length = *length;
            push(std::move(c));
        }
        return none;
    }

    // In walking order.
    template <class Visit>
    void for_each_arc_of(id last, Visit visit) const
    {
        for (m_chain.clear(); last != none; last = m_walks[last].parent)
            m_chain.push_back(last);
        for (std::size_t i = m_chain.size(); i-- != 0;)
        {
            const id stop = i == 0 ? none : m_walks[m_chain[i - 1]].leaves_at;
            for (id s = m_walks[m_chain[i]].suffix;
                 s != stop && m_suffixes.rest(s) != none;
                 s = m_suffixes.rest(s))
                visit(m_suffixes.first_arc(s));
            if (i != 0)
                visit(arc_place{m_suffixes.first_arc(stop).tail,
                    m_walks[m_chain[i - 1]].slot});
        }
    }

    const Arcs& m_arcs;
    store m_suffixes;
    std::optional<spur_search<Arcs, Length>> m_spurs;
    std::vector<walk> m_walks;
    std::priority_queue<candidate> m_queue;
    // Those that are not yet in the queue.
    std::vector<candidate> m_fresh;
    // By parent.
    std::unordered_map<id, std::priority_queue<candidate>> m_backlogs;
    // The path that the searches know.
    id m_marked = none;
    std::size_t m_pushed = 0;
    id m_present = 0;
    Length m_length;
    bool m_saw_overflow = false;
    mutable std::vector<id> m_chain;
};

} // namespace boost::label_correcting::detail

#endif
