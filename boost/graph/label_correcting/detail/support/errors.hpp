// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_LABEL_CORRECTING_DETAIL_ERRORS_HPP
#define BOOST_GRAPH_LABEL_CORRECTING_DETAIL_ERRORS_HPP

// How an error leaves the library, with exceptions and without.

#include <boost/throw_exception.hpp>

#include <cstdint>
#include <cstdio>
#include <cstdlib>

#if defined(BOOST_NO_EXCEPTIONS) && defined(__GNUC__) && !defined(__APPLE__)
#define BOOST_GRAPH_ZDO_HANDLER_IS_OPTIONAL
#endif

namespace boost::label_correcting::detail
{

#ifdef BOOST_GRAPH_ZDO_HANDLER_IS_OPTIONAL
// The two forms of boost::throw_exception, which a program without exceptions
// may define. Where it does not, these weak references still link.
static void located_handler(
    const std::exception&, const source_location&) __attribute__((noreturn,
    weakref(
        "_ZN5boost15throw_exceptionERKSt9exceptionRKNS_15source_locationE")));
static void plain_handler(const std::exception&) __attribute__((
    noreturn, weakref("_ZN5boost15throw_exceptionERKSt9exception")));
static void absent_handler()
    __attribute__((weakref("boost_graph_zdo_never_defined")));

// On Windows a weak reference to nothing is not null, but all such are equal.
// Volatile, since a compiler may take two functions for distinct.
template <class Handler>
bool is_defined(Handler* handler)
{
    const volatile auto address = reinterpret_cast<std::uintptr_t>(handler);
    const volatile auto absent
        = reinterpret_cast<std::uintptr_t>(&absent_handler);
    return address != absent;
}
#endif

// Out of line, to keep the making of an exception out of the inner loops.
template <class Exception, class... Causes>
[[noreturn]] BOOST_NOINLINE void fail(Causes... causes)
{
#ifdef BOOST_GRAPH_ZDO_HANDLER_IS_OPTIONAL
    const Exception error(causes...);
    // Without a mention, g++ does not emit a handler that is inline.
    if (false) // NOLINT(readability-simplify-boolean-expr)
    {
        boost::throw_exception(error, BOOST_CURRENT_LOCATION);
        boost::throw_exception(error);
    }
    if (is_defined(&located_handler))
        located_handler(error, BOOST_CURRENT_LOCATION);
    if (is_defined(&plain_handler))
        plain_handler(error);
    std::fprintf(stderr, "%s\n", error.what());
    std::abort();
#else
    BOOST_THROW_EXCEPTION(Exception(causes...));
#endif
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

} // namespace boost::label_correcting::detail

#endif
