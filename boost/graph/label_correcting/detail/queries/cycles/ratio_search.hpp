// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_LABEL_CORRECTING_DETAIL_RATIO_SEARCH_HPP
#define BOOST_GRAPH_LABEL_CORRECTING_DETAIL_RATIO_SEARCH_HPP

// The cycle of least ratio: take any cycle, look for a better one, and repeat
// until there is none. For the greatest ratio, the weights change sign.

#include <boost/graph/label_correcting/detail/numbers/wide_integer.hpp>
#include <boost/graph/label_correcting/detail/queries/cycles/shifted_solver.hpp>
#include <boost/graph/label_correcting/detail/queries/cycles/transits.hpp>

namespace boost::label_correcting::detail
{

template <class Number>
Number magnitude(const Number& x)
{
    return x < Number() ? Number(Number() - x) : x;
}

// The transit is positive.
template <class Number>
struct cycle_ratio
{
    Number weight = Number();
    Number transit = Number();

    bool operator<(const cycle_ratio& other) const
    {
        if constexpr (limits<Number>::is_specialized
            && !limits<Number>::is_exact)
            return detail::stored<Number>(weight / transit)
                < detail::stored<Number>(other.weight / other.transit);
        else
            return weight * other.transit < other.weight * transit;
    }
};

// A number converts to a type of higher rank without being cut to a whole one.
template <class Number>
inline constexpr int number_rank = is_machine_integer<Number> ? 0
    : limits<Number>::is_integer ? 1 + int(!limits<Number>::is_bounded)
    : std::is_floating_point_v<Number>
    ? 3 + int(sizeof(Number) > sizeof(double))
    : 5;

// The type in which to compare ratios. For two machine integers it only gives
// estimates.
template <class Weight, class Transit,
    class Higher = std::conditional_t<
        (number_rank<Weight> < number_rank<Transit>), Transit, Weight>>
using ratio_number = std::conditional_t<
    is_machine_integer<Higher> || std::is_same_v<Higher, float>, double,
    Higher>;

template <class Weight, class Transits, class Estimate>
class ratio_search
{
    using table_type = cycle_table<Weight>;
    using transit_type = typename Transits::value_type;
    static constexpr bool has_integers
        = is_machine_integer<Weight> && is_machine_integer<transit_type>;

    // Good enough to choose among cycles.
    using estimate = Estimate;
    // With 32 bits each for the arcs of a cycle and of a path, and to spare.
    using exact = std::conditional_t<has_integers,
        integer_of<8 * (sizeof(Weight) + sizeof(transit_type)) + 96>, estimate>;
    using usual = std::conditional_t<has_integers, std::int64_t, estimate>;

public:
    static constexpr bool rounds
        = limits<exact>::is_specialized && !limits<exact>::is_exact;

    // No cycle may have a transit of zero.
    ratio_search(
        const table_type& table, const Transits& transits, bool is_greatest)
        : m_table(table), m_transits(transits), m_sign(is_greatest ? -1 : 1),
          m_solver(table, transits)
    {
    }

    // Empty if the vertices' best arcs close no cycle. They always do where
    // every arc is on one.
    std::vector<arc_id> run()
    {
        choose_greedily();
        while (!m_best.empty() && finds_cycle_below(measure<exact>(m_best)))
            ++m_round;
        return std::move(m_best);
    }

private:
    template <class Number>
    cycle_ratio<Number> measure(const std::vector<arc_id>& cycle) const
    {
        cycle_ratio<Number> sums;
        for (const arc_id a : cycle)
        {
            sums.weight = sums.weight + static_cast<Number>(m_table.weight(a));
            sums.transit = sums.transit + static_cast<Number>(m_transits[a]);
        }
        sums.weight = sums.weight * Number(m_sign);
        return sums;
    }

    bool adopt_if_better(std::vector<arc_id>& cycle)
    {
        const bool is_better = !cycle.empty()
            && (m_best.empty()
                || measure<exact>(cycle) < measure<exact>(m_best));
        if (is_better)
            m_best.swap(cycle);
        return is_better;
    }

    // The best of many cycles.
    struct best_ratio_cycle
    {
        const ratio_search& search;
        std::vector<arc_id> candidate = {};
        std::vector<arc_id> best = {};
        cycle_ratio<estimate> least = {};

        void consider_candidate()
        {
            cycle_ratio<estimate> ratio
                = search.template measure<estimate>(candidate);
            if (!best.empty() && !(ratio < least))
                return;
            least = std::move(ratio);
            best.swap(candidate);
        }
    };

