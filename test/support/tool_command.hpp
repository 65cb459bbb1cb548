// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef GRAPH_ZDO_TEST_SUPPORT_TOOL_COMMAND_HPP
#define GRAPH_ZDO_TEST_SUPPORT_TOOL_COMMAND_HPP

#include "shell.hpp"

namespace graph_zdo::test
{

inline std::string graph_zdo(const std::string& arguments)
{
    return quote(GRAPH_ZDO_TOOL) + ' ' + arguments;
}

} // namespace graph_zdo::test

#endif
