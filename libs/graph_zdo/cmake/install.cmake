include(CMakePackageConfigHelpers)
include(GNUInstallDirs)

set(package_dir ${CMAKE_INSTALL_DATADIR}/cmake/graph_zdo)
set(pkgconfig_dir ${CMAKE_INSTALL_DATADIR}/pkgconfig)

install(DIRECTORY boost DESTINATION ${CMAKE_INSTALL_INCLUDEDIR})
install(FILES LICENSE README.md DESTINATION ${CMAKE_INSTALL_DOCDIR})
install(TARGETS graph_zdo EXPORT graph_zdo
  INCLUDES DESTINATION ${CMAKE_INSTALL_INCLUDEDIR})
install(EXPORT graph_zdo NAMESPACE graph_zdo:: FILE graph_zdo-targets.cmake
  DESTINATION ${package_dir})

write_basic_package_version_file(graph_zdo-config-version.cmake
  COMPATIBILITY AnyNewerVersion ARCH_INDEPENDENT)
install(FILES ${CMAKE_CURRENT_LIST_DIR}/graph_zdo-config.cmake
  ${CMAKE_CURRENT_LIST_DIR}/find_boost.cmake
  ${PROJECT_BINARY_DIR}/graph_zdo-config-version.cmake
  DESTINATION ${package_dir})

# Relative to the file, so that an unpacked archive works anywhere.
file(RELATIVE_PATH pkgconfig_to_include
  ${CMAKE_INSTALL_FULL_DATADIR}/pkgconfig ${CMAKE_INSTALL_FULL_INCLUDEDIR})
configure_file(${CMAKE_CURRENT_LIST_DIR}/graph_zdo.pc.in graph_zdo.pc @ONLY)
install(FILES ${PROJECT_BINARY_DIR}/graph_zdo.pc DESTINATION ${pkgconfig_dir})

if(TARGET graph_zdo_tool)
  install(TARGETS graph_zdo_tool)
endif()

if(is_top_level)
  set(CPACK_GENERATOR TGZ)
  set(CPACK_PACKAGE_FILE_NAME graph_zdo-${PROJECT_VERSION})
  set(CPACK_SOURCE_GENERATOR TGZ)
  set(CPACK_SOURCE_IGNORE_FILES "/\\\\.git/" "^${PROJECT_SOURCE_DIR}/build")
  include(CPack)
endif()
