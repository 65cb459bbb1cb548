// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_LABEL_CORRECTING_DETAIL_SPUR_SEARCH_HPP
#define BOOST_GRAPH_LABEL_CORRECTING_DETAIL_SPUR_SEARCH_HPP

// The shortest way to the target that avoids a path's first vertices: Yen's
// spur path. The distances to the target guide the search, and it ends at any
// vertex whose path in the tree avoids them too.

#include <boost/graph/label_correcting/detail/engine/parent_graph.hpp>
#include <boost/graph/label_correcting/detail/engine/potential_search.hpp>
#include <boost/graph/label_correcting/detail/graph/arc_table.hpp>
#include <boost/graph/label_correcting/detail/support/vertex_list.hpp>

#include <optional>

namespace boost::label_correcting::detail
{

template <class Arcs, class Length>
class spur_search : public search_guide
{
public:
    // The arcs up to `joins`, where it meets the tree.
    struct spur
    {
        std::vector<arc_place> arcs;
        vertex_id joins;
    };

    // Without either member, there is no way.
    struct result
    {
        std::optional<spur> found;
        // Its length, or a lower bound if the search was stopped.
        std::optional<Length> length;
    };

    spur_search(const Arcs& arcs,
        const arc_table<typename Arcs::weight_type>& backward,
        const vertex_labels<arithmetic<Length>>& to_target, vertex_id target)
        : m_arcs(arcs), m_backward(backward), m_to_target(to_target),
          m_target(target), m_search(arcs.size()),
          m_places(arcs.size(), place()), m_seen(arcs.size())
    {
    }

    bool saw_out_of_range() const { return m_saw_out_of_range; }

    // The searches and their scans so far.
    std::size_t work() const { return m_work; }
    std::size_t path_size() const { return m_path_size; }

    // All searches that leave one path share this work.
    void forget_path()
    {
        for (const vertex_id v : m_known)
            m_places[v] = {};
        m_known.clear();
        m_path_size = 0;
    }
    void extend_path(vertex_id v)
    {
        m_known.push_back(v);
        m_places[v].own = ++m_path_size;
    }
    void block_path_up_to(vertex_id v) { m_last_blocked = m_places[v].own; }

    // From a vertex at that length, in at most about so many scans. `least` is
    // the lower bound so far.
    result run(vertex_id start, const Length& length, const Length& least,
        std::size_t scans)
    {
        ++m_work;
        if (is_blocked(start))
            return {};
        if (has_free_tree_path(start))
            return {spur{{}, start}, least};
        m_best.reset();
        m_stopped_at.reset();
        m_scans_left = scans;
        m_is_first_pass = true;
        m_search.start_at(start, length);
        while (m_search.run_pass(m_arcs, *this))
        {
            m_is_first_pass = false;
            if (m_stopped_at)
                return {std::nullopt, least};
        }
        m_saw_out_of_range = m_saw_out_of_range || m_search.saw_out_of_range();
        if (m_stopped_at)
            return {std::nullopt,
                m_best || !is_cut_off(start, scans) ? m_stopped_at
                                                    : std::nullopt};
        if (!m_best)
            return {};
        spur found{
            detail::parent_path(m_search.labels(), m_last_arc.tail), m_joins};
        found.arcs.push_back(m_last_arc);
        return {std::move(found), m_best};
    }

    Length key(vertex_id v, const Length& length) const
    {
        return detail::nearest_sum(length, m_to_target.distance(v));
    }

    bool stops_at(const Length& least)
    {
        if (m_best && !(least < *m_best))
            return true;
        ++m_work;
        if (m_scans_left-- == 0)
            m_stopped_at = least;
        return m_stopped_at.has_value();
    }

    template <class Arc>
    bool admits(const Arc& arc, const Length& length, bool is_scanned)
    {
        const vertex_id v = arc.head;
        if (!m_to_target.is_reached(v) || is_blocked(v))
            return false;
        if (!has_free_tree_path(v))
            return !m_search.labels().is_reached(v)
                || (m_is_first_pass && !is_scanned) || corrects(arc, length);
        if (!m_best || key(v, length) < *m_best)
        {
            m_best = key(v, length);
            m_last_arc = arc;
            m_joins = v;
        }
        return false;
    }

private:
    // Along the path, from 1.
    struct place
    {
        vertex_id own = no_vertex;
        // The earliest on its way along the tree; zero until that is known.
        vertex_id earliest = 0;
    };

    bool is_blocked(vertex_id v) const
    {
        return m_places[v].own <= m_last_blocked;
    }

    bool has_free_tree_path(vertex_id start)
    {
        const std::size_t first = m_known.size();
        vertex_id v = start;
        for (; v != no_vertex && m_places[v].earliest == 0;
             v = m_to_target.parent(v))
            m_known.push_back(v);
        vertex_id earliest = v == no_vertex ? no_vertex : m_places[v].earliest;
        for (std::size_t i = m_known.size(); i-- != first;)
        {
            place& on_way = m_places[m_known[i]];
            on_way.earliest = earliest = (std::min)(earliest, on_way.own);
        }
        return earliest > m_last_blocked;
    }

    // Large distances blur the order. A gain in the last digits is not worth
    // another pass, and one round a cycle is no gain.
    template <class Arc>
    bool corrects([[maybe_unused]] const Arc& arc,
        [[maybe_unused]] const Length& length) const
    {
        if constexpr (std::is_floating_point_v<Length>)
            return length + 8 * limits<Length>::epsilon() * std::abs(length)
                < m_search.labels().distance(arc.head)
                && !detail::is_ancestor(m_search.labels(), arc.head, arc.tail);
        else
            return false;
    }

    // Where the target is walled in, the search would read all the rest of the
    // graph. So as long a search goes back from the target.
    bool is_cut_off(vertex_id start, std::size_t scans)
    {
        m_seen.clear();
        m_seen.insert(m_target);
        std::size_t checks_left = 4 * scans;
        // The list grows as it is read.
        for (std::size_t at = 0; at != m_seen.list().size();)
            if (m_backward.any_arc(m_seen.list()[at++],
                    [&](const auto& arc)
                    {
                        if (!is_blocked(arc.head))
                            m_seen.insert(arc.head);
                        return arc.head == start || --checks_left == 0;
                    }))
                return false;
        return true;
    }

    const Arcs& m_arcs;
    const arc_table<typename Arcs::weight_type>& m_backward;
    const vertex_labels<arithmetic<Length>>& m_to_target;
    vertex_id m_target;
    potential_search<Length, Length> m_search;
    buffer<place> m_places;
    vertex_id m_path_size = 0;
    vertex_id m_last_blocked = 0;
    std::size_t m_work = 0;
    std::vector<vertex_id> m_known;
    marked_vertices m_seen;
    std::optional<Length> m_best;
    arc_place m_last_arc = no_arc;
    vertex_id m_joins = no_vertex;
    std::optional<Length> m_stopped_at;
    std::size_t m_scans_left = 0;
    bool m_is_first_pass = true;
    bool m_saw_out_of_range = false;
};

} // namespace boost::label_correcting::detail

#endif
