# Defines Boost::headers, if there is a Boost of 1.74 or later. CMake by
# itself prefers any Boost with package files to a named one that has none.
cmake_policy(VERSION 3.16...3.31)

function(graph_zdo_find_boost_headers)
  find_path(graph_zdo_boost boost/version.hpp ${ARGN} PATH_SUFFIXES include)
  set(graph_zdo_boost ${graph_zdo_boost})
  unset(graph_zdo_boost CACHE)
  if(NOT graph_zdo_boost)
    return()
  endif()
  file(STRINGS ${graph_zdo_boost}/boost/version.hpp line
    REGEX "define BOOST_VERSION ")
  string(REGEX MATCH "[0-9]+" version "${line}")
  if(version GREATER_EQUAL 107400)
    foreach(name Boost::headers Boost::boost)
      if(NOT TARGET ${name})
        add_library(${name} INTERFACE IMPORTED)
        target_include_directories(${name} INTERFACE ${graph_zdo_boost})
      endif()
    endforeach()
    set(Boost_FOUND TRUE PARENT_SCOPE)
    set(Boost_INCLUDE_DIRS ${graph_zdo_boost} PARENT_SCOPE)
    set(graph_zdo_boost_is_only_headers ON PARENT_SCOPE)
  endif()
endfunction()

# Outside a function, so that Boost's variables reach the user's project.
if(NOT TARGET Boost::headers)
  # If the user names a Boost, no other will do.
  set(graph_zdo_where ${Boost_INCLUDE_DIR} ${BOOST_INCLUDEDIR} ${Boost_ROOT}
    ${BOOST_ROOT} $ENV{Boost_ROOT} $ENV{BOOST_ROOT})
  if(graph_zdo_where)
    set(graph_zdo_where PATHS ${graph_zdo_where} NO_DEFAULT_PATH)
  endif()
  find_package(Boost 1.74 CONFIG QUIET ${graph_zdo_where})
  if(NOT TARGET Boost::headers)
    graph_zdo_find_boost_headers(${graph_zdo_where})
  endif()
endif()
set(graph_zdo_boost_advice
  "graph_zdo needs Boost's headers, 1.74 or later; BOOST_ROOT names their folder")
