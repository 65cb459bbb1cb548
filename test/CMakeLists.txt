find_package(Boost 1.74 REQUIRED COMPONENTS unit_test_framework)
set(GRAPH_ZDO_SHARED ${PROJECT_SOURCE_DIR}/../shared CACHE PATH
  "Third-party graphs, in data/; their tests are skipped if it is absent")

add_library(test_main OBJECT main.cpp)
target_link_libraries(test_main PUBLIC
  Boost::unit_test_framework graph_zdo_common)
target_compile_options(test_main PUBLIC ${quick_to_compile})
target_compile_definitions(test_main INTERFACE
  GRAPH_ZDO_SHARED="${GRAPH_ZDO_SHARED}"
  GRAPH_ZDO_ROOT="${PROJECT_SOURCE_DIR}"
  GRAPH_ZDO_VERSION="${PROJECT_VERSION}")

function(add_suite name)
  add_executable(test_${name} ${name}.cpp)
  target_link_libraries(test_${name} PRIVATE test_main)
  add_test(NAME ${name} COMMAND test_${name} --report_level=short)
endfunction()

# These call the library in their own process, so sanitizers can watch them.
add_custom_target(library_tests)
foreach(name graph_types integers floats other_numbers callers call_forms
    cycles_and_potentials differential events families pairs reader threads
    walks)
  add_suite(${name})
  add_dependencies(library_tests test_${name})
  set_tests_properties(${name} PROPERTIES LABELS library)
endforeach()

if(UNIX)
  foreach(name messages package released)
    add_suite(${name})
    target_compile_definitions(test_${name} PRIVATE
      GRAPH_ZDO_CMAKE="${CMAKE_COMMAND}"
      GRAPH_ZDO_COMPILER="${CMAKE_CXX_COMPILER}")
  endforeach()
  set_tests_properties(released PROPERTIES
    SKIP_REGULAR_EXPRESSION "skipped: no git history")
endif()
if(UNIX AND TARGET graph_zdo_tool)
  add_suite(tool)
  add_dependencies(test_tool graph_zdo_tool)
  target_compile_definitions(test_tool PRIVATE
    GRAPH_ZDO_TOOL="$<TARGET_FILE:graph_zdo_tool>")
endif()
