// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef GRAPH_ZDO_TOOL_COMMANDS_HPP
#define GRAPH_ZDO_TOOL_COMMANDS_HPP

// The tool's commands. Each returns the exit status, and throws on bad input.

#include <boost/program_options.hpp>

#include <ostream>
#include <string>
#include <vector>

namespace graph_zdo::tool
{

using arguments = std::vector<std::string>;

int solve_command(const arguments& words);
int generate_command(const arguments& words);

// Stores the words in the options' variables; `operands` are the options that
// go by position. Prints the help, and returns false, if it is asked for.
bool parse(const arguments& words,
    boost::program_options::options_description& options,
    const boost::program_options::options_description& operands,
    boost::program_options::variables_map& given);

void require_written(std::ostream& out, const std::string& name);

} // namespace graph_zdo::tool

#endif
