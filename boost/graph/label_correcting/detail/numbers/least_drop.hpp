// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_LABEL_CORRECTING_DETAIL_LEAST_DROP_HPP
#define BOOST_GRAPH_LABEL_CORRECTING_DETAIL_LEAST_DROP_HPP

// The least amount by which a label has dropped. Only a small drop can be
// absorbed by rounding on its way to a child.

#include <boost/graph/label_correcting/detail/numbers/numbers.hpp>

#include <algorithm>

namespace boost::label_correcting::detail
{

template <class Arithmetic,
    bool IsMeasured = Arithmetic::is_native&& Arithmetic::rounds>
struct least_drop
{
    template <class Label, class Value>
    static void note(const Label&, const Value&)
    {
    }
    static void include(const least_drop&) { }

    // Whether a vertex may have dropped while its child kept its label.
    template <class Labels>
    static bool may_be_absorbed(const Labels&)
    {
        return Arithmetic::absorbs;
    }
};

template <class Arithmetic>
struct least_drop<Arithmetic, true>
{
    using number = typename Arithmetic::value;
    number amount = Arithmetic::unreached();

    BOOST_FORCEINLINE void note(number from, number to)
    {
        if (BOOST_UNLIKELY(from - to < amount))
            amount = from - to;
    }
    void include(const least_drop& other) { note(other.amount, 0); }

    // Not if every drop was larger than the rounding of every label. Where
    // subnormal numbers are flushed to zero, even zero can absorb a tiny one.
    template <class Labels>
    bool may_be_absorbed(const Labels& labels) const
    {
        const number too_large = (amount - 4 * (limits<number>::min)())
            / (4 * limits<number>::epsilon());
        for (vertex_id v = 0; v < labels.size(); ++v)
            if (std::abs(labels.label(v)) >= too_large && labels.is_reached(v))
                return true;
        return false;
    }
};

} // namespace boost::label_correcting::detail

#endif
