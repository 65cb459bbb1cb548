// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef GRAPH_ZDO_TOOL_INPUT_TEXT_HPP
#define GRAPH_ZDO_TOOL_INPUT_TEXT_HPP

// Text from users, which may hold anything.

#include <stdexcept>
#include <string>
#include <string_view>

namespace graph_zdo::tool
{

// A cause, to which the reader adds the file and the line.
struct bad_input : std::runtime_error
{
    using runtime_error::runtime_error;
};

void append_utf8(std::string& text, char32_t character);

// Text that is not UTF-8 is taken for Windows-1252.
std::string as_utf8(std::string_view text);

// Spells out control characters and stray bytes, as \x1b or \u202e.
std::string printable(std::string_view text);

// For a message: printable, short, and in quotes.
std::string in_quotes(std::string_view text);

std::string_view trimmed(
    std::string_view text, std::string_view blanks = " \t");

std::string lower_case(std::string_view text);

// UTF-8 in lower case, without blanks, Latin accents or full-width forms.
std::string bare_letters(std::string_view text);

} // namespace graph_zdo::tool

#endif
