// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

// The instances on which speed is measured.

#include "suites.hpp"

#include <array>

namespace graph_zdo::benchmark
{

namespace
{

// Parameters that give about 10^5, 10^6 and 10^7 arcs. The families of fixed
// size stand under the nearest; the quadratic ones stop at 10^6.
struct sized_family
{
    const char* name;
    std::array<std::vector<std::int64_t>, 3> parameters;
};

std::vector<sized_family> sized_families()
{
    // clang-format off
    return {
        {"s-grid",    {{{160}, {500}, {1580}}}},
        {"w-grid",    {{{1560}, {15600}, {156000}}}},
        {"l-grid",    {{{1560}, {15600}, {156000}}}},
        {"ph-grid",   {{{350}, {3500}, {35000}}}},
        {"nh-grid",   {{{350}, {3500}, {35000}}}},
        {"sqnc01",    {{{224}, {707}, {2236}}}},
        {"sqnc02",    {{{224}, {707}, {2236}}}},
        {"sqnc03",    {{{224}, {707}, {2236}}}},
        {"sqnc04",    {{{224}, {707}, {2236}}}},
        {"sqnc05",    {{{183}, {577}, {1826}}}},
        {"s-rand",    {{{25000}, {250000}, {2500000}}}},
        {"d-rand",    {{{632}, {2000}, {6325}}}},
        {"p-rand",    {{{}, {1000000}, {}}}},
        {"pd2s-rand", {{{}, {}, {10000}}}},
        {"ps-rand",   {{{}, {}, {10000}}}},
        {"pc-rand",   {{{}, {}, {100000}}}},
        {"rand05",    {{{}, {}, {-2000, -8000}}}},
        {"fp-acyc",   {{{6250}, {62500}, {625000}}}},
        {"fn-acyc",   {{{6250}, {62500}, {625000}}}},
        {"p2n-acyc",  {{{10, 50}, {}, {}}}},
        {"star",      {{{33333}, {333333}, {}}}},
        {"bad-gor",   {{{33333}, {333333}, {}}}},
        {"bad-bfct",  {{{20000}, {200000}, {}}}},
        {"bad-rd",    {{{20000}, {200000}, {}}}},
        {"bad-dfs",   {{{25000}, {250000}, {}}}},
        {"aug-gor",   {{{5556}, {55556}, {}}}},
        {"aug-bfct",  {{{3333}, {33333}, {}}}},
        {"aug-rd",    {{{3333}, {33333}, {}}}},
        {"aug-dfs",   {{{4167}, {41667}, {}}}},
        {"cube",      {{{26}, {55}, {119}}}},
        {"hubs",      {{{12500}, {125000}, {1250000}}}},
        {"schedule",  {{{20000}, {200000}, {2000000}}}},
        {"residual",  {{{22727}, {227273}, {2272727}}}},
    };
    // clang-format on
}

} // namespace

void for_each_timed_instance(const settings& chosen,
    const std::function<void(const std::string&, const instance&)>& visit)
{
    const auto in_both_orders = [&](const std::string& name, instance graph)
    {
        visit(name + ",given", graph);
        permute_vertices(graph, 7);
        visit(name + ",permuted", graph);
    };
    for (const auto& file : chosen.graph_files)
        if (chosen.families.has(file.stem().string()))
            in_both_orders(file.stem().string() + ',', read_instance(file));

    std::size_t arcs = 100000;
    for (std::size_t size = 0; size < 3 && arcs <= chosen.most_arcs;
         ++size, arcs *= 10)
        for (const auto& [name, parameters] : sized_families())
            for (const std::int64_t parameter : parameters[size])
                if (arcs >= chosen.fewest_arcs && chosen.families.has(name))
                    in_both_orders(name + (',' + std::to_string(parameter)),
                        published_instance(name, parameter, 171));
}

void for_each_thesis_instance(const settings& chosen,
    const std::function<void(const std::string&, const instance&)>& visit)
{
    for (const auto& [name, parameters] : sized_families())
    {
        // Those from here on are not the thesis's.
        if (name == std::string("bad-bfct"))
            break;
        std::size_t size = chosen.is_full ? 1 : 0;
        if (chosen.is_full && parameters[size].empty())
            size = parameters[0].empty() ? 2 : 0;
        for (const std::int64_t parameter : parameters[size])
            if (chosen.families.has(name))
                visit(name + (' ' + std::to_string(parameter)),
                    published_instance(name, parameter, 171));
    }
}

} // namespace graph_zdo::benchmark
