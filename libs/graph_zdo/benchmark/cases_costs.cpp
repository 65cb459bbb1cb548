// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

// What one call adds to a program's compile time and to its size.

#include "cases.hpp"

#include <cstdlib>

namespace graph_zdo::benchmark
{

namespace
{

contestant compiling(const std::string& algorithm, const std::string& program)
{
    const std::string command
        = "'" GRAPH_ZDO_COMPILER
          "' -std=c++17 -O2 -s -DNDEBUG -DBOOST_ALLOW_DEPRECATED_HEADERS "
          "'-I" GRAPH_ZDO_ROOT "' '" GRAPH_ZDO_ROOT
          "/libs/graph_zdo/benchmark/one_call.cpp' -o '"
        + program + "' -DSOLVER=" + algorithm
        + "_shortest_paths '-DHEADER=<boost/graph/" + algorithm
        + "_shortest_paths.hpp>'";
    return [command](stopwatch& watch)
    {
        watch.time(
            [&]
            {
                if (std::system(command.c_str()) != 0)
                    throw std::runtime_error("failed: " + command);
            });
        return 0;
    };
}

} // namespace

void compile_case(const settings&, const case_log& log)
{
    namespace fs = std::filesystem;
    std::string folder = fs::temp_directory_path() / "graph_zdo_XXXXXX";
    if (::mkdtemp(folder.data()) == nullptr)
        throw std::runtime_error("cannot make " + folder);
    const std::string ours = folder + "/ours";
    const std::string stock = folder + "/stock";
    for (const algorithm& solver : our_solvers())
    {
        log.alternate(solver.name, compiling(solver.name, ours),
            compiling("bellman_ford", stock), 3);
        log.value(solver.name, "kB more",
            (double(fs::file_size(ours)) - double(fs::file_size(stock)))
                / 1000);
    }
    fs::remove_all(folder);
}

} // namespace graph_zdo::benchmark
