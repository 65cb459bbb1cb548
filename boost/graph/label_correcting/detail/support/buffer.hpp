// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_LABEL_CORRECTING_DETAIL_BUFFER_HPP
#define BOOST_GRAPH_LABEL_CORRECTING_DETAIL_BUFFER_HPP

// Working memory.

#include <boost/graph/label_correcting/detail/support/basics.hpp>

#include <boost/smart_ptr/scoped_array.hpp>

#include <algorithm>
#include <array>

namespace boost::label_correcting::detail
{

// An array of fixed size. Left uninitialised, its unused part costs nothing.
template <class T>
class buffer
{
public:
    buffer() = default;
    buffer(buffer&& other) noexcept { m_items.swap(other.m_items); }
    buffer& operator=(buffer other) noexcept
    {
        m_items.swap(other.m_items);
        return *this;
    }

    // Out of line, since a copy in every caller takes long to compile.
    BOOST_NOINLINE explicit buffer(std::size_t size) : m_items(new T[size])
    {
        // NOLINTNEXTLINE(bugprone-sizeof-expression): T may be a pointer.
        detail::prefer_huge_pages(m_items.get(), size * sizeof(T));
    }
    buffer(std::size_t size, const T& value) : buffer(size)
    {
        std::fill_n(m_items.get(), size, T(value));
    }

    // Keeps the first `used` items.
    BOOST_NOINLINE void enlarge(std::size_t used, std::size_t size)
    {
        buffer larger(size);
        std::move(m_items.get(), m_items.get() + used, larger.m_items.get());
        *this = std::move(larger);
    }

    T* data() const { return m_items.get(); }
    T& operator[](std::size_t i) { return data()[i]; }
    const T& operator[](std::size_t i) const { return data()[i]; }

private:
    // A std::unique_ptr for each T would take far longer to compile.
    scoped_array<T> m_items;
};

// A buffer that needs no allocation for a few plain items. On a tiny graph the
// allocations would take longer than the solving.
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
