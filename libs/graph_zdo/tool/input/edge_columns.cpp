// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

// The part of the layout step that finds the columns of an edge list.

#include "column_account.hpp"

#include <algorithm>
#include <numeric>

namespace graph_zdo::tool
{

namespace
{

class edge_column_finder
{
public:
    edge_column_finder(const table_sample& sample, const read_options& options,
        line_source& lines, table_layout& layout)
        : m_sample(sample), m_options(options), m_lines(lines), m_layout(layout)
    {
    }

    void run()
    {
        require_three_columns();
        for (const bool is_exact : {true, false})
            for (const sample_row& r : m_sample.rows)
                if (is_header(r, is_exact))
                    return follow_header(r);
        for (const sample_row& comment : m_sample.comments)
            if (is_commented_header(comment))
                return follow_header(comment);
        follow_first_row(m_sample.rows[std::size_t(takes_lone_count())]);
    }

private:
    [[noreturn]] void refuse_first(
        const sample_row& first, const std::string& cause) const
    {
        m_lines.refuse_at(first.line,
            cause
                + ". As they stand, the first rows fit none of the formats: "
                  "edge list, matrix, quotes, DIMACS, Matrix Market and "
                  "GraphML");
    }

    // Above rows that would make a square, it may be the size of a matrix.
    bool takes_lone_count()
    {
        const auto& rows = m_sample.rows;
        const auto count = whole_number(rows[0][0]);
        if (!count || rows[0].fields.size() != 1 || m_layout.promised
            || (rows[1].fields.size() == *count && rows.size() <= *count + 1
                && rows.size() > std::min<std::uint64_t>(*count, 99)))
            return false;
        m_layout.promised = {*count, std::nullopt, rows[0].line};
        m_layout.last_skipped = rows[0].last_line;
        return true;
    }

    void require_three_columns() const
    {
        const auto& rows = m_sample.rows;
        if (std::any_of(rows.begin(), rows.end(),
                [](const sample_row& r) { return r.fields.size() >= 3; }))
            return;
        refuse_first(rows[0],
            "an arc needs a source, a target and a weight, split by spaces, "
            "tabs, commas, semicolons or bars; "
                + (rows[0].fields.size() == 2
                        ? "this list has no weights"
                        : "this line has " + in_quotes(rows[0].text)));
    }

    bool is_header(const sample_row& r, bool is_exact) const
    {
        if (r.filled().size() < 3 || r.has_number())
            return false;
        const column_names names(r, m_options);
        const end_columns ends(names);
        return is_exact ? ends.has_both_exactly() : ends.has_both();
    }

    // A comment may be any text. It counts if it names the ends, fits the rows,
    // and leaves no doubt or differs from the usual order.
    bool is_commented_header(const sample_row& r) const
    {
        const sample_row& first = m_sample.rows[0];
        const column_names names(r, m_options);
        const auto [sources, targets] = end_columns(names).best(first);
        if (!is_header(r, false) || r.fields.size() != first.fields.size()
            || sources.size() != 1 || targets.size() != 1)
            return false;
        return names.weights().size() == 1
            ? is_number(first[names.weights()[0]])
            : r.fields.size() == 3 || sources[0] != 0 || targets[0] != 1;
    }

    void follow_header(sample_row header)
    {
        const std::vector<sample_row> rows = m_sample.rows_after(header.line);
        const bool has_row_names = has_nameless_first_column(
            header, rows, m_options, m_layout.separator, m_lines);
        if (has_row_names)
        {
            header.fields.emplace(header.fields.begin());
            ++header.width;
        }
        column_account account(header, rows, m_options, m_lines);
        if (has_row_names)
            account.give(role::row_name, {0}, !m_options.has_row_names);
        m_layout.has_header = true;
        m_layout.last_skipped = header.last_line;
        const auto [sources, targets]
            = account.ends().best(rows.empty() ? sample_row() : rows[0]);
        m_layout.source = account.give(role::source, sources);
        m_layout.target = account.give(role::target, targets);
        if (!account.give_bid_and_ask(m_layout))
            give_weight(account, header, !rows.empty());
        if (m_options.wants_transits)
            m_layout.transit = account.give_transit(account.unused());
        for (const std::size_t i : account.unused())
            if (lower_case(header[i]) == "type" && !m_layout.direction
                && m_layout.kind == table_kind::edges)
                m_layout.direction = account.give(role::direction, {i});
        account.finish(m_layout, header, m_sample.is_whole);

        for (const sample_row& above : m_sample.rows)
            if (above.line < header.line
                && above.fields.size() == m_layout.filled_width
                && is_number(above[m_layout.weight]))
                m_lines.refuse_at(above.line,
                    "this looks like an arc, but the header is below it, on "
                    "line "
                        + std::to_string(header.line)
                        + "; move it, or if it is none add --skip-lines "
                        + std::to_string(header.line - 1));
    }

