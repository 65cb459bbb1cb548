cmake_minimum_required(VERSION 3.16...3.31)
project(graph_zdo VERSION 1.1.0 LANGUAGES CXX
  DESCRIPTION "Shortest paths with negative weights for Boost.Graph")

if(NOT TARGET Boost::headers)
  find_package(Boost 1.74 REQUIRED)
endif()
find_package(Threads REQUIRED)

add_library(graph_zdo INTERFACE)
add_library(graph_zdo::graph_zdo ALIAS graph_zdo)
target_include_directories(graph_zdo INTERFACE
  $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}>)
target_compile_features(graph_zdo INTERFACE cxx_std_17)
target_link_libraries(graph_zdo INTERFACE Boost::headers Threads::Threads)

string(COMPARE EQUAL "${CMAKE_SOURCE_DIR}" "${PROJECT_SOURCE_DIR}" is_top_level)
option(GRAPH_ZDO_INSTALL "Add the install rules" ${is_top_level})
if(is_top_level)
  include(libs/graph_zdo/cmake/development.cmake)
endif()
if(GRAPH_ZDO_INSTALL)
  include(libs/graph_zdo/cmake/install.cmake)
endif()
