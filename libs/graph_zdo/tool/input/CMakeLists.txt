find_package(BZip2 REQUIRED)
find_package(LibLZMA REQUIRED)
find_package(EXPAT REQUIRED)
find_package(ZLIB REQUIRED)
find_library(ZSTD_LIBRARY zstd)
if(NOT ZSTD_LIBRARY)
  message(FATAL_ERROR "The tool needs libzstd; or set GRAPH_ZDO_TOOL to OFF")
endif()

add_library(graph_zdo_input STATIC graphml.cpp arc_collector.cpp
  attributed_edges.cpp column_account.cpp column_names.cpp currency_pairs.cpp
  edge_columns.cpp edge_list.cpp end_columns.cpp
  formats.cpp matrix.cpp matrix_market.cpp name_table.cpp networkx_list.cpp
  number_column.cpp number_speller.cpp quotes.cpp
  row_names.cpp rows.cpp table_layout.cpp table_rows.cpp
  text.cpp unpack.cpp xml.cpp)
target_include_directories(graph_zdo_input INTERFACE ..)
target_link_libraries(graph_zdo_input PUBLIC graph_zdo::graph_zdo
  PRIVATE BZip2::BZip2 LibLZMA::LibLZMA EXPAT::EXPAT ZLIB::ZLIB ${ZSTD_LIBRARY})
