// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#include "number_speller.hpp"
#include "rows.hpp"
#include "table_sample.hpp"

namespace graph_zdo::tool
{

namespace
{

// As "1,200.50" and "1,200,000" do.
bool shows_thousands(const std::string& field)
{
    return is_number(field) && is_grouped(field, ',')
        && field.find_first_of(".,", field.find(',') + 1) != field.npos;
}

} // namespace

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
