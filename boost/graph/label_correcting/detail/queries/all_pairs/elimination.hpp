// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_LABEL_CORRECTING_DETAIL_ELIMINATION_HPP
#define BOOST_GRAPH_LABEL_CORRECTING_DETAIL_ELIMINATION_HPP

// Eliminates vertices, as in Gaussian elimination: each path of two arcs
// through the vertex becomes a shortcut, so the distances among the others
// stay.
//
// It goes in rounds. Each takes vertices that are not neighbours, and whose
// in-degree times out-degree is within a limit that rises as they run out. So
// the cheap ones go first, and no chain of shortcuts is deeper than the rounds.

#include <boost/graph/label_correcting/detail/graph/arc_table.hpp>
#include <boost/graph/label_correcting/detail/queries/all_pairs/lanes.hpp>
#include <boost/graph/label_correcting/detail/support/bit_set.hpp>

#include <numeric>
#include <vector>

namespace boost::label_correcting::detail
{

// What an arc of an elimination stands for: an arc of the graph, or the ids of
// two kept arcs.
class arc_source
{
public:
    // Ids and slots must be below this.
    static constexpr std::uint32_t limit = 1U << 31U;

    arc_source() = default;
    arc_source(arc_place original) : m_parts(original) { }
    arc_source(arc_id first, arc_id second)
        : m_parts{vertex_id(first), arc_slot(second) | limit}
    {
    }

    bool is_shortcut() const { return m_parts.slot >= limit; }
    arc_place original() const { return m_parts; }
    std::uint32_t first() const { return m_parts.tail; }
    std::uint32_t second() const { return m_parts.slot - limit; }

private:
    arc_place m_parts;
};

// Rows of arcs, one after another.
template <class Lane>
struct kept_arcs
{
    template <class Arc>
    void push_back(const Arc& arc)
    {
        ends.push_back(arc.end);
        weights.push_back(arc.weight);
        sources.push_back(arc.source);
    }

    std::vector<arc_id> first{0};
    std::vector<vertex_id> ends;
    std::vector<Lane> weights;
    std::vector<arc_source> sources;
};

template <class Lane>
class elimination
{
public:
    // The far end is the tail in a row of incoming arcs.
    struct arc
    {
        vertex_id end;
        Lane weight;
        arc_source source;
    };

    // A vertex that starts with a greater product of degrees stays, and needs
    // no in-arcs. That halves the cost of a dense graph.
    static constexpr std::uint64_t hopeless = 1U << 16U;

    // Requires weights that are not negative, with their origins, and distances
    // below no_path.
    template <class Length>
    explicit elimination(const arc_table<Length>& arcs)
        : m_out(arcs.size()), m_in(arcs.size()), m_round_of(arcs.size(), 0),
          m_position(arcs.size(), no_vertex), m_stays(arcs.size()),
          m_left(arcs.size())
    {
        std::iota(m_left.begin(), m_left.end(), vertex_id(0));
        for (const vertex_id u : m_left)
        {
            m_out[u].arcs.reserve(arcs.degree(u));
            detail::for_each_arc(arcs, u,
                [&](const auto& a)
                {
                    if (a.head != u && a.weight < Length(no_path<Lane>))
                        m_out[u].arcs.push_back({a.head, Lane(a.weight),
                            arc_place{u, arcs.origins()[arcs.id(a)]}});
                });
            compact(m_out[u]);
            m_arcs_left += m_out[u].arcs.size();
            for (const arc& a : m_out[u].arcs)
                ++m_in[a.end].changes;
        }
        for (const vertex_id v : m_left)
        {
            const std::size_t degree = std::exchange(m_in[v].changes, 0);
            if (std::uint64_t(degree) * m_out[v].arcs.size() > hopeless)
                m_stays.insert(v);
            else
                m_in[v].arcs.reserve(degree);
        }
        for (const vertex_id u : m_left)
            for (const arc& a : m_out[u].arcs)
                if (!m_stays.contains(a.end))
                    m_in[a.end].arcs.push_back({u, a.weight, a.source});
    }

    const std::vector<vertex_id>& left() const { return m_left; }
    std::size_t arcs_left() const { return m_arcs_left; }
    // The paths of two arcs so far.
    std::size_t work() const { return m_work; }
    // The greatest product of degrees that the next round takes.
    std::size_t limit() const { return m_limit; }

