// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_LABEL_CORRECTING_DETAIL_LEAST_DROP_HPP
#define BOOST_GRAPH_LABEL_CORRECTING_DETAIL_LEAST_DROP_HPP

// The least amount by which a label has dropped. Only a small drop can be
// absorbed by rounding on its way to a child.

#include <boost/graph/label_correcting/detail/numbers/numbers.hpp>

namespace boost::label_correcting::detail
{

template <class Arithmetic>
class least_drop
{
public:
    template <class Label, class Value>
    BOOST_FORCEINLINE void note(
        [[maybe_unused]] const Label& from, [[maybe_unused]] const Value& to)
    {
        if constexpr (is_measured)
            if (BOOST_UNLIKELY(from - to < m_amount))
                m_amount = from - to;
    }
    void include(const least_drop& other)
    {
        note(other.m_amount, typename Arithmetic::value());
    }

    // Whether a vertex may have dropped while its child kept its label. Not if
    // every drop was larger than the rounding of every label. Where subnormal
    // numbers are flushed to zero, even a label of zero can absorb a tiny one.
    template <class Labels>
    bool may_be_absorbed([[maybe_unused]] const Labels& labels) const
    {
        if constexpr (is_measured)
        {
            using range = limits<typename Arithmetic::value>;
            const auto too_large
                = (m_amount - 4 * (range::min)()) / (4 * range::epsilon());
            for (vertex_id v = 0; v < labels.size(); ++v)
                if (std::abs(labels.label(v)) >= too_large
                    && labels.is_reached(v))
                    return true;
        }
        return !is_measured && Arithmetic::absorbs;
    }

private:
    static constexpr bool is_measured
        = Arithmetic::is_native && Arithmetic::rounds;

    typename Arithmetic::label m_amount = Arithmetic::unreached();
};

} // namespace boost::label_correcting::detail

#endif
