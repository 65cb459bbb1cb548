# Each program must print what output/ holds, which the manual shows.
foreach(name arbitrage migrate min_cost_flow rates schedule tour trace
    warm_start job_shop meeting routes clock_period market walks)
  add_executable(example_${name} ${name}.cpp)
  target_link_libraries(example_${name} PRIVATE graph_zdo::graph_zdo)
  target_compile_options(example_${name} PRIVATE ${quick_to_compile})
  add_test(NAME example.${name} COMMAND ${CMAKE_COMMAND}
    -DPROGRAM=$<TARGET_FILE:example_${name}>
    -DEXPECTED=${CMAKE_CURRENT_SOURCE_DIR}/output/${name}.txt
    -P ${PROJECT_SOURCE_DIR}/test/expect_output.cmake)
endforeach()
