# Each program must print what output/ holds, which the manual shows.
foreach(name alternatives arbitrage battery cheapest_route clock_period
    few_stops first gaps goldberg_radzik graph_classes job_shop many_sources
    market meeting migrate
    open_arbitrage own_pair pallottino rates read_graph record_cycle routes
    schedule strict_bounds tarjan tied_paths trace unbounded warm_start watcher
    zdo_bits)
  add_executable(example_${name} ${name}.cpp)
  target_link_libraries(example_${name} PRIVATE graph_zdo::graph_zdo)
  target_compile_options(example_${name} PRIVATE ${quick_to_compile})
  add_test(NAME example.${name} COMMAND ${CMAKE_COMMAND}
    -DPROGRAM=$<TARGET_FILE:example_${name}>
    -DEXPECTED=${CMAKE_CURRENT_SOURCE_DIR}/output/${name}.txt
    -P ${PROJECT_SOURCE_DIR}/test/expect_output.cmake)
endforeach()
