// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

// NetworkX's edge list, whose rows are as in: a b {'weight': 3, 'kind': 'road'}

#include "attributed_edges.hpp"

#include <algorithm>
#include <utility>

namespace graph_zdo::tool
{

namespace
{

// The first of the marks that is outside quotes and brackets, or the size.
std::size_t find_outside(std::string_view text, std::string_view marks)
{
    char quote = 0;
    std::ptrdiff_t depth = 0;
    for (std::size_t at = 0; at < text.size(); ++at)
        if (const char c = text[at]; quote != 0)
        {
            at += std::size_t(c == '\\');
            quote = c == quote ? '\0' : quote;
        }
        else if (depth == 0 && marks.find(c) != marks.npos)
            return at;
        else if (c == '\'' || c == '"')
            quote = c;
        else
            depth += int(c == '(' || c == '[' || c == '{')
                - int(c == ')' || c == ']' || c == '}');
    return text.size();
}

// Without Python's quotes, or the type that NumPy writes, as in np.int64(3).
std::string_view bare_value(std::string_view text)
{
    text = trimmed(text);
    if (const std::size_t open = text.find('(');
        text.substr(0, 3) == "np." && open != text.npos && text.back() == ')')
        text = text.substr(open + 1, text.size() - open - 2);
    const bool is_quoted = text.size() > 1 && text[0] == text.back()
        && (text[0] == '\'' || text[0] == '"');
    return is_quoted ? text.substr(1, text.size() - 2) : text;
}

// A name may be a tuple, with the separator inside it.
std::size_t end_of_name(std::string_view text, char separator)
{
    return text.substr(0, 1) == "(" ? find_outside(text, {&separator, 1})
                                    : text.find(separator);
}

struct listed_edge
{
    std::string_view source;
    std::string_view target;
    // Between the braces.
    std::string_view entries;
};

std::optional<listed_edge> split_edge(std::string_view line)
{
    line = trimmed(line);
    const std::size_t open = line.find('{');
    if (open == line.npos || open == 0 || line.back() != '}')
        return std::nullopt;
    // The mark before the brace is the one between the names too.
    const char separator = line[open - 1];
    const std::string_view ends = trimmed(line.substr(0, open - 1));
    const std::size_t at = end_of_name(ends, separator);
    if (std::string_view(" \t,;|").find(separator) == line.npos
        || at >= ends.size())
        return std::nullopt;
    const std::string_view target = trimmed(ends.substr(at + 1));
    if (end_of_name(target, separator) < target.size())
        return std::nullopt;
    return listed_edge{trimmed(ends.substr(0, at)), target,
        line.substr(open + 1, line.size() - open - 2)};
}

bool is_skipped(std::string_view line, const read_options& options)
{
    return trimmed(line).empty()
        || (is_comment(line) && !options.has_no_comments);
}

} // namespace

bool is_networkx_list(const first_lines& first, const read_options& options)
{
    const auto content = std::find_if(first.lines.begin(), first.lines.end(),
        [&](std::string_view line) { return !is_skipped(line, options); });
    const auto edge
        = content == first.lines.end() ? std::nullopt : split_edge(*content);
    return edge
        && (edge->entries.empty() || edge->entries[0] == '\''
            || edge->entries[0] == '"');
}

void read_networkx_list(line_source& lines, arc_collector& arcs)
{
    name_table names(arcs);
    attributed_edges edges(lines, arcs);
    bool has_noted_comment = false;
    for (std::string_view line; lines.next(line);)
    {
        if (lines.number() <= arcs.options().skipped_lines)
            continue;
        const auto edge = split_edge(line);
        if (is_skipped(line, arcs.options()))
        {
            if (edge && !std::exchange(has_noted_comment, true))
                arcs.note_skipped_comment(lines.number(), line);
            continue;
        }
        if (!edge)
            throw bad_input(in_quotes(line)
                + " is not two names and their attributes, as in a b "
                  "{'weight': 3}");
        const vertex u = names.id_of(edge->source, "source");
        edges.add_edge(
            u, names.id_of(edge->target, "target"), false, lines.number());
        names.require_room();
        for (std::string_view rest = edge->entries; !trimmed(rest).empty();)
        {
            const std::string_view entry
                = rest.substr(0, find_outside(rest, ","));
            rest.remove_prefix(std::min(entry.size() + 1, rest.size()));
            const std::size_t colon = find_outside(entry, ":");
            if (colon == entry.size())
                throw bad_input("the attribute " + in_quotes(trimmed(entry))
                    + " is not a name, a colon and a value");
            edges.add_value(bare_value(entry.substr(0, colon)),
                bare_value(entry.substr(colon + 1)));
        }
    }
    names.finish();
    edges.finish({});
}

} // namespace graph_zdo::tool
