// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

// The library under build settings that the stock function bears.

#include "support/shell.hpp"

#include <set>

namespace graph_zdo::test
{

struct strict_build : shell
{
    void build_and_run(const std::string& options) const
    {
        run(quote(GRAPH_ZDO_COMPILER)
            + " -std=c++17 -Wall -Wextra -Werror "
              "-DBOOST_ALLOW_DEPRECATED_HEADERS "
            + options + " -I" + quote(GRAPH_ZDO_ROOT) + ' '
            + quote(GRAPH_ZDO_ROOT "/test/consumer/strict_build.cpp")
            + " -c -o program.o && " + quote(GRAPH_ZDO_COMPILER)
            + " program.o -o program");
        expect("./program", 0, {"cycle 0\ndistance -5000000000000000000\n"});
    }

    std::string syntax_check(const std::string& options, const char* file) const
    {
        return quote(GRAPH_ZDO_COMPILER)
            + " -std=c++17 -w -DBOOST_ALLOW_DEPRECATED_HEADERS -fsyntax-only "
            + options + " -I" + quote(GRAPH_ZDO_ROOT) + ' '
            + quote(GRAPH_ZDO_ROOT "/" + std::string(file));
    }

    // The lines of all headers, filtered by a sed script.
    std::string from_headers(const std::string& script) const
    {
        return run("find " + quote(GRAPH_ZDO_ROOT "/boost")
            + " -name '*.hpp' -exec sed -nE " + quote(script)
            + " {} + | sort -u");
    }

    // How many of the two kinds the program's object file names.
    std::string platform_symbols() const
    {
        return run(
            "nm program.o | grep -c -e madvise -e never_defined || true");
    }
};

BOOST_FIXTURE_TEST_SUITE(builds, strict_build)

BOOST_AUTO_TEST_CASE(without_exceptions_an_error_aborts_with_its_cause)
{
    build_and_run("-fno-exceptions");
#ifdef __linux__
    BOOST_TEST(platform_symbols() == "2\n");
#endif
    expect("ulimit -c 0; ./program fail; exit $?", 134,
        {"out of the distance type's range"});
}

BOOST_AUTO_TEST_CASE(without_exceptions_an_error_goes_to_the_programs_handler)
{
    for (const std::string handler :
        {"void throw_exception(const std::exception& error)",
            "inline void throw_exception(const std::exception& error, const "
            "source_location&)"})
    {
        build_and_run("-fno-exceptions " + quote("-DHANDLER=" + handler));
        expect("./program fail", 3, {"handled: shortest paths"});
    }
}

BOOST_AUTO_TEST_CASE(a_macro_turns_the_platforms_symbols_off)
{
    build_and_run("-fno-exceptions -DBOOST_GRAPH_ZDO_NO_PLATFORM_SYMBOLS "
        + quote("-DHANDLER=void throw_exception(const std::exception& error, "
                "const source_location&)"));
    BOOST_TEST(platform_symbols() == "0\n");
    expect("./program fail", 3, {"handled: shortest paths"});
}

BOOST_AUTO_TEST_CASE(a_boost_with_other_private_members)
{
    run("mkdir -p boost/graph/detail && for header in "
        "compressed_sparse_row_graph detail/compressed_sparse_row_struct "
        "bellman_ford_shortest_paths; do sed 's/m_forward/m_renamed/g; "
        "s/m_vis/m_renamed/g' "
        + quote(GRAPH_ZDO_BOOST)
        + "/boost/graph/$header.hpp >boost/graph/$header.hpp; grep -q "
          "m_renamed boost/graph/$header.hpp || exit 1; done");
    build_and_run("-w -I.");
}

BOOST_AUTO_TEST_CASE(the_algorithms_need_only_their_concepts)
{
    BOOST_TEST(run(syntax_check("", "test/concepts/archetypes.cpp")) == "");
}

BOOST_AUTO_TEST_CASE(no_call_finds_the_programs_own_functions)
{
    const std::set<std::string> customisation_points{"get", "num_vertices",
        "out_degree", "out_edges", "source", "target", "vertices"};
    // A free function's name is on a line that is not indented.
    std::istringstream names(
        from_headers("/^(template|using|struct|extern|static)/d; "
                     "s/^(decltype.auto. )?([a-zA-Z[][^(=]*[ "
                     "&*])?([a-z][a-z_0-9]*)\\(.*/\\3/p"));
    std::string rivals
        = "namespace lean { template <class... T> struct found {"
          "static_assert(sizeof...(T) < 0); using type = void; };\n";
    for (std::string name; names >> name;)
        for (const char* const first : {"", "auto,"})
            if (customisation_points.count(name) == 0)
                rivals += std::string("template <") + first
                    + "class... E, class... T> typename found<T...>::type "
                    + name + "(T&&...);\n";
    BOOST_TEST(rivals.find(" for_each_arc(") != std::string::npos);
    write("rivals.hpp", rivals + "}\n");
    BOOST_TEST(
        run(syntax_check("-include rivals.hpp", "test/consumer/own_names.cpp"))
        == "");
}

// Without /permissive-, MSVC shows a friend to all of its namespace.
BOOST_AUTO_TEST_CASE(no_friend_hides_the_get_of_a_pointer)
{
    const std::string opened
        = from_headers("/^(} .. )?namespace /h; /friend .* get\\(/{x; p; x}");
    BOOST_TEST_REQUIRE(opened == "namespace own_maps\n");
    write("friends.hpp",
        "namespace boost::label_correcting::detail::own_maps { void get(); "
        "}\n");
    BOOST_TEST(
        run(syntax_check("-include friends.hpp", "example/first.cpp")) == "");
}

BOOST_AUTO_TEST_SUITE_END()

} // namespace graph_zdo::test
