// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

// The command-line tool, from outside.

#include "support/shared_data.hpp"
#include "support/shell.hpp"

#include <array>

namespace graph_zdo::test
{

BOOST_FIXTURE_TEST_SUITE(tool, shell)

constexpr std::array algorithms{
    "adaptive", "zdo", "zdo_bits", "tarjan", "pallottino", "goldberg_radzik"};

std::string graph_zdo(const std::string& arguments)
{
    return quote(GRAPH_ZDO_TOOL) + ' ' + arguments;
}

std::string solve_sample(const std::string& name, const std::string& options)
{
    return graph_zdo("solve "
        + quote(GRAPH_ZDO_ROOT "/example/graphs/" + name + ".gr") + ' '
        + options);
}

BOOST_AUTO_TEST_CASE(solves_the_samples)
{
    for (const std::string name : algorithms)
    {
        expect(solve_sample("hills",
                   "--target 8 --distances --counts --algorithm " + name),
            0,
            {"reached: 8\n", "distance sum: 1790\n",
                "path: 1 -> 2 -> 5 -> 7 -> 8\n", "distance 4: 160\n",
                "time: ", "main checks per arc: "});
        expect(solve_sample("trades", "--algorithm " + name), 1,
            {"negative cycle: ", "cycle length: -2\n"});
    }
}

BOOST_AUTO_TEST_CASE(takes_the_source_from_option_file_or_default)
{
    write("g", "p sp 3 2\nn 2\na 1 2 0.1\na 2 3 -0.35\n");
    expect(graph_zdo("solve - --target 1 <g"), 0,
        {"source: 2\n", "distance sum: -0.35\n",
            "target distance: unreached\n"});
    expect(graph_zdo("solve g --source 3"), 0, {"reached: 1\n"});
    expect("grep -v ^n g | " + graph_zdo("solve -"), 0, {"reached: 3\n"});
}

BOOST_AUTO_TEST_CASE(the_distance_sum_cannot_wrap)
{
    write("g",
        "p sp 3 2\na 1 2 9000000000000000001\na 1 3 9000000000000000001\n");
    expect(graph_zdo("solve g"), 0, {"distance sum: 18000000000000000002\n"});
    write("g",
        "p sp 3 2\na 1 2 9000000000000000001\na 2 3 9000000000000000001\n");
    expect(graph_zdo("solve g"), 2, {"no distance that fits"});
}

BOOST_AUTO_TEST_CASE(other_questions)
{
    write("g", "p sp 4 4\na 1 2 5\na 2 4 1\na 3 3 -2\na 3 4 1\n");
    expect(
        graph_zdo("solve g --cycle-anywhere"), 1, {"negative cycle: 3 -> 3\n"});
    expect(graph_zdo("solve g --cycle-anywhere --tolerance 2"), 0,
        {"cycles found: 0\n"});
    expect(graph_zdo("solve g --unbounded --source 3 --distances"), 1,
        {"unbounded: 2\n", "distance 4: unbounded\n"});
    expect(graph_zdo("solve g --unbounded"), 0,
        {"unbounded: 0\n", "distance sum: 11\n"});
    expect(graph_zdo("solve g --max-edges 3 --source 3 --target 4"), 0,
        {"target distance: -3\n"});
    expect(graph_zdo("solve g --graphviz d && cat d"), 0,
        {"reached: 3\n", "1 -> 2 [label=\"5\", color=blue",
            "3 -> 4 [label=\"1\"];"});
    expect(graph_zdo("solve g --source 3 --graphviz -"), 1,
        {"3 -> 3 [label=\"-2\", color=red"});
}

BOOST_AUTO_TEST_CASE(bad_input_and_usage_give_status_2)
{
    write("g", "p sp 2 1\na 1 2 5\n");
    write("bad", "p sp 2 1\na 1 2\n");
    write("huge", "p sp 2 900000000000000\n");
    for (const auto& [arguments, cause] :
        std::initializer_list<std::pair<const char*, const char*>>{
            {"", "usage"}, {"sole", "unknown command"},
            {"solve", "missing the file"},
            {"solve bad", "bad:2: missing weight"},
            {"solve huge", "huge:1: the header promises"},
            {"solve nothing", "cannot open nothing"},
            {"solve .", "cannot read"},
            {"solve g --algorithm x", "unknown algorithm"},
            {"solve g --source 3", "source 3"},
            {"solve g --target -1", "target -1"},
            {"solve g --max-edges -1", "negative"},
            {"solve g --tolerance 1", "needs --cycle-anywhere"},
            {"solve g --unbounded --counts", "cannot go with"},
            {"solve g --graphviz ./g", "overwrite"},
            {"solve g --graphviz no/folder", "cannot write"},
            {"solve g >&-", "cannot write"},
            {"generate star 9 >&-", "cannot write"},
            {"generate stars 9", "unknown family"},
            {"generate star 1", "must be from 2"}})
        expect(graph_zdo(arguments), 2, {cause});
}

BOOST_AUTO_TEST_CASE(generated_graphs_can_be_solved)
{
    for (const std::string option : {"", "--permute"})
        expect(graph_zdo("generate s-grid 64 --seed 171 " + option + " | ")
                + graph_zdo("solve -"),
            0, {"distance sum: 528616661\n"});
    expect(graph_zdo("generate bad-dfs 3 | ") + graph_zdo("solve -"), 0,
        {"distance sum: -15\n"});
    expect(graph_zdo("generate star 10000 | ")
            + graph_zdo("solve - --algorithm zdo_bits --counts"),
        0,
        {"main checks per arc: 1.000\n", "auxiliary checks per arc: 1.167\n"});
    expect(graph_zdo("generate --help"), 0, {"sqnc05"});
    expect(graph_zdo("--version"), 0, {"graph_zdo " GRAPH_ZDO_VERSION "\n"});
}

BOOST_AUTO_TEST_CASE(
    public_graphs_have_their_known_answers, *needs_shared_data())
{
    const auto data = [](const std::string& name)
    { return quote(shared_path("data/" + name)); };
    run(quote(shared_path("tools/weigh_roads")) + ' ' + data("pace16-NY.gr.xz")
        + " >roads");
    for (const std::string name : algorithms)
    {
        const std::string solve = graph_zdo("solve --algorithm " + name + ' ');
        expect(solve + data("rome99.gr"), 0,
            {"reached: 3353\n", "distance sum: 116006476\n"});
        expect(solve + data("schedule-ubo1000.gr") + " --target 1002", 0,
            {"reached: 1002\n", "distance sum: -375190\n",
                "target distance: -1246\n"});
        expect(solve + data("bitcoin-otc.gr"), 1, {"negative cycle: "});
        expect(solve + data("iscas-s5378.d"), 0,
            {"reached: 2412\n", "distance sum: 107604135\n"});
        expect(solve + "roads", 0,
            {"reached: 264346\n", "distance sum: 83238604004\n"});
    }
}

BOOST_AUTO_TEST_SUITE_END()

} // namespace graph_zdo::test
