// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

// The benchmark's command line.

#include "families.hpp"
#include "suites.hpp"
#include "workload.hpp"

#include <boost/program_options.hpp>

#include <fstream>
#include <iostream>

namespace
{

namespace fs = std::filesystem;
namespace po = boost::program_options;
using namespace graph_zdo::benchmark;

std::vector<fs::path> graph_files_in(
    const fs::path& folder, bool takes_compressed)
{
    std::vector<fs::path> files;
    for (const fs::path& file : fs::directory_iterator(folder))
        if (file.extension() == ".gr" || file.extension() == ".d"
            || (takes_compressed && file.stem().extension() == ".gr"))
            files.push_back(file);
    std::sort(files.begin(), files.end());
    return files;
}

void require_known(
    const char* what, const selection& chosen, const selection& known)
{
    for (const std::string& name : chosen.names)
        if (!known.has(name))
            throw std::invalid_argument(
                "unknown " + (what + (" \"" + name)) + '"');
}

void require_known_names(const settings& chosen)
{
    selection families;
    for (const graph_zdo::family& family : graph_zdo::families())
        families.names.emplace_back(family.name);
    for (const fs::path& file : chosen.graph_files)
        families.names.push_back(file.stem().string());
    for (const auto& files : {chosen.real_files, chosen.unseen_files})
        for (const fs::path& file : files)
            families.names.push_back(bare_name(file));
    require_known("family", chosen.families, families);

    selection algorithms{{"boost", "deque", "sweep", "dijkstra", "lemon",
        "igraph", "textbook", "z3", "warm-start"}};
    for (const auto& solver : our_solvers())
        algorithms.names.push_back(solver.name);
    require_known("algorithm", chosen.algorithms, algorithms);
    require_known("case", chosen.cases, {case_names()});
}

void run(int argc, char** argv)
{
    settings chosen;
    selection suites;
    std::string preset;
    std::string graphs;
    std::string real;
    std::string unseen;
    std::string output;
    po::options_description options("Options");
    // clang-format off
    options.add_options()
        ("help", "show this text")
        ("preset", po::value(&preset)->default_value("quick"), 
            "quick, full, or tuning for the composed suite on its tuning seeds")
        ("suite", po::value(&suites.names)->multitoken(),
            "any of counts, times, composed, real, unseen and cases")
        ("seed", po::value(&chosen.seeds.names)->multitoken(),
            "only these seeds of the composed suite")
        ("family", po::value(&chosen.families.names)->multitoken(),
            "only these families, or files without their ending")
        ("algorithm", po::value(&chosen.algorithms.names)->multitoken(),
            "only these solvers; the peers are boost, deque, sweep, dijkstra, lemon "
            "and igraph, and for constraints textbook, z3 and warm-start")
        ("case", po::value(&chosen.cases.names)->multitoken(),
            "only these cases")
        ("fewest-arcs", po::value(&chosen.fewest_arcs),
            "the smallest size of the families to time")
        ("most-arcs", po::value(&chosen.most_arcs),
            "the largest size to time: 100000, 1000000 or 10000000")
        ("graphs", po::value(&graphs), "a folder of .gr and .d files to add")
        ("real", po::value(&real),
            "a folder of .gr files from real jobs, which may be compressed")
        ("unseen", po::value(&unseen),
            "a second such folder, of graphs that nothing was tuned on")
        ("output", po::value(&output)->default_value("."),
            "the folder for the CSV files");
    // clang-format on
    po::variables_map given;
    po::store(po::command_line_parser(argc, argv)
                  .options(options)
                  .positional({})
                  .run(),
        given);
    po::notify(given);
    if (given.count("help") != 0)
    {
        std::cout << options << "\nCases:";
        for (const std::string& name : case_names())
            std::cout << ' ' << name;
        std::cout << '\n';
        return;
    }

    require_known("preset", {{preset}}, {{"quick", "full", "tuning"}});
    require_known("suite", suites,
        {{"counts", "times", "composed", "real", "unseen", "cases"}});
    chosen.is_full = preset == "full";
    chosen.is_tuning = preset == "tuning";
    if (chosen.is_tuning)
        suites.names = {"composed"};
    // A run that is narrowed to some families or cases has no use for it.
    else if (suites.names.empty()
        && !(chosen.families.names.empty() && chosen.cases.names.empty()))
        suites.names = {"counts", "times", "real", "unseen", "cases"};
    if (chosen.most_arcs == 0)
        chosen.most_arcs = preset != "quick" ? 10000000 : 100000;
    if (!graphs.empty())
        chosen.graph_files = graph_files_in(graphs, false);
    const auto real_files_in
        = [&](const std::string& folder, const std::string& suite)
    {
        auto files = folder.empty() ? std::vector<fs::path>()
                                    : graph_files_in(folder, true);
        if (files.empty()
            && (!folder.empty()
                || (given.count("suite") != 0 && suites.has(suite))))
            throw std::invalid_argument(
                "--" + suite + " must name a folder with .gr files");
        return files;
    };
    chosen.real_files = real_files_in(real, "real");
    chosen.unseen_files = real_files_in(unseen, "unseen");
    require_known_names(chosen);

    fs::create_directories(output);
    for (const auto& [name, suite] :
        {std::pair("counts", &run_counts), std::pair("times", &run_times),
            std::pair("composed", &run_composed), std::pair("real", &run_real),
            std::pair("unseen", &run_unseen), std::pair("cases", &run_cases)})
    {
        if (!suites.has(name) || (suite == &run_real && real.empty())
            || (suite == &run_unseen && unseen.empty()))
            continue;
        const fs::path file = fs::path(output) / (name + std::string(".csv"));
        std::ofstream csv(file);
        if (csv)
            suite(chosen, csv);
        if (!csv.flush())
            throw std::runtime_error("cannot write " + file.string());
    }
}

} // namespace

int main(int argc, char** argv)
{
    try
    {
        run(argc, argv);
        return 0;
    }
    catch (const std::exception& error)
    {
        std::cerr << "benchmark: " << error.what() << '\n';
        return 2;
    }
}
