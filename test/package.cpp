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

// The named Boost must win over the system's, with no warning from CMake.
BOOST_AUTO_TEST_CASE(a_boost_that_is_only_headers)
{
    run("mkdir only_headers && cp -rs " + quote(GRAPH_ZDO_BOOST "/boost/")
        + " only_headers/boost");
    configure_library();
    run(cmake + " --install library --prefix prefix");
    for (const std::string& way :
        {std::string("-DCMAKE_PREFIX_PATH=\"$PWD/prefix\""),
            "-DFROM_FOLDER=" + root})
    {
        const std::string said = run("rm -rf out && " + cmake
            + " -S app -B out -DCMAKE_EXPORT_COMPILE_COMMANDS=ON "
              "-DBOOST_ROOT=\"$PWD/only_headers\" "
            + way + " 2>&1");
        BOOST_TEST(said.find("Warning") == std::string::npos, said);
        expect("cat out/compile_commands.json", 0, {"only_headers"});
    }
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

// As in Boost's own tree, Boost::headers leads to no header of Boost.Graph.
constexpr const char* stand_in_for_boost = R"(
add_library(boost_headers INTERFACE)
add_library(Boost::headers ALIAS boost_headers)
add_library(boost_graph INTERFACE)
add_library(Boost::graph ALIAS boost_graph)
target_include_directories(boost_graph INTERFACE stand_in)
)";

constexpr const char* prebuilt_boost = R"(
foreach(name boost_graph Boost::graph)
  add_library(${name} INTERFACE IMPORTED)
  target_include_directories(${name} INTERFACE ${PROJECT_SOURCE_DIR}/stand_in)
endforeach()
)";

BOOST_AUTO_TEST_CASE(boost_graph_is_linked_only_in_boosts_own_tree)
{
    const std::string library
        = "add_subdirectory(\"" GRAPH_ZDO_ROOT "\" graph_zdo)\n";
    const auto gets_stand_in = [&](const std::string& parts)
    {
        write("app/CMakeLists.txt",
            "cmake_minimum_required(VERSION 3.16)\nproject(tree CXX)\n" + parts
                + "add_executable(consumer consumer.cpp)\n"
                  "target_link_libraries(consumer graph_zdo::graph_zdo)\n");
        run(cmake + " -S app -B out -DCMAKE_EXPORT_COMPILE_COMMANDS=ON");
        return run("cat out/compile_commands.json").find("stand_in")
            != std::string::npos;
    };
    run("mkdir -p app/stand_in/boost/graph");
    write("app/stand_in/boost/graph/edge_list.hpp",
        "#warning from the tree\n#include_next <boost/graph/edge_list.hpp>\n");

    BOOST_TEST(!gets_stand_in(prebuilt_boost + library));
    // As one of Boost's libraries, it may be added before Boost.Graph.
    BOOST_TEST(gets_stand_in("set(BOOST_SUPERPROJECT_VERSION 1.88.0)\n"
        + library + stand_in_for_boost));
    BOOST_TEST(gets_stand_in(stand_in_for_boost + library));
    expect(cmake + " --build out && out/consumer", 0,
        {"from the tree", "distance -2\n"});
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
