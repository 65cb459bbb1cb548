# What is built only when graph_zdo is the top-level project.

option(BUILD_TESTING "Build the tests and the examples" ON)
# The tool links to a compiled part of Boost, which must match the headers.
if(graph_zdo_boost_is_only_headers)
  set(has_compiled_boost OFF)
else()
  set(has_compiled_boost ON)
endif()
option(GRAPH_ZDO_TOOL "Build the command-line tool" ${has_compiled_boost})
option(GRAPH_ZDO_BENCHMARK "Build the benchmark (Linux only)" OFF)
option(GRAPH_ZDO_STRICT "Turn on warnings, as errors" OFF)

if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()
set(CMAKE_CXX_STANDARD 17 CACHE STRING "C++ standard")
set(CMAKE_CXX_EXTENSIONS OFF)
if(GRAPH_ZDO_STRICT)
  add_compile_options(-Wall -Wextra -Wpedantic -Wconversion -Werror)
endif()
# Boost.Graph 1.74 includes headers that Boost itself has deprecated.
add_compile_definitions(BOOST_ALLOW_DEPRECATED_HEADERS)

add_subdirectory(libs/graph_zdo/generators EXCLUDE_FROM_ALL)
add_subdirectory(libs/graph_zdo/common)
if(GRAPH_ZDO_TOOL OR GRAPH_ZDO_BENCHMARK)
  add_subdirectory(libs/graph_zdo/tool/input)
endif()
if(GRAPH_ZDO_TOOL)
  add_subdirectory(libs/graph_zdo/tool)
endif()
if(GRAPH_ZDO_BENCHMARK)
  add_subdirectory(libs/graph_zdo/benchmark)
endif()
if(BUILD_TESTING)
  enable_testing()
  # The tests instantiate much and run briefly, so they optimise little.
  set(little -Og -DBOOST_FORCEINLINE=inline -DBOOST_GRAPH_ZDO_INLINED=)
  set(quick_to_compile
    "$<$<AND:$<CXX_COMPILER_ID:GNU>,$<CONFIG:Release>>:${little}>")
  add_subdirectory(example)
  add_subdirectory(test)
endif()
