// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

// GraphML. boost::read_graphml will not do: it holds the whole file as a tree,
// drops the nodes' ids, and refuses directed edges beside undirected ones.

#include "attributed_edges.hpp"
#include "xml.hpp"

#include <boost/algorithm/string/trim_all.hpp>

#include <algorithm>
#include <cstring>
#include <set>
#include <unordered_set>
#include <utility>

namespace graph_zdo::tool
{

namespace
{

// With each run of blanks as one space, and none at either end.
std::string tidied(std::string_view text)
{
    return boost::algorithm::trim_fill_copy_if(std::string(text), " ",
        [](char c) { return c == ' ' || c == '\t' || c == '\r' || c == '\n'; });
}

std::string keyword(std::string_view text)
{
    return lower_case(tidied(text));
}

// No id of a key can hold a control character.
constexpr std::string_view drawn_label_key = "\1label";

class graphml_reader : public xml_listener
{
public:
    graphml_reader(line_source& lines, arc_collector& arcs)
        : m_arcs(arcs), m_names(arcs), m_edges(lines, arcs)
    {
    }

    void start(const xml_tag& tag) override
    {
        const element kind = kind_of(tag);
        m_open.push_back(kind);
        if (kind != element::edge && tag.name == "edge"
            && !tag["source"].empty())
            throw bad_input("an edge stands outside the graph element or "
                            "GraphML's namespace");
        if (kind == element::key)
            start_key(tag);
        else if (kind == element::graph)
            start_graph(tag);
        else if (kind == element::node)
            start_node(tag);
        else if (kind == element::edge)
            start_edge(tag);
        else if (kind == element::data)
            m_key = tag["key"];
        if (holds_text(kind))
            (kind == element::label ? m_label : m_text).clear();
    }

    void text(std::string_view part) override
    {
        if (!holds_text(m_open.back()))
            return;
        std::string& gathered
            = m_open.back() == element::label ? m_label : m_text;
        m_arcs.require_room(0, 0, 4 * (gathered += part).size());
    }

    void end() override
    {
        const element kind = m_open.back();
        m_open.pop_back();
        if (kind == element::fallback)
            m_edges.declare(m_key).fallback = tidied(m_text);
        else if (kind == element::data && m_open.back() == element::edge)
            m_edges.add_value(m_key, tidied(m_text));
        else if (kind == element::data)
            name_node(m_key, tidied(m_text));
        else if (kind == element::label && m_open[2] == element::edge)
            m_edge_labels += m_label + ' ';
        else if (kind == element::label)
            name_node(std::string(drawn_label_key), tidied(m_label));
        else if (kind == element::edge)
            end_edge();
    }

    void finish()
    {
        if (!m_has_graph)
            throw bad_input("the GraphML holds no graph");
        if (m_arcs.graph.names.empty())
            throw bad_input("the file has no arcs");
        m_names.finish();
        const std::vector<vertex> renumbered = put_declared_nodes_first();
        m_edges.finish(renumbered);
        take_names(renumbered);
    }

private:
    enum class element
    {
        root,
        key,
        fallback,
        graph,
        node,
        edge,
        data,
        // What a program keeps inside data, and yEd's label there.
        extension,
        label,
        other
    };

    static bool holds_text(element kind)
    {
        return kind == element::fallback || kind == element::data
            || kind == element::label;
    }

