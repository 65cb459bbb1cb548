// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

// GraphML as programs write it, and as it may be damaged.

#include "support/tool_reader.hpp"

#include <tuple>
#include <vector>

namespace graph_zdo::test
{

BOOST_FIXTURE_TEST_SUITE(tool_graphml, tool_reader)

using cases = std::vector<std::tuple<std::string, std::string, const char*>>;

std::string graphml(const std::string& keys, const std::string& graph)
{
    return "<?xml version='1.0'?>\n<graphml xmlns=\"x\">" + keys + graph
        + "</graph></graphml>\n";
}

BOOST_AUTO_TEST_CASE(graphml_files)
{
    const std::string weight
        = R"(<key id="w" for="edge" attr.name="weight" attr.type="double">)";
    check_silent(
        graphml(weight
                + R"(<default>2</default></key><key id="i" for="edge" attr.name="weight" attr.type="long"/>)",
            R"(<graph edgedefault="directed"><node id="A&amp;B"/><node id="lone"/>
            <edge source="A&amp;B" target="C"><data key="i"> -1 </data></edge>
            <edge source="D" target="C" directed="false"/>)"),
        "--target D", 0,
        {"vertices: 4\narcs: 3\n",
            "target distance: 1\npath: A&B -> C -> D\n"});
    check_silent(
        graphml(weight + R"(</key><key id="n" for="node" attr.name="name"/>)",
            R"(<graph edgedefault="undirected"><node id="n0"><data key="n">X</data></node>
            <node id="n1"><data key="n">Y</data></node>
            <edge source="n1" target="n0"><data key="w">1.5</data></edge>)"),
        "--distances", 0, {"distance Y: 1.5\n"});

    std::string deep;
    for (int i = 0; i != 100000; ++i)
        deep += "<a b='/>'><!-- </a> -->";
    const std::string edge = R"(<graph><edge source="A" target="B"/>)";
    for (const auto& [text, options, cause] :
        cases{{graphml("", edge), "", "have no weights"},
            {graphml(weight + "</key>", edge), "",
                R"(the edge from "A" to "B": missing weight)"},
            {graphml(weight + "</key>", "<graph><node id='A'><graph/></node>"),
                "", "nested graphs"},
            {graphml("", edge).substr(0, 70), "",
                "g:2: the GraphML is damaged or cut off"},
            {graphml("", deep), "", "nests over 64"}})
        check(text, options, 2, {cause});
}

const std::string weight_key = R"(<key id="w" for="edge" attr.name="weight"/>)";

std::string edge_of(const std::string& value, const std::string& more = "")
{
    return "<edge source='A' target='B' " + more + "><data key='w'>" + value
        + "</data></edge>";
}

BOOST_AUTO_TEST_CASE(directions)
{
    const std::string graph = "<graph edgedefault='undirected'>";
    for (const char* const more :
        {"type='road'", "directed='False'", "directed=' false '", ""})
        check_silent(graphml(weight_key, graph + edge_of("1", more)), "", 0,
            {"arcs: 2\n"});
    for (const char* const more :
        {"type='Directed'", "directed='True' type='road'"})
        check_silent(graphml(weight_key, graph + edge_of("1", more)), "", 0,
            {"arcs: 1\n"});
    check(graphml(weight_key, graph + edge_of("1", "directed='maybe'")), "", 2,
        {"not true or false"});
}

BOOST_AUTO_TEST_CASE(weights)
{
    const std::string graph = "<graph>" + edge_of("3");
    const std::vector<std::string> files{
        graphml("<key id='w' for='edge'/>", graph),
        graphml("<key id='w' for='node' attr.name='weight'/><key id='s' "
                "for='edge' attr.name='SUID' attr.type='long'/>",
            graph),
        graphml(weight_key,
            "<graph>" + edge_of(" <![CDATA[ 3 ]]>\n") + edge_of("INF")),
        "\n <?xml version='1.0' encoding='UTF-16'?><!DOCTYPE graphml "
        "SYSTEM 'absent.dtd'><graphml>"
            + graph + "</graph>" + weight_key + "</graphml>",
        std::string(
            "<g:graphml xmlns:g='x'><g:key id='w' "
            "attr.name='weight'/><g:graph><g:edge source='A' "
            "target='B'><g:data "
            "key='w'>3</g:data></g:edge><z:edge/></g:graph></g:graphml>")};
    for (const std::string& text : files)
        check_silent(text, "", 0, {"arcs: 1\n", "distance sum: 3\n"});
    check(graphml(weight_key
                  + "<key id='r' "
                    "attr.name='reverse_cost'><default>4</default></key>",
              graph),
        "", 0, {"the attribute \"reverse_cost\" is left out"});
}

BOOST_AUTO_TEST_CASE(names_and_labels)
{
    const auto drawn = [](const std::string& id, const std::string& label)
    {
        return "<node id='" + id + "'><data key='g'><y:ShapeNode><y:NodeLabel>"
            + label
            + "<y:LabelModel> "
              "</y:LabelModel></y:NodeLabel></y:ShapeNode></data></node>";
    };
    const std::string yed
        = graphml("<key id='g' for='node'/><key id='e' for='edge'/>",
            "<graph>" + drawn("A", "Home") + drawn("B", "Work")
                + drawn("C", "Shop") + drawn("D", "Shop")
                + "<edge source='A' target='B'><data "
                  "key='e'><y:Arc><y:EdgeLabel>-2</y:EdgeLabel></y:Arc></"
                  "data></edge>");
    check(yed, "--source Home --target Work", 0,
        {"target distance: -2\npath: A -> B\n",
            "\"label\" is read as the weight"});
    check(yed, "--target Shop", 2, {"the label of several vertices"});
    check_silent(
        graphml(weight_key + "<key id='l' for='node' attr.name='label'/>",
            "<graph>" + edge_of("3")
                + "<node id='B'><data key='l'>Work</data></node>"),
        "--target Work", 0, {"source: B\n", "target distance: 0\n"});
    check(graphml(weight_key, "<graph><node id='Z\xFCrich'/>" + edge_of("3")),
        "", 0, {"source: Z\xC3\xBCrich\n", "Windows-1252"});
}

BOOST_AUTO_TEST_CASE(faults_are_blamed_on_their_lines)
{
    const std::string graph = "<graph>\n" + edge_of("1") + '\n';
    for (const auto& [text, options, cause] :
        cases{{graphml(weight_key, graph + edge_of("x") + '\n' + edge_of("y")),
                  "", R"(g:4: the edge from "A" to "B": weight "x")"},
            {graphml(weight_key, graph + "<node id='C'></edge>"), "",
                "g:4: the GraphML is damaged or cut off: mismatched tag"},
            {graphml(weight_key, graph + "<edge target='A'/>"), "",
                "g:4: missing source"},
            {graphml(weight_key, graph + "</graph><graph>"), "",
                "g:4: the GraphML holds several graphs"},
            {"<!DOCTYPE g [<!ENTITY a 'bb'>]><graphml>&a;</graphml>", "",
                "g:1: the GraphML declares entities"},
            {"<!DOCTYPE g SYSTEM 'g'><graphml a='&a;'/>", "",
                "undefined entity"}})
        check(text, options, 2, {cause});
}

// It is longer than the blocks in which it is read, and they end within
// letters.
BOOST_AUTO_TEST_CASE(a_long_file)
{
    std::string name;
    for (int i = 0; i != 300; ++i)
        name += "\xE2\x82\xAC";
    std::string graph = "<graph>";
    for (int i = 0; i != 4000; ++i)
        graph += "<edge source='A' target='" + name + "'><data key='w'>"
            + std::to_string(-i) + "</data></edge>";
    write("g", graphml(weight_key, graph));
    expect(
        graph_zdo("solve g"), 0, {"vertices: 2\narcs: 4000\n", "sum: -3999\n"});
}

BOOST_AUTO_TEST_CASE(no_edge_or_weight_is_passed_over)
{
    const std::string edge
        = R"(<edge source="A" target="B"><data key="w">5</data></edge>)";
    check(
        graphml(weight_key, "<graph><node id='A'/><edges>" + edge + "</edges>"),
        "", 2, {"an edge stands outside"});
    check_silent(
        graphml(weight_key,
            R"(<graph><g:edge xmlns:g="http://graphml.graphdrawing.org/xmlns" source="A" target="B"><g:data key="w">5</g:data></g:edge>)"),
        "", 0, {"distance sum: 5\n"});

    const std::string for_edges
        = R"(<key id="w" for="edge" attr.name="weight"><default>2</default></key>)";
    const std::string for_nodes
        = R"(<key id="w" for="node" attr.name="weight"><default>9</default></key>)";
    for (const std::string& keys :
        {for_edges + for_nodes, for_nodes + for_edges})
        check_silent(graphml(keys, R"(<graph><edge source="A" target="B"/>)"),
            "", 0, {"distance sum: 2\n"});
    check(graphml(
              for_edges, R"(<graph><edge source="A" target="B" weight="5"/>)"),
        "", 0, {"\"weight\" is left out"});
}

BOOST_AUTO_TEST_SUITE_END()

} // namespace graph_zdo::test
