// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef GRAPH_ZDO_TOOL_INPUT_ROWS_HPP
#define GRAPH_ZDO_TOOL_INPUT_ROWS_HPP

// Lines split into fields.

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace graph_zdo::tool
{

class row
{
public:
    // A space stands for any run of blanks. False if a quote is left open. The
    // fields last as long as the line, and until the next call.
    bool split(std::string_view line, char separator);

    // Empty fields at the end do not count.
    std::size_t size() const { return m_fields.size(); }
    // Here they do.
    std::size_t width() const { return m_width; }
    // Whether some field goes on after its closing quote.
    bool has_stray_text() const { return m_has_stray_text; }
    std::string_view operator[](std::size_t i) const
    {
        return i < size() ? m_fields[i] : std::string_view();
    }

private:
    bool take_quoted(std::string_view& rest);

    std::vector<std::string_view> m_fields;
    std::string m_unquoted;
    std::size_t m_width = 0;
    bool m_has_stray_text = false;
};

// Blank, or starting with # or %.
bool is_comment(std::string_view line);

// What follows those marks. Empty for a blank line.
std::string_view comment_text(std::string_view line);

// Loosely, in any spelling, since a header has nothing of the kind.
bool is_number(std::string_view field);

// Positive infinity, which stands for no arc.
bool is_infinity(std::string_view field);

std::optional<std::uint64_t> whole_number(std::string_view word);

// The lines of a sample of text. Its last is left out unless `is_whole`.
std::vector<std::string_view> lines_of(std::string_view sample, bool is_whole);

} // namespace graph_zdo::tool

#endif