    element kind_of(const xml_tag& tag)
    {
        for (const char** at = tag.attributes; *at != nullptr; at += 2)
            if (std::strncmp(*at, "xmlns:", 6) == 0
                && std::strstr(at[1], "graphml.graphdrawing.org") != nullptr)
                m_prefixes.emplace(*at + 6);
        if (m_open.empty())
        {
            if (tag.name != "graphml")
                throw bad_input("the file does not hold one graphml element");
            m_prefixes.emplace(tag.prefix);
            return element::root;
        }
        const element parent = m_open.back();
        if (parent == element::data || parent == element::extension)
            return tag.name == "NodeLabel" || tag.name == "EdgeLabel"
                ? element::label
                : element::extension;
        if (m_prefixes.count(tag.prefix) == 0)
            return element::other;
        const bool is_in_item
            = parent == element::node || parent == element::edge;
        if ((is_in_item && tag.name == "graph")
            || (parent == element::graph
                && (tag.name == "hyperedge" || tag.name == "graph")))
            throw bad_input("the GraphML has hyperedges or nested graphs, "
                            "which are not read");
        for (const auto& [within, name, kind] :
            {std::tuple(element::root, "key", element::key),
                std::tuple(element::root, "graph", element::graph),
                std::tuple(element::key, "default", element::fallback),
                std::tuple(element::graph, "node", element::node),
                std::tuple(element::graph, "edge", element::edge),
                std::tuple(element::node, "data", element::data),
                std::tuple(element::edge, "data", element::data)})
            if (parent == within && tag.name == name)
                return kind;
        return element::other;
    }

    void start_key(const xml_tag& tag)
    {
        m_key = tag["id"];
        const std::string owner = keyword(tag["for"]);
        const std::string type = keyword(tag["attr.type"]);
        const bool is_for_edges
            = owner == "edge" || owner == "all" || owner.empty();
        const std::string name(
            tag["attr.name"].empty() ? m_key : tag["attr.name"]);
        if (owner != "edge" || m_node_keys.count(m_key) == 0)
            m_node_keys[m_key] = lower_case(name) == "label" ? "label"
                : name == "name"                             ? "name"
                                                             : "";
        // Where nodes and edges share an id, the edges' declaration counts.
        // Cytoscape gives the edges values of a key that is only for nodes.
        if (!is_for_edges && m_edge_keys.count(m_key) != 0)
            m_key = "\1unused";
        auto& declared = m_edges.declare(m_key);
        if (is_for_edges && m_edge_keys.insert(m_key).second)
            declared = {m_key, attributed_edges::naming::by_id, true, {}, {}};
        declared.is_for_edges = is_for_edges;
        if (!tag["attr.name"].empty())
        {
            declared.name = tag["attr.name"];
            declared.named = attributed_edges::naming::declared;
        }
        if (!type.empty())
            declared.is_numeric = type == "int" || type == "long"
                || type == "float" || type == "double";
    }

    void start_graph(const xml_tag& tag)
    {
        if (std::exchange(m_has_graph, true))
            throw bad_input("the GraphML holds several graphs, not one");
        const std::string usual = keyword(tag["edgedefault"]);
        m_is_undirected = usual == "undirected";
        if (!m_is_undirected && usual != "directed" && !usual.empty())
            m_arcs.note("edgedefault " + in_quotes(usual)
                + " is read as directed; --undirected overrules that");
    }

    void start_node(const xml_tag& tag)
    {
        m_nodes.push_back(m_names.id_of(tag["id"], "id of a node"));
        m_names.require_room();
    }

    void start_edge(const xml_tag& tag)
    {
        const std::string directed = keyword(tag["directed"]);
        // Gephi has written the direction as a type.
        const std::string type = keyword(tag["type"]);
        bool is_both_ways
            = type == "undirected" || (m_is_undirected && type != "directed");
        if (directed == "true" || directed == "1" || directed == "yes")
            is_both_ways = false;
        else if (directed == "false" || directed == "0" || directed == "no")
            is_both_ways = true;
        else if (!directed.empty())
            throw bad_input(
                "directed is " + in_quotes(directed) + ", not true or false");
        const vertex u = m_names.id_of(tag["source"], "source");
        m_edges.add_edge(
            u, m_names.id_of(tag["target"], "target"), is_both_ways, tag.line);
        m_names.require_room();
        for (const char** at = tag.attributes; *at != nullptr; at += 2)
            if (const std::string_view name = *at; is_number(at[1])
                && name != "id" && name != "directed"
                && name.substr(0, 6) != "source"
                && name.substr(0, 6) != "target")
                add_undeclared(*at, tidied(at[1]));
    }

