// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#include "commands.hpp"
#include "input/text.hpp"

#include <boost/graph/label_correcting/dimacs.hpp>
#include <boost/graph/label_correcting/version.hpp>

#include <iostream>
#include <new>
#include <stdexcept>

namespace graph_zdo::tool
{

namespace po = boost::program_options;

bool parse(const arguments& words, po::options_description& options,
    const po::options_description& operands, po::variables_map& given)
{
    options.add_options()("help,h", "show this text");
    po::options_description all;
    all.add(options).add(operands);
    po::positional_options_description positions;
    for (const auto& operand : operands.options())
        positions.add(operand->long_name().c_str(), 1);

    // Abbreviations would break when an option is added.
    const int style = po::command_line_style::default_style
        & ~po::command_line_style::allow_guessing;
    po::store(po::command_line_parser(words)
                  .options(all)
                  .positional(positions)
                  .style(style)
                  .run(),
        given);
    if (given.count("help") != 0)
    {
        std::cout << options;
        return false;
    }
    for (const auto& operand : operands.options())
        if (given.count(operand->long_name()) == 0)
            throw std::invalid_argument(
                "missing the " + operand->long_name() + "; see --help");
    po::notify(given);
    return true;
}

void require_written(std::ostream& out, const std::string& name)
{
    if (!out.flush())
        throw std::runtime_error("cannot write to " + name);
}

namespace
{

int run(const std::string& command, const arguments& words)
{
    const char* const usage
        = "usage: graph_zdo solve FILE [options]\n"
          "       graph_zdo generate FAMILY PARAMETER [options]\n"
          "       graph_zdo --version\n"
          "Each command takes --help.\n";
    if (command == "solve")
        return solve_command(words);
    if (command == "generate")
        return generate_command(words);
    if (command == "--version")
        std::cout << "graph_zdo " << BOOST_GRAPH_ZDO_VERSION / 100000 << '.'
                  << BOOST_GRAPH_ZDO_VERSION / 100 % 1000 << '.'
                  << BOOST_GRAPH_ZDO_VERSION % 100 << '\n';
    else if (command == "--help" || command == "-h")
        std::cout << usage;
    else
    {
        if (!command.empty())
            std::cerr << "graph_zdo: unknown command " << in_quotes(command)
                      << '\n';
        std::cerr << usage;
        return 2;
    }
    return 0;
}

} // namespace
} // namespace graph_zdo::tool

int main(int argc, char** argv)
{
    using namespace graph_zdo::tool;
    try
    {
        std::ios::sync_with_stdio(false);
        const int status = argc < 2
            ? run("", {})
            : run(argv[1], arguments(argv + 2, argv + argc));
        require_written(std::cout, "the standard output");
        return status;
    }
    catch (const boost::dimacs_error& error)
    {
        std::cerr << printable(error.what()) << '\n';
    }
    catch (const std::bad_alloc&)
    {
        std::cerr << "graph_zdo: out of memory\n";
    }
    catch (const std::exception& error)
    {
        std::cerr << "graph_zdo: " << printable(error.what()) << '\n';
    }
    return 2;
}
