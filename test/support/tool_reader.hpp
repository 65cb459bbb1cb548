// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef GRAPH_ZDO_TEST_SUPPORT_TOOL_READER_HPP
#define GRAPH_ZDO_TEST_SUPPORT_TOOL_READER_HPP

// Hands the tool a file.

#include "tool_command.hpp"

namespace graph_zdo::test
{

struct tool_reader : shell
{
    void check(const std::string& text, const std::string& options, int status,
        std::initializer_list<const char*> parts) const
    {
        BOOST_TEST_INFO_SCOPE(text);
        write("g", text);
        expect(graph_zdo("solve g " + options), status, parts);
    }

    // The arcs 1 -> 2 (1.5), 2 -> 3 (-0.25) and 1 -> 3 (2), under any names.
    void check_clean(
        const std::string& text, const std::string& options = "") const
    {
        check(text, options, 0,
            {"vertices: 3\narcs: 3\n", "distance sum: 2.75\n"});
    }

    // It must give the answer, and no note.
    void check_silent(const std::string& text, const std::string& options,
        int status, std::initializer_list<const char*> parts) const
    {
        check(text, options, status, parts);
        BOOST_TEST_INFO_SCOPE(text);
        BOOST_TEST(
            run(graph_zdo("solve g " + options) + " 2>&1 >answer", status)
            == "");
    }
};

} // namespace graph_zdo::test

#endif
