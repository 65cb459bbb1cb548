// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

// Formats that are not read, but that a refusal should name.

#include "formats.hpp"

namespace graph_zdo::tool
{

namespace
{

bool starts_with(std::string_view text, std::string_view mark)
{
    return text.substr(0, mark.size()) == mark;
}

bool holds(std::string_view text, std::string_view part)
{
    return text.find(part) != text.npos;
}

[[noreturn]] void refuse_text(const std::string& name)
{
    throw bad_input("this looks like " + name
        + ", which is not read; save the graph as CSV or GraphML");
}

} // namespace

void refuse_binary_formats(std::string_view start)
{
    const bool is_zip = starts_with(start, "PK\3\4");
    if (starts_with(start, "\xD0\xCF\x11\xE0")
        || (is_zip
            && (holds(start, "[Content_Types].xml")
                || holds(start, "xl/worksheets/")
                || holds(start, "opendocument.spreadsheet"))))
        throw bad_input(
            "binary data, from a spreadsheet; save the sheet as CSV");
    if (is_zip)
        throw bad_input("binary data, a zip archive; unpack it first");
    if (start.size() >= 512 && start.substr(257, 5) == "ustar"
        && start.find('\0') < 257)
        throw bad_input("binary data, a tar archive; unpack it first");
}

void refuse_text_formats(std::string_view start)
{
    // The start in lower case, without its blanks and comments.
    std::string text;
    bool is_comment = false;
    for (const char c : lower_case(start.substr(0, 4096)))
    {
        is_comment
            = is_comment ? c != '\n' : text.empty() && (c == '#' || c == '%');
        if (!is_comment && !holds(" \t\r\n", {&c, 1}))
            text += c;
    }
    const auto starts_with_any
        = [&](std::initializer_list<std::string_view> marks)
    {
        return std::any_of(marks.begin(), marks.end(),
            [&](std::string_view mark) { return starts_with(text, mark); });
    };
    if (starts_with_any({"*vertices", "*network", "*arcs", "*edges"}))
        refuse_text("Pajek");
    if (starts_with(text, "graph[")
        || (starts_with_any({"creator\"", "version"}) && holds(text, "graph[")))
        refuse_text("GML");
    if (starts_with_any({"{\"", "[{", "[[", "[\""})
        || starts_with(start, "[\n"))
        refuse_text("JSON");
    if (starts_with_any({"digraph", "strictdigraph", "strictgraph", "graph"})
        && text.find('{') < 80 && (holds(text, "->") || holds(text, "--")))
        refuse_text("Graphviz DOT");
    if (starts_with_any({"<?xml", "<!doctype", "<html", "<gexf"}))
        refuse_text(holds(text, "<gexf") ? "GEXF" : "XML or HTML");
}

} // namespace graph_zdo::tool
