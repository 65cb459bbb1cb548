// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef GRAPH_ZDO_TEST_SUPPORT_SHARED_DATA_HPP
#define GRAPH_ZDO_TEST_SUPPORT_SHARED_DATA_HPP

// Third-party data, which may be absent.

#include <boost/test/unit_test.hpp>

#include <filesystem>
#include <iostream>
#include <string>

namespace graph_zdo::test
{

inline std::string shared_path(const std::string& name)
{
    return GRAPH_ZDO_SHARED "/" + name;
}

inline auto needs_shared_data()
{
    return boost::unit_test::precondition(
        [](boost::unit_test::test_unit_id)
        {
            const bool is_there = std::filesystem::exists(shared_path("data"));
            if (!is_there)
                std::cout << "skipped: no third-party data in "
                          << shared_path("data") << '\n';
            return is_there;
        });
}

} // namespace graph_zdo::test

#endif
