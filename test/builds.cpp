// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

// The library under build settings that the stock function bears.

#include "support/shell.hpp"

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

BOOST_AUTO_TEST_CASE(a_boost_whose_csr_graph_has_other_members)
{
    run("mkdir -p boost/graph/detail && for header in "
        "compressed_sparse_row_graph "
        "detail/compressed_sparse_row_struct; do sed s/m_forward/m_renamed/g "
        + quote(GRAPH_ZDO_BOOST)
        + "/boost/graph/$header.hpp >boost/graph/$header.hpp; done; grep -q "
          "m_renamed boost/graph/*.hpp");
    build_and_run("-w -I.");
}

BOOST_AUTO_TEST_CASE(the_solvers_need_only_the_concept_of_arcs)
{
    expect(quote(GRAPH_ZDO_COMPILER)
            + " -std=c++17 -w -DBOOST_ALLOW_DEPRECATED_HEADERS -fsyntax-only -I"
            + quote(GRAPH_ZDO_ROOT) + ' '
            + quote(GRAPH_ZDO_ROOT "/test/consumer/archetypes.cpp")
            + " && echo compiled",
        0, {"compiled"});
}

BOOST_AUTO_TEST_SUITE_END()

} // namespace graph_zdo::test
