// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

// A full matrix. Rows are sources, and columns are targets.

#include "end_columns.hpp"
#include "table_rows.hpp"

#include <algorithm>

namespace graph_zdo::tool
{

namespace
{

using row_iterator = std::vector<sample_row>::const_iterator;

bool means_no_arc(std::string_view cell)
{
    return cell.empty() || cell == "-" || is_infinity(cell);
}

bool is_neutral(std::string_view cell, const read_options& options)
{
    std::string text(cell);
    std::replace(text.begin(), text.end(), ',', '.');
    return means_no_arc(text)
        || typed_number(text).equals(options.has_rates ? 1 : 0);
}

// Whether the first row only numbers the columns of a square, as pandas does.
bool numbers_columns(const table_sample& sample, const read_options& options)
{
    const auto& top = sample.rows[0].fields;
    std::uint64_t next = top[0] == "0" ? 0 : 1;
    return std::all_of(top.begin(), top.end(),
               [&](const std::string& name)
               { return whole_number(name) == next++; })
        && (sample.is_whole ? sample.rows.size() == top.size() + 1
                            : sample.rows.size() > 1 && top.size() > 3
                    && is_neutral(sample.rows[1][0], options));
}

bool has_only_cells(const sample_row& r, std::size_t from)
{
    return std::all_of(
        r.fields.begin() + std::ptrdiff_t(std::min(from, r.fields.size())),
        r.fields.end(),
        [](const std::string& cell)
        { return is_number(cell) || means_no_arc(cell); });
}

// Where the rows' names start in a header that they bear out, if they do. The
// header has a corner before them, or is one field short.
std::optional<std::size_t> names_start(const sample_row& header,
    row_iterator begin, const table_sample& sample, bool is_asked_for)
{
    const auto end = sample.rows.end();
    const auto rows = std::size_t(end - begin);
    if (rows == 0 || header.filled().size() < 2 || begin->fields.empty())
        return std::nullopt;
    // Sheets often leave the first columns empty.
    const std::size_t margin = begin->filled()[0];
    const bool has_corner = begin->fields.size() <= header.fields.size()
        && (begin->width != header.width + 1 || header[margin].empty());
    const std::size_t start = margin + std::size_t(has_corner);
    std::set<std::string> names;
    for (std::size_t i = start; i < header.fields.size(); ++i)
        names.insert(lower_case(header[i]));
    const auto known = std::size_t(std::count_if(begin, end,
        [&](const sample_row& r)
        { return names.count(lower_case(r[margin])) != 0; }));
    const auto numeric = std::size_t(std::count_if(begin, end,
        [&](const sample_row& r) { return has_only_cells(r, margin + 1); }));
    const bool is_corner_empty = has_corner && header[margin].empty();
    if ((2 * numeric <= rows && !(is_corner_empty && known == rows))
        || names.size() < 2)
        return std::nullopt;
    // Numbers for names must match in full, or the header may well be an arc.
    const bool matches_in_full
        = known == rows && (rows == names.size() || !sample.is_whole);
    const bool is_header = header.has_number() ? matches_in_full
            && (is_corner_empty
                || (has_corner && !is_number(header[margin])
                    && (names.size() > 2 || is_asked_for)))
                                               : 2 * known >= rows
            || (is_asked_for && !is_number((*begin)[margin]) && has_corner);
    return is_header ? std::optional(start) : std::nullopt;
}

bool find_named_matrix(
    const table_sample& sample, bool is_asked_for, table_layout& layout)
{
    const sample_row* header = &sample.comment;
    for (auto data = sample.rows.begin(); data != sample.rows.end();
         header = &*data++)
    {
        // Only a title may stand above it.
        if (data - sample.rows.begin() > 1 && data[-2].has_number()
            && data[-2].filled().size() >= header->filled().size())
            break;
        if (const auto start = names_start(*header, data, sample, is_asked_for))
        {
            layout.column_names.assign(
                header->fields.begin() + std::ptrdiff_t(*start),
                header->fields.end());
            layout.has_row_names = layout.has_header = true;
            layout.last_skipped = header->last_line;
            layout.source = layout.target = data->filled()[0];
            layout.width = layout.filled_width
                = layout.source + 1 + layout.column_names.size();
            if (const auto corner = words_of((*header)[*start - 1]);
                *start > layout.source && !corner.empty()
                && is_target_word(corner[0]))
                layout.notes.push_back(
                    "the rows are read as the sources, though the corner says "
                    + in_quotes((*header)[*start - 1])
                    + "; if they are the targets, transpose the table");
            return true;
        }
    }
    return false;
}

// With row names, with column names, or with neither.
void find_plain_matrix(const table_sample& sample, const read_options& options,
    table_layout& layout)
{
    const sample_row& top = sample.rows[0];
    const std::size_t rows = sample.rows.size();
    const std::size_t width
        = std::max_element(sample.rows.begin(), sample.rows.end(),
            [](const sample_row& a, const sample_row& b) {
                return a.fields.size() < b.fields.size();
            })->fields.size();
    layout.has_row_names = !has_only_cells(sample.rows.back(), 0);
    if (!layout.has_row_names
        && (numbers_columns(sample, options)
            || (!top.has_number() && !has_only_cells(top, 0))))
    {
        layout.column_names = top.fields;
        layout.has_header = true;
        layout.last_skipped = top.last_line;
        layout.width = top.fields.size();
    }
    else
    {
        // A last column may be empty, or each row may end in a separator.
        const std::size_t square = rows + std::size_t(layout.has_row_names);
        layout.width = !sample.is_whole
            ? width
            : std::clamp(square, width, std::max(width, top.width));
    }
    layout.filled_width = layout.width;
}

// A number alone, and then rows of that many cells, as PHYLIP has them. With
// two, or with no names, it could be the count of an edge list.
bool has_size_line(const table_sample& sample, const read_options& options)
{
    const auto& rows = sample.rows;
    const auto size = whole_number(rows[0][0]);
    if (!size || rows[0].fields.size() != 1 || rows.size() < 2
        || !has_only_cells(rows[1], 1))
        return false;
    const bool has_names = !has_only_cells(rows[1], 0);
    if (rows[1].width - std::size_t(has_names) != *size
        && rows[1].fields.size() - std::size_t(has_names) != *size)
        return false;
    return options.format == "matrix"
        || (has_names
            && (*size > 2
                || (rows.size() > 2 && is_neutral(rows[1][1], options)
                    && is_neutral(rows[2][2], options))));
}

// Refuses an edge list that is likelier a matrix with some names left out.
void doubt_edge_list(const table_sample& sample, const read_options& options,
    line_source& lines, table_layout& layout)
{
    const sample_row& top = sample.rows[0];
    const char* const doubt = "each row is read as an arc, but the file could "
                              "be a matrix; if so, add --format matrix";
    if (numbers_columns(sample, options) && !layout.promised)
        return void(layout.notes.emplace_back(doubt));
    const bool has_header = !top.has_number();
    const auto begin = sample.rows.begin() + std::ptrdiff_t(has_header);
    const auto rows = std::size_t(sample.rows.end() - begin);
    if (rows < 2 || layout.promised)
        return;
    const std::size_t margin = has_only_cells(*begin, 0) ? 0 : 1;
    const std::size_t size = begin->width - margin;
    bool is_diagonal_neutral = true;
    bool has_odd_name = false;
    for (std::size_t i = 0; i < rows; ++i)
    {
        const sample_row& r = begin[std::ptrdiff_t(i)];
        if (!has_only_cells(r, margin) || r.width != begin->width
            || (sample.is_whole ? rows != size : rows > size))
            return;
        is_diagonal_neutral
            = is_diagonal_neutral && is_neutral(r[margin + i], options);
        for (std::size_t j = margin; j < 2; ++j)
            has_odd_name
                = has_odd_name || (!r[j].empty() && !whole_number(r[j]));
    }
    if (has_header
        && !column_names(top, options)
                .exact_matches("", {"from", "source", "u", "src", "tail"})
                .empty())
        return;
    if ((has_odd_name && margin == 0 && !has_header)
        || (is_diagonal_neutral && (has_header || size != 3 || margin != 0)))
        lines.refuse_at(top.line,
            "this looks like a matrix; add --format matrix, or --format edges "
            "if each row is an arc");
    if (is_diagonal_neutral)
        layout.notes.emplace_back(doubt);
}

} // namespace

bool find_matrix(const table_sample& sample, const read_options& options,
    line_source& lines, table_layout& layout)
{
    const bool is_asked_for = options.format == "matrix";
    const bool has_columns = !(options.source_column + options.target_column
        + options.weight_column + options.transit_column)
                                  .empty();
    if (is_asked_for && has_columns)
        lines.refuse_at(1, "a matrix has no columns to choose");
    // KONECT's first line has declared a list.
    if (is_asked_for && layout.has_header)
        lines.refuse_at(1, "the file declares a list of edges, not a matrix");
    if (options.format == "edges" || options.format == "quotes"
        || layout.has_header)
        return false;
    if (!has_columns && has_size_line(sample, options))
    {
        layout.kind = table_kind::matrix;
        layout.last_skipped = sample.rows[0].last_line;
        layout.has_row_names = !has_only_cells(sample.rows[1], 0);
        layout.width = layout.filled_width
            = std::size_t(*whole_number(sample.rows[0][0]))
            + std::size_t(layout.has_row_names);
        return true;
    }
    const bool is_named = find_named_matrix(sample, is_asked_for, layout);
    if (is_named && has_columns)
        lines.refuse_at(layout.last_skipped,
            "this is a matrix, which has no columns to choose; if each row is "
            "an arc, add --format edges");
    if (!is_named && !is_asked_for)
    {
        if (!has_columns)
            doubt_edge_list(sample, options, lines, layout);
        return false;
    }
    if (!is_named)
        find_plain_matrix(sample, options, layout);
    else if (layout.column_names.size() == 3
        && is_number(layout.column_names[2]) && !is_asked_for)
        layout.notes.emplace_back(
            "the file is read as a matrix; if each row is an arc after "
            "its number, add --format edges and choose the columns");
    layout.kind = table_kind::matrix;
    return true;
}

void read_matrix(
    const table_layout& layout, line_source& lines, arc_collector& arcs)
{
    name_table names(arcs);
    table_rows table(layout, lines, arcs, names);
    number_speller cells(layout, lines);
    const std::size_t margin
        = layout.source + std::size_t(layout.has_row_names);
    const std::size_t size = layout.width - margin;
    const bool is_matched_by_name = layout.has_row_names && layout.has_header;
    arcs.require_room(size, 0);

    std::vector<vertex> heads;
    std::set<vertex> tails;
    while (const row* const next = table.next())
    {
        const row& fields = *next;
        const vertex u = layout.has_row_names
            ? names.id_of(fields[layout.source], "name of the row")
            : vertex(tails.size());
        if (!tails.insert(u).second)
            throw bad_input(
                "a second row named " + in_quotes(fields[layout.source]));
        if (!is_matched_by_name && tails.size() > size)
            throw bad_input("more rows than the matrix has columns, "
                + std::to_string(size));
        for (std::size_t i = 0; i < layout.source; ++i)
            if (!fields[i].empty())
                throw bad_input(
                    in_quotes(fields[i]) + " stands before the row's name");
        // After the first row's name, which is the source unless one is given.
        for (std::size_t j = heads.size(); j < size; ++j)
            heads.push_back(layout.has_header
                    ? names.id_of(layout.column_names[j], "name of a column")
                    : vertex(j));
        for (std::size_t j = 0; j < size; ++j)
            if (!means_no_arc(fields[margin + j]))
                arcs.add_cell(u, heads[j], cells.read(fields[margin + j]));
        names.require_room();
    }
    cells.finish(arcs);
    const std::set<vertex> distinct(heads.begin(), heads.end());
    if (distinct.size() != heads.size())
        lines.refuse_at(layout.last_skipped, "two columns have the same name");
    if (tails.empty() || (!is_matched_by_name && tails.size() != size))
        throw bad_input("the matrix has " + std::to_string(size)
            + " columns but " + std::to_string(tails.size())
            + " rows; is it cut off?");
    if (tails != distinct)
        arcs.note(
            "the rows and the columns do not have the same names, so some "
            "vertices have "
            "arcs only one way; is the file cut off, or a name misspelt?");
    arcs.graph.vertex_count = static_cast<vertex>(size);
    if (layout.has_row_names || layout.has_header)
        names.finish();
}

} // namespace graph_zdo::tool
