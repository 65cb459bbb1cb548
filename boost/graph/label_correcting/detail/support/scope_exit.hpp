// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_LABEL_CORRECTING_DETAIL_SCOPE_EXIT_HPP
#define BOOST_GRAPH_LABEL_CORRECTING_DETAIL_SCOPE_EXIT_HPP

namespace boost::label_correcting::detail
{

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
