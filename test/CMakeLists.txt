option(GRAPH_ZDO_BUILD_BOOST_TEST
  "Compile Boost.Test from its headers, where no library of it fits" OFF)
set(GRAPH_ZDO_SHARED ${PROJECT_SOURCE_DIR}/../shared CACHE PATH
  "Third-party graphs, in data/; their tests are skipped if it is absent")

add_library(test_main OBJECT main.cpp)
target_link_libraries(test_main PUBLIC graph_zdo_common)
if(GRAPH_ZDO_BUILD_BOOST_TEST)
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

# These call the library in their own process, so sanitizers can watch them.
# The last four are built alone or with other flags, or depend on the order of
# their includes.
set(usual_suites promises adaptive graph_types integers floats other_numbers call_forms
  cycles_and_potentials differential events families pairs reader walks
  tolerance layered_bits constraints constraint_costs optimum_cycles
  cycle_lists dynamic bins)
add_custom_target(library_tests)
foreach(name ${usual_suites} threads callers float_modes user_graphs)
  add_suite(${name})
  add_dependencies(library_tests test_${name})
  set_tests_properties(${name} PROPERTIES LABELS library)
endforeach()

# Boost's own headers are a third of the time to compile.
target_precompile_headers(test_layered_bits PRIVATE
  <boost/graph/adjacency_list.hpp>
  <boost/graph/compressed_sparse_row_graph.hpp>
  <boost/multiprecision/cpp_int.hpp> <boost/test/unit_test.hpp> <random>)
list(REMOVE_ITEM usual_suites layered_bits)
foreach(name ${usual_suites})
  target_precompile_headers(test_${name} REUSE_FROM test_layered_bits)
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
  endforeach()
  set_tests_properties(released PROPERTIES
    SKIP_REGULAR_EXPRESSION "skipped: no git history")
endif()
if(UNIX AND TARGET graph_zdo_tool)
  add_suite(tool tool.cpp tool_input.cpp tool_tables.cpp)
  add_dependencies(test_tool graph_zdo_tool)
  target_compile_definitions(test_tool PRIVATE
    GRAPH_ZDO_TOOL="$<TARGET_FILE:graph_zdo_tool>")
endif()
