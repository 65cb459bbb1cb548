// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#include "edge_layout.hpp"

#include "rows.hpp"

#include <algorithm>

namespace graph_zdo::tool
{

namespace
{

using names = std::initializer_list<std::string_view>;
using columns = std::vector<std::size_t>;

// Loosely, since a header has nothing of the kind.
bool is_number(std::string_view field)
{
    return field.find_first_of("0123456789") != field.npos
        && field.find_first_not_of("0123456789+-.,eE\xE2\x88\x92") == field.npos
        && field[0] != 'e' && field[0] != 'E';
}

columns filled_columns(const row& fields)
{
    columns filled;
    for (std::size_t i = 0; i < fields.size(); ++i)
        if (!fields[i].empty())
            filled.push_back(i);
    return filled;
}

class layout_finder
{
public:
    layout_finder(const std::vector<std::string_view>& sample,
        const read_options& options, line_source& lines)
        : m_options(options), m_lines(lines)
    {
        // Enough for a title, and for the rows to outnumber it.
        constexpr std::size_t most_lines = 100;
        for (std::size_t i = 0;
             i < sample.size() && m_content.size() < most_lines; ++i)
            if (!is_comment(sample[i])
                && sample[i].find_first_not_of(" \t,;\"") != sample[i].npos)
                m_content.push_back({sample[i], i + 1});
    }

    edge_layout run()
    {
        take_counts();
        if (m_content.empty())
            m_lines.refuse_at(1, "the file has no arcs");
        choose_separator();
        const auto header = std::find_if(m_content.begin(), m_content.end(),
            [&](const line& l) { return is_header(l); });
        if (header != m_content.end())
            follow_header(header);
        else
            follow_first_row(m_content.front());
        return m_layout;
    }

private:
    struct line
    {
        std::string_view text;
        std::size_t number;
    };

    void skip(std::size_t count)
    {
        m_layout.last_skipped = m_content[count - 1].number;
        m_content.erase(
            m_content.begin(), m_content.begin() + std::ptrdiff_t(count));
    }

    void take_counts()
    {
        std::vector<std::uint64_t> counts;
        for (std::size_t i = 0; i < 2 && i < m_content.size(); ++i)
        {
            std::string text(m_content[i].text);
            std::replace_if(
                text.begin(), text.end(),
                [](char c) { return c == ',' || c == ';'; }, ' ');
            m_row.split(text, ' ');
            for (std::size_t j = 0; j < m_row.size(); ++j)
                if (const auto count = whole_number(m_row[j]))
                    counts.push_back(*count);
                else
                    return;
            if (counts.size() == 2)
            {
                m_layout.promised = {counts[0], counts[1], m_content[0].number};
                return skip(i + 1);
            }
        }
    }

    // The first that gives the most lines three fields. A name may hold spaces,
    // and a number a comma, but neither a tab or a semicolon as a rule.
    void choose_separator()
    {
        std::ptrdiff_t most = 0;
        for (const char separator : {'\t', ';', ',', ' '})
        {
            const auto count = std::count_if(m_content.begin(), m_content.end(),
                [&](const line& l)
                {
                    m_row.split(l.text, separator);
                    return filled_columns(m_row).size() >= 3;
                });
            if (count > most)
            {
                most = count;
                m_layout.separator = separator;
            }
        }
        if (most == 0)
            m_lines.refuse_at(m_content[0].number,
                "an arc needs a source, a target and a weight, split by "
                "spaces, tabs, commas or semicolons; this line has "
                    + in_quotes(m_content[0].text));
    }

    const row& split(const line& l)
    {
        m_row.split(l.text, m_layout.separator);
        return m_row;
    }

    // The columns of the present row that an option, or else a usual name,
    // picks.
    columns matches(const std::string& option, names usual) const
    {
        columns found;
        for (std::size_t i = 0; i < m_row.size(); ++i)
        {
            const std::string name = lower_case(as_utf8(m_row[i]));
            if (option.empty()
                    ? std::count(usual.begin(), usual.end(), name) != 0
                    : name == lower_case(option))
                found.push_back(i);
        }
        if (const auto number = whole_number(option);
            number && *number - 1 < m_row.size())
            return {std::size_t(*number - 1)};
        return found;
    }