    void give_weight(
        column_account& account, const sample_row& header, bool has_rows)
    {
        const columns rest = account.unused();
        if (has_rows && m_options.weight_column.empty()
            && std::none_of(rest.begin(), rest.end(),
                [&](std::size_t i) {
                    return account.has_numbers(i)
                        || account.names().suggests_weight(i);
                }))
            m_lines.refuse_at(header.line,
                "this list has no weights: no further column holds numbers");
        m_layout.weight = account.give_weight(rest);
    }

    // A column counts if any row fills it, so that a gap shifts nothing.
    columns columns_in_use() const
    {
        std::set<std::size_t> filled;
        for (const sample_row& r : m_sample.rows)
            for (const std::size_t i : r.filled())
                filled.insert(i);
        columns used(filled.begin(), filled.end());
        if (m_options.has_row_names.value_or(false) && used[0] == 0
            && used.size() > 1)
            used.erase(used.begin());
        // Runs of tabs only line the columns up.
        if (m_layout.separator != '\t'
            && (used.size() < 3 || m_sample.rows.size() == 1))
        {
            used.resize(std::max<std::size_t>(used.size(), 3));
            std::iota(used.begin(), used.begin() + 3, used[0]);
        }
        return used;
    }

    void follow_first_row(const sample_row& first)
    {
        const columns used = columns_in_use();
        if (first.fields.size() < 3 || used.size() < 3)
            refuse_first(first,
                in_quotes(first.text)
                    + " is no arc, and no header that names a source and a "
                      "target follows; if it is a title, add --skip-lines "
                    + std::to_string(first.last_line));
        for (const std::string& option :
            {m_options.source_column, m_options.target_column,
                m_options.weight_column, m_options.transit_column})
            if (!whole_number(option)
                && !column_names(first, m_options).matches(option, {}).empty())
                m_lines.refuse_at(first.line,
                    "the header does not say which columns are the ends; give "
                    "both --source-column and --target-column");
        const sample_row header = first.without_text();
        column_account account(header, m_sample.rows, m_options, m_lines);
        const auto give
            = [&](role wanted, const std::string& option, const char* word,
                  std::size_t usual, bool is_guess)
        {
            const std::size_t column = account.give(wanted,
                option.empty() ? columns{used[usual]}
                               : account.names().matches(option, {}),
                is_guess && option.empty());
            if (first[column].empty())
                refuse_first(first, std::string("missing ") + word);
            return column;
        };
        // KONECT's first line says what the columns are.
        const bool is_declared = m_layout.has_header;
        const bool has_further
            = used.size() > (m_options.wants_transits ? 4U : 3U)
            || (used[2] - used[0] > 2 && m_layout.separator != '\t');
        m_layout.source
            = give(role::source, m_options.source_column, "source", 0, false);
        m_layout.target
            = give(role::target, m_options.target_column, "target", 1, false);
        m_layout.weight = give(role::weight, m_options.weight_column, "weight",
            2, has_further && !is_declared);
        if (!is_number(first[m_layout.weight]))
            refuse_first(first,
                "the weight " + in_quotes(first[m_layout.weight])
                    + " is not a number; if this is a header, or the columns "
                      "are in another order, use --source-column, "
                      "--target-column and --weight-column. If each column is "
                      "a vertex, it is a matrix, whose rows must start with "
                      "their names");
        if (m_options.wants_transits)
        {
            columns rest;
            for (const std::size_t i : first.filled())
                if (i >= used[0] && i != m_layout.source && i != m_layout.target
                    && i != m_layout.weight)
                    rest.push_back(i);
            m_layout.transit = account.give(role::transit,
                m_options.transit_column.empty()
                    ? rest
                    : account.names().matches(m_options.transit_column, {}));
        }
        account.finish(m_layout, first, m_sample.is_whole);
        if (!is_declared)
            doubt_first_row(first);
    }

    void doubt_first_row(const sample_row& first)
    {
        m_layout.doubts_first_row
            = !m_layout.promised && m_options.skipped_lines == 0;
        // As "1 2,5 3,9" would be split: a weight, and then the next neighbour.
        if (const std::size_t blank = first[1].find_first_of(" \t");
            blank != std::string::npos && is_number(first[1].substr(0, blank))
            && first[0].find_first_of(" \t") != std::string::npos)
            m_layout.notes.push_back("the vertex " + in_quotes(first[0])
                + " may be two; an adjacency list is not read, so give each "
                  "arc a row");
        const std::size_t next = m_layout.weight + 1;
        if (m_options.weight_column.empty() && m_options.has_decimal_comma
            && m_layout.separator == ',' && m_layout.transit != next
            && first[m_layout.weight].find(',') == std::string::npos
            && whole_number(first[next]))
            m_lines.refuse_at(first.line,
                "a comma splits the fields here, so it cannot also mark the "
                "decimals of "
                    + in_quotes(first.fields[m_layout.weight] + ','
                        + first.fields[next])
                    + "; put quotes round such numbers");
    }

    const table_sample& m_sample;
    const read_options& m_options;
    line_source& m_lines;
    table_layout& m_layout;
};

} // namespace

void find_edge_columns(const table_sample& sample, const read_options& options,
    line_source& lines, table_layout& layout)
{
    edge_column_finder(sample, options, lines, layout).run();
}

} // namespace graph_zdo::tool
