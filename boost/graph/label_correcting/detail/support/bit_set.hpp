// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_LABEL_CORRECTING_DETAIL_BIT_SET_HPP
#define BOOST_GRAPH_LABEL_CORRECTING_DETAIL_BIT_SET_HPP

// A set of indices on 64-bit words. Unlike dynamic_bitset it searches within a
// range, and with the processor's find-first-set.

#include <boost/graph/label_correcting/detail/support/buffer.hpp>

#include <algorithm>
#include <bitset>

#if defined(_MSC_VER) && defined(_WIN64)
#include <intrin.h>
#endif

namespace boost::label_correcting::detail
{

// Requires word != 0.
inline unsigned first_set_bit(std::uint64_t word)
{
#if defined(__GNUC__)
    return static_cast<unsigned>(__builtin_ctzll(word));
#elif defined(_MSC_VER) && defined(_WIN64)
    unsigned long bit = 0;
    _BitScanForward64(&bit, word);
    return bit;
#else
    unsigned bit = 0;
    for (; (word & 1) == 0; word >>= 1)
        ++bit;
    return bit;
#endif
}

// Requires word != 0.
inline unsigned last_set_bit(std::uint64_t word)
{
#if defined(__GNUC__)
    return 63 - static_cast<unsigned>(__builtin_clzll(word));
#else
    unsigned bit = 0;
    while ((word >>= 1) != 0)
        ++bit;
    return bit;
#endif
}

template <class Index>
class bit_set
{
public:
    // Not std::uint64_t, which labels and offsets may alias.
    using word = unsigned long long;
    static constexpr Index width = 64;

    explicit bit_set(Index size, bool is_full = false)
        : m_words(size / width + 1, is_full ? ~word(0) : 0), m_size(size)
    {
        m_words[size / width] &= bit(size) - 1;
    }

    bool empty() const { return next(0) == m_size; }
    bool contains(Index i) const { return (m_words[i / width] & bit(i)) != 0; }
    void insert(Index i) { m_words[i / width] |= bit(i); }
    void erase(Index i) { m_words[i / width] &= ~bit(i); }
    void clear() { m_words.fill(0); }

    BOOST_NOINLINE std::size_t count() const
    {
        std::size_t members = 0;
        for (std::size_t at = 0; at != m_words.size(); ++at)
            if (m_words[at] != 0)
                members += std::bitset<width>(m_words[at]).count();
        return members;
    }

    // Makes the members those i for which is_member(i), asked in order.
    template <class IsMember>
    BOOST_FORCEINLINE void assign(IsMember is_member)
    {
        Index i = 0;
        for (std::size_t at = 0; at != m_words.size(); ++at)
        {
            word members = 0;
            for (const Index end = i + (std::min)(Index(m_size - i), width);
                 i != end; ++i)
                members |= word(is_member(i)) << (i % width);
            m_words[at] = members;
        }
    }

    // The members in [from, end), which must be within one word and not empty.
    word word_of(Index from, Index end) const
    {
        return m_words[from / width] & (~word(0) << (from % width))
            & (~word(0) >> (width - 1 - (end - 1) % width));
    }

    // The first member in [from, end), or end.
    Index next(Index from, Index end) const { return find(from, end, 0); }
    Index next(Index from) const { return next(from, m_size); }

    // The first index in [from, end) that is no member, or end.
    Index next_absent(Index from, Index end) const
    {
        return find(from, end, ~word(0));
    }

    // The last member up to `from`, or the size.
    Index previous(Index from) const
    {
        std::size_t at = from / width;
        word rest = m_words[at] & (~word(0) >> (width - 1 - from % width));
        while (rest == 0)
        {
            if (at == 0)
                return m_size;
            rest = m_words[--at];
        }
        return static_cast<Index>(at * width + last_set_bit(rest));
    }

    // Sees the changes that `visit` makes further on.
    template <class Visit>
    void for_each(Visit visit) const
    {
        for (Index i = next(0); i != m_size; i = next(i + 1))
            visit(i);
    }

private:
    static word bit(Index i) { return word(1) << (i % width); }

    Index find(Index from, Index end, word flip) const
    {
        std::size_t at = from / width;
        word rest = (m_words[at] ^ flip) & (~word(0) << (from % width));
        while (rest == 0)
        {
            if (at == end / width)
                return end;
            rest = m_words[++at] ^ flip;
        }
        return static_cast<Index>(
            (std::min<std::size_t>)(at * width + first_set_bit(rest), end));
    }

    small_buffer<word, 4> m_words;
    Index m_size;
};

using vertex_set = bit_set<vertex_id>;

} // namespace boost::label_correcting::detail

#endif
