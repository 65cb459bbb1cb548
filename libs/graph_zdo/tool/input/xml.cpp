// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#include "xml.hpp"

#include <expat.h>

#include <algorithm>
#include <memory>
#include <utility>

namespace graph_zdo::tool
{

namespace
{

class xml_parser
{
public:
    xml_parser(xml_listener& listener, line_source& lines)
        : m_listener(listener), m_lines(lines)
    {
        if (!m_parser)
            throw std::bad_alloc();
        XML_SetUserData(m_parser.get(), this);
        XML_SetElementHandler(m_parser.get(), forward<&xml_parser::start>,
            forward<&xml_parser::end>);
        XML_SetCharacterDataHandler(m_parser.get(), forward<&xml_parser::text>);
        XML_SetStartDoctypeDeclHandler(
            m_parser.get(), forward<&xml_parser::doctype>);
    }

    void parse(std::string_view part, bool is_last)
    {
        m_unread += part.size();
        const bool is_sound = XML_Parse(m_parser.get(), part.data(),
                                  int(part.size()), int(is_last))
            == XML_STATUS_OK;
        if (m_error)
            std::rethrow_exception(m_error);
        if (!is_sound)
            m_lines.refuse_at(line(),
                std::string("the GraphML is damaged or cut off: ")
                    + XML_ErrorString(XML_GetErrorCode(m_parser.get())));
        // Expat reads an unfinished tag again with each part.
        if (m_unread > line_reader::longest_line)
            m_lines.refuse_at(line(), "a tag or comment of more than 16 MiB");
    }

private:
    // An exception must not pass through Expat, which is C.
    template <auto Member, class... Arguments>
    static void forward(void* data, Arguments... arguments)
    {
        xml_parser& self = *static_cast<xml_parser*>(data);
        self.m_unread = 0;
        try
        {
            if (!self.m_error)
                (self.*Member)(arguments...);
        }
        catch (...)
        {
            self.m_error = std::current_exception();
            self.m_lines.blame(self.line());
            XML_StopParser(self.m_parser.get(), XML_FALSE);
        }
    }

    std::size_t line() const
    {
        return XML_GetCurrentLineNumber(m_parser.get());
    }

    void start(const char* full_name, const char** attributes)
    {
        constexpr std::size_t deepest = 64;
        if (++m_depth > deepest)
            throw bad_input("the GraphML nests over " + std::to_string(deepest)
                + " elements deep");
        const std::string_view name = full_name;
        const std::size_t colon = name.find(':');
        m_listener.start({name.substr(0, colon == name.npos ? 0 : colon),
            name.substr(colon + 1), attributes, line()});
    }

    void end(const char*)
    {
        --m_depth;
        m_listener.end();
    }

    void text(const char* part, int size)
    {
        m_listener.text({part, std::size_t(size)});
    }

    void doctype(const char*, const char*, const char*, int has_declarations)
    {
        if (has_declarations != 0)
            throw bad_input(
                "the GraphML declares entities of its own, which are not read");
    }

    xml_listener& m_listener;
    line_source& m_lines;
    std::unique_ptr<XML_ParserStruct, void (*)(XML_Parser)> m_parser{
        XML_ParserCreate("UTF-8"), XML_ParserFree};
    std::exception_ptr m_error;
    std::size_t m_depth = 0;
    std::size_t m_unread = 0;
};

// Takes the file's declaration, and gives one that says it stands alone. Expat
// would otherwise drop, in silence, an entity that an external DTD might
// define.
std::string replace_declaration(block_stream& text)
{
    const std::string_view start = text.peek(1 << 16);
    std::size_t end
        = std::min(start.find_first_not_of(" \t\r\n"), start.size());
    if (const std::size_t close = start.find("?>", end);
        start.substr(end, 5) == "<?xml" && close != start.npos)
        end = close + 2;
    std::string declaration = "<?xml version='1.0' standalone='yes'?>";
    std::copy_if(start.begin(), start.begin() + std::ptrdiff_t(end),
        std::back_inserter(declaration),
        [](char c) { return c == '\r' || c == '\n'; });
    text.skip(end);
    return declaration;
}

bool is_ascii(char c)
{
    return (c & 0x80) == 0;
}

// Returns the first run of other bytes than ASCII that was not UTF-8,
// converted.
std::string convert_to_utf8(std::string_view part, std::string& converted)
{
    std::string example;
    converted.clear();
    for (auto at = part.begin(); at != part.end();)
    {
        const auto first = std::find_if_not(at, part.end(), is_ascii);
        converted.append(at, first);
        at = std::find_if(first, part.end(), is_ascii);
        const std::string run = as_utf8(std::string(first, at));
        converted += run;
        if (example.empty() && run.size() != std::size_t(at - first))
            example = run;
    }
    return example;
}

} // namespace

void read_xml(block_stream& text, xml_listener& listener, line_source& lines,
    arc_collector& arcs)
{
    constexpr std::size_t block = 1 << 20;
    xml_parser parser(listener, lines);
    parser.parse(replace_declaration(text), false);
    std::string converted;
    bool has_noted = false;
    for (bool is_last = false; !is_last;)
    {
        std::string_view part = text.peek(block + 1);
        is_last = part.size() <= block;
        // No character is cut in two.
        std::size_t size = std::min(part.size(), block);
        while (!is_last && size > block - 4 && (part[size] & 0xC0) == 0x80)
            --size;
        const std::string example
            = convert_to_utf8(part.substr(0, size), converted);
        if (!example.empty() && !std::exchange(has_noted, true))
            arcs.note_converted(example);
        text.skip(size);
        parser.parse(converted, is_last);
    }
}

} // namespace graph_zdo::tool
