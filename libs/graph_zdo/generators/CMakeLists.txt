add_library(graph_zdo_generators STATIC
  applied.cpp awkward_shapes.cpp families.cpp grids.cpp instance.cpp
  random_graphs.cpp worst_cases.cpp composed/compose.cpp composed/draft.cpp
  composed/late_shapes.cpp composed/nearly_acyclic_shapes.cpp
  composed/usual_shapes.cpp)
target_include_directories(graph_zdo_generators PUBLIC .)
target_link_libraries(graph_zdo_generators PUBLIC graph_zdo::graph_zdo)
