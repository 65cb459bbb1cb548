option(GRAPH_ZDO_BUILD_BOOST_TEST
  "Compile Boost.Test from its headers, where no library of it fits" OFF)
set(GRAPH_ZDO_SHARED ${PROJECT_SOURCE_DIR}/../shared CACHE PATH
  "Third-party graphs, in data/; their tests are skipped if it is absent")

add_library(test_main OBJECT main.cpp)
target_link_libraries(test_main PUBLIC graph_zdo_common)
if(GRAPH_ZDO_BUILD_BOOST_TEST OR NOT has_compiled_boost)
  target_compile_definitions(test_main PUBLIC BOOST_TEST_NO_LIB
    PRIVATE GRAPH_ZDO_BUILD_BOOST_TEST)
else()
  find_package(Boost 1.74 REQUIRED COMPONENTS unit_test_framework)
  target_link_libraries(test_main PUBLIC Boost::unit_test_framework)
endif()
target_compile_options(test_main PUBLIC ${quick_to_compile})
target_compile_definitions(test_main INTERFACE
  GRAPH_ZDO_SHARED="${GRAPH_ZDO_SHARED}"
  GRAPH_ZDO_ROOT="${PROJECT_SOURCE_DIR}"
  GRAPH_ZDO_VERSION="${PROJECT_VERSION}")

# add_suite(NAME [SOURCE...])
function(add_suite name)
  if(ARGC EQUAL 1)
    set(ARGN ${name}.cpp)
  endif()
  add_executable(test_${name} ${ARGN})
  target_link_libraries(test_${name} PRIVATE test_main)
  add_test(NAME ${name} COMMAND test_${name} --report_level=short)
endfunction()

# These call the library in their own process, so sanitizers can watch them. A
# program's files are compiled as one, since they instantiate much in common.
add_custom_target(library_tests)
function(add_library_suite name)
  add_suite(${name} ${ARGN})
  set_target_properties(test_${name} PROPERTIES
    UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)
  add_dependencies(library_tests test_${name})
  set_tests_properties(${name} PROPERTIES LABELS library)
endfunction()

add_library_suite(queries promises.cpp cycles_and_potentials.cpp walks.cpp
  optimum_cycles.cpp cycle_lists.cpp edge_cycles.cpp
  k_shortest.cpp tolerance.cpp elimination.cpp)
add_library_suite(solvers differential.cpp adaptive.cpp families.cpp
  integers.cpp floats.cpp other_numbers.cpp pairs.cpp)
add_library_suite(calls graph_types.cpp call_forms.cpp events.cpp reader.cpp
  locality.cpp)
add_library_suite(changes dynamic.cpp constraints.cpp constraint_costs.cpp
  dynamic_costs.cpp)
add_library_suite(threads threads.cpp bins.cpp layered_bits.cpp)
# These have other flags, or depend on the order of their includes.
foreach(name table_calls callers float_modes user_graphs)
  add_library_suite(${name})
  set_target_properties(test_${name} PROPERTIES UNITY_BUILD OFF)
endforeach()

include(CheckCXXSourceRuns)
if(CMAKE_CXX_COMPILER_ID STREQUAL GNU AND NOT CMAKE_CROSSCOMPILING
    AND CMAKE_SYSTEM_PROCESSOR MATCHES "x86_64|AMD64")
  add_suite(x87 float_modes.cpp)
  target_compile_options(test_x87 PRIVATE -mfpmath=387)
  set_source_files_properties(float_modes.cpp PROPERTIES COMPILE_OPTIONS -O2)
  check_cxx_source_runs("int main() { return !__builtin_cpu_supports(\"fma\"); }"
    GRAPH_ZDO_HAS_FMA)
  if(GRAPH_ZDO_HAS_FMA)
    target_compile_options(test_float_modes PRIVATE -mfma -ffp-contract=fast)
  endif()
endif()

if(UNIX)
  get_target_property(boost_folder Boost::headers INTERFACE_INCLUDE_DIRECTORIES)
  foreach(name builds messages package released)
    add_suite(${name})
    target_compile_definitions(test_${name} PRIVATE
      GRAPH_ZDO_BOOST="${boost_folder}"
      GRAPH_ZDO_CMAKE="${CMAKE_COMMAND}"
      GRAPH_ZDO_COMPILER="${CMAKE_CXX_COMPILER}")
    # They run the compiler and are the longest, so they start first.
    set_tests_properties(${name} PROPERTIES COST 100)
  endforeach()
  set_tests_properties(released PROPERTIES
    SKIP_REGULAR_EXPRESSION "skipped: no git history")
endif()
if(UNIX AND TARGET graph_zdo_tool)
  add_suite(tool tool.cpp tool_input.cpp tool_tables.cpp tool_columns.cpp
    tool_graphml.cpp)
  foreach(name tool released)
    add_dependencies(test_${name} graph_zdo_tool)
    target_compile_definitions(test_${name} PRIVATE
      GRAPH_ZDO_TOOL="$<TARGET_FILE:graph_zdo_tool>")
  endforeach()
endif()
