// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_LABEL_CORRECTING_DETAIL_ALL_PAIRS_HPP
#define BOOST_GRAPH_LABEL_CORRECTING_DETAIL_ALL_PAIRS_HPP

// From the caller's graph and matrix to all pairs, and back.

#include <boost/graph/label_correcting/detail/graph/graph_arcs.hpp>
#include <boost/graph/label_correcting/detail/queries/all_pairs/all_pairs_solver.hpp>
#include <boost/graph/label_correcting/detail/queries/all_pairs/tiny_graphs.hpp>
#include <boost/graph/label_correcting/result.hpp>

namespace boost::label_correcting::detail
{

// All weights are read before anything is written.
template <class Arcs, class Arithmetic, class Matrix>
std::vector<arc_place> fill_matrix(const Arcs& arcs, Arithmetic numbers,
    const typename Arithmetic::value& zero, const Matrix& matrix,
    std::size_t threads, instruction_set set)
{
    using value = typename Arithmetic::value;
    using weight = typename Arcs::weight_type;
    if constexpr (Arithmetic::is_native && is_machine_number<weight>)
        if (zero == 0)
        {
            if (detail::solves_tiny_graph(arcs, numbers, matrix))
                return {};
            cycle_table<weight> weights(arcs,
                [&](const auto& arc)
                { return !numbers.is_no_edge(arc.weight); });
            if (detail::is_moderate<value>(weights.range(), arcs.size()))
            {
                // Below this size, starting threads takes longer than the work.
                thread_team workers(
                    Matrix::has_maps || arcs.size() < 256 ? 1 : threads);
                return detail::solve_reduced(std::move(weights),
                    all_pairs_job<value>{
                        std::cref(matrix), numbers.infinity(), workers, set});
            }
        }
    return detail::solve_each_row(detail::copy_of(arcs, arcs.arc_count()),
        numbers, zero, matrix_writer<value>(std::cref(matrix)));
}

// Zero, but at the vertices of the cycle.
template <class Arcs, class Arithmetic, class Matrix>
void write_diagonal(const Arcs& arcs, Arithmetic numbers,
    const typename Arithmetic::value& zero, const std::vector<arc_place>& cycle,
    const Matrix& matrix)
{
    using value = typename Arithmetic::value;
    value length = zero;
    // The sum itself might not fit, or round to zero.
    if constexpr (Arithmetic::is_native)
        length = static_cast<value>(-1);
    else
        for (const arc_place arc : cycle)
            numbers.template check_arc<false>(value(length),
                detail::weight_at(arcs, arc), Arithmetic::unreached(), length);
    for (vertex_id v = 0; v != arcs.size(); ++v)
        matrix(v, v, &zero, 1);
    for (const arc_place arc : cycle)
        matrix(arc.tail, arc.tail, &length, 1);
}

// The matrix's key for a vertex: its index, if the matrix takes that.
template <class Matrix, class Graph, class IndexMap>
auto key_in_matrix([[maybe_unused]] const Graph& g,
    [[maybe_unused]] const IndexMap& index, const vertex_of<Graph>& v)
{
    if constexpr (!is_detected<matrix_entry, Matrix, std::size_t>)
        return v;
    else if constexpr (!std::is_same_v<IndexMap, no_index_map>)
        return detail::read_map(index, v);
    else if constexpr (is_detected<own_index_expression, Graph>)
        return detail::read_map(get(vertex_index, g), v);
    else
        return v;
}

// What the forms take for an argument that is not given.
struct by_default
{
};

template <class Compare = std::less<>, class Combine = by_default,
    class Infinity = by_default, class Zero = by_default>
struct number_rules
{
    Compare compare;
    Combine combine;
    Infinity infinity;
    Zero zero;
};

template <class... Parts>
number_rules(Parts...) -> number_rules<Parts...>;

template <class Graph, class Matrix, class IndexMap, class WeightMap,
    class Compare, class Combine, class Infinity, class Zero>
shortest_paths_result<edge_type<Graph>> all_pairs(const Graph& g,
    Matrix& distances, IndexMap index, WeightMap weight,
    const number_rules<Compare, Combine, Infinity, Zero>& rules,
    std::size_t threads = 1, instruction_set set = best_instructions())
{
    if constexpr (!detail::require_weighted_graph<Graph, WeightMap>())
        return {};
    else if constexpr (detail::require_matrix<Matrix,
                           decltype(detail::key_in_matrix<Matrix>(
                               g, index, std::declval<vertex_of<Graph>>()))>())
    {
        thread_team::require_count(threads);
        const auto arcs = detail::make_arcs(g, weight);
        const auto key_of = [&](std::size_t v)
        {
            return detail::key_in_matrix<Matrix>(
                g, index, arcs.numbering().descriptor(vertex_id(v)));
        };
        const distance_matrix matrix(
            distances, arcs.size(), arcs.size(), key_of);
        matrix.require_distinct_keys();

        using value = typename decltype(matrix)::value;
        std::optional<value> infinity;
        if constexpr (!std::is_same_v<Infinity, by_default>)
            infinity = static_cast<value>(rules.infinity);
        value zero = value();
        if constexpr (!std::is_same_v<Zero, by_default>)
            zero = static_cast<value>(rules.zero);
        // As in the stock functions, a weight of that infinity is no edge.
        const auto combine = [&]
        {
            if constexpr (std::is_same_v<Combine, by_default>)
                return closed_plus<value>(infinity.value_or(value()));
            else
                return rules.combine;
        }();
        const arithmetic<value, std::decay_t<decltype(combine)>, Compare>
            numbers(combine, rules.compare, infinity);

        const std::vector<arc_place> cycle
            = detail::fill_matrix(arcs, numbers, zero, matrix, threads, set);
        shortest_paths_result<edge_of<Graph>> result{
            detail::edges_at(arcs, cycle)};
        if (!result)
            detail::write_diagonal(arcs, numbers, zero, cycle, matrix);
        return result;
    }
    else
        return {};
}

} // namespace boost::label_correcting::detail

#endif
