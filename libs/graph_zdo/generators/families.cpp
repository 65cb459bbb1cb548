// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#include "families.hpp"

#include "shapes.hpp"

#include <stdexcept>

namespace graph_zdo
{
namespace
{

using u32 = std::uint32_t;
using i64 = std::int64_t;
constexpr std::size_t ten_million = 10000000;

// Most families take a size, which their bounds keep within 32 bits.
template <class Make>
family sized(std::string_view name, std::string_view parameter, i64 least,
    i64 most, Make make)
{
    return {name, parameter, least, most, [make](i64 size, u32 seed) {
                return make(static_cast<u32>(size), seed);
            }};
}

void add_grids(std::vector<family>& all)
{
    all.insert(all.end(),
        {
            sized("s-grid", "side", 2, 5000,
                [](u32 x, u32 seed) { return simple_grid(x, x, seed); }),
            sized("w-grid", "width", 2, 1600000,
                [](u32 y, u32 seed) { return simple_grid(16, y, seed); }),
            sized("l-grid", "layers", 2, 1600000,
                [](u32 x, u32 seed) { return simple_grid(x, 16, seed); }),
            sized("ph-grid", "layers", 2, 350000,
                [](u32 x, u32 seed) { return hard_grid(x, false, seed); }),
            sized("nh-grid", "layers", 2, 350000,
                [](u32 x, u32 seed) { return hard_grid(x, true, seed); }),
            sized("sqnc01", "side", 2, 7000,
                [](u32 x, u32 seed) { return torus(x, 0, 0, seed); }),
            sized("sqnc02", "side", 2, 7000,
                [](u32 x, u32 seed) { return torus(x, 1, 3, seed); }),
            sized("sqnc03", "side", 3, 7000,
                [](u32 x, u32 seed) { return torus(x, x, 3, seed); }),
            sized("sqnc04", "side", 16, 7000,
                [](u32 x, u32 seed) { return torus(x, 16, x, seed); }),
            sized("sqnc05", "side", 2, 6000,
                [](u32 x, u32 seed) { return torus(x, 1, x * x, seed); }),
        });
}

void add_random_graphs(std::vector<family>& all)
{
    const auto with_potentials
        = [](std::string_view name, std::optional<i64> spine,
              bool artificial_source)
    {
        return sized(name, "vertices", 2, ten_million,
            [=](u32 n, u32 seed)
            {
                return random_cyclic({n, ten_million, {0, 10000}, spine,
                                         1000000, artificial_source},
                    seed);
            });
    };
    all.insert(all.end(),
        {
            sized("s-rand", "vertices", 2, 25000000,
                [](u32 n, u32 seed) {
                    return random_cyclic(
                        {n, 4 * std::size_t(n), {0, 1000}, 1}, seed);
                }),
            sized("d-rand", "vertices", 4, 20000,
                [](u32 n, u32 seed) {
                    return random_cyclic(
                        {n, std::size_t(n) * n / 4, {0, 1000}, 1}, seed);
                }),
            {"p-rand", "greatest potential", 0, 1000000000,
                [](i64 top, u32 seed) {
                    return random_cyclic(
                        {131072, 524288, {0, 1000}, 1, top}, seed);
                }},
            with_potentials("pd2s-rand", {}, false),
            with_potentials("ps-rand", {}, true),
            with_potentials("pc-rand", 1, false),
            {"rand05", "least length", -1000000000, 32000,
                [](i64 least, u32 seed) {
                    return random_cyclic(
                        {2000000, ten_million, {least, 32000}}, seed);
                }},
            sized("fp-acyc", "vertices", 2, 6250000,
                [](u32 n, u32 seed) {
                    return random_acyclic(
                        {n, 16 * std::size_t(n), {0, 10000}, 1}, seed);
                }),
            sized("fn-acyc", "vertices", 2, 6250000,
                [](u32 n, u32 seed) {
                    return random_acyclic(
                        {n, 16 * std::size_t(n), {-10000, 0}, -1}, seed);
                }),
            {"p2n-acyc", "percent negative", 0, 100,
                [](i64 f, u32 seed) {
                    return random_acyclic(
                        {16384, 262144, {-100 * f, 10000 - 100 * f}}, seed);
                }},
        });
}

void add_worst_case(std::vector<family>& all, std::string_view name,
    std::string_view augmented_name, instance (*make)(u32))
{
    all.push_back(
        sized(name, "k", 2, 25000000, [make](u32 k, u32) { return make(k); }));
    if (!augmented_name.empty())
        all.push_back(sized(augmented_name, "k", 2, 4000000,
            [make](u32 k, u32 seed) { return augmented(make(k), k, seed); }));
}

std::vector<family> make_families()
{
    std::vector<family> all;
    add_grids(all);
    add_random_graphs(all);
    add_worst_case(all, "star", "", star);
    add_worst_case(all, "bad-gor", "aug-gor", bad_gor);
    add_worst_case(all, "bad-bfct", "aug-bfct", bad_bfct);
    add_worst_case(all, "bad-rd", "aug-rd", bad_rd);
    add_worst_case(all, "bad-dfs", "aug-dfs", bad_dfs);
    all.push_back(sized("cube", "side", 2, 256, cube_grid));
    all.push_back(sized("hubs", "vertices", 2, 12500000, hub_graph));
    all.push_back(sized("schedule", "tasks", 2, 20000000, schedule));
    all.push_back(sized("residual", "vertices", 2, 25000000, residual_network));
    return all;
}

} // namespace

const std::vector<family>& families()
{
    static const std::vector<family> all = make_families();
    return all;
}

instance generate(
    std::string_view name, std::int64_t parameter, std::uint32_t seed)
{
    std::string known;
    for (const family& f : families())
    {
        known += ' ' + std::string(f.name);
        if (f.name != name)
            continue;
        if (parameter < f.least || parameter > f.most)
            throw std::invalid_argument("the parameter of " + std::string(name)
                + " (" + std::string(f.parameter) + ") must be from "
                + std::to_string(f.least) + " to " + std::to_string(f.most));
        return f.make(parameter, seed);
    }
    throw std::invalid_argument("unknown family \"" + std::string(name)
        + "\"; the families are" + known);
}

} // namespace graph_zdo
