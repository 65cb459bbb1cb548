// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_LABEL_CORRECTING_DETAIL_TEAM_HPP
#define BOOST_GRAPH_LABEL_CORRECTING_DETAIL_TEAM_HPP

// Those who share some tasks. This one is the calling thread alone, so that a
// solver need not include <thread> to offer its work to others.

#include <cstddef>
#include <functional>

namespace boost::label_correcting::detail
{

class team
{
public:
    using task = std::function<void(std::size_t)>;

    team() = default;
    team(const team&) = delete;
    team& operator=(const team&) = delete;
    virtual ~team() = default;

    virtual std::size_t size() const { return 1; }

    // Calls job(0) to job(count - 1) in any order, and waits for them all.
    virtual void run(std::size_t count, const task& job)
    {
        for (std::size_t i = 0; i != count; ++i)
            job(i);
    }
};

} // namespace boost::label_correcting::detail

#endif
