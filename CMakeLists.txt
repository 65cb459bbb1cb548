cmake_minimum_required(VERSION 3.16...3.31)
project(graph_zdo VERSION 1.4.0 LANGUAGES CXX
  DESCRIPTION "Shortest paths with negative weights for Boost.Graph")

# In a build of Boost's own tree each library has its own include path. Elsewhere
# Boost::graph is a compiled library, which these headers do not need.
if(TARGET boost_graph)
  get_target_property(is_prebuilt boost_graph IMPORTED)
endif()
if(DEFINED BOOST_SUPERPROJECT_VERSION OR (TARGET boost_graph AND NOT is_prebuilt))
  # On a line of its own, where Boost's build looks for dependencies.
  set(boost_target
    Boost::graph
  )
else()
  include(libs/graph_zdo/cmake/find_boost.cmake)
  if(NOT TARGET Boost::headers)
    message(FATAL_ERROR "${graph_zdo_boost_advice}")
  endif()
  set(boost_target Boost::headers)
endif()
find_package(Threads REQUIRED)

add_library(graph_zdo INTERFACE)
add_library(graph_zdo::graph_zdo ALIAS graph_zdo)
target_include_directories(graph_zdo INTERFACE
  $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}>)
target_compile_features(graph_zdo INTERFACE cxx_std_17)
target_link_libraries(graph_zdo INTERFACE ${boost_target} Threads::Threads)

string(COMPARE EQUAL "${CMAKE_SOURCE_DIR}" "${PROJECT_SOURCE_DIR}" is_top_level)
option(GRAPH_ZDO_INSTALL "Add the install rules" ${is_top_level})
if(is_top_level)
  include(libs/graph_zdo/cmake/development.cmake)
endif()
if(GRAPH_ZDO_INSTALL)
  include(libs/graph_zdo/cmake/install.cmake)
endif()
