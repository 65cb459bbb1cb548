// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_LABEL_CORRECTING_DETAIL_ROW_BITS_HPP
#define BOOST_GRAPH_LABEL_CORRECTING_DETAIL_ROW_BITS_HPP

// A vector of bits for each vertex. Its first word lies beside its offset, so
// that most rows take one cache line. The rest is in one layered set.

#include <boost/graph/label_correcting/detail/support/layered_bit_set.hpp>

#include <optional>

namespace boost::label_correcting::detail
{

class row_bits
{
public:
    explicit row_bits(vertex_id size)
        : m_size(size), m_rows(std::size_t(size) + 1, row())
    {
    }

    // First each row gets its places, and then all are laid out, once. This
    // gives
    // the first of the new places.
    BOOST_FORCEINLINE arc_slot add_places(vertex_id v, std::size_t count)
    {
        return arc_slot(std::exchange(m_rows[v].first, first(v) + count));
    }
    void lay_out(bool is_full)
    {
        std::size_t count = 0;
        for (std::size_t v = 0; v <= m_size; ++v)
        {
            const arc_slot length = narrow_count(m_rows[v].first);
            m_rows[v] = {std::exchange(count, count + length),
                is_full ? lowest_bits(length) : 0};
        }
        m_rest.emplace(count, is_full);
    }

    // The places in all rows before that of v.
    std::size_t first(vertex_id v) const { return m_rows[v].first; }

    BOOST_FORCEINLINE void insert(vertex_id v, arc_slot i)
    {
        if (BOOST_LIKELY(i < width))
            m_rows[v].bits |= word(1) << i;
        else
            m_rest->insert(first(v) + i);
    }
    BOOST_FORCEINLINE void erase(vertex_id v, arc_slot i)
    {
        if (BOOST_LIKELY(i < width))
            m_rows[v].bits &= ~(word(1) << i);
        else
            m_rest->erase(first(v) + i);
    }

    // Whether test(i) is true of a set bit, asked in order. It may erase i.
    template <class Test>
    BOOST_FORCEINLINE bool any_of(vertex_id v, Test test)
    {
        for (word rest = m_rows[v].bits; rest != 0; rest &= rest - 1)
            if (test(first_set_bit(rest)))
                return true;
        return BOOST_UNLIKELY(length(v) > width)
            && m_rest->any_of(first(v) + width, first(v + 1),
                [&, first = first(v)](std::size_t at) BOOST_GRAPH_ZDO_INLINED
                { return test(arc_slot(at - first)); });
    }

    // The same for the clear bits. This one reads every word on its way.
    template <class Test>
    BOOST_FORCEINLINE bool any_absent(vertex_id v, Test test) const
    {
        for (word rest = ~m_rows[v].bits & lowest_bits(length(v)); rest != 0;
             rest &= rest - 1)
            if (test(first_set_bit(rest)))
                return true;
        for (std::size_t at = first(v) + width, end = first(v + 1);
             at < end && (at = m_rest->next_absent(at, end)) != end; ++at)
            if (test(arc_slot(at - first(v))))
                return true;
        return false;
    }

    BOOST_FORCEINLINE void prefetch_vertex(vertex_id v) const
    {
        prefetch(&m_rows[v]);
    }

private:
    using word = bit_set<std::size_t>::word;
    static constexpr arc_slot width = 64;

    struct row
    {
        std::size_t first;
        word bits;
    };

    static word lowest_bits(std::size_t count)
    {
        return count < width ? (word(1) << count) - 1 : ~word(0);
    }
    std::size_t length(vertex_id v) const { return first(v + 1) - first(v); }

    vertex_id m_size;
    buffer<row> m_rows;
    std::optional<layered_bit_set> m_rest;
};

} // namespace boost::label_correcting::detail

#endif
