// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

// DIMACS as it is really written, and each refusal.

#include <boost/graph/read_dimacs_shortest_paths.hpp>
#include <boost/test/unit_test.hpp>

#include <sstream>
#include <string>

namespace graph_zdo::test
{

BOOST_AUTO_TEST_SUITE(reader)

using namespace std::string_literals;

// What the reader makes of the text: the graph in short, or its error.
std::string reading_of(const std::string& text)
{
    std::istringstream in(text);
    std::ostringstream out;
    try
    {
        const auto problem = boost::read_dimacs_shortest_paths(
            in, "f", std::uintmax_t(1) << 32);
        out << problem.vertex_count
            << (problem.weights.index() == 0 ? " whole" : " decimal");
        if (problem.source)
            out << " from " << *problem.source;
        for (std::size_t i = 0; i < problem.edges.size(); ++i)
        {
            out << ", " << problem.edges[i].first << ' '
                << problem.edges[i].second << ' ';
            std::visit([&](const auto& weights) { out << weights.at(i); },
                problem.weights);
        }
    }
    catch (const boost::dimacs_error& error)
    {
        return error.what();
    }
    return out.str();
}

std::string as_utf16(const std::string& text, bool is_big_endian)
{
    std::string wide;
    for (const char c : text)
        wide += is_big_endian ? std::string{'\0', c} : std::string{c, '\0'};
    return wide;
}

BOOST_AUTO_TEST_CASE(spellings_of_one_graph)
{
    const std::string usual = "p sp 3 2\na 1 2 1000\na 3 1 -7\n";
    for (const std::string& text :
        {usual, "p sp 3 2\r\na 1 2 1000\r\na 3 1 -7\r\n"s,
            "p sp 3 2\ra 1 2 1000\ra 3 1 -7\r"s,
            "p sp 3 2\na 1 2 1000\na 3 1 -7"s, "\xEF\xBB\xBF" + usual,
            "\xFF\xFE" + as_utf16(usual, false),
            "\xFE\xFF" + as_utf16(usual, true), as_utf16(usual, false),
            "\xFF\xFE" + as_utf16("c ", false) + "\x0A\x4E"
                + as_utf16("x\n" + usual, false),
            "c caf\xE9\n" + usual,
            " p\tsp  3\t2 \n\ta 1   2\t1000\t\na 3 1 -7  \n"s,
            "C x\nP SP 3 2\nA 1 2 1000\nA 3 1 -7\n"s,
            "p sp 3 2\na +1 2 +1e3\na 3 1 -7\n"s,
            "\n\np sp 3 2\nc\n\na 1 2 1000 c fast\ncomment\na 3 1 -7\n\nc end"s,
            "t a title\np circuit 3 2\na 1 2 1000 4\na 3 1 -7 0.5\n"s,
            "c " + std::string(200000, 'x') + '\n' + usual})
        BOOST_TEST(reading_of(text) == "3 whole, 0 1 1000, 2 0 -7");
}

BOOST_AUTO_TEST_CASE(sources_and_numbers)
{
    BOOST_TEST(reading_of("n 2\np sp 2 0\n") == "2 whole from 1");
    BOOST_TEST(reading_of("p sp 2 0\nn 1\n") == "2 whole from 0");
    BOOST_TEST(reading_of("p sp 0 0\n") == "0 whole");
    BOOST_TEST(reading_of("p sp 1 1\na 1 1 -9223372036854775807\n")
        == "1 whole, 0 0 -9223372036854775807");
    BOOST_TEST(reading_of("p sp 1 3\na 1 1 2\na 1 1 -.25\na 1 1 1e-2\n")
        == "1 decimal, 0 0 2, 0 0 -0.25, 0 0 0.01");
}

BOOST_AUTO_TEST_CASE(a_line_end_may_straddle_any_block)
{
    for (std::size_t length = 65525; length < 65545; ++length)
        BOOST_TEST(
            reading_of(std::string(length, 'c') + "\r\np sp 1 1\r\nx\r\n")
                .substr(0, 4)
            == "f:3:");
}

BOOST_AUTO_TEST_CASE(refusals_name_line_and_cause)
{
    const std::string header = "p sp 2 1\n";
    const std::vector<std::pair<std::string, std::string>> cases{
        {"", "f:1: no problem line"},
        {"a 1 2 3\n", "f:1: an arc before the problem line"},
        {header + "a 1 2\n", "f:2: missing weight"},
        {header + "a 1 2 3x\n", "f:2: weight \"3x\" is not a number"},
        {header + "a 1 2 1,5\n", "f:2: weight \"1,5\" is not a number"},
        {header + "a 1 2 nan\n", "f:2: weight \"nan\" is not a number"},
        {header + "a 1 2 3 x\n", "f:2: unexpected \"x\""},
        {header + "a 1 2 3 4 5\n", "f:2: unexpected \"5\""},
        {header + "a 0 2 3\n", "f:2: tail 0 is out of range"},
        {header + "a 1 3 3\n", "f:2: head 3 is out of range"},
        {header + "a 1.5 2 3\n", "f:2: tail must be a whole number"},
        {header + "a 1 2 9223372036854775808\n",
            "f:2: weight \"9223372036854775808\" does not fit"},
        {header + "a 1 2 1e999\n", "f:2: weight \"1e999\" does not fit"},
        {"p sp 2 2\na 1 2 9007199254740993\na 1 2 0.5\n",
            "f:3: decimal weights make all weights doubles"},
        {header + "c\n", "f:2: the file ends after 0 of the 1 arcs"},
        {header + "a 1 2 3\na 1 2 3\n", "f:3: more arcs than the 1"},
        {header + header, "f:2: a second problem line"},
        {"n 3\n" + header, "f:1: source 3 is out of range"},
        {header + "n 1\nn 2\n", "f:3: a second source"},
        {"p sp 5000000000 0\n",
            "f:1: the header promises 5000000000 vertices; the limit"},
        {"p sp 2 900000000000\n",
            "f:1: the header promises 2 vertices and 900000000000 arcs, more "
            "than 4096 MiB"},
        {"p tw 2 1\n1 2\n", "f:1: \"tw\" marks an unweighted PACE"},
        {"p max 2 1\n", "f:1: \"max\" marks a flow problem"},
        {"SECTION Graph\n", "f:1: a Steiner tree"},
        {"1 2 3\n", "f:1: an edge list"},
        {"\x01\0\0\0\0\0\0\0"s, "f:1: binary data"},
        {std::string((1 << 24) + 1, 'c'), "f:1: a line of more than 16 MiB"},
    };
    for (const auto& [text, start] : cases)
        BOOST_TEST(reading_of(text).substr(0, start.size()) == start);
}

BOOST_AUTO_TEST_SUITE_END()

} // namespace graph_zdo::test
