# What the tool, the benchmark and the tests share.
add_library(graph_zdo_common INTERFACE)
target_include_directories(graph_zdo_common INTERFACE .)
target_link_libraries(graph_zdo_common INTERFACE graph_zdo_generators)
