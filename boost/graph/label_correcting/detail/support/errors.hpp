// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_LABEL_CORRECTING_DETAIL_ERRORS_HPP
#define BOOST_GRAPH_LABEL_CORRECTING_DETAIL_ERRORS_HPP

// How an error leaves the library, with exceptions and without, and the
// cleaning up on its way.

#include <boost/graph/label_correcting/detail/support/platform.hpp>

namespace boost::label_correcting::detail
{

// Out of line, to keep the making of an exception out of the inner loops.
template <class Exception, class... Causes>
[[noreturn]] BOOST_NOINLINE void fail(Causes... causes)
{
    detail::throw_error(Exception(causes...));
}

// Runs job(), and on_error(error) if it throws an Exception.
template <class Exception, class Job, class OnError>
void catching(Job job, [[maybe_unused]] OnError on_error)
{
#ifdef BOOST_NO_EXCEPTIONS
    job();
#else
    try
    {
        job();
    }
    catch (const Exception& error)
    {
        on_error(error);
    }
#endif
}

// Runs an action that cannot throw, however its scope is left.
template <class Action>
class scope_exit
{
public:
    explicit scope_exit(Action action) : m_action(action) { }
    scope_exit(const scope_exit&) = delete;
    scope_exit& operator=(const scope_exit&) = delete;
    ~scope_exit() { m_action(); }

private:
    Action m_action;
};

} // namespace boost::label_correcting::detail

#endif
