// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_LABEL_CORRECTING_DETAIL_DISTANCE_MATRIX_HPP
#define BOOST_GRAPH_LABEL_CORRECTING_DETAIL_DISTANCE_MATRIX_HPP

// The caller's matrix, addressed by positions.

#include <boost/graph/label_correcting/detail/graph/vertex_numbering.hpp>
#include <boost/graph/label_correcting/detail/queries/all_pairs/lanes.hpp>

#include <array>
#include <functional>
#include <vector>

namespace boost::label_correcting::detail
{

template <class Matrix, class Key>
using matrix_row
    = decltype(std::declval<Matrix&>()[std::declval<const Key&>()]);
template <class Matrix, class Key>
using matrix_entry = std::decay_t<decltype(std::declval<
    matrix_row<Matrix, Key>>()[std::declval<const Key&>()])>;

template <class Matrix, class Key>
constexpr bool require_matrix()
{
    static_assert(is_detected<matrix_entry, Matrix, Key>,
        "the matrix must take D[i][j], with the vertices' indices or "
        "descriptors");
    return is_detected<matrix_entry, Matrix, Key>;
}

template <class T>
using size_expression = decltype(std::size(std::declval<T&>()));
template <class T>
using map_key = typename std::decay_t<T>::key_type;

template <class T>
using own_index = typename T::index;

// A multi_array's indices are signed, and compilers warn of the conversion.
template <class Indexed, class Key>
decltype(auto) subscript(Indexed& indexed, Key key)
{
    if constexpr (std::is_integral_v<Key> && is_detected<own_index, Indexed>)
        return indexed[static_cast<own_index<Indexed>>(key)];
    else
        return indexed[key];
}

// A map grows as it is written.
template <class Indexed, class Key>
void require_room(
    [[maybe_unused]] Indexed& indexed, [[maybe_unused]] const Key& key)
{
    if constexpr (
        std::is_integral_v<
            Key> && is_detected<size_expression, Indexed> && !is_detected<map_key, Indexed>)
        if (detail::is_negative(key)
            || std::uintmax_t(key) >= std::uintmax_t(std::size(indexed)))
            fail<std::invalid_argument>(
                "shortest paths: the distance matrix is too small");
}

template <class Row>
inline constexpr bool is_array_row = std::is_pointer_v<Row>;
template <class... Parameters>
inline constexpr bool is_array_row<std::vector<Parameters...>> = true;
template <class Entry, std::size_t Size>
inline constexpr bool is_array_row<std::array<Entry, Size>> = true;

// Takes a row, its first column, some distances, and their number. It keeps the
// solvers' types free of the matrix's.
template <class Distance>
using matrix_writer = std::function<void(
    std::size_t, std::size_t, const Distance*, std::size_t)>;

// key_of(i) gives the key of the i-th row, and of the i-th column.
template <class Matrix, class KeyOf>
class distance_matrix
{
    using key = std::decay_t<std::invoke_result_t<KeyOf, std::size_t>>;
    using row_type = std::decay_t<matrix_row<Matrix, key>>;

public:
    using value = matrix_entry<Matrix, key>;
    // Threads cannot share these.
    static constexpr bool has_maps
        = is_detected<map_key, Matrix> || is_detected<map_key, row_type>;

    distance_matrix(
        Matrix& matrix, std::size_t rows, std::size_t columns, KeyOf key_of)
        : m_matrix(matrix), m_rows(rows), m_key_of(key_of)
    {
        if constexpr (std::is_integral_v<key>)
        {
            key least = 0;
            key greatest = 0;
            for (std::size_t j = 0; j != columns; ++j)
            {
                least = (std::min)(least, key_of(j));
                greatest = (std::max)(greatest, key_of(j));
                m_is_in_order = m_is_in_order && std::uintmax_t(key_of(j)) == j;
            }
            for (std::size_t i = 0; i != rows && columns != 0; ++i)
            {
                detail::require_room(matrix, key_of(i));
                auto&& row = detail::subscript(matrix, key_of(i));
                detail::require_room(row, least < 0 ? least : greatest);
            }
        }
    }

    // A vertex_index that was never set would put all rows in one.
    void require_distinct_keys() const
    {
        if constexpr (std::is_integral_v<key>)
            if (!m_is_in_order)
            {
                std::vector<std::uintmax_t> keys(m_rows);
                for (std::size_t i = 0; i != m_rows; ++i)
                    keys[i] = std::uintmax_t(m_key_of(i));
                const key_table refuses_repeats(keys);
            }
    }

    void operator()(std::size_t i, std::size_t first, const value* distances,
        std::size_t count) const
    {
        auto&& row = detail::subscript(m_matrix, m_key_of(i));
        if constexpr (
            is_array_row<
                row_type> && std::is_integral_v<key> && is_machine_number<value>)
            if (m_is_in_order)
            {
                // The rows come in order, but far apart in memory.
                if (constexpr std::size_t ahead = 8;
                    i + ahead < m_rows && m_rows > 256)
                    detail::prefetch_bytes(
                        &m_matrix[m_key_of(i + ahead)][first],
                        (std::min)(count * sizeof(value), std::size_t(512)));
                std::copy_n(distances, count, &row[first]);
                return;
            }
        for (std::size_t k = 0; k != count; ++k)
            detail::subscript(row, m_key_of(first + k)) = distances[k];
    }

private:
    Matrix& m_matrix;
    std::size_t m_rows;
    KeyOf m_key_of;
    bool m_is_in_order = true;
};

} // namespace boost::label_correcting::detail

#endif
