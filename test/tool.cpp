// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

// The command-line tool, from outside.

#include "support/shared_data.hpp"
#include "support/shown_commands.hpp"
#include "support/tool_command.hpp"

#include <array>

namespace graph_zdo::test
{

BOOST_FIXTURE_TEST_SUITE(tool, shell)

constexpr std::array algorithms{
    "adaptive", "zdo", "zdo_bits", "tarjan", "pallottino", "goldberg_radzik"};

std::string solve_sample(const std::string& name, const std::string& options)
{
    return graph_zdo("solve "
        + quote(GRAPH_ZDO_ROOT "/example/graphs/" + name + ".gr") + ' '
        + options);
}

BOOST_AUTO_TEST_CASE(prints_what_the_manual_shows)
{
    run("cp " + quote(GRAPH_ZDO_ROOT "/example/graphs") + "/* .");
    check_shown_commands(
        *this, run("cat " + quote(GRAPH_ZDO_ROOT "/doc/tool.adoc")));
    // The page's command has drawn it again. The layout may differ.
    const std::string red_edges = "grep -c '<path.*stroke=.red' ";
    BOOST_TEST(run(red_edges + "cycle.svg")
        == run(red_edges + quote(GRAPH_ZDO_ROOT "/doc/figures/cycle.svg")));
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

BOOST_AUTO_TEST_CASE(questions_about_cycles)
{
    write("g",
        "from,to,weight,transit\nA,B,-3,1\nB,A,1,1\nB,C,1,0\nC,A,1,9\nC,D,4,"
        "1\nD,C,5,2\n");
    expect(graph_zdo("solve g --min-mean"), 1,
        {"cycle length: -2\n", "cycle mean: -1\n"});
    expect(
        graph_zdo("solve g --min-mean --tolerance 1"), 0, {"cycle mean: -1\n"});
    expect(graph_zdo("solve g --max-mean"), 0, {"cycle mean: 4.5\n"});
    expect(graph_zdo("solve g --min-ratio"), 1, {"cycle ratio: -1\n"});
    expect(graph_zdo("solve g --max-ratio"), 0,
        {"cycle transit: 3\n", "cycle ratio: 3\n"});
    expect(graph_zdo("solve g --list-cycles 3"), 1,
        {"cycle 2: ", "cycles found: 2\n"});
    expect(graph_zdo("solve g --list-cycles 3 --source C"), 1,
        {"cycle 1: C -> A -> B -> C\n", "cycle 1 length: -1\n",
            "cycles found: 1\n"});
    expect(graph_zdo("solve g --list-cycles 3 --tolerance 0.5"), 1,
        {"cycles found: 1\n"});
    expect(graph_zdo("solve g --max-edges 4 --target C"), 0,
        {"target distance: -4\n", "path: A -> B -> A -> B -> C\n"});
    expect(graph_zdo("solve g --potentials"), 1, {"negative cycle: "});
    expect(graph_zdo("solve g --potentials --tolerance 1"), 0,
        {"potential B: -2\n"});
    expect(graph_zdo("solve g --tolerance 1 --target D"), 0,
        {"target distance: 2\n", "distance sum: -3\n"});
    expect(
        graph_zdo("solve g --tolerance 1 --unbounded"), 0, {"unbounded: 0\n"});
}

BOOST_AUTO_TEST_CASE(exchange_rates)
{
    expect(graph_zdo("solve --rates "
               + quote(GRAPH_ZDO_ROOT "/example/graphs/rates.csv")),
        1, {"cycle gain: 0.815%\n"});
    write("g", "A B 10\nB A 0.1\nB C 4\n");
    expect(graph_zdo("solve g --rates --target C"), 0, {"target rate: 40\n"});
    expect(graph_zdo("solve g --rates --tolerance 0"), 1, {"negative cycle: "});
    expect(graph_zdo("solve g --rates --undirected --source C --target B"), 0,
        {"target rate: 0.25\n"});
    write("g", "A B 0\n");
    expect(graph_zdo("solve g --rates"), 2,
        {"g:1: the rate \"0\" is not positive"});
}

BOOST_AUTO_TEST_CASE(names_stay_text)
{
    write("g",
        "\"a\x1B[2J\"\"&amp;\\\",sum,1\nsum,\"x -> y\xE2\x80\xAE\",-2.5\n");
    expect(graph_zdo("solve g --distances"), 0,
        {R"(source: "a\u001b[2J\"&amp;\\")", "distance \"sum\": 1\n",
            R"(distance "x -> y\u202e": -1.5)"});
    expect(graph_zdo("solve g --graphviz -"), 0,
        {R"([label="a\\x1b[2J\"&amp;amp;\\\ndistance 0")"});
    write("check.py",
        "import json, sys\nfound = json.load(sys.stdin)\n"
        R"(assert found["path"] == ['a\x1b[2J"&amp;\\', "sum"] and found["distance_sum"] == -0.5)"
        "\nprint(*found)\n");
    expect(graph_zdo("solve g --json --target sum | python3 check.py"), 0,
        {"vertices arcs algorithm source reached distance_sum time "
         "target_distance path\n"});
    expect(graph_zdo("solve 'no\x1B[2J\nfile'"), 2, {"no\\x1b[2J\\x0afile"});
    expect(graph_zdo("solve g '--\x1B[2J'"), 2, {"--\\x1b[2J"});
}

BOOST_AUTO_TEST_CASE(drawings)
{
    expect(solve_sample("hills", "--target 8 --graphviz -"), 0,
        {"\\ndistance 160\"", "color=darkorange"});
    expect(solve_sample("hills", "--graphviz out.png"), 0,
        {"holds DOT text, not a picture"});
}

BOOST_AUTO_TEST_CASE(a_terminal_gets_progress_and_short_routes)
{
    const std::string ring = "seq 100 | awk '{ print $1, $1 % 100 + 1, -1 }'";
    const auto on_terminal = [](const std::string& command)
    { return "script -qec " + quote(command) + " /dev/null </dev/null"; };
    expect(on_terminal("(" + ring + "; sleep 2) | " + graph_zdo("solve -")), 1,
        {"reading: 1 s", "80 more"});
    const std::string printed = run(ring + " | " + graph_zdo("solve -"), 1);
    BOOST_TEST(std::count(printed.begin(), printed.end(), '>') == 100);
}

BOOST_AUTO_TEST_CASE(the_processs_memory_limit_counts)
{
    write("g", "p sp 60000000 0\n");
    expect("ulimit -v 2000000; " + graph_zdo("solve g"), 2,
        {"g:1: the header promises"});
    run("echo a b 1 | zstd -q --long=30 >g");
    expect(
        "ulimit -v 500000; " + graph_zdo("solve g"), 2, {"needs more memory"});
}

BOOST_AUTO_TEST_CASE(an_answer_is_whole_or_an_error)
{
    write("g", "a b 1\na b 2\nb a 1\nb a 3\n");
    const std::string walks
        = graph_zdo("solve g --target b --walks 160000 --json");
    expect("ulimit -v 50000; " + walks + " >answer", 2, {"memory"});
    expect(walks + " >/dev/full", 2, {"write"});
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
            {"solve g --tolerance -1", "not negative"},
            {"solve g --format x", "unknown format"},
            {"solve g --min-mean --potentials", "cannot go with"},
            {"solve g --min-ratio", "g:2: missing transit"},
            {"solve - --graphviz g <g", "overwrite"},
            {"solve g --graphviz --distances", "needs a file name"},
            {"solve g --unbounded --counts", "cannot go with"},
            {"solve g --graphviz ./g", "overwrite"},
            {"solve g --graphviz no/folder", "cannot write"},
            {"solve g >&-", "cannot write"},
            {"generate star 9 >&-", "cannot write"},
            {"generate stars 9", "unknown family"},
            {"generate star 1", "must be from 2"}})
        expect(graph_zdo(arguments), 2, {cause});
}

BOOST_AUTO_TEST_CASE(a_deadlock_is_printed)
{
    write("g", "from,to,weight,transit\nS,A,1,0\nA,B,2,0\nB,S,1,1\nB,A,3,0\n");
    expect(graph_zdo("solve g --max-ratio"), 2, {"no ratio: A -> B -> A\n"});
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

BOOST_AUTO_TEST_CASE(paths_and_walks_come_best_first)
{
    write("g", "A,B,1\nB,C,-0.5\nA,C,2\nC,B,1\nX,X,-1\nX,C,0\n");
    expect(graph_zdo("solve g --paths 5 --target C"), 0,
        {"path 1: A -> B -> C\npath 1 length: 0.5\n",
            "path 2: A -> C\npath 2 length: 2\npaths found: 2\n"});
    expect(graph_zdo("solve g --walks 2 --target C --json"), 0,
        {R"({"walk": ["A", "B", "C", "B", "C"], "length": 1})",
            R"("walks_found": 2)"});
    expect(graph_zdo("solve g --paths 2 --target C --graphviz -"), 0,
        {R"("-0.5", color=darkorange, penwidth=4)",
            R"("2", color=darkorange, penwidth=2)"});
    expect(graph_zdo("solve g --paths 2 --target X"), 0, {"paths found: 0\n"});
    expect(graph_zdo("solve g --paths 2 --source X --target C"), 1,
        {"negative cycle: X -> X\n"});
    expect(graph_zdo("solve g --paths 2"), 2, {"--target"});
    expect(graph_zdo("solve g --walks 0 --target C"), 2, {"at least 1"});
    write("g", "A,B,2\nB,C,3\nA,C,5\n");
    expect(graph_zdo("solve g --rates --paths 2 --target C"), 0,
        {"path 1 rate: 6\n", "path 2 rate: 5\n"});
}

BOOST_AUTO_TEST_CASE(several_sources)
{
    write("g", "A,C,5\nB,C,2\nC,D,-1\n");
    expect(graph_zdo("solve g --source A --source B --target D"), 0,
        {"sources: A, B\nreached: 4\ndistance sum: 3\n",
            "path: B -> C -> D\n"});
    expect(graph_zdo("solve g --source A --source B --json --algorithm zdo"), 0,
        {R"("sources": ["A", "B"])"});
    expect(graph_zdo("solve g --source A --source B --unbounded"), 2,
        {"several --source"});
}

BOOST_AUTO_TEST_SUITE_END()

} // namespace graph_zdo::test
