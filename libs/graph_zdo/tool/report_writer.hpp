// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef GRAPH_ZDO_TOOL_REPORT_WRITER_HPP
#define GRAPH_ZDO_TOOL_REPORT_WRITER_HPP

// The same entries as "key: value" lines, or as one JSON object.

#include "input/text.hpp"
#include "job.hpp"

#include <algorithm>

namespace graph_zdo::tool
{

class report_writer
{
public:
    // A key may end in a vertex's name, which keeps its spaces.
    struct key
    {
        key(const char* fixed) : words(fixed) { }
        key(std::string fixed, std::string vertex_name = {})
            : words(std::move(fixed)), name(std::move(vertex_name))
        {
        }

        std::string words;
        std::string name;
    };

    report_writer(std::ostream& out, const problem& graph, const request& asked)
        : m_out(out), m_graph(graph), m_asked(asked)
    {
    }

    void value(const key& k, const std::string& text, const char* unit = "")
    {
        begin(k);
        m_out << (m_asked.wants_json ? json_value(text) : text + unit + '\n');
    }

    void value(const key& k, std::size_t count)
    {
        value(k, std::to_string(count));
    }

    void name(const key& k, vertex v)
    {
        begin(k);
        m_out << shown(v) << (m_asked.wants_json ? "" : "\n");
    }

    void names(const key& k, const std::vector<vertex>& all)
    {
        list(k, all, [&](vertex v) { return shown(v); });
    }
    void numbers(const key& k, const std::vector<std::size_t>& all)
    {
        list(k, all, [](std::size_t number) { return number; });
    }

    void route(const key& k, vertex start, const arc_list& arcs)
    {
        constexpr std::size_t kept_at_each_end = 10;
        begin(k);
        m_out << (m_asked.wants_json ? "[" : "") << shown(start);
        for (std::size_t i = 0; i < arcs.size(); ++i)
        {
            if (m_asked.shortens_routes && i == kept_at_each_end
                && arcs.size() > 3 * kept_at_each_end)
            {
                i = arcs.size() - kept_at_each_end;
                m_out << " -> ... " << i - kept_at_each_end
                      << " more; a file or pipe gets all ...";
            }
            m_out << (m_asked.wants_json ? ", " : " -> ")
                  << shown(m_graph.ends[arcs[i]].second);
        }
        m_out << (m_asked.wants_json ? ']' : '\n');
    }

    // A JSON object, whose keys are the plain names.
    template <class TextOf>
    void by_vertex(const key& k, std::size_t count, TextOf text_of)
    {
        begin(k);
        m_out << '{';
        for (vertex v = 0; v < count; ++v)
            m_out << (v == 0 ? "\n    " : ",\n    ")
                  << json_string(m_graph.name_of(v)) << ": "
                  << json_value(text_of(v));
        m_out << "\n  }";
    }

    // JSON text, as another writer has made it.
    void array(const key& k, const std::string& items)
    {
        begin(k);
        m_out << '[' << items << (items.empty() ? "]" : "\n  ]");
    }

    // Makes this the writer of one object in such an array.
    void nest() { m_separator = "{", m_comma = ", "; }

    void finish() { m_out << (m_asked.wants_json ? "\n}\n" : ""); }

private:
    template <class Items, class Show>
    void list(const key& k, const Items& all, Show show)
    {
        begin(k);
        m_out << (m_asked.wants_json ? "[" : "");
        for (std::size_t i = 0; i < all.size(); ++i)
            m_out << (i == 0 ? "" : ", ") << show(all[i]);
        m_out << (m_asked.wants_json ? ']' : '\n');
    }

    static std::string json_string(std::string_view text)
    {
        std::string escaped;
        for (const char c : text)
            if (c == '"' || c == '\\')
                (escaped += '\\') += c;
            else if ((c >= 0 && c < ' ') || c == '\x7F')
                escaped += "\\u00" + printable({&c, 1}).substr(2);
            else
                escaped += c;
        // Names are UTF-8, so what is left to escape comes out in JSON's way.
        return '"' + printable(escaped) + '"';
    }

    // What is no number, such as "unreached", is a string.
    static std::string json_value(const std::string& text)
    {
        return text.find_first_not_of("0123456789+-.e") == text.npos
            ? text
            : json_string(text);
    }

    // In quotes where it could pass for part of the report.
    static std::string as_text(const std::string& name)
    {
        const bool is_plain = name != "sum" && name.front() != ' '
            && name.back() != ' ' && name.find_first_of("\"\\") == name.npos
            && name.find(": ") == name.npos && name.find("->") == name.npos
            && printable(name) == name;
        return is_plain ? name : json_string(name);
    }

    std::string shown(vertex v) const
    {
        if (!m_graph.has_names)
            return m_graph.name_of(v);
        return m_asked.wants_json ? json_string(m_graph.names[v])
                                  : as_text(m_graph.names[v]);
    }

    void begin(const key& k)
    {
        std::string words = k.name.empty() ? k.words : k.words + ' ';
        const std::string name = k.name.empty() ? "" : as_text(k.name);
        if (!m_asked.wants_json)
            m_out << words << name << ": ";
        else
        {
            std::replace(words.begin(), words.end(), ' ', '_');
            m_out << std::exchange(m_separator, m_comma)
                  << json_string(words + name) << ": ";
        }
    }

    std::ostream& m_out;
    const problem& m_graph;
    const request& m_asked;
    const char* m_separator = "{\n  ";
    const char* m_comma = ",\n  ";
};

} // namespace graph_zdo::tool

#endif
