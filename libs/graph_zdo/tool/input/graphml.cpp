// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

// GraphML. It goes through the XML parser that boost::read_graphml uses, since
// that function drops the nodes' ids, which NetworkX gives as their names, and
// refuses a graph with both directed and undirected edges.

#include "column_names.hpp"
#include "name_table.hpp"

#include <boost/property_tree/xml_parser.hpp>

#include <algorithm>
#include <sstream>

namespace graph_zdo::tool
{

namespace
{

using element = boost::property_tree::ptree;

// The parser recurses.
constexpr std::size_t deepest = 64;

// The > that ends the tag at `at`. Only a value in quotes can hide one.
std::size_t tag_end(std::string_view text, std::size_t at)
{
    at = text.find_first_of(" \t\r\n/>?", at + 1);
    while ((at = text.find_first_of("=>", at)) != text.npos && text[at] == '=')
        if (at = text.find_first_not_of(" \t\r\n", at + 1);
            at != text.npos && (text[at] == '"' || text[at] == '\''))
            at = text.find(text[at], at + 1);
    return at;
}

void require_shallow(std::string_view text)
{
    std::size_t depth = 0;
    for (std::size_t at = 0; (at = text.find('<', at)) != text.npos;)
    {
        const auto is = [&](std::string_view mark)
        { return text.substr(at, mark.size()) == mark; };
        if (is("<!--"))
            at = text.find("-->", at + 4);
        else if (is("<![CDATA["))
            at = text.find("]]>", at + 9);
        else if (is("<?"))
            at = text.find("?>", at + 2);
        else if (is("<!"))
        {
            if (at = text.find_first_of("[>", at);
                at != text.npos && text[at] == '[')
                throw bad_input("the GraphML declares entities of its own, "
                                "which are not read");
        }
        else if (is("</"))
        {
            depth -= std::size_t(depth != 0);
            at = text.find('>', at);
        }
        else if (at = tag_end(text, at);
                 (at == text.npos || text[at - 1] != '/') && ++depth > deepest)
            throw bad_input("the GraphML nests over " + std::to_string(deepest)
                + " elements deep");
    }
}

element parse(
    std::streambuf& source, line_source& lines, const arc_collector& arcs)
{
    // The tree takes about this many bytes for each of the text.
    constexpr std::uintmax_t growth = 32;
    std::string text;
    while (append_block(source, text))
        if (text.size() > arcs.options().memory / growth)
            throw bad_input("the GraphML is too large for the memory; save the "
                            "graph as CSV");
    if (text.find('\0') != text.npos)
        throw bad_input("binary data in the GraphML");
    require_shallow(text);
    namespace xml = boost::property_tree::xml_parser;
    element tree;
    try
    {
        std::istringstream in(text);
        xml::read_xml(in, tree, xml::no_comments | xml::trim_whitespace);
    }
    catch (const xml::xml_parser_error& error)
    {
        lines.refuse_at(std::size_t(error.line()),
            "the GraphML is damaged or cut off: " + error.message());
    }
    return tree;
}

std::string attribute(const element& e, const std::string& name)
{
    return e.get(element::path_type("<xmlattr>/" + name, '/'), "");
}

// One of the attributes that the file declares for its nodes or edges.
struct key
{
    std::string id;
    std::string name;
    std::string fallback;
};

std::vector<key> keys_for(
    const element& root, const char* kind, bool wants_numbers)
{
    std::vector<key> keys;
    for (const auto& [tag, e] : root)
    {
        const std::string owner = attribute(e, "for");
        const std::string type = attribute(e, "attr.type");
        const bool is_numeric = type == "int" || type == "long"
            || type == "float" || type == "double";
        if (tag == "key" && (owner == kind || owner == "all" || owner.empty())
            && (is_numeric || !wants_numbers))
            keys.push_back({attribute(e, "id"), attribute(e, "attr.name"),
                e.get("default", "")});
    }
    return keys;
}

sample_row as_header(const std::vector<key>& keys)
{
    sample_row header;
    header.line = 1;
    for (const key& k : keys)
        header.fields.push_back(k.name);
    return header;
}

// NetworkX declares a name once for each type that its values have.
std::vector<key> named_like(const std::vector<key>& keys, const columns& found,
    const char* role, line_source& lines)
{
    std::vector<key> chosen;
    for (const std::size_t i : found)
        chosen.push_back(keys[i]);
    if (chosen.empty()
        || std::any_of(chosen.begin(), chosen.end(),
            [&](const key& k) { return k.name != chosen[0].name; }))
        the_one(found, role, as_header(keys), lines);
    return chosen;
}

std::vector<key> weight_keys(
    const element& root, line_source& lines, arc_collector& arcs)
{
    std::vector<key> keys = keys_for(root, "edge", false);
    const sample_row header = as_header(keys);
    const columns found = column_names(header, arcs.options(), true).weights();
    if (!found.empty() || !arcs.options().weight_column.empty())
        return named_like(keys, found, "weight", lines);
    keys = keys_for(root, "edge", true);
    if (keys.empty())
        throw bad_input("the edges of this GraphML have no weights");
    keys = named_like(keys, as_header(keys).filled(), "weight", lines);
    arcs.note("the attribute " + in_quotes(keys[0].name)
        + " is read as the weight, since no other is left; --weight-column "
          "chooses one");
    return keys;
}

std::string value_of(const std::vector<key>& keys, const element& e)
{
    for (const key& k : keys)
        for (const auto& [tag, child] : e)
            if (tag == "data" && attribute(child, "key") == k.id)
                return child.data();
    return keys.empty() ? "" : keys[0].fallback;
}

const element& only_graph(const element& root)
{
    if (root.count("graph") != 1)
        throw bad_input("the GraphML holds "
            + std::to_string(root.count("graph")) + " graphs, not one");
    const element& graph = root.get_child("graph");
    for (const auto& [tag, e] : graph)
        if (tag == "hyperedge" || e.count("graph") != 0)
            throw bad_input("the GraphML has hyperedges or nested graphs, "
                            "which are not read");
    return graph;
}

// igraph numbers the ids itself, and keeps the names in an attribute.
void take_names(const element& root, const element& graph, problem& found)
{
    std::vector<key> keys = keys_for(root, "node", false);
    keys.erase(std::remove_if(keys.begin(), keys.end(),
                   [](const key& k) { return k.name != "name"; }),
        keys.end());
    std::vector<std::string> names;
    for (const auto& [tag, e] : graph)
        if (tag == "node")
        {
            if (attribute(e, "id") != 'n' + std::to_string(names.size()))
                return;
            names.push_back(as_utf8(value_of(keys, e)));
        }
    const std::set<std::string> distinct(names.begin(), names.end());
    if (distinct.size() == found.names.size() && distinct.count("") == 0)
        found.names = names;
}

} // namespace

void read_graphml(std::streambuf& text, line_source& lines, arc_collector& arcs)
{
    const read_options& options = arcs.options();
    const element tree = parse(text, lines, arcs);
    if (tree.count("graphml") != 1)
        throw bad_input("the file does not hold one graphml element");
    const element& root = tree.get_child("graphml");
    const element& graph = only_graph(root);
    const std::vector<key> weights = weight_keys(root, lines, arcs);
    std::vector<key> transits;
    if (options.wants_transits)
    {
        const std::vector<key> keys = keys_for(root, "edge", false);
        transits = named_like(keys,
            column_names(as_header(keys), options, true)
                .matches(options.transit_column, {"transit"}),
            "transit", lines);
    }

    name_table names(arcs);
    for (const auto& [tag, e] : graph)
        if (tag == "node")
            names.id_of(attribute(e, "id"), "id of a node");
    const bool is_undirected = attribute(graph, "edgedefault") == "undirected";
    for (const auto& [tag, e] : graph)
    {
        if (tag != "edge")
            continue;
        const std::string source = attribute(e, "source");
        const std::string target = attribute(e, "target");
        // Gephi has written the direction as a type.
        const std::string direction
            = attribute(e, "directed") + attribute(e, "type");
        const bool is_both_ways = options.is_undirected || direction == "false"
            || direction == "0" || direction == "undirected"
            || (direction.empty() && is_undirected);
        try
        {
            arcs.add_numbers(typed_number(value_of(weights, e)),
                typed_number(value_of(transits, e)), is_both_ways);
            const vertex u = names.id_of(source, "source");
            arcs.add_ends(u, names.id_of(target, "target"), is_both_ways);
        }
        catch (const bad_input& error)
        {
            throw bad_input("the edge from " + in_quotes(source) + " to "
                + in_quotes(target) + ": " + error.what());
        }
    }
    if (arcs.graph.names.empty())
        throw bad_input("the file has no arcs");
    names.finish();
    take_names(root, graph, arcs.graph);
}

} // namespace graph_zdo::tool
