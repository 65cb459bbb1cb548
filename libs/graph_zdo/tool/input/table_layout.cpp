// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#include "table_layout.hpp"
#include "currency_pairs.hpp"
#include "table_rows.hpp"
#include <algorithm>

namespace graph_zdo::tool
{

namespace
{

// Enough for a title, and for the rows to outnumber it.
constexpr std::size_t most_rows = 100;

bool is_content(std::string_view line, const read_options& options)
{
    return (options.has_no_comments || !is_comment(line))
        && line.find_first_not_of(" \t,;\"") != line.npos;
}

sample_row row_at(
    const std::vector<std::string_view>& lines, std::size_t at, char separator)
{
    sample_row found{{}, 0, std::string(lines[at]), at + 1, at + 1};
    row fields;
    std::string joined = found.text;
    std::size_t end = at + 1;
    bool is_closed = fields.split(joined, separator);
    for (; !is_closed && end < lines.size() && end - at < most_rows
         && joined.size() < 1U << 16U;
         ++end)
        is_closed = fields.split((joined += '\n') += lines[end], separator);
    if (is_closed)
        found.last_line = end;
    else
        fields.split(found.text, separator);
    for (std::size_t i = 0; i < fields.size(); ++i)
        found.fields.emplace_back(fields[i]);
    // An open quote has left the rest unsplit, and will be refused later.
    if (!is_closed)
        found.fields.push_back(found.text);
    found.width = is_closed ? fields.width() : found.fields.size();
    return found;
}

std::vector<sample_row> rows_from(const first_lines& first, std::size_t at,
    char separator, const read_options& options)
{
    std::vector<sample_row> rows;
    while (at < first.lines.size() && rows.size() < most_rows)
        if (!is_content(first.lines[at], options))
            ++at;
        else
        {
            sample_row next = row_at(first.lines, at, separator);
            at = next.last_line;
            if (!next.fields.empty())
                rows.push_back(std::move(next));
        }
    return rows;
}

// "VERTICES ARCS", on one line or on two.
void take_counts(
    const first_lines& first, const read_options& options, table_layout& layout)
{
    std::vector<std::uint64_t> counts;
    std::size_t start = 0;
    row words;
    for (std::size_t at = layout.last_skipped;
         at < first.lines.size() && counts.size() < 2; ++at)
    {
        if (!is_content(first.lines[at], options))
            continue;
        start = start == 0 ? at + 1 : start;
        std::string text(first.lines[at]);
        std::replace_if(
            text.begin(), text.end(),
            [](char c) { return c == ',' || c == ';'; }, ' ');
        words.split(text, ' ');
        for (std::size_t i = 0; i < words.size(); ++i)
            if (const auto count = whole_number(words[i]))
                counts.push_back(*count);
            else
                return;
        if (counts.size() == 2)
        {
            layout.promised = {counts[0], counts[1], start};
            layout.last_skipped = at + 1;
        }
    }
}

// KONECT's "% sym positive", and the line of counts after it.
void take_declaration(const first_lines& first, table_layout& layout)
{
    const auto is_marked = [&](std::size_t at)
    { return at < first.lines.size() && first.lines[at].substr(0, 1) == "%"; };
    std::size_t at = 0;
    while (at < first.lines.size() && first.lines[at].empty())
        ++at;
    row words;
    if (!is_marked(at) || !words.split(comment_text(first.lines[at]), ' ')
        || words.size() > 2
        || (words[0] != "sym" && words[0] != "asym" && words[0] != "bip"))
        return;
    layout.is_undirected = words[0] != "asym";
    layout.is_bipartite = words[0] == "bip";
    layout.has_header = true;
    layout.last_skipped = at + (is_marked(at + 1) ? 2 : 1);
}

bool starts_as_arc(const sample_row& r)
{
    return is_number(r[2])
        && (r.fields[0] + r.fields[1]).find_first_of(";\t")
        == std::string::npos;
}

// The first that gives the most rows three fields, or else two, as a quote has.
// A name may hold spaces, and a number a comma, but as a rule neither holds a
// tab or a semicolon. A further column may hold anything.
char choose_separator(
    const first_lines& first, std::size_t at, const read_options& options)
{
    char best = ' ';
    std::ptrdiff_t most = 0;
    for (const char separator : {'\t', ';', ',', ' ', '|'})
    {
        const auto rows = rows_from(first, at, separator, options);
        const auto count = std::count_if(rows.begin(), rows.end(),
            [](const sample_row& r)
            {
                return r.filled().size() >= 3
                    || (is_number(r[1]) && !best_splits(r[0]).empty());
            });
        const auto arcs
            = std::count_if(rows.begin(), rows.end(), starts_as_arc);
        const bool wins_tie = separator == ','
            ? arcs == count
            : separator == '|' && 2 * arcs >= count;
        if (count > most || (count == most && count != 0 && wins_tie))
        {
            most = count;
            best = separator;
        }
    }
    for (const char separator : {'\t', ';', ',', '|'})
        if (most == 0
            && first.lines[rows_from(first, at, ' ', options)[0].line - 1].find(
                   separator)
                != std::string::npos)
            return separator;
    return best;
}

// As "1,200.50" and "1,200,000" do.
bool shows_thousands(const std::string& field)
{
    return is_number(field) && is_grouped(field, ',')
        && field.find_first_of(".,", field.find(',') + 1) != field.npos;
}

} // namespace

columns sample_row::filled() const
{
    columns all;
    for (std::size_t i = 0; i < fields.size(); ++i)
        if (!fields[i].empty())
            all.push_back(i);
    return all;
}

bool sample_row::has_number() const
{
    return std::any_of(fields.begin(), fields.end(), is_number);
}

sample_row sample_row::without_text() const
{
    return {
        std::vector<std::string>(fields.size()), width, "", line, last_line};
}

std::vector<sample_row> table_sample::rows_after(std::size_t line) const
{
    return {std::find_if(rows.begin(), rows.end(),
                [&](const sample_row& r) { return r.line > line; }),
        rows.end()};
}

table_sample sample_table(const first_lines& first, const read_options& options,
    line_source& lines, table_layout& layout)
{
    layout.last_skipped = options.skipped_lines;
    take_declaration(first, layout);
    if (options.format != "matrix")
        take_counts(first, options, layout);
    if (rows_from(first, layout.last_skipped, ' ', options).empty())
        lines.refuse_at(1,
            layout.promised && layout.promised->arcs != 0
                ? "the file has no arcs, or no weights; an arc needs a source, "
                  "a target and a weight"
                : "the file has no arcs");
    layout.separator = options.separator != 0
        ? options.separator
        : choose_separator(first, layout.last_skipped, options);

    table_sample sample;
    sample.rows
        = rows_from(first, layout.last_skipped, layout.separator, options);
    if (sample.rows.empty())
        lines.refuse_at(1, "the file has no arcs");
    sample.is_whole = first.is_whole && sample.rows.size() < most_rows;
    const auto comment_at = [&](std::size_t line, std::string_view text)
    {
        sample_row above = row_at({text}, 0, layout.separator);
        above.line = above.last_line = line;
        return above;
    };
    std::size_t at = sample.rows[0].line - 1;
    if (at > layout.last_skipped)
        sample.comment = comment_at(at, first.lines[at - 1]);
    for (; at > layout.last_skipped && sample.comments.size() < most_rows; --at)
        sample.comments.push_back(
            comment_at(at, comment_text(first.lines[at - 1])));
    return sample;
}

table_layout find_layout(
    const first_lines& first, const read_options& options, line_source& lines)
{
    table_layout layout;
    const table_sample sample = sample_table(first, options, lines, layout);
    if (!find_matrix(sample, options, lines, layout)
        && !find_quotes(sample, options, lines, layout))
        find_edge_columns(sample, options, lines, layout);

    for (const sample_row& r : sample.rows)
        for (std::size_t i = 0; i < r.fields.size(); ++i)
        {
            if (r.line > layout.last_skipped)
                layout.sampled_width = std::max(layout.sampled_width, i + 1);
            if (!r[i].empty() && is_comment(r[i])
                && (i == layout.source || i == layout.target
                    || layout.kind == table_kind::matrix))
                layout.marked_names.emplace(r[i]);
            if ((i == layout.weight || layout.kind != table_kind::edges)
                && shows_thousands(r.fields[i]))
                layout.decimal_mark = '.';
        }
    if (options.has_decimal_comma || options.has_decimal_point)
        layout.decimal_mark = options.has_decimal_comma ? ',' : '.';
    return layout;
}

} // namespace graph_zdo::tool
