// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

// The files that the tool reads, and those that it refuses.

#include "support/tool_reader.hpp"

#include <vector>

namespace graph_zdo::test
{

BOOST_FIXTURE_TEST_SUITE(tool_input, tool_reader)

const std::string clean_csv
    = "from,to,weight\nCHF,EUR,1.5\nEUR,GBP,-0.25\nCHF,GBP,2\n";

BOOST_AUTO_TEST_CASE(each_spelling_gives_the_clean_answer)
{
    check_clean(clean_csv);
    for (const char* const text :
        {"CHF,CAD,1.5\nCAD,CNY,-0.25\nCHF,CNY,2", "a b 1.5\nb c -0.25\na c 2\n",
            "p q 1.5\nq r -0.25\np r 2\n",
            "# edges\n% more\n0  1\t1.5 # why\n\n1 01 -.25\n0 01 2\n",
            "New York\tLos Angeles\t1.5\r\nLos Angeles\tRome\t-25e-2\r\nNew "
            "York\tRome\t2\r\n",
            "\"A, \"\"a\"\"\" , B, 1.5\nB,C,\"-0.25\"\n\"A, \"\"a\"\"\",C,+2\n",
            "\"A a\" B 1.5\nB C -0.25\n\"A a\" C 2\n",
            "Prices, as of "
            "May;;\n;;\nCost;Head;Tail;Note\n1,5;B;A;x\n;;;\n\xE2\x88\x92"
            "0,25;C;B\n2;C;A;\"two\nlines\"\n",
            "\xEF\xBB\xBF,Source,Target,km\n,A,B,\"1,5\"\n,B,C,\"-0,25\"\n,A,C,"
            "2\n",
            "A B 1,5 7\nB C -0,25 7\nA C 2 7\n",
            "Z\xFCrich;B;1.5\nB;C;-0.25\nZ\xC3\xBCrich;C;2\n",
            "3 3\n1 2 1.5\n2 3 -0.25\n1 3 2\n",
            "3\n3\n0 1 1.5\n1 2 -0.25\n0 2 2\n",
            "c a comment\np sp 3 3\na 1 2 1.5\na 2 3 -0.25\na 1 3 2\n",
            "\fc \"\nn 1\nP \"name +3 3e0\na 1 2 1.5\na 2 3 -0.25\na 1 3 2\n",
            "%%MatrixMarket matrix coordinate real general\n% note\n3 3 3\n1 2 "
            "1.5\n2 3 -.25\n1 3 2\n"})
        check_clean(text);
    check_clean("x,y,z,n\n1.5,B,A,0\n-0.25,C,B,0\n2,C,A,0\n",
        "--source-column z --target-column y --weight-column x");
    check_clean("1.5,B,A\n-0.25,C,B\n2,C,A\n",
        "--source-column 3 --target-column 2 --weight-column 1");
    check_clean("a 1 1.5 0\n1 2 -0.25 0\na 2 2 0\n");
    for (const char* const like_dimacs : {"a 1 2 0\n", "section b 2\n"})
        check(like_dimacs, "", 2, {"g:1: ", "add --format edges)\n"});
    check("a 1 2 0\n", "--format edges", 0, {"distance sum: 2\n"});
    check("A B 1,500\n", "--decimal-comma", 0, {"distance sum: 1.5\n"});
    check("Z\xFCrich,\x80,1\n", "--distances", 0,
        {"source: Z\xC3\xBCrich\n", "distance \xE2\x82\xAC: 1\n"});
    check("A B 2\nC B 3\n", "--undirected --target C", 0,
        {"arcs: 4\n", "path: A -> B -> C\n"});
    check("p sp 3 2\na 1 2 2\na 3 2 3\n", "--undirected", 0,
        {"distance sum: 7\n"});
    check("%%MatrixMarket matrix coordinate integer symmetric\n3 3 3\n2 1 2\n3 "
          "2 3\n3 3 1\n",
        "", 0, {"arcs: 5\n", "distance sum: 7\n"});
}

BOOST_AUTO_TEST_CASE(wide_encodings)
{
    write("clean", "\xF0\x9F\x9A\x82 \xC3\xA9 1\n");
    for (const std::string encoding :
        {"UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
        expect("(printf '\\357\\273\\277'; cat clean) | iconv -f UTF-8 -t "
                + encoding + " | " + graph_zdo("solve - --distances"),
            0, {"source: \xF0\x9F\x9A\x82\n", "distance \xC3\xA9: 1\n"});
}

BOOST_AUTO_TEST_CASE(compressed_files)
{
    write("clean", clean_csv);
    run("seq 40000 | awk '{ print $1, $1 + 1, $1 % 7 }' >long");
    const std::string solve = " | " + graph_zdo("solve -");
    for (const std::string packer : {"gzip", "xz", "bzip2", "zstd"})
    {
        run(packer + " <clean >packed");
        expect("cat packed" + solve, 0, {"distance sum: 2.75\n"});
        run(packer + " -1 <long >packed");
        expect("cat packed packed" + solve, 0, {"arcs: 80000\n"});
        for (const char* const kept : {"20", "9000", "-1", "-4"})
            expect("head -c " + (kept + (" packed" + solve)), 2,
                {"damaged or cut off"});
    }
    for (const char* const packing : {"pzstd -q <long", "zstd --long=28 <long",
             "(gzip <long; head -c 70000 /dev/zero)"})
        expect(packing + solve, 0, {"arcs: 40000\n"});
    expect("(gzip <long; head -c 9 /dev/zero; echo x)" + solve, 2, {"damaged"});
    for (const std::string filler : {"cat", "tr '\\0' '\\n'", "tr '\\0' x"})
        expect("head -c 100M /dev/zero | " + filler + " | zstd -1 | "
                + graph_zdo("solve -"),
            2, {filler == "cat" ? "binary" : "250 times"});
}

BOOST_AUTO_TEST_CASE(decimals_are_exact_where_they_fit)
{
    check("A B 0.3\nB C -0.1\nC A -0.2\n", "", 0, {"distance sum: 0.5\n"});
    check("p sp 3 3\na 1 2 0.3\na 2 3 -0.1\na 3 1 -0.2\n", "--min-mean", 0,
        {"cycle length: 0\n"});
    check("A B 9007199254740993\nB C 0.50\n", "--target C", 0,
        {"target distance: 9007199254740993.5\n"});
    check("A B -1e-18\n", "", 0, {"distance sum: -0.000000000000000001\n"});
    // These two need doubles: for the weights, and for their sums.
    check("A B 0.1\nA C 1e300\n", "--target B", 0,
        {"target distance: 0.1\n", "distance sum: 1e+300\n"});
    check("A B 1e-18\nB C 9\nC D 9\n", "--target D", 0,
        {"target distance: 18\n"});
}

BOOST_AUTO_TEST_CASE(refusals_name_the_line_and_the_cause)
{
    for (const auto& [text, cause] :
        std::vector<std::pair<std::string, const char*>>{
            {"", "g:1: the file has no arcs"},
            {"1 2\n2 3\n", "g:2: an arc needs a source, a target and a weight"},
            {"A B 1\nB C\n", "g:2: missing weight"},
            {"A B 1\nB C x\n", "g:2: weight \"x\" is not a number"},
            {"A,B,1\n,C,2\n", "g:2: missing source"},
            {"x,y,z\nA,B,1\n",
                "g:1: the weight \"z\" is not a number; if this is a header"},
            {"from,to,cost,length\nA,B,1,2\n",
                "g:1: several columns could be the weight"},
            {"from,to,weight\nA,B,1,5\n",
                "g:2: 4 fields, where the header has 3"},
            {"A,B,1,5\nB,C,2\n", "g:2: 3 fields"},
            {"A,B,1\nfrom,to,weight\nB,C,1\n", "g:1: this looks like an arc"},
            {"A B 7\nB C 1,234\n",
                "g:2: the comma in \"1,234\" may mark decimals or thousands"},
            {"A;B;1.234\nB;C;1,5\n",
                "g:2: the number \"1,5\" is in a file with both"},
            {"A,B,1\n\"B,C,1\nC,D,1\n", "g:2: a quote is not closed"},
            {"3 3\n1 2 5\n", "g:1: the counts say 3 vertices and 3 arcs"},
            {"1\n1\n1 2 5\n", "g:1: the counts say 1 vertices"},
            {"A B 9223372036854775807\n", "stands for no edge"},
            {"A B 9007199254740993\nB C 1e-30\n", "g:2: the numbers so far"},
            {std::string("PK\3\4\0\0\0", 7), "binary data"},
            {"p aux sp ss 1\ns 1\n", "g:1: this DIMACS file lists sources"},
            {"c\np aux sp p2p 1\nq 1 2\n", "g:2: this DIMACS file lists pairs"},
            {"p aux sp co 1\nv 1 2 3\n", "lists coordinates"},
            {"p sp 2 1\na 0 1 5\n", "DIMACS counts from 1"},
            {"%%MatrixMarket matrix coordinate pattern general\n",
                "has no real weights"},
            {"%%MatrixMarket matrix array real general\n2 2\n0\n",
                "after 1 of its 4 entries"},
            {"%%MatrixMarket matrix coordinate real general\n2 3 0\n",
                "g:2: the matrix is not square"},
            {"%%MatrixMarket matrix coordinate real general\n2 2 2\n1 2 1\n",
                "after 1 of its 2 entries"}})
        check(text, "", 2, {cause});
    check("A B 1\n", "--source Z", 2, {"the source \"Z\" is not one of"});
}

BOOST_AUTO_TEST_CASE(sound_packed_files_are_not_called_damaged)
{
    write("plain", clean_csv);
    for (const char* const pack : {"xz --lzma2=dict=128MiB,mf=hc3 <plain >g",
             "(bzip2 <plain; head -c 999 /dev/zero) >g",
             "(gzip <plain; head -c 9 /dev/zero) >g",
             "cat plain | zstd -q --long=30 >g"})
    {
        run(pack);
        expect(graph_zdo("solve g"), 0, {"distance sum: 2.75\n"});
    }
}

BOOST_AUTO_TEST_SUITE_END()

} // namespace graph_zdo::test
