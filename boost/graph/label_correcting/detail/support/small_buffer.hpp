// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_LABEL_CORRECTING_DETAIL_SMALL_BUFFER_HPP
#define BOOST_GRAPH_LABEL_CORRECTING_DETAIL_SMALL_BUFFER_HPP

// A buffer that needs no allocation for a few plain items. On a tiny graph the
// allocations would take longer than the solving.

#include <boost/graph/label_correcting/detail/support/buffer.hpp>

#include <array>

namespace boost::label_correcting::detail
{

template <class T, std::size_t Few = 32>
class small_buffer
{
public:
    explicit small_buffer(std::size_t size)
        : m_size(size), m_many(size > few ? buffer<T>(size) : buffer<T>()),
          m_items(size > few ? m_many.data() : m_few.data())
    {
    }
    small_buffer(std::size_t size, const T& value) : small_buffer(size)
    {
        fill(value);
    }

    // Plain items go as bytes, so they need not have been set.
    small_buffer(const small_buffer& other) : small_buffer(other.m_size)
    {
        std::copy_n(other.m_items, m_size, m_items);
    }
    small_buffer& operator=(const small_buffer&) = delete;

    std::size_t size() const { return m_size; }
    void fill(const T& value) { std::fill_n(m_items, m_size, T(value)); }
    T* data() { return m_items; }
    T& operator[](std::size_t i) { return m_items[i]; }
    const T& operator[](std::size_t i) const { return m_items[i]; }

private:
    static constexpr std::size_t few
        = std::is_trivially_default_constructible_v<T> ? Few : 0;

    std::array<T, few> m_few;
    std::size_t m_size;
    buffer<T> m_many;
    T* m_items;
};

} // namespace boost::label_correcting::detail

#endif