    // Among the cycles that arise if each vertex takes its best arc.
    void choose_greedily()
    {
        buffer<arc_id> chosen(m_table.size());
        buffer<vertex_id> next(m_table.size());
        for (vertex_id u = 0; u < m_table.size(); ++u)
        {
            const arc_id end = m_table.first(u + 1);
            arc_id best = m_table.first(u);
            for (arc_id a = best; a != end; ++a)
            {
                const bool is_better = m_sign > 0
                    ? m_table.weight(a) < m_table.weight(best)
                    : m_table.weight(best) < m_table.weight(a);
                best = is_better ? a : best;
            }
            chosen[u] = best;
            next[u] = best == end ? no_vertex : m_table.head(best);
        }
        best_ratio_cycle cycles{*this};
        detail::for_each_parent_cycle(
            m_table.size(), [&](vertex_id v) { return next[v]; },
            [&](vertex_id start)
            {
                cycles.candidate.assign(1, chosen[start]);
                for (vertex_id v = next[start]; v != start; v = next[v])
                    cycles.candidate.push_back(chosen[v]);
                cycles.consider_candidate();
            });
        adopt_if_better(cycles.best);
    }

    bool finds_cycle_below(const cycle_ratio<exact>& best)
    {
        if constexpr (has_integers)
        {
            const exact widest
                = m_table.range().template widest<exact>() * best.transit
                + detail::magnitude(best.weight) * exact(m_transits.longest());
            if (widest + best.transit < exact(std::int64_t(1) << 62))
                if (const verdict found = search(m_solver,
                        m_sign * best.transit.template narrow<usual>(),
                        best.weight.template narrow<usual>());
                    found != verdict::out_of_range)
                    return found == verdict::negative_cycle;
            shifted_solver<table_type, Transits, exact> wide(
                m_table, m_transits);
            return has_cycle(
                search(wide, exact(m_sign) * best.transit, best.weight));
        }
        else if constexpr (rounds)
        {
            m_margin = (std::max)(m_margin, rounding_of(m_best));
            const exact ratio = best.weight / best.transit - m_margin;
            return has_cycle(search(m_solver, exact(m_sign), ratio));
        }
        else
            return has_cycle(
                search(m_solver, exact(m_sign) * best.transit, best.weight));
    }

    static bool has_cycle(verdict found)
    {
        if (found == verdict::out_of_range)
            fail_out_of_range();
        return found == verdict::negative_cycle;
    }

    // About how far the cycle's computed ratio may be off.
    exact rounding_of(const std::vector<arc_id>& cycle) const
    {
        exact sum = exact();
        for (const arc_id a : cycle)
            sum = sum
                + detail::magnitude(static_cast<exact>(m_table.weight(a)));
        return 4 * limits<exact>::epsilon() * sum
            / measure<exact>(cycle).transit;
    }

    template <class Solver, class Distance>
    verdict search(Solver& solver, const Distance& scale, const Distance& shift)
    {
        const verdict found = solver.solve(scale, shift);
        if (found != verdict::negative_cycle)
            return found;
        auto& labels = solver.labels();
        std::vector<arc_id> first
            = cycle_through(labels, labels.cycle_vertex());
        [[maybe_unused]] const bool has_gained = adopt_if_better(first);
        // Each round either gains or doubles the margin, so the search ends.
        if constexpr (rounds)
            m_margin = has_gained
                ? exact()
                : (std::max)({exact(2 * m_margin), rounding_of(first),
                    (limits<exact>::min)()});

        // A long cycle has cost as much to find as those sweeps will.
        if (m_round >= plain_rounds || m_best.size() > m_table.size() / 64)
            adopt_best_of_more(labels);
        return found;
    }

    template <class Labeling>
    std::vector<arc_id> cycle_through(const Labeling& labels, vertex_id v) const
    {
        std::vector<arc_id> cycle;
        for (const arc_place place : detail::parent_path(labels, v, v))
            cycle.push_back(m_table.id(place));
        return cycle;
    }

    // One cycle a round could take as many rounds as there are cycles.
    template <class Labeling>
    void adopt_best_of_more(Labeling& labels)
    {
        best_ratio_cycle cycles{*this};
        detail::collect_cycles(labels, 1 + m_round / plain_rounds,
            [&](vertex_id v)
            {
                cycles.candidate = cycle_through(labels, v);
                cycles.consider_candidate();
            });
        adopt_if_better(cycles.best);
    }

    // Most searches end within this many, and would not repay further sweeps.
    static constexpr unsigned plain_rounds = 4;

    const table_type& m_table;
    const Transits& m_transits;
    int m_sign;
    shifted_solver<table_type, Transits, usual> m_solver;
    std::vector<arc_id> m_best;
    // In floating point, how far below the best ratio the search looks.
    exact m_margin = exact();
    unsigned m_round = 0;
};

} // namespace boost::label_correcting::detail

#endif
