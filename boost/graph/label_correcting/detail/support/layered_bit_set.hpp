// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_LABEL_CORRECTING_DETAIL_LAYERED_BIT_SET_HPP
#define BOOST_GRAPH_LABEL_CORRECTING_DETAIL_LAYERED_BIT_SET_HPP

// A set of indices in which the time to find the next member does not depend on
// how far away it is. Each layer has one bit for each word of the layer below.

#include <boost/graph/label_correcting/detail/support/bit_set.hpp>

#include <vector>

namespace boost::label_correcting::detail
{

class layered_bit_set
{
public:
    layered_bit_set(std::size_t size, bool is_full) : m_members(size, is_full)
    {
        do
            m_summaries.emplace_back(size = size / width + 1, is_full);
        while (size > width);
    }

    BOOST_FORCEINLINE void insert(std::size_t i)
    {
        m_members.insert(i);
        if (BOOST_UNLIKELY(!m_summaries.front().contains(i / width)))
            summarise(i);
    }

    // The summaries stay as they are until a search is misled by them.
    void erase(std::size_t i) { m_members.erase(i); }

    // This one reads every word on its way.
    std::size_t next_absent(std::size_t from, std::size_t end) const
    {
        return m_members.next_absent(from, end);
    }

    // Whether test(i) is true of a member in [from, end), asked in order. The
    // test may erase i.
    template <class Test>
    BOOST_FORCEINLINE bool any_of(std::size_t from, std::size_t end, Test test)
    {
        while (from < end)
        {
            const std::size_t base = from - from % width;
            const std::size_t stop = (std::min)(end, base + width);
            for (auto rest = m_members.word_of(from, stop); rest != 0;
                 rest &= rest - 1)
                if (test(base + first_set_bit(rest)))
                    return true;
            from = end - stop > 2 * width
                ? width * next_word(0, stop / width, end / width)
                : stop;
        }
        return false;
    }

private:
    using layer = bit_set<std::size_t>;
    static constexpr std::size_t width = layer::width;

    BOOST_NOINLINE void summarise(std::size_t i)
    {
        for (layer& summary : m_summaries)
            summary.insert(i /= width);
    }

    // The first word in [from, end) that is not zero, or end, in the layer that
    // the given summary describes.
    std::size_t next_word(std::size_t level, std::size_t from, std::size_t end)
    {
        layer& summary = m_summaries[level];
        const layer& below = level == 0 ? m_members : m_summaries[level - 1];
        while (from < end)
        {
            const std::size_t stop
                = (std::min)(end, from - from % width + width);
            from = summary.next(from, stop);
            if (from != stop)
            {
                if (below.word_of(from * width, (from + 1) * width) != 0)
                    return from;
                summary.erase(from);
            }
            else if (end - stop > width)
                from = width * next_word(level + 1, stop / width, end / width);
        }
        return end;
    }

    layer m_members;
    std::vector<layer> m_summaries;
};

} // namespace boost::label_correcting::detail

#endif
