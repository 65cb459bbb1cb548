// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#include "commands.hpp"
#include "families.hpp"

#include <iomanip>
#include <iostream>

namespace graph_zdo::tool
{

int generate_command(const arguments& words)
{
    namespace po = boost::program_options;
    std::string name;
    std::int64_t parameter = 0;
    std::int64_t seed = 0;
    bool permutes = false;

    po::options_description options(
        "usage: graph_zdo generate FAMILY PARAMETER [options]\n"
        "Writes a DIMACS graph. Put -- before a negative "
        "PARAMETER.\n\nOptions");
    options.add_options()("seed",
        po::value(&seed)->default_value(1)->value_name("N"),
        "from 1 to 2^30; an even seed acts as the one before");
    options.add_options()(
        "permute", po::bool_switch(&permutes), "number the vertices at random");
    po::options_description operands;
    operands.add_options()("family", po::value(&name));
    operands.add_options()("parameter", po::value(&parameter));

    if (po::variables_map given; !parse(words, options, operands, given))
    {
        std::cout << "\nFamilies and their parameters:\n" << std::left;
        for (const family& f : families())
            std::cout << "  " << std::setw(12) << f.name << f.parameter << ", "
                      << f.least << " to " << f.most << '\n';
        return 0;
    }
    if (seed < 1 || seed > (1 << 30))
        throw std::invalid_argument("the seed must be from 1 to 2^30");

    instance graph
        = generate(name, parameter, static_cast<std::uint32_t>(seed));
    add_source_if_none(graph);
    sort_as_published(graph);
    if (permutes)
        permute_vertices(graph, static_cast<std::uint32_t>(seed));
    std::cout << "c " << name << ' ' << parameter << ", seed " << seed
              << (permutes ? ", permuted\n" : "\n");
    write_dimacs(std::cout, graph);
    return 0;
}

} // namespace graph_zdo::tool