    columns sources() const
    {
        return matches(m_options.source_column,
            {"source", "from", "tail", "src", "origin", "start", "u", "node1",
                "base"});
    }
    columns targets() const
    {
        return matches(m_options.target_column,
            {"target", "to", "head", "dst", "dest", "destination", "end", "v",
                "node2", "quote"});
    }

    columns weights() const
    {
        const columns best = matches(
            m_options.weight_column, {m_options.has_rates ? "rate" : "weight"});
        return best.empty() ? matches(m_options.weight_column,
                   {"weight", "w", "cost", "length", "distance", "value",
                       "rate", "price", "rating"})
                            : best;
    }

    bool is_header(const line& l)
    {
        const columns filled = filled_columns(split(l));
        return filled.size() >= 3 && !sources().empty() && !targets().empty()
            && std::none_of(filled.begin(), filled.end(),
                [&](std::size_t i) { return is_number(m_row[i]); });
    }

    std::size_t the_one(
        const columns& found, const char* role, const line& l) const
    {
        if (found.size() != 1)
            m_lines.refuse_at(l.number,
                (found.empty() ? "no column is the "
                               : "several columns could be the ")
                    + std::string(role) + "; give its name or number with --"
                    + role + "-column");
        return found[0];
    }

    // Those filled in the present row that have no role yet.
    columns others(std::initializer_list<std::size_t> taken) const
    {
        columns rest = filled_columns(m_row);
        for (const std::size_t column : taken)
            rest.erase(
                std::remove(rest.begin(), rest.end(), column), rest.end());
        return rest;
    }

    void finish(const line& l, columns transits)
    {
        m_layout.width = m_row.size();
        if (m_layout.source == m_layout.target
            || m_layout.source == m_layout.weight
            || m_layout.target == m_layout.weight)
            m_lines.refuse_at(l.number,
                "one column has two roles; give all of --source-column, "
                "--target-column and --weight-column");
        if (transits.empty() && m_options.transit_column.empty())
            transits
                = others({m_layout.source, m_layout.target, m_layout.weight});
        if (m_options.wants_transits)
            m_layout.transit = the_one(transits, "transit", l);
    }

    void follow_header(std::vector<line>::const_iterator header)
    {
        split(*header);
        m_layout.has_header = true;
        m_layout.last_skipped = header->number;
        m_layout.source = the_one(sources(), "source", *header);
        m_layout.target = the_one(targets(), "target", *header);
        columns found = weights();
        if (found.empty() && m_options.weight_column.empty())
            found = others({m_layout.source, m_layout.target});
        m_layout.weight = the_one(found, "weight", *header);
        finish(*header, matches(m_options.transit_column, {"transit"}));

        for (auto above = m_content.cbegin(); above != header; ++above)
            if (split(*above).size() == m_layout.width
                && is_number(m_row[m_layout.weight]))
                m_lines.refuse_at(above->number,
                    "this looks like an arc, but the header is below it, on "
                    "line "
                        + std::to_string(header->number)
                        + "; move it, or start it with #");
    }

    void follow_first_row(const line& first)
    {
        const columns filled = filled_columns(split(first));
        if (filled.size() < 3)
            m_lines.refuse_at(first.number,
                in_quotes(first.text)
                    + " is no arc, and no header that names a source and a "
                      "target follows; start it with #, or name the columns "
                      "with --source-column and --target-column");
        const auto choose =
            [&](const std::string& option, const char* role, std::size_t usual)
        {
            return option.empty()
                ? filled[usual]
                : the_one(
                    whole_number(option) ? matches(option, {}) : columns(),
                    role, first);
        };
        m_layout.source = choose(m_options.source_column, "source", 0);
        m_layout.target = choose(m_options.target_column, "target", 1);
        m_layout.weight = choose(m_options.weight_column, "weight", 2);
        if (!is_number(m_row[m_layout.weight]))
            m_lines.refuse_at(first.number,
                "the weight " + in_quotes(m_row[m_layout.weight])
                    + " is not a number; if this is a header, or the columns "
                      "are in another order, use --source-column, "
                      "--target-column and --weight-column");
        finish(first, matches(m_options.transit_column, {}));
    }

    const read_options& m_options;
    line_source& m_lines;
    std::vector<line> m_content;
    row m_row;
    edge_layout m_layout;
};

} // namespace

edge_layout find_layout(const std::vector<std::string_view>& sample,
    const read_options& options, line_source& lines)
{
    return layout_finder(sample, options, lines).run();
}

} // namespace graph_zdo::tool
