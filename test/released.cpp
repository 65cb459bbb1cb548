// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

// Programs written against a release keep working. They come from git history,
// so that editing an example cannot hide a break.

#include "support/shell.hpp"

#include <iostream>

namespace graph_zdo::test
{

namespace
{

constexpr const char* release = "b2ffad4";

std::string git()
{
    return "git -C " + quote(GRAPH_ZDO_ROOT) + ' ';
}

bool has_history(boost::unit_test::test_unit_id)
{
    const std::string look = git() + "cat-file -e " + release + " 2>/dev/null";
    const bool is_there = std::system(look.c_str()) == 0;
    if (!is_there)
        std::cout << "skipped: no git history of " << release << '\n';
    return is_there;
}

} // namespace

BOOST_FIXTURE_TEST_CASE(released_examples_print_what_they_printed, shell,
    *boost::unit_test::precondition(has_history))
{
    run(git() + "archive " + release + " example | tar x");
    std::istringstream names(run("ls example/output | sed 's/.txt$//'"));
    int count = 0;
    for (std::string name; names >> name; ++count)
        BOOST_TEST(
            run(quote(GRAPH_ZDO_COMPILER)
                + " -std=c++17 -DBOOST_ALLOW_DEPRECATED_HEADERS -pthread -I"
                + quote(GRAPH_ZDO_ROOT) + " example/" + name
                + ".cpp -o program && ./program")
            == run("cat example/output/" + name + ".txt"));
    BOOST_TEST(count == 7);
}

} // namespace graph_zdo::test
