find_package(Boost 1.74 REQUIRED COMPONENTS iostreams)

add_library(graph_zdo_input STATIC decode.cpp edge_layout.cpp edge_list.cpp
  formats.cpp matrix_market.cpp number_column.cpp rows.cpp text.cpp unpack.cpp)
target_include_directories(graph_zdo_input INTERFACE ..)
target_link_libraries(graph_zdo_input PUBLIC graph_zdo::graph_zdo
  PRIVATE Boost::iostreams)