    // It counts only if no key fits.
    void add_undeclared(const std::string& name, const std::string& text)
    {
        auto& declared = m_edges.declare('\1' + name);
        declared.name = name;
        declared.named = attributed_edges::naming::drawn_label;
        m_edges.add_value('\1' + name, text);
    }

    void end_edge()
    {
        const std::string labels = tidied(std::exchange(m_edge_labels, {}));
        if (!labels.empty())
            add_undeclared("label", labels);
    }

    // Values of a key that is declared only later are kept too.
    void name_node(const std::string& key, std::string text)
    {
        const auto declared = m_node_keys.find(key);
        if (text.empty()
            || (declared != m_node_keys.end() && declared->second.empty()))
            return;
        m_arcs.require_room(
            0, 0, m_label_bytes += 2 * text.size() + key.size() + 128);
        m_node_values[key].emplace_back(std::move(text), m_nodes.back());
    }

    // An edge may name a node before it is declared. Empty if none has.
    std::vector<vertex> put_declared_nodes_first()
    {
        std::vector<std::string>& names = m_arcs.graph.names;
        constexpr vertex unseen = ~vertex(0);
        std::vector<vertex> renumbered(names.size(), unseen);
        vertex count = 0;
        for (const vertex v : m_nodes)
            if (renumbered[v] == unseen)
                renumbered[v] = count++;
        for (vertex& id : renumbered)
            if (id == unseen)
                id = count++;
        if (std::is_sorted(renumbered.begin(), renumbered.end()))
            return {};
        std::vector<std::string> moved(names.size());
        for (vertex v = 0; v < names.size(); ++v)
            moved[renumbered[v]] = std::move(names[v]);
        names = std::move(moved);
        return renumbered;
    }

    // igraph numbers the ids itself, and keeps the names in an attribute.
    void take_names(const std::vector<vertex>& renumbered)
    {
        problem& graph = m_arcs.graph;
        std::vector<std::pair<std::string, vertex>> names;
        for (auto& [key, values] : m_node_values)
        {
            const std::string meaning
                = key == drawn_label_key ? "label" : m_node_keys[key];
            if (meaning.empty())
                continue;
            for (auto& [text, v] : values)
                (meaning == "name" ? names : graph.labels)
                    .emplace_back(std::move(text),
                        renumbered.empty() ? v : renumbered[v]);
            values = {};
        }
        std::unordered_set<std::string_view> distinct;
        bool is_from_igraph = names.size() == graph.names.size();
        for (vertex v = 0; is_from_igraph && v < names.size(); ++v)
            is_from_igraph = names[v].second == v
                && graph.names[v] == 'n' + std::to_string(v)
                && distinct.insert(names[v].first).second;
        for (auto& name : names)
            if (is_from_igraph)
                graph.names[name.second] = std::move(name.first);
            else
                graph.labels.push_back(std::move(name));
    }

    arc_collector& m_arcs;
    name_table m_names;
    attributed_edges m_edges;
    std::vector<element> m_open;
    // Those that stand for GraphML's own namespace.
    std::set<std::string, std::less<>> m_prefixes{""};
    std::set<std::string> m_edge_keys;
    bool m_has_graph = false;
    bool m_is_undirected = false;
    std::string m_key;
    std::string m_text;
    std::string m_label;
    std::string m_edge_labels;
    std::vector<vertex> m_nodes;
    // For each key: "name", "label", or empty if it is neither.
    std::map<std::string, std::string> m_node_keys;
    std::map<std::string, std::vector<std::pair<std::string, vertex>>>
        m_node_values;
    std::uintmax_t m_label_bytes = 0;
};

} // namespace

void read_graphml(block_stream& text, line_source& lines, arc_collector& arcs)
{
    graphml_reader reader(lines, arcs);
    read_xml(text, reader, lines, arcs);
    reader.finish();
}

} // namespace graph_zdo::tool
