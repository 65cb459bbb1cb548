// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

// A wrong call gets one short message that says what to do.

#include "support/shell.hpp"

#include <algorithm>

namespace graph_zdo::test
{

struct compiler : shell
{
    // Most of a compilation is the headers, so they are compiled once.
    compiler()
    {
        run("grep '^#include' " + program + " >all.hpp && " + compile
            + "-x c++-header all.hpp -o all.hpp.gch");
    }

    std::string errors_of(const std::string& call) const
    {
        return run(compile + "-include all.hpp -fsyntax-only "
                + quote("-DMISTAKE=" + call) + ' ' + program,
            1);
    }

    // Boost's own errors come first where a graph lacks a default map.
    void check_last(const std::string& call, const std::string& message) const
    {
        const std::string printed = errors_of(call);
        BOOST_TEST(
            printed.find(message, printed.rfind("error:")) != std::string::npos,
            call << '\n'
                 << printed);
    }

    void check(const std::string& call, const std::string& message) const
    {
        // What the stock function prints for a missing weight map.
        constexpr int most_lines = 48;
        const std::string printed = errors_of(call);
        BOOST_TEST_INFO_SCOPE(call << '\n' << printed);
        const std::size_t error = printed.find("error:");
        BOOST_TEST(error == printed.rfind("error:"));
        BOOST_TEST(printed.find(message, error) < printed.find('\n', error));
        BOOST_TEST(
            std::count(printed.begin(), printed.end(), '\n') <= most_lines);
    }

    const std::string program
        = quote(GRAPH_ZDO_ROOT "/test/consumer/mistakes.cpp");
    const std::string compile = quote(GRAPH_ZDO_COMPILER)
        + " -std=c++17 -DBOOST_ALLOW_DEPRECATED_HEADERS -I"
        + quote(GRAPH_ZDO_ROOT) + ' ';
};

BOOST_FIXTURE_TEST_CASE(a_wrong_call_gets_one_short_message, compiler)
{
    for (const std::string graph : {"list", "matrix", "rows", "view"})
        check_last("zdo_shortest_paths(any<" + graph
                + ">(), root_vertex(0).distance_map(d.data()))",
            "no edge_weight property: pass a weight map");
    check_last("tarjan_shortest_paths(g, 5)", "no edge_weight property");
    check_last("adaptive_shortest_paths(g, root_vertex(0).weight_map(w))",
        "no vertex_distance property: pass a distance map");

    const char* const vector = "not a property map: pass v.data()";
    const std::vector<std::pair<const char*, const char*>> cases{
        {"zdo_shortest_paths(g, 0, p.data(), d.data()).negative_cycle",
            "the short form needs a weight map"},
        {"zdo_shortest_paths(g, 0, d.data())",
            "pass (g, source, pred, distance, weight), or"},
        {"zdo_shortest_paths(g, 0, p, d, w)", vector},
        {"zdo_shortest_paths(g, 0, p.data(), d.data(), d)", vector},
        {"zdo_shortest_paths(g, weight_map(w).distance_map(d))", vector},
        {"feasible_potentials(g, d, w)", vector},
        {"adaptive_all_pairs_shortest_paths(g, d, w)",
            "the matrix must take D[i][j]"},
        {"verify_shortest_paths(g, 0, p, d, w)", vector},
        {"verify_negative_cycle(g, std::vector<list::edge_descriptor>(), d)",
            vector},
        {"shortest_path_to(0, 1, p)", vector},
        {"unbounded_shortest_paths(g, 0, p.data(), d.data(), w, flags)",
            "use a std::vector<char>"},
        {"hop_limited_shortest_paths(g, 0, 2, table, w)",
            "wrap it in make_assoc_property_map"},
        {"zdo_shortest_paths(d, 0, p.data(), d.data(), w)",
            "the graph must model"},
        {"find_negative_cycle(endless(), w)",
            "an EdgeListGraph must have source(e, g)"},
        {"find_minimum_ratio_cycle(g, w, 1)",
            "the transit map must be readable"},
        {"find_negative_cycle(g, 1)", "the weight map must be readable"},
        {"zdo_shortest_paths(g, 0, 1, d.data(), w)",
            "the predecessor map must be writable"},
        {"zdo_shortest_paths(g, 0, p.data(), 1, w)",
            "the distance map must be writable"},
        {"zdo_shortest_paths(g, 0, p.data(), d.data(), w, null_visitor())",
            "the visitor must model"}};
    for (const auto& [call, message] : cases)
        check(call, message);
}

} // namespace graph_zdo::test
