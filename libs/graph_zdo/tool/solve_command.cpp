// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#include "commands.hpp"
#include "input/block_stream.hpp"
#include "input/rows.hpp"
#include "input/text.hpp"
#include "job.hpp"
#include "machine.hpp"

#include <boost/algorithm/string/join.hpp>

#include <algorithm>
#include <cerrno>
#include <cmath>
#include <filesystem>
#include <fstream>
#include <iostream>
#include <system_error>

namespace graph_zdo::tool
{

namespace
{

namespace po = boost::program_options;
using option_names = std::vector<const char*>;

problem read_file(const std::string& file, const read_options& options)
{
    std::filebuf opened;
    if (file != "-"
        && opened.open(file, std::ios::in | std::ios::binary) == nullptr)
        throw std::system_error(
            errno, std::generic_category(), "cannot open " + file);
    progress shown("reading");
    block_stream counted(
        [&](std::string& text)
        {
            const std::size_t before = text.size();
            const bool has_more
                = append_block(file == "-" ? *std::cin.rdbuf() : opened, text);
            shown.count_bytes(text.size() - before);
            return has_more;
        });
    return read_problem(counted, file == "-" ? "<stdin>" : file, options);
}

vertex vertex_labelled(
    const problem& graph, const std::string& role, const std::string& name)
{
    const std::string wanted = as_utf8(name);
    std::optional<vertex> found;
    for (const auto& [label, v] : graph.labels)
        if (label == wanted && std::exchange(found, v).value_or(v) != v)
            throw std::out_of_range("the " + role + ' ' + in_quotes(name)
                + " is the label of several vertices; give an id, such as "
                + in_quotes(graph.names[v]));
    if (!found)
        throw std::out_of_range("the " + role + ' ' + in_quotes(name)
            + " is not one of the graph's vertices, the first of which is "
            + in_quotes(graph.names[0]));
    return *found;
}

vertex vertex_named(
    const problem& graph, const std::string& role, const std::string& name)
{
    if (graph.has_names)
    {
        const auto found
            = std::find(graph.names.begin(), graph.names.end(), as_utf8(name));
        return found != graph.names.end()
            ? static_cast<vertex>(found - graph.names.begin())
            : vertex_labelled(graph, role, name);
    }
    const std::uint64_t id
        = whole_number(name.substr(name[0] == '+' ? 1 : 0)).value_or(0);
    if (id < 1 || id > graph.vertex_count)
        throw std::out_of_range("the " + role + ' ' + name
            + " is not one of the graph's " + std::to_string(graph.vertex_count)
            + " vertices, which count from 1");
    return static_cast<vertex>(id - 1);
}

bool has(const po::variables_map& given, const char* name)
{
    return given.count(name) != 0 && !given[name].defaulted();
}

// Refuses options that the task would have to ignore.
task choose_task(const po::variables_map& given)
{
    const option_names for_paths{"algorithm", "counts"};
    const option_names for_a_source{
        "algorithm", "counts", "source", "target", "distances"};
    const std::vector<std::tuple<const char*, task, option_names>> questions{
        {"cycle-anywhere", task::cycle_anywhere, for_a_source},
        {"potentials", task::potentials, for_a_source},
        {"min-mean", task::best_cycle, for_a_source},
        {"max-mean", task::best_cycle, for_a_source},
        {"min-ratio", task::best_cycle, for_a_source},
        {"max-ratio", task::best_cycle, for_a_source},
        {"list-cycles", task::list_cycles,
            {"algorithm", "counts", "target", "distances", "graphviz"}},
        {"paths", task::list_paths, {"algorithm", "counts", "distances"}},
        {"walks", task::list_walks, {"algorithm", "counts", "distances"}},
        {"unbounded", task::unbounded, for_paths},
        {"max-edges", task::hop_limited, for_paths}};
    for (auto [name, what, excluded] : questions)
    {
        if (!has(given, name))
            continue;
        for (const auto& other : questions)
            if (std::get<0>(other) != name)
                excluded.push_back(std::get<0>(other));
        for (const char* const other : excluded)
            if (has(given, other))
                throw std::invalid_argument(
                    "--" + std::string(name) + " cannot go with --" + other);
        return what;
    }
    return task::shortest_paths;
}

void require_one_of(const char* what, const std::string& name,
    const std::vector<std::string>& known)
{
    if (std::find(known.begin(), known.end(), name) == known.end())
        throw std::invalid_argument("unknown "
            + (what + (' ' + in_quotes(name))) + "; choose from "
            + boost::algorithm::join(known, ", "));
}

void take_table_options(const po::variables_map& given, read_options& input)
{
    if (has(given, "format"))
        require_one_of("format", input.format, format_names());
    if (input.has_decimal_comma && input.has_decimal_point)
        throw std::invalid_argument(
            "--decimal-comma cannot go with --decimal-point");
    if (has(given, "row-names") && has(given, "no-row-names"))
        throw std::invalid_argument(
            "--row-names cannot go with --no-row-names");
    if (has(given, "row-names") || has(given, "no-row-names"))
        input.has_row_names = has(given, "row-names");
    if (has(given, "separator"))
    {
        const std::vector<std::string> names{
            "comma", "semicolon", "tab", "bar", "space"};
        const auto& name = given["separator"].as<std::string>();
        require_one_of("separator", name, names);
        input.separator = ",;\t| "[std::find(names.begin(), names.end(), name)
            - names.begin()];
    }
    if (has(given, "skip-lines"))
    {
        const auto count = given["skip-lines"].as<std::int64_t>();
        if (count < 0 || count > INT32_MAX)
            throw std::invalid_argument("--skip-lines needs a count of lines");
        input.skipped_lines = std::size_t(count);
    }
}

void print_notes(const problem& graph, const request& asked)
{
    for (const std::string& note : graph.notes)
        std::cerr << "note: " << printable(note) << '\n';
    if (asked.has_rates && asked.is_greatest)
        std::cerr
            << "note: with --rates the greatest is the worst round of trades; "
            << (asked.is_ratio ? "--min-ratio" : "--min-mean")
            << " gives the best\n";
}

void require_shareable(const request& asked)
{
    if (asked.threads < 0 || asked.threads > 65536)
        throw std::invalid_argument("--threads must be from 0 to 65536");
    if ((asked.what != task::shortest_paths && asked.what != task::potentials)
        || asked.algorithm != "adaptive" || asked.wants_counts)
        throw std::invalid_argument(
            "--threads goes only with --potentials, or with "
            "shortest paths by the adaptive solver and without --counts");
}

void require_safe_drawing(
    const std::string& drawing, const std::string& file, bool wants_json)
{
    if (drawing.rfind("--", 0) == 0)
        throw std::invalid_argument(
            "--graphviz needs a file name, but got the option " + drawing);
    if (drawing == "-" && wants_json)
        throw std::invalid_argument("--graphviz - cannot go with --json");
    if (std::error_code ignored; drawing != "-"
        && (file == "-" ? is_standard_input(drawing)
                        : std::filesystem::equivalent(file, drawing, ignored)))
        throw std::invalid_argument("--graphviz would overwrite the input");
}

void write_drawing(const std::string& drawing, const problem& graph,
    const request& asked, const solution& found)
{
    std::ofstream out(drawing);
    write_graphviz(out, graph, asked, found);
    require_written(out, drawing);
    const std::string ending
        = lower_case(std::filesystem::path(drawing).extension().string());
    for (const std::string kind :
        {"png", "svg", "pdf", "jpg", "jpeg", "gif", "eps"})
        if (ending == '.' + kind)
            std::cerr << "graph_zdo: " << printable(drawing)
                      << " holds DOT text, not a picture; for one, use "
                         "--graphviz - | dot -T"
                      << kind << " -o FILE\n";
}

int solve_and_write(
    const problem& graph, const request& asked, const std::string& drawing)
{
    solution found;
    if (drawing == "-")
    {
        {
            const progress shown("solving");
            found = solve(graph, asked, [](const arc_list&) {});
        }
        write_graphviz(std::cout, graph, asked, found);
    }
    else
    {
        found = solve_and_report(std::cout, graph, asked);
        if (!drawing.empty())
            write_drawing(drawing, graph, asked, found);
    }
    return has_negative_cycle(graph, asked, found) ? 1 : 0;
}

po::options_description describe_options(
    request& asked, read_options& input, std::string& drawing)
{
    const auto text = [](std::string* into, const char* name)
    { return po::value(into)->value_name(name); };
    // clang-format off
    po::options_description reading("Input");
    reading.add_options()
        ("format", text(&input.format, "NAME"),
            (boost::algorithm::join(format_names(), ", ") + "; by default told from the content").c_str())
        ("source-column", text(&input.source_column, "COLUMN"),
            "its name in the header, or its number from 1")
        ("target-column", text(&input.target_column, "COLUMN"), "likewise")
        ("weight-column", text(&input.weight_column, "COLUMN"), "likewise")
        ("transit-column", text(&input.transit_column, "COLUMN"), "likewise")
        ("decimal-comma", po::bool_switch(&input.has_decimal_comma),
            "1,234 is a little over one")
        ("decimal-point", po::bool_switch(&input.has_decimal_point),
            "1,234 is over a thousand")
        ("separator", text(nullptr, "MARK"),
            "comma, semicolon, tab, bar or space")
        ("skip-lines", po::value<std::int64_t>()->value_name("N"),
            "leave out the first N lines of a table")
        ("row-names", "an edge list's first column only names the rows")
        ("no-row-names", "it does not, though the header is one field short")
        ("no-comments", po::bool_switch(&input.has_no_comments),
            "a row of a table may start with # or %")
        ("skip-zeros", po::bool_switch(&input.skips_zeros),
            "a 0 in a full matrix, or a rate of 0, is no arc")
        ("sum-duplicates", po::bool_switch(&input.sums_duplicates),
            "add up Matrix Market entries that are in one place")
        ("fold-names", po::bool_switch(&input.folds_names),
            "usd and USD, or 2 and 2.0, are one vertex")
        ("undirected", po::bool_switch(&input.is_undirected),
            "each arc goes both ways")
        ("rates", po::bool_switch(&input.has_rates),
            "weights are exchange rates, and a cycle is a gain");

    po::options_description questions("Questions, by default shortest paths");
    questions.add_options()
        ("source", po::value<arguments>()->value_name("ID"),
            "by default the file's n line, or else its first vertex; may be repeated")
        ("target", text(nullptr, "ID"), "print the path to this vertex")
        ("algorithm", text(&asked.algorithm, "NAME")->default_value("adaptive"),
            boost::algorithm::join(algorithm_names(), ", ").c_str())
        ("threads", po::value(&asked.threads)->value_name("N"),
            "for shortest paths or potentials; 0 is one for each processor")
        ("paths", po::value(&asked.route_count)->value_name("K"),
            "the K shortest paths to --target that repeat no vertex")
        ("walks", po::value(&asked.route_count)->value_name("K"),
            "the K shortest walks to --target, which may repeat vertices")
        ("unbounded", "carry on past negative cycles")
        ("max-edges", po::value(&asked.max_edges)->value_name("K"),
            "shortest walks of at most K arcs")
        ("cycle-anywhere", "look for a negative cycle, with no source")
        ("list-cycles", po::value(&asked.max_edges)->value_name("K"),
            "all negative cycles of at most K arcs, or those through --source")
        ("best", po::value(&asked.best_count)->value_name("N"),
            "of those, print the N most negative, best first")
        ("min-mean", "the cycle of least mean weight")
        ("max-mean", "the cycle of greatest mean weight")
        ("min-ratio", "the cycle of least weight over transit")
        ("max-ratio", "the cycle of greatest weight over transit")
        ("potentials", "values p <= 0 with p[v] <= p[u] + w on every arc")
        ("tolerance", po::value(&asked.tolerance)->value_name("T"),
            "pass over cycles whose mean weight is not below -T");

    po::options_description output("Output");
    output.add_options()
        ("distances", po::bool_switch(&asked.wants_distances),
            "print every distance")
        ("counts", po::bool_switch(&asked.wants_counts),
            "print the main and auxiliary checks per arc")
        ("quiet", "print no notes")
        ("json", po::bool_switch(&asked.wants_json), "print one JSON object")
        ("graphviz", text(&drawing, "FILE"),
            "write a drawing as DOT text; - prints the drawing alone");
    // clang-format on
    po::options_description options(
        "usage: graph_zdo solve FILE [options]\n"
        "FILE is an edge list, a matrix, quotes by pair, DIMACS, Matrix Market "
        "or\n"
        "GraphML, perhaps compressed, or - for the standard input.\n"
        "Exit status: 0 solved, 1 negative cycle, 2 bad input or usage");
    options.add(reading).add(questions).add(output);
    return options;
}

} // namespace

int solve_command(const arguments& words)
{
    request asked;
    read_options input;
    std::string file;
    std::string drawing;
    po::options_description options = describe_options(asked, input, drawing);
    po::options_description operands;
    operands.add_options()("file", po::value(&file));
    po::variables_map given;
    if (!parse(words, options, operands, given))
        return 0;

    asked.what = choose_task(given);
    require_one_of("algorithm", asked.algorithm, algorithm_names());
    if (has(given, "threads"))
        require_shareable(asked);
    if (has(given, "best")
        && (asked.what != task::list_cycles || asked.best_count < 1))
        throw std::invalid_argument(
            "--best needs a count of at least 1, and --list-cycles");
    if (asked.lists_routes()
        && (asked.route_count < 1 || !has(given, "target")))
        throw std::invalid_argument(
            "--paths and --walks need a count of at least 1, and --target");
    const arguments sources
        = has(given, "source") ? given["source"].as<arguments>() : arguments();
    if (sources.size() > 1
        && (asked.what != task::shortest_paths || has(given, "threads")))
        throw std::invalid_argument("several --source go only with plain "
                                    "shortest paths, without --threads");
    take_table_options(given, input);
    require_safe_drawing(drawing, file, asked.wants_json);
    if (!(asked.tolerance >= 0) || std::isinf(asked.tolerance))
        throw std::invalid_argument(
            "--tolerance must be finite and not negative");
    // Far above the rounding of a logarithm, and far below any fee.
    if (input.has_rates && !has(given, "tolerance"))
        asked.tolerance = 1e-12;
    asked.has_rates = input.has_rates;
    asked.wants_drawing = !drawing.empty();
    asked.is_greatest = has(given, "max-mean") || has(given, "max-ratio");
    asked.is_ratio = input.wants_transits
        = has(given, "min-ratio") || has(given, "max-ratio");
    asked.shortens_routes = !asked.wants_json && is_output_a_terminal();
    input.memory = usable_memory();

    const problem graph = read_file(file, input);
    if (!has(given, "quiet"))
        print_notes(graph, asked);
    for (const std::string& name : sources)
        asked.sources.push_back(vertex_named(graph, "source", name));
    if (sources.empty()
        && (asked.what == task::shortest_paths || asked.what == task::unbounded
            || asked.what == task::hop_limited || asked.lists_routes()))
        asked.sources.push_back(graph.vertex_count == 0
                ? vertex_named(graph, "source", "1")
                : graph.source.value_or(0));
    if (has(given, "target"))
        asked.target
            = vertex_named(graph, "target", given["target"].as<std::string>());
    return solve_and_write(graph, asked, drawing);
}

} // namespace graph_zdo::tool
