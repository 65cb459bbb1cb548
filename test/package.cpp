// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

// A user's own project, outside the checkout, in each way of getting the
// library.

#include "support/shell.hpp"

namespace graph_zdo::test
{

struct user_project : shell
{
    const std::string root = quote(GRAPH_ZDO_ROOT);
    const std::string cmake
        = "CXX=" + quote(GRAPH_ZDO_COMPILER) + ' ' + quote(GRAPH_ZDO_CMAKE);
    const std::string compile = quote(GRAPH_ZDO_COMPILER) + " -std=c++17 ";

    user_project() { run("cp -r " + root + "/test/consumer app"); }

    void configure_library() const
    {
        run(cmake + " -S " + root
            + " -B library -DBUILD_TESTING=OFF -DGRAPH_ZDO_TOOL=OFF");
    }

    void build_and_run(const std::string& options) const
    {
        run(cmake + " -S app -B out " + options + " && " + cmake
            + " --build out");
        expect("out/consumer", 0, {"distance -2\n"});
        // The library has built nothing of its own.
        BOOST_TEST(run("find out -name '*.o' | wc -l | tr -d ' '") == "1\n");
    }
};

BOOST_FIXTURE_TEST_SUITE(package, user_project)

BOOST_AUTO_TEST_CASE(find_package_after_an_install)
{
    configure_library();
    run(cmake + " --install library --prefix prefix");
    build_and_run("-DCMAKE_PREFIX_PATH=\"$PWD/prefix\"");
}

BOOST_AUTO_TEST_CASE(fetch_content_from_git)
{
    run("mkdir repository && cd repository && cp -r " + root
        + "/CMakeLists.txt " + root + "/boost " + root
        + "/libs ."
          " && git init -q && git add . && git -c user.name=test -c "
          "user.email=test@example.invalid commit -qm copy && git tag copy");
    build_and_run("-DFROM_GIT=\"file://$PWD/repository\"");
}

BOOST_AUTO_TEST_CASE(add_subdirectory)
{
    build_and_run("-DFROM_FOLDER=" + root);
}

BOOST_AUTO_TEST_CASE(an_include_path_into_the_unpacked_archive)
{
    configure_library();
    run(cmake
        + " --build library --target package && tar xf "
          "library/graph_zdo-*.tar.gz && mv graph_zdo-* unpacked");
    expect("export PKG_CONFIG_PATH=unpacked/share/pkgconfig; pkg-config "
           "--modversion graph_zdo && "
            + compile
            + "$(pkg-config --cflags graph_zdo) app/consumer.cpp -o consumer "
              "&& ./consumer",
        0, {GRAPH_ZDO_VERSION "\n", "distance -2\n"});
}

BOOST_AUTO_TEST_SUITE_END()

} // namespace graph_zdo::test
