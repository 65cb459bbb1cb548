// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

// Programs and commands written against a release keep working. They come from
// git history, so that editing an example cannot hide a break.

#include "support/shell.hpp"
#ifdef GRAPH_ZDO_TOOL
#include "support/shown_commands.hpp"
#endif

#include <iostream>

namespace graph_zdo::test
{

namespace
{

const std::string release_1_0 = "b2ffad4";
const std::string release_1_1 = "fd0529d";
const std::string release_1_2 = "1c4e249";
const std::string release_1_3 = "b86faa6";

std::string git()
{
    return "git -C " + quote(GRAPH_ZDO_ROOT) + ' ';
}

bool has_history(boost::unit_test::test_unit_id)
{
    const std::string look
        = git() + "cat-file -e " + release_1_0 + " 2>/dev/null";
    const bool is_there = std::system(look.c_str()) == 0;
    if (!is_there)
        std::cout << "skipped: no git history of " << release_1_0 << '\n';
    return is_there;
}

struct old_user : shell
{
    void fetch(const std::string& release) const
    {
        run(git() + "archive " + release
            + " example doc/tool.adoc | tar x && cp example/graphs/* .");
    }

    // Returns how many there are.
    int check_examples(const std::string& release) const
    {
        fetch(release);
        std::istringstream names(run("ls example/output | sed 's/.txt$//'"));
        int count = 0;
        for (std::string name; names >> name; ++count)
        {
            const std::string program = "example/" + name + ".cpp";
            const std::string output = "example/output/" + name + ".txt";
            // One that is still the same is built and run as today's example.
            if (!is_current(program) || !is_current(output))
                BOOST_TEST(run(quote(GRAPH_ZDO_COMPILER)
                               + " -std=c++17 -DBOOST_ALLOW_DEPRECATED_HEADERS "
                                 "-pthread -I"
                               + quote(GRAPH_ZDO_ROOT) + ' ' + program
                               + " -o program && ./program")
                    == run("cat " + output));
        }
        return count;
    }

    bool is_current(const std::string& file) const
    {
        return run("cmp -s " + file + ' ' + quote(GRAPH_ZDO_ROOT "/" + file)
            + " || echo changed")
            .empty();
    }
};

} // namespace

BOOST_FIXTURE_TEST_SUITE(
    released, old_user, *boost::unit_test::precondition(has_history))

BOOST_AUTO_TEST_CASE(the_programs_of_1_0_print_what_they_printed)
{
    BOOST_TEST(check_examples(release_1_0) == 7);
}

BOOST_AUTO_TEST_CASE(the_programs_of_1_1_print_what_they_printed)
{
    BOOST_TEST(check_examples(release_1_1) == 21);
}

BOOST_AUTO_TEST_CASE(the_programs_of_1_2_print_what_they_printed)
{
    BOOST_TEST(check_examples(release_1_2) == 23);
}

BOOST_AUTO_TEST_CASE(the_programs_of_1_3_print_what_they_printed)
{
    BOOST_TEST(check_examples(release_1_3) == 29);
}

#ifdef GRAPH_ZDO_TOOL
// Its manual shows no runs, so these are its options, each once.
BOOST_AUTO_TEST_CASE(the_commands_of_1_0_give_their_answers)
{
    fetch(release_1_0);
    const std::string tool = quote(GRAPH_ZDO_TOOL);
    expect(tool
            + " solve hills.gr --algorithm zdo --source 1 --target 8 "
              "--distances --counts",
        0,
        {"reached: 8\n", "distance sum: 1790\n", "distance 4: 160\n",
            "path: 1 -> 2 -> 5 -> 7 -> 8\n", "main checks per arc: "});
    expect(tool + " solve - --cycle-anywhere --tolerance 0.5 <trades.gr", 1,
        {"negative cycle: ", "cycle length: -2\n"});
    expect(tool + " solve trades.gr --unbounded", 1, {"unbounded: 5\n"});
    expect(tool + " solve trades.gr --max-edges 3 --target 4", 0,
        {"target distance: 0\n"});
    expect(tool + " solve trades.gr --graphviz -", 1, {"color=red"});
    expect(tool + " generate star 9 --seed 2 --permute", 0, {"p sp "});
}

BOOST_AUTO_TEST_CASE(later_commands_print_what_they_printed)
{
    for (const std::string& release : {release_1_1, release_1_2, release_1_3})
    {
        fetch(release);
        check_shown_commands(*this, run("cat doc/tool.adoc"));
    }
}
#endif

BOOST_AUTO_TEST_SUITE_END()

} // namespace graph_zdo::test
