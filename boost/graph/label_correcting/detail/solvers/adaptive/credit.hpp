// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_LABEL_CORRECTING_DETAIL_CREDIT_HPP
#define BOOST_GRAPH_LABEL_CORRECTING_DETAIL_CREDIT_HPP

// The rule by which a strategy keeps the work while it makes progress.

#include <algorithm>
#include <cstddef>

namespace boost::label_correcting::detail
{

// Repeated work spends credit, in checks, and progress earns it. No more than
// the first allowance is saved up, which bounds the loss once progress ends.
class credit
{
public:
    explicit credit(std::size_t allowance)
        : m_most(static_cast<std::ptrdiff_t>(allowance)), m_left(m_most)
    {
    }

    bool is_spent() const { return m_left < 0; }
    void spend(std::size_t checks)
    {
        m_left -= static_cast<std::ptrdiff_t>(checks);
    }
    void forfeit() { m_left = -1; }
    void earn(std::size_t checks)
    {
        m_left
            = (std::min)(m_left + static_cast<std::ptrdiff_t>(checks), m_most);
    }

private:
    std::ptrdiff_t m_most;
    std::ptrdiff_t m_left;
};

} // namespace boost::label_correcting::detail

#endif
