// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#include "commands.hpp"
#include "job.hpp"

#include <boost/algorithm/string/join.hpp>
#include <boost/graph/read_dimacs_shortest_paths.hpp>

#include <algorithm>
#include <cerrno>
#include <filesystem>
#include <fstream>
#include <iostream>
#include <system_error>

#if __has_include(<unistd.h>)
#include <unistd.h>
#endif

namespace graph_zdo::tool
{

namespace
{

namespace po = boost::program_options;

std::uintmax_t physical_memory()
{
#ifdef _SC_PHYS_PAGES
    if (const long pages = ::sysconf(_SC_PHYS_PAGES); pages > 0)
        return static_cast<std::uintmax_t>(pages)
            * static_cast<std::uintmax_t>(::sysconf(_SC_PAGESIZE));
#endif
    return std::numeric_limits<std::size_t>::max();
}

boost::dimacs_shortest_paths_problem read_problem(const std::string& file)
{
    if (file == "-")
        return boost::read_dimacs_shortest_paths(
            std::cin, "<stdin>", physical_memory());
    std::ifstream in(file, std::ios::binary);
    if (!in)
        throw std::system_error(
            errno, std::generic_category(), "cannot open " + file);
    return boost::read_dimacs_shortest_paths(in, file, physical_memory());
}

vertex vertex_named(const char* role, std::int64_t id, vertex count)
{
    if (id < 1 || id > count)
        throw std::out_of_range("the " + (role + (' ' + std::to_string(id)))
            + " is not one of the graph's " + std::to_string(count)
            + " vertices, which count from 1");
    return static_cast<vertex>(id - 1);
}

// Refuses options that the task would have to ignore.
task choose_task(const po::variables_map& given)
{
    const auto has = [&](const char* name)
    { return given.count(name) != 0 && !given[name].defaulted(); };
    const auto excludes
        = [&](const char* name, std::initializer_list<const char*> others)
    {
        for (const char* const other : others)
            if (has(name) && has(other))
                throw std::invalid_argument(
                    "--" + std::string(name) + " cannot go with --" + other);
        return has(name);
    };
    if (excludes("cycle-anywhere",
            {"unbounded", "max-edges", "algorithm", "counts", "source",
                "target", "distances"}))
        return task::cycle_anywhere;
    if (has("tolerance"))
        throw std::invalid_argument("--tolerance needs --cycle-anywhere");
    if (excludes("unbounded", {"max-edges", "algorithm", "counts"}))
        return task::unbounded;
    return excludes("max-edges", {"algorithm", "counts"})
        ? task::hop_limited
        : task::shortest_paths;
}

template <class Weight>
graph<Weight> take_graph(
    boost::dimacs_shortest_paths_problem& problem, std::vector<Weight> weights)
{
    const auto ends = std::move(problem.edges);
    const auto bundle = +[](Weight weight) { return weighted<Weight>{weight}; };
    return {boost::edges_are_unsorted_multi_pass, ends.begin(), ends.end(),
        boost::make_transform_iterator(weights.begin(), bundle),
        problem.vertex_count};
}

template <class Weight>
int solve_and_write(
    const graph<Weight>& g, const request& asked, const std::string& drawing)
{
    const solution<Weight> found = solve(g, asked);
    if (drawing == "-")
        write_graphviz(std::cout, g, found);
    else
        write_report(std::cout, g, asked, found);
    if (!drawing.empty() && drawing != "-")
    {
        std::ofstream out(drawing);
        write_graphviz(out, g, found);
        require_written(out, drawing);
    }
    const auto& marks = found.is_unbounded;
    return found.cycle.empty()
            && std::find(marks.begin(), marks.end(), 1) == marks.end()
        ? 0
        : 1;
}

} // namespace

int solve_command(const arguments& words)
{
    const std::vector<std::string> names = algorithm_names();
    const std::string listed = boost::algorithm::join(names, ", ");
    request asked;
    std::string file;
    std::string drawing;
    po::options_description options(
        "usage: graph_zdo solve FILE [options]\n"
        "Solves a DIMACS graph; FILE may be - for the standard input.\n"
        "Exit status: 0 solved, 1 negative cycle, 2 bad input or "
        "usage.\n\nOptions");
    // clang-format off
    options.add_options()
        ("algorithm", po::value(&asked.algorithm)->value_name("NAME")
            ->default_value("adaptive"), listed.c_str())
        ("source", po::value<std::int64_t>()->value_name("ID"),
            "by default the file's n line, or else 1")
        ("target", po::value<std::int64_t>()->value_name("ID"),
            "print the path to this vertex")
        ("distances", po::bool_switch(&asked.wants_distances),
            "print every distance")
        ("counts", po::bool_switch(&asked.wants_counts),
            "print the main and auxiliary checks per arc")
        ("cycle-anywhere", "look for a negative cycle, with no source")
        ("tolerance", po::value<double>()->value_name("T"),
            "only a cycle whose mean weight is below -T")
        ("unbounded", "carry on past negative cycles")
        ("max-edges", po::value(&asked.max_edges)->value_name("K"),
            "shortest walks of at most K arcs")
        ("graphviz", po::value(&drawing)->value_name("FILE"),
            "draw the tree or the cycle; - prints the drawing alone");
    // clang-format on
    po::options_description operands;
    operands.add_options()("file", po::value(&file));
    po::variables_map given;
    if (!parse(words, options, operands, given))
        return 0;

    asked.what = choose_task(given);
    if (std::find(names.begin(), names.end(), asked.algorithm) == names.end())
        throw std::invalid_argument("unknown algorithm \"" + asked.algorithm
            + "\"; choose from " + listed);
    if (std::error_code ignored;
        std::filesystem::equivalent(file, drawing, ignored))
        throw std::invalid_argument("--graphviz would overwrite the input");
    if (given.count("tolerance") != 0)
        asked.tolerance = given["tolerance"].as<double>();

    auto problem = read_problem(file);
    if (asked.what != task::cycle_anywhere)
        asked.source = vertex_named("source",
            given.count("source") != 0 ? given["source"].as<std::int64_t>()
                                       : problem.source.value_or(0) + 1,
            problem.vertex_count);
    if (given.count("target") != 0)
        asked.target = vertex_named(
            "target", given["target"].as<std::int64_t>(), problem.vertex_count);
    return std::visit(
        [&](auto& weights)
        {
            const auto g = take_graph(problem, std::move(weights));
            return solve_and_write(g, asked, drawing);
        },
        problem.weights);
}

} // namespace graph_zdo::tool
