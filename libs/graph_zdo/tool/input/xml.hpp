// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef GRAPH_ZDO_TOOL_INPUT_XML_HPP
#define GRAPH_ZDO_TOOL_INPUT_XML_HPP

// XML as a stream of events, by Expat. Nothing outside the file is ever read.

#include "formats.hpp"

namespace graph_zdo::tool
{

struct xml_tag
{
    // The parts of its name, before and after the colon.
    std::string_view prefix;
    std::string_view name;
    // Names and values in turn, and then null.
    const char** attributes;
    std::size_t line;

    // Empty if it is missing.
    std::string_view operator[](std::string_view wanted) const
    {
        for (const char** at = attributes; *at != nullptr; at += 2)
            if (*at == wanted)
                return at[1];
        return {};
    }
};

// Its members may throw bad_input, which is blamed on the current line.
class xml_listener
{
public:
    virtual ~xml_listener() = default;
    virtual void start(const xml_tag& tag) = 0;
    // One text may come in several parts.
    virtual void text(std::string_view part) = 0;
    virtual void end() = 0;
};

// The text is UTF-8 whatever it declares, but for bytes that cannot be.
void read_xml(block_stream& text, xml_listener& listener, line_source& lines,
    arc_collector& arcs);

} // namespace graph_zdo::tool

#endif
