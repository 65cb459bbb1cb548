find_package(Boost 1.74 REQUIRED COMPONENTS program_options)

add_executable(graph_zdo_tool
  solve_integers.cpp solve_decimals.cpp generate_command.cpp main.cpp
  drawing.cpp machine.cpp report.cpp solution.cpp solve_command.cpp)
set_target_properties(graph_zdo_tool PROPERTIES
  OUTPUT_NAME graph_zdo RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
target_link_libraries(graph_zdo_tool PRIVATE
  graph_zdo_common graph_zdo_input Boost::program_options)
