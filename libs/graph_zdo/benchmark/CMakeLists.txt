find_package(Boost 1.74 REQUIRED COMPONENTS program_options)

add_executable(graph_zdo_benchmark
  cases_growth.cpp our_solvers.cpp cases.cpp cases_adaptive.cpp
  cases_all_pairs.cpp cases_index.cpp cases_costs.cpp cases_graph_types.cpp
  composed_times.cpp cases_thesis.cpp cases_constraints.cpp
  constraints/players.cpp constraints/scripts.cpp constraints/textbook.cpp
  cases_cycles.cpp cases_dynamic.cpp cases_k_shortest.cpp cases_large.cpp
  peer_sweep.cpp counts.cpp instances.cpp main.cpp measure.cpp
  our_counting_solvers.cpp peer_boost.cpp peer_deque.cpp race.cpp real_times.cpp
  timed_instances.cpp times.cpp workload.cpp)
set_target_properties(graph_zdo_benchmark PROPERTIES
  RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
target_link_libraries(graph_zdo_benchmark PRIVATE
  graph_zdo_common graph_zdo_input Boost::program_options)
target_compile_definitions(graph_zdo_benchmark PRIVATE
  GRAPH_ZDO_ROOT="${PROJECT_SOURCE_DIR}"
  GRAPH_ZDO_COMPILER="${CMAKE_CXX_COMPILER}")

# False alarms in Boost's edge iterator and in LEMON's SmartDigraph.
set_source_files_properties(cases_all_pairs.cpp peer_boost.cpp peer_lemon.cpp
  PROPERTIES COMPILE_OPTIONS $<$<CXX_COMPILER_ID:GNU>:-Wno-maybe-uninitialized>)

function(add_peer name header)
  string(TOUPPER ${name} upper)
  find_path(${upper}_INCLUDE_DIR ${header} PATH_SUFFIXES ${name})
  find_library(${upper}_LIBRARY ${name})
  if(NOT ${upper}_INCLUDE_DIR OR NOT ${upper}_LIBRARY)
    message(STATUS "The benchmark goes without ${name}, which was not found")
    return()
  endif()
  target_sources(graph_zdo_benchmark PRIVATE peer_${name}.cpp)
  target_include_directories(graph_zdo_benchmark SYSTEM PRIVATE
    ${${upper}_INCLUDE_DIR})
  target_link_libraries(graph_zdo_benchmark PRIVATE ${${upper}_LIBRARY})
  target_compile_definitions(graph_zdo_benchmark PRIVATE GRAPH_ZDO_HAS_${upper})
endfunction()

add_peer(lemon lemon/bellman_ford.h)
add_peer(igraph igraph_paths.h)
add_peer(z3 z3++.h)