    // False if there is nothing left, or no room to name more arcs.
    bool run_round()
    {
        if (m_left.empty()
            || m_kept.ends.size() + m_arcs_left >= arc_source::limit)
            return false;
        ++m_round;
        const std::size_t before = m_left.size();
        std::size_t cheap = 0;
        for (const vertex_id v : m_left)
            if (!m_stays.contains(v)
                && std::uint64_t(m_in[v].arcs.size()) * m_out[v].arcs.size()
                    <= m_limit)
            {
                ++cheap;
                if (m_round_of[v] != m_round)
                    eliminate(v);
            }
        m_left.erase(std::remove_if(m_left.begin(), m_left.end(),
                         [&](vertex_id v) { return is_gone(v); }),
            m_left.end());
        m_arcs_left = 0;
        for (const vertex_id v : m_left)
            m_arcs_left += m_out[v].arcs.size();
        // A slower rise gives fewer shortcuts, but more rounds.
        if (cheap <= before / 32)
            m_limit += m_limit / 3 + 1;
        return true;
    }

    // The vertices that are gone. The i-th has rows 2i and 2i + 1 of the kept
    // arcs: those that then led into it, and out of it.
    std::vector<vertex_id>& order() { return m_order; }
    kept_arcs<Lane>& kept() { return m_kept; }

    // Of a vertex that is left.
    const std::vector<arc>& out_arcs(vertex_id u) { return compact(m_out[u]); }

private:
    // It may hold parallel arcs, and arcs of vertices that are gone.
    struct row
    {
        std::vector<arc> arcs;
        std::size_t changes = 0;
    };

    static constexpr vertex_id gone = no_vertex;
    bool is_gone(vertex_id v) const { return m_round_of[v] == gone; }

    void eliminate(vertex_id v)
    {
        const arc_id in = keep(m_in[v]);
        const arc_id out = keep(m_out[v]);
        const arc_id end = m_kept.ends.size();
        m_order.push_back(v);
        m_round_of[v] = gone;
        m_work += (out - in) * (end - out);
        for (arc_id a = in; a != out; ++a)
            add_shortcuts<true>(m_out, a, out, end);
        for (arc_id a = out; a != end; ++a)
            if (!m_stays.contains(m_kept.ends[a]))
                add_shortcuts<false>(m_in, a, in, out);
    }

    arc_id keep(row& from)
    {
        const arc_id first = m_kept.ends.size();
        for (const arc& a : compact(from))
            m_kept.push_back(a);
        m_kept.first.push_back(m_kept.ends.size());
        from = {};
        return first;
    }

    // To the row at the far end of `own_arc`, by way of each arc in [first,
    // end).
    template <bool IsOutgoing>
    void add_shortcuts(
        std::vector<row>& rows, arc_id own_arc, arc_id first, arc_id end)
    {
        const vertex_id u = m_kept.ends[own_arc];
        row& to = rows[u];
        m_round_of[u] = m_round;
        for (arc_id a = first; a != end; ++a)
            if (const Lane weight = detail::nearest_sum(
                    m_kept.weights[own_arc], m_kept.weights[a]);
                m_kept.ends[a] != u && weight < no_path<Lane>)
                to.arcs.push_back({m_kept.ends[a], weight,
                    IsOutgoing ? arc_source(own_arc, a)
                               : arc_source(a, own_arc)});
        // A hub's row waits, or each of its neighbours would cost its length.
        to.changes += end - first + 1;
        if (8 * to.changes >= to.arcs.size())
            compact(to);
    }

    // Of equal arcs the earliest stays, so no shortcut goes round a cycle.
    const std::vector<arc>& compact(row& of)
    {
        arc* const arcs = of.arcs.data();
        vertex_id count = 0;
        for (const arc& a : of.arcs)
        {
            if (is_gone(a.end))
                continue;
            if (vertex_id& at = m_position[a.end]; at == no_vertex)
                arcs[at = count++] = a;
            else if (a.weight < arcs[at].weight)
                arcs[at] = a;
        }
        of.arcs.resize(count);
        of.changes = 0;
        for (const arc& a : of.arcs)
            m_position[a.end] = no_vertex;
        return of.arcs;
    }

    std::vector<row> m_out;
    std::vector<row> m_in;
    // The last round that took a neighbour.
    std::vector<vertex_id> m_round_of;
    // In the row that is being compacted.
    std::vector<vertex_id> m_position;
    vertex_set m_stays;
    std::vector<vertex_id> m_left;
    std::vector<vertex_id> m_order;
    kept_arcs<Lane> m_kept;
    vertex_id m_round = 0;
    std::size_t m_limit = 4;
    std::size_t m_arcs_left = 0;
    std::size_t m_work = 0;
};

} // namespace boost::label_correcting::detail

#endif
