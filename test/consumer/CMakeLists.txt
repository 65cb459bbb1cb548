cmake_minimum_required(VERSION 3.16)
project(consumer CXX)

if(FROM_GIT)
  include(FetchContent)
  FetchContent_Declare(graph_zdo GIT_REPOSITORY ${FROM_GIT} GIT_TAG copy)
  FetchContent_MakeAvailable(graph_zdo)
elseif(FROM_FOLDER)
  add_subdirectory(${FROM_FOLDER} graph_zdo)
else()
  find_package(graph_zdo 1.0 REQUIRED)
endif()

if(CMAKE_BUILD_TYPE OR CMAKE_CXX_STANDARD OR DEFINED BUILD_TESTING)
  message(FATAL_ERROR "graph_zdo has changed a global setting")
endif()

add_executable(consumer consumer.cpp)
target_link_libraries(consumer PRIVATE graph_zdo::graph_zdo)
