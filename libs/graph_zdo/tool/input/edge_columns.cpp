// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

// The part of the layout step that finds the columns of an edge list.

#include "column_names.hpp"
#include "rows.hpp"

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
        for (const bool is_loose : {false, true})
            for (const sample_row& r : m_sample.rows)
                if (is_header(r, is_loose))
                    return follow_header(r, is_loose);
        if (is_commented_header())
            follow_header(m_sample.unmarked_comment, true);
        else
            follow_first_row(m_sample.rows[0]);
    }

private:
    void require_three_columns() const
    {
        const auto& rows = m_sample.rows;
        if (std::any_of(rows.begin(), rows.end(),
                [](const sample_row& r) { return r.fields.size() >= 3; }))
            return;
        m_lines.refuse_at(rows[0].line,
            "an arc needs a source, a target and a weight, split by spaces, "
            "tabs, commas, semicolons or bars; "
                + (rows[0].fields.size() == 2
                        ? "this list has no weights"
                        : "this line has " + in_quotes(rows[0].text)));
    }

    bool is_header(const sample_row& r, bool is_loose) const
    {
        const column_names names(r, m_options, is_loose);
        return r.filled().size() >= 3 && !r.has_number()
            && !names.sources().empty() && !names.targets().empty()
            && (!is_loose || names.sources() != names.targets());
    }

    // A comment may be any text, so it counts only if it leaves no doubt.
    bool is_commented_header() const
    {
        const sample_row& r = m_sample.unmarked_comment;
        const column_names names(r, m_options, true);
        return is_header(r, true)
            && r.fields.size() == m_sample.rows[0].fields.size()
            && names.sources().size() == 1 && names.targets().size() == 1
            && names.weights().size() == 1
            && is_number(m_sample.rows[0][names.weights()[0]]);
    }

    void follow_header(const sample_row& header, bool is_loose)
    {
        const column_names ends(header, m_options, is_loose);
        const column_names names(header, m_options, true);
        m_layout.has_header = true;
        m_layout.last_skipped = header.last_line;
        m_layout.source = the_one(ends.sources(), "source", header, m_lines);
        m_layout.target = the_one(ends.targets(), "target", header, m_lines);
        if (const columns types = ends.matches("type", {}); !types.empty())
            m_layout.direction = types[0];
        choose_weight(header, names);
        finish(header, names.matches(m_options.transit_column, {"transit"}));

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

    void choose_weight(const sample_row& header, const column_names& names)
    {
        const columns bids = names.matches("", {"bid"});
        const columns asks = names.matches("", {"ask", "offer"});
        columns found = names.weights();
        const columns rest = names.others({m_layout.source, m_layout.target});
        if (m_options.weight_column.empty())
            found.erase(
                std::remove_if(found.begin(), found.end(),
                    [&](std::size_t i)
                    { return std::count(rest.begin(), rest.end(), i) == 0; }),
                found.end());
        if (m_options.has_rates && m_options.weight_column.empty()
            && found.size() != 1 && bids.size() == 1 && asks.size() == 1
            && m_options.format != "edges")
        {
            m_layout.kind = table_kind::quotes;
            m_layout.ask = asks[0];
            found = bids;
        }
        const bool is_guess = found.empty() && m_options.weight_column.empty();
        if (is_guess
            && std::none_of(m_sample.rows.begin(), m_sample.rows.end(),
                [&](const sample_row& r)
                {
                    return std::any_of(rest.begin(), rest.end(),
                        [&](std::size_t i) { return is_number(r[i]); });
                })
            && m_sample.rows.back().line > header.line)
            m_lines.refuse_at(header.line,
                "this list has no weights: no further column holds numbers");
        m_layout.weight
            = the_one(is_guess ? rest : found, "weight", header, m_lines);
        if (is_guess)
            m_layout.notes.push_back("the column "
                + in_quotes(as_utf8(header[m_layout.weight]))
                + " is read as the weight, since no other is left; "
                  "--weight-column chooses one");
    }

    // A column counts if any row fills it, so that a gap shifts nothing.
    columns columns_in_use() const
    {
        std::set<std::size_t> used;
        for (const sample_row& r : m_sample.rows)
            for (const std::size_t i : r.filled())
                used.insert(i);
        return {used.begin(), used.end()};
    }

    void follow_first_row(const sample_row& first)
    {
        columns used = columns_in_use();
        // Runs of tabs only line the columns up.
        if (m_layout.separator != '\t'
            && (used.size() < 3 || m_sample.rows.size() == 1))
        {
            used.resize(std::max<std::size_t>(used.size(), 3));
            std::iota(used.begin(), used.begin() + 3, used[0]);
        }
        if (first.fields.size() < 3 || used.size() < 3)
            m_lines.refuse_at(first.line,
                in_quotes(first.text)
                    + " is no arc, and no header that names a source and a "
                      "target follows; if it "
                      "is a title, add --skip-lines "
                    + std::to_string(first.last_line));
        const column_names names(first, m_options, false);
        const auto choose =
            [&](const std::string& option, const char* role, std::size_t usual)
        {
            const std::size_t column = option.empty()
                ? used[usual]
                : the_one(whole_number(option) ? names.matches(option, {})
                                               : columns(),
                    role, first, m_lines);
            if (first[column].empty())
                m_lines.refuse_at(first.line, std::string("missing ") + role);
            return column;
        };
        m_layout.source = choose(m_options.source_column, "source", 0);
        m_layout.target = choose(m_options.target_column, "target", 1);
        m_layout.weight = choose(m_options.weight_column, "weight", 2);
        if (!is_number(first[m_layout.weight]))
            m_lines.refuse_at(first.line,
                "the weight " + in_quotes(first[m_layout.weight])
                    + " is not a number; if this is a header, or the columns "
                      "are in another order, "
                      "use --source-column, --target-column and "
                      "--weight-column. If each column is a vertex, it is a "
                      "matrix, whose rows must start with their names");
        finish(first, names.matches(m_options.transit_column, {}));
        // KONECT's first line says what the columns are.
        if (!m_layout.has_header)
            doubt_first_row(first, used);
    }

    void doubt_first_row(const sample_row& first, const columns& used)
    {
        m_layout.doubts_first_row
            = !m_layout.promised && m_options.skipped_lines == 0;
        if (!m_options.weight_column.empty())
            return;
        const std::size_t next = m_layout.weight + 1;
        if (m_options.has_decimal_comma && m_layout.separator == ','
            && m_layout.transit != next
            && first[m_layout.weight].find(',') == std::string::npos
            && whole_number(first[next]))
            m_lines.refuse_at(first.line,
                "a comma splits the fields here, so it cannot also mark the "
                "decimals of "
                    + in_quotes(first.fields[m_layout.weight] + ','
                        + first.fields[next])
                    + "; put quotes round such numbers");
        if (used.size() > (m_layout.transit ? 4U : 3U)
            || (used[2] - used[0] > 2 && m_layout.separator != '\t'))
            m_layout.notes.push_back("there is no header, so column "
                + std::to_string(next)
                + " is read as the weight, and further ones are left out; "
                  "--weight-column chooses it");
    }

    void finish(const sample_row& r, columns transits)
    {
        m_layout.filled_width = r.fields.size();
        m_layout.width = r.width;
        if (m_layout.source == m_layout.target
            || m_layout.source == m_layout.weight
            || m_layout.target == m_layout.weight)
            m_lines.refuse_at(r.line,
                "one column has two roles; give all of --source-column, "
                "--target-column and --weight-column");
        if (transits.empty() && m_options.transit_column.empty())
            transits = column_names(r, m_options, false)
                           .others({m_layout.source, m_layout.target,
                               m_layout.weight});
        if (m_options.wants_transits)
            m_layout.transit = the_one(transits, "transit", r, m_lines);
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
