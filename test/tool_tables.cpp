// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

// Tables as people keep them: what the tool reads, refuses, and gives a note
// on.

#include "support/tool_reader.hpp"

#include <tuple>
#include <vector>

namespace graph_zdo::test
{

BOOST_FIXTURE_TEST_SUITE(tool_tables, tool_reader)

// A file, options, and a part of what is printed.
using cases = std::vector<std::tuple<std::string, std::string, const char*>>;

BOOST_AUTO_TEST_CASE(matrices)
{
    for (const char* const text : {",EUR,USD\nEUR,1,1.2\nUSD,0.9,1\n",
             "from/to,EUR,USD\nEUR,,1.2\nUSD,0.9,\n",
             "#,EUR,USD\nEUR,1,1.2\nUSD,0.9,1\n",
             "EUR USD\nEUR 1 1.2\nUSD 0.9 1\n",
             "Rates of May\n;;USD;EUR\n;EUR;1,2;1\n;USD;1;0,9\n"})
        check_silent(text, "--rates", 1,
            {"vertices: 2\narcs: 2\n", "source: EUR\n", "gain: 8%\n"});
    for (const char* const text :
        {"EUR,1,1.2\nUSD,0.9,1\n", "1 1.2\n0.9 1\n", "EUR,USD\n1,1.2\n0.9,1\n"})
    {
        check_silent(
            text, "--rates --format matrix", 1, {"arcs: 2\n", "gain: 8%\n"});
        check(text, "--rates", 2, {"add --format matrix"});
    }
    check_silent(",A,B,C\nA,0,4,inf\nB,,0,-1\nC,7,,-2\n", "--target C", 1,
        {"arcs: 4\n", "negative cycle: C -> C\n"});
    check_silent(
        "0,4,5\n-9,0,3\n2,1,0\n", "--format matrix", 1, {"cycle length: -5\n"});
    check_silent(",A,B\nA,0,0\nB,3,0\n", "--skip-zeros", 0, {"reached: 1\n"});
    // Its first row could be a header, but is an arc.
    check_silent("s,1,2\n1,2,5\n2,3,1\n", "", 0, {"distance sum: 17\n"});
}

BOOST_AUTO_TEST_CASE(quotes)
{
    const std::string spread
        = "EUR/USD,1.10,1.1002\nGBP/USD,1.27,1.2702\nEUR/GBP,0.90,0.9002\n";
    for (const std::string& text : {spread, "pair,bid,ask\n" + spread,
             std::string("day,Ask,Symbol,Bid\n1,1.1002,EURUSD,1.10\n1,1.2702,"
                         "GBPUSD,1.27\n1,0.9002,EURGBP,0.90\n"),
             std::string("base,quote,bid,ask\nEUR,USD,1.10,1.1002\nGBP,USD,1."
                         "27,1.2702\nEUR,GBP,0.90,0.9002\n")})
        check_silent(
            text, "--rates", 1, {"vertices: 3\narcs: 6\n", "gain: 3.8902%\n"});
    for (const std::string header : {"", "pair;rate\n"})
        check_silent(header + "EUR/USD;1,25\nGBP/USD;2\n",
            "--rates --target GBP", 0, {"target rate: 0.625\n"});
    check_silent("a/b,c/d,2\n", "", 0, {"vertices: 2\n"});
}

BOOST_AUTO_TEST_CASE(what_a_file_declares_is_obeyed)
{
    const std::string market = "MatrixMarket matrix ";
    for (const auto& [text, options, part] :
        cases{{"% sym positive\n1 2 1\n3 2 1\n", "--distances",
                  "distance 3: 2\n"},
            {"% asym positive\n% 2 3 3\n1 2 1 99\n3 2 1 99\n", "",
                "reached: 2\n"},
            {"% bip positive\n1 1 1\n2 1 5\n", "--distances",
                "distance L2: 6\n"},
            {"Source,Target,Type,Weight\n1,2,Directed,1\n3,2,Undirected,1\n",
                "--distances", "distance 3: 2\n"},
            {"# weight,from,to\n5,1,2\n", "", "distance sum: 5\n"},
            {'%' + market + "coordinate real general\n3 3 1\n1 2 1.5D+01\n", "",
                "arcs: 1\nalgorithm: adaptive\nsource: 1\nreached: 2\ndistance "
                "sum: 15\n"},
            {"%%" + market + "array real general\n2 2\n0\n7\n3\n0\n", "",
                "distance sum: 3\n"},
            {"%%" + market + "array real symmetric\n3 3\n0\n7\n1\n0\n2\n0\n",
                "", "distance sum: 4\n"},
            {"%%" + market + "array real skew-symmetric\n2 2\n4\n", "",
                "distance sum: -4\n"},
            {"%%" + market
                    + "coordinate integer skew-symmetric\n2 2 1\n2 1 -3\n",
                "", "distance sum: 3\n"}})
        check_silent(text, options, 0, {part});
    check_silent("%%" + market + "coordinate real symmetric\n2 2 1\n2 1 2\n",
        "--rates", 1, {"gain: 300%\n"});
}

BOOST_AUTO_TEST_CASE(a_name_may_start_as_a_comment_does)
{
    check_silent("from,to,w\nA,#2,1\n#2,A,-2\n", "", 1, {"cycle length: -1\n"});
    check_silent("#2,A,-2\nA,#2,1\n", "", 1, {"source: #2\n"});
    // The names come up only after the rows that decide the layout.
    std::string text = "A B 1\n#3 A -9\n#2 #3 1\n";
    for (int i = 0; i != 200; ++i)
        text += "B A 1\n";
    check_silent(text + "B #2 1\n", "", 1, {"cycle length: -6\n"});
    check_silent("#2 A 1\n", "--no-comments", 0, {"reached: 2\n"});
}

BOOST_AUTO_TEST_CASE(fields_and_numbers)
{
    for (const auto& [text, options, part] :
        cases{{"A,B,1,note\nB,C,2,\n", "", "distance sum: 4\n"},
            {"A,B,1,\"two\nlines\"\nB,C,2,x\n", "", "distance sum: 4\n"},
            {"\"A\na\",B,1\nB,C,2\n", "", "distance sum: 4\n"},
            {"A,B,1,\"x;y;z\"\n", "", "distance sum: 1\n"},
            {"A,B,1,10;20;30\n", "", "distance sum: 1\n"},
            {"A,B,1,10;20;30\n", "--separator semicolon", "distance sum: 30\n"},
            {"A,B,\"1,000\"\nA,C,\"1,200.50\"\n", "", "distance sum: 2200.5\n"},
            {"A B 1,200\n", "--decimal-point", "distance sum: 1200\n"},
            {"A;B;1.200,50\nA;C;1.000\n", "--decimal-comma",
                "distance sum: 2200.5\n"},
            {"A B \xE2\x80\x93"
             "3\n",
                "", "distance sum: -3\n"},
            {"New York|Los Angeles|5\n", "", "source: New York\n"},
            {"1 | 2 | 5\n", "--target 2", "target distance: 5\n"},
            {"cost,to_node,from_node\n5,B,A\n", "", "source: A\n"},
            {"To City,From City,Distance (km)\nB,A,5\n", "--format csv",
                "source: A\n"},
            {"usd A 1\nA USD 2\n", "--fold-names", "vertices: 2\n"},
            {"0,1,2\nA,B,7\n", "--skip-lines 1", "distance sum: 7\n"}})
        check(text, options, 0, {part});
}

BOOST_AUTO_TEST_CASE(refusals)
{
    for (const auto& [text, options, cause] :
        cases{{"A,B,\"1\"2\n", "", "g:1: text follows a closing quote"},
            {"A,,1,5\nB,C,2,5\n", "", "g:1: missing target"},
            {"A,,1,5\n", "", "g:1: missing target"},
            {"0,4,5\n-9,0,3\n2,1,0\n", "", "g:1: this looks like a matrix"},
            {"A,B,1,5\n", "--decimal-comma",
                "cannot also mark the decimals of \"1,5\""},
            {"A B 1.5\n", "--decimal-comma",
                "\"1.5\" has a point that marks no thousands"},
            {"A;B;1,5\nB;C;2,5x\n", "", "g:2: weight \"2,5x\" is not a number"},
            {"A;B;1,5\nB;C;2,5,5\n", "",
                "g:2: weight \"2,5,5\" is not a number"},
            {"from,to\nA,B\n", "", "has no weights"},
            {"0 1\n1 2\n", "", "has no weights"},
            {"from,to,label\nA,B,x\n", "", "has no weights"},
            {"EUR/USD,1.1,1.2\n", "", "add --rates"},
            {"A/B,1\nB/C,2\nC/D,3\nTotal,6\n", "--rates",
                "g:4: \"Total\" is no pair"},
            {"EUR/USD,1.1,5000\n", "--rates", "as an ask would be"},
            {",A,B\nA,1,0\nB,2,1\n", "--rates",
                "g:2: the rate \"0\" is not positive"},
            {",A,B\nA,0,1\nB,2\n", "", "g:3: 2 fields"},
            {",A,B\nA,0,1\nA,2,0\n", "", "g:3: a second row named \"A\""},
            {"0 1 1\n1 0 1\n", "--format matrix", "3 columns but 2 rows"},
            {"Creator \"x\"\ngraph\n[\n node [ id 1 ]\n]\n", "", "GML"},
            {"% bip x\nA 1\n", "--format matrix", "declares a list"},
            {"#,A,B\n,\"1\nA\n", "", "g:2: "}, {"|\n", "", "has no arcs"},
            {"*Vertices 2\n*Arcs\n1 2 3\n", "", "Pajek"},
            {"[\n [0, 1, 2]\n]\n", "", "JSON"}, {"{\"links\": []}", "", "JSON"},
            {"PK\3\4 a.csv", "", "zip"},
            {"PK\3\4 [Content_Types].xml", "", "spreadsheet"},
            {"A B 1\n", "--best 2", "--best needs"},
            {"A B 1\n", "--threads 2 --counts", "--threads goes only"}})
        check(text, options, 2, {cause});
    expect("tar cf - g | " + graph_zdo("solve -"), 2, {"a tar archive"});
}

BOOST_AUTO_TEST_CASE(notes)
{
    for (const auto& [text, options, note] :
        cases{{"from,to,timestamp\nA,B,17\n", "",
                  "note: the column \"timestamp\" is read as the weight"},
            {"A B 1 200\n", "", "note: there is no header, so column 3"},
            {"Road network 2024\n1 2 5\n", "",
                "note: line 1 is read as an arc, but may be a title"},
            {"3 3 2\n1 2 5\n2 3 5\n", "",
                "may be a line of sizes; if so, add --skip-lines 1"},
            {"0,1,2\nA,B,1\n", "", "may be the numbers of the columns"},
            {"A B 1\n# B C 2\n", "",
                "note: line 2, \"# B C 2\", is skipped as a comment"},
            {"A,B,1\n#9,B,2\n", "", "note: line 2, \"#9,B,2\", is skipped"},
            {"usd A 1\nA USD 1\n", "",
                R"(note: "usd" and "USD" are read as two)"},
            {"1 2 1\n2.0 3 1\n", "", R"(note: "2" and "2.0")"},
            {"Zu\xCC\x88rich A 1\nA Z\xC3\xBCrich 1\n", "", "--fold-names"},
            {"EUR. A 1\nA \xEF\xBC\xA5UR 1\n", "", "--fold-names"},
            {"New York,A,1\nA,New  York,1\n", "", "--fold-names"},
            {"A;B;1.200\nB;C;3\n", "", "note: the point in \"1.200\""},
            {"Z\xFCrich B 1\n", "",
                "note: text that is not UTF-8 is read as Windows-1252"},
            {",A,B\nA,0,0\nB,3,0\n", "", "add --skip-zeros"},
            {",A,B,C\nA,0,1,1\nB,3,0,1\n", "", "do not have the same names"},
            {"0,4,5\n9,0,3\n2,1,0\n", "", "add --format matrix"},
            {"A,B,2\nB,A,0.4\n", "--rates --max-mean",
                "--min-mean gives the best"}})
    {
        check(text, options, 0, {note});
        check_silent(text, options + " --quiet", 0, {"vertices: "});
    }
    for (const char* const clean : {"A B 1\nB C 2\n", "0 1 2\n1 2 3\n2 0 4\n",
             "# Nodes: 3\n# from to weight\n1 2 1.200\n2 3 1\n",
             "3 2\n1 2 1\n2 3 1\n", "A;B;1.200\nB;C;1.5\n",
             "Prices\nfrom,to,cost,day\nA,B,1,5\n"})
        check_silent(clean, "", 0, {"vertices: "});
}

BOOST_AUTO_TEST_CASE(the_best_cycles_come_first)
{
    const std::string text = "A A -1\nB B -7\nA C 1\nC A -4\nD D -2\n";
    check_silent(text, "--list-cycles 2 --best 2", 1,
        {"cycle 1: B -> B\ncycle 1 length: -7\ncycle 2: A -> C -> A\ncycle 2 "
         "length: -3\ncycles found: 4\n"});
    write("check.py",
        "import json, sys\nfound = json.load(sys.stdin)\n"
        "assert found['cycle_1'] == ['B', 'B']\n"
        "assert found['cycles'] == [{'cycle': ['B', 'B'], 'length': -7},\n"
        "    {'cycle': ['A', 'C', 'A'], 'length': -3}]\n");
    run(graph_zdo(
        "solve g --list-cycles 2 --best 2 --json | python3 check.py"));
    check_silent("A B 1\n", "--list-cycles 2 --json", 0, {"\"cycles\": []"});
}

BOOST_AUTO_TEST_CASE(threads)
{
    check_silent("A B 2\nB C -3\n", "--threads 2", 0, {"distance sum: 1\n"});
    check_silent("A B 2\nB C -3\n", "--threads 0 --potentials", 0,
        {"potential C: -3\n"});
}

BOOST_AUTO_TEST_CASE(what_a_table_declares_gets_a_note)
{
    check("to\\from,A,B\nA,0,1\nB,30,0\n", "", 0,
        {"the rows are read as the sources"});
    check_silent("from\\to,A,B\nA,0,1\nB,30,0\n", "", 0, {"distance sum: 1\n"});
    const std::string snap = "# Undirected graph: x\n1 2 3\n";
    check(snap, "", 0, {"add --undirected"});
    check_silent(snap, "--undirected", 0, {"arcs: 2\n"});
    check_silent("# Directed graph: x\n1 2 3\n", "", 0, {"arcs: 1\n"});
}

BOOST_AUTO_TEST_CASE(other_layouts_are_not_taken_for_edge_lists_in_silence)
{
    const std::string pandas
        = "0,1,2,3\n0.0,5.5,9,4\n5,0.0,3,2\n9,3,0.0,8\n4,2,8,0.0\n";
    check(pandas, "", 0, {"add --format matrix"});
    check_silent(pandas, "--format matrix", 0,
        {"vertices: 4\narcs: 12\n", "distance sum: 18\n"});
    check("1 2,5 3,9\n2 1,5 3,7\n", "", 0, {"adjacency list"});
    check(",A,B,note\nA,0,1,x\nB,2,0,y\n", "", 2,
        {"g:2: weight \"x\" is not a number"});
    for (const char* const foreign :
        {"<NUMBER OF ZONES> 24\n<NUMBER OF NODES> 24\n",
            "// a road map\ndigraph {\na -> b [weight=1];\n}\n"})
        check(foreign, "", 2, {"fit none of the formats", "Matrix Market"});
}

BOOST_AUTO_TEST_CASE(a_lone_count_of_vertices)
{
    check_silent("3\n\n0 1 1\n1 2 1\n", "", 0, {"vertices: 3\narcs: 2\n"});
    check("2\n0 1 1\n1 2 1\n2 3 1\n", "", 2, {"the counts say 2 vertices"});
}

BOOST_AUTO_TEST_CASE(routes_say_which_parallel_arc_they_take)
{
    check_silent("a b 1\na b 2\nb c 1\n", "--target c --paths 2", 0,
        {"path 1 parallel arcs: 1, 1\n", "path 2 parallel arcs: 2, 1\n"});
    check("A,B,1\nB,A,1\n", "--rates --min-mean", 0, {"gain: 0%"});
}

BOOST_AUTO_TEST_SUITE_END()

} // namespace graph_zdo::test
